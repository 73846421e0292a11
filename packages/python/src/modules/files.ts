import { join, resolve, sep } from "node:path";
import type { Disk, PathType } from "../disk/disk";
import { LIMITS } from "../values/budget";
import type { Run } from "../values/core";
import { failure } from "../values/exceptions";
import { Unsure } from "../values/unknown";

const ERRORS: Readonly<Record<string, readonly [type: string, errno: number]>> = {
  ENOENT: ["FileNotFoundError", 2],
  ENOTDIR: ["NotADirectoryError", 20],
};

/** All that Python sees of the disk. It may ask what kind of thing any path is, and read only within some folders. */
export class Files {
  readonly #folders = new Set<string>();
  readonly #moduleFolders = new Set<string>();
  readonly #written = new Set<string>();

  constructor(readonly disk: Disk) {}

  /** Lets Python read what really is within a folder, once links are followed. */
  allow(folder: string): void {
    this.#folders.add(this.#realFolder(folder));
  }

  /** Lets Python import modules from a folder, and read nothing else in it. */
  allowModules(folder: string): void {
    this.#moduleFolders.add(this.#realFolder(folder));
  }

  mayRead(path: string): boolean {
    return this.#isWithin(path, this.#folders);
  }

  isModule(path: string): boolean {
    if (!this.disk.isFile(path) || this.disk.sizeOf(path) > LIMITS.fileBytes) return false;
    return this.mayRead(path) || this.#isWithin(path, this.#moduleFolders);
  }

  /** Python would have written here and we did not, so from now on nothing is known of the path. */
  noteWrite(path: string): void {
    this.#written.add(resolve(path));
  }

  typeOf(path: string, run: Run, followsLinks = true): PathType {
    // A path that starts with a variable that is not set names nothing, wherever BitBake was started.
    if (path === "" || path.startsWith("${")) return "absent";
    this.#check(path, run);
    return this.disk.typeOf(path, followsLinks);
  }

  read(path: string, run: Run): Buffer {
    const size = this.#readable(path, run);
    const type = this.disk.typeOf(path);
    if (type === "folder") throw failure("IsADirectoryError", `${path} is a folder`);
    if (type !== "file") throw new Unsure(`${path} is not a regular file`);
    if (size > LIMITS.fileBytes) throw new Unsure(`${path} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
    run.budget.spendOnText(size);
    return attempt(path, () => this.disk.read(path));
  }

  /** The text of a module's file, which `isModule` has accepted. */
  readModule(path: string): string {
    return attempt(path, () => this.disk.read(path)).toString();
  }

  /** In the order of the disk, as Python gives them. */
  list(path: string, run: Run): string[] {
    this.#readable(path, run);
    const names = attempt(path, () => this.disk.entries(path));
    run.budget.spend(5 * names.length);
    return names;
  }

  #check(path: string, run: Run): void {
    run.budget.spend(50);
    assertAbsolute(path);
    if (this.#written.size > 0 && this.#written.has(resolve(path)))
      throw new Unsure(`Python would have written ${path}, and writes nothing here`);
  }

  /** Gives the size. */
  #readable(path: string, run: Run): number {
    this.#check(path, run);
    run.budget.spend(150);
    const size = attempt(path, () => this.disk.sizeOf(path));
    if (this.mayRead(path)) return size;
    throw new Unsure(`${path} is outside the folders that Python may read`);
  }

  #realFolder(folder: string): string {
    const { recorder } = this.disk;
    return recorder.recording(recorder.common, () => this.disk.realPath(resolve(folder)));
  }

  #isWithin(path: string, folders: ReadonlySet<string>): boolean {
    const real = join(this.disk.realPath(path), sep);
    return [...folders].some((folder) => real.startsWith(join(folder, sep)));
  }
}

/** A relative path would depend on the folder that the real Python happens to run in. */
export function assertAbsolute(path: string): string {
  if (!path.startsWith("/")) throw new Unsure(`the relative path "${path.slice(0, 200)}" is not evaluated`);
  if (path.length > 4096) throw new Unsure("so long a path is not evaluated");
  return path;
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code = "" } = cause as NodeJS.ErrnoException;
    const [type, errno] = ERRORS[code] ?? [];
    if (!type || !errno) throw new Unsure(`${path} cannot be read (${code})`);
    const error = failure(type, `${path} is not there`);
    error.exception.fields?.set("errno", errno);
    throw error;
  }
}
