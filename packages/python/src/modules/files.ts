import { opendirSync, readFileSync, realpathSync, type Stats, statSync, lstatSync } from "node:fs";
import { dirname, join, basename, resolve, sep } from "node:path";
import { LIMITS } from "../values/budget";
import type { Run } from "../values/core";
import { failure } from "../values/exceptions";
import { Unsure } from "../values/unknown";
import { announce } from "./file-access";

const ERRORS: Readonly<Record<string, readonly [type: string, errno: number]>> = {
  ENOENT: ["FileNotFoundError", 2],
  ENOTDIR: ["NotADirectoryError", 20],
};

const MOST_CACHED = 8;

/** All that Python sees of the disk. It may ask what kind of thing any path is, and read only within some folders. */
export class Files {
  readonly #folders = new Set<string>();
  readonly #moduleFolders = new Set<string>();
  readonly #texts = new Map<string, string>();
  readonly #written = new Set<string>();

  /** Lets Python read what really is within a folder, once links are followed. */
  allow(folder: string): void {
    this.#folders.add(realPath(resolve(folder)));
  }

  /** Lets Python import modules from a folder, and read nothing else in it. */
  allowModules(folder: string): void {
    this.#moduleFolders.add(realPath(resolve(folder)));
  }

  mayRead(path: string): boolean {
    return isWithin(path, this.#folders);
  }

  isModule(path: string): boolean {
    const status = statusOf(path);
    if (!status?.isFile() || status.size > LIMITS.fileBytes) return false;
    return this.mayRead(path) || isWithin(path, this.#moduleFolders);
  }

  /** Python would have written here and we did not, so from now on nothing is known of the path. */
  noteWrite(path: string): void {
    this.#written.add(resolve(path));
  }

  status(path: string, run: Run, followsLinks = true): Stats | undefined {
    // A path that starts with a variable that is not set names nothing, wherever BitBake was started.
    if (path === "" || path.startsWith("${")) return undefined;
    this.#check(path, run);
    return statusOf(path, followsLinks);
  }

  read(path: string, run: Run): Buffer {
    return contentOf(this.#readableFile(path, run).real);
  }

  /** The text of the last few files is kept for as long as they stay the same. */
  readText(path: string, run: Run, decode: (bytes: Buffer) => string): string {
    const { real, status } = this.#readableFile(path, run);
    const key = [real, status.ino, status.size, status.ctimeMs].join();
    announce("content", real);
    const text = this.#texts.get(key) ?? decode(contentOf(real));
    if (this.#texts.size >= MOST_CACHED) this.#texts.clear();
    this.#texts.set(key, text);
    return text;
  }

  #readableFile(path: string, run: Run): { real: string; status: Stats } {
    const real = this.#readable(path, run);
    const status = statSync(real);
    if (status.isDirectory()) throw failure("IsADirectoryError", `${path} is a folder`);
    if (!status.isFile()) throw new Unsure(`${path} is not a regular file`);
    if (status.size > LIMITS.fileBytes) throw new Unsure(`${path} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
    run.budget.spendOnText(status.size);
    return { real, status };
  }

  /** In the order of the disk, as Python gives them. */
  list(path: string, run: Run): string[] {
    const real = this.#readable(path, run);
    announce("content", real);
    const [folder, names] = [attempt(path, () => opendirSync(real)), [] as string[]];
    try {
      for (let entry; (entry = folder.readSync()); run.budget.spend(5)) names.push(entry.name);
    } finally {
      folder.closeSync();
    }
    return names;
  }

  #check(path: string, run: Run): void {
    run.budget.spend(50);
    assertAbsolute(path);
    if (this.#written.size > 0 && this.#written.has(resolve(path)))
      throw new Unsure(`Python would have written ${path}, and writes nothing here`);
  }

  #readable(path: string, run: Run): string {
    this.#check(path, run);
    run.budget.spend(150);
    announce("status", path);
    const real = attempt(path, () => realpathSync.native(path));
    if (this.mayRead(real)) return real;
    throw new Unsure(`${path} is outside the folders that Python may read`);
  }
}

export function statusOf(path: string, followsLinks = true): Stats | undefined {
  announce("status", path);
  try {
    return (followsLinks ? statSync : lstatSync)(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function contentOf(path: string): Buffer {
  announce("content", path);
  return attempt(path, () => readFileSync(path));
}

function isWithin(path: string, folders: ReadonlySet<string>): boolean {
  const real = join(realPath(path), sep);
  return [...folders].some((folder) => real.startsWith(join(folder, sep)));
}

/** A relative path would depend on the folder that the real Python happens to run in. */
export function assertAbsolute(path: string): string {
  if (!path.startsWith("/")) throw new Unsure(`the relative path "${path.slice(0, 200)}" is not evaluated`);
  if (path.length > 4096) throw new Unsure("so long a path is not evaluated");
  return path;
}

/** Follows the links in as much of a path as exists. */
export function realPath(path: string): string {
  announce("status", path);
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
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
