import { randomUUID } from "node:crypto";
import { accessSync, chmodSync, constants, linkSync, lstatSync, renameSync, statSync, writeFileSync } from "node:fs";
import { copyFile, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { bestEffort, flush, keyOf, namesIn, readStamp, remove, statOf } from "@bb-fetch2/dl-dir";
import { errnoOf, FetchError } from "@bb-fetch2/errors";
import type { Context, StoredFile, WritableFolder, WriteOutcome } from "@bb-fetch2/fetcher-core";

const READ_BITS = 0o444;

/** A mirror on this machine, or on NFS. Writers take BitBake's lock on the name, so the folder may be a `DL_DIR` too. */
export class LocalFolder implements WritableFolder {
  /** The temporary files that were there before our first write. */
  #leftovers: string[] | undefined;

  constructor(
    private readonly folder: string,
    private readonly context: Pick<Context, "withLock">,
  ) {}

  look(name: string): Promise<StoredFile | undefined> {
    return new Promise((found) => found(this.#stored(name)));
  }

  async download(name: string, file: string): Promise<StoredFile | undefined> {
    for (;;) {
      const stored = this.#stored(name);
      if (!stored) return undefined;
      remove(file);
      if (stored.size === 0) writeFileSync(file, "");
      else await copyFile(join(this.folder, name), file, constants.COPYFILE_FICLONE);
      if (this.#stored(name)?.version === stored.version) return stored;
    }
  }

  create(name: string, file: string): Promise<WriteOutcome> {
    return this.#write(name, file, undefined);
  }

  replace(name: string, file: string, version: string): Promise<WriteOutcome> {
    return this.#write(name, file, version);
  }

  #stored(name: string): StoredFile | undefined {
    const path = join(this.folder, name);
    const link = lstatSync(path, { throwIfNoEntry: false });
    if (!link) return undefined;
    // A copy of a DL_DIR may hold links that lead nowhere. They serve as little as an empty file does.
    const stats = link.isSymbolicLink() ? statOf(path) : link;
    if (stats && !stats.isFile()) {
      throw new FetchError(`${path} is not a file.`, { code: "NAME_CLASH", hint: "Move it out of the mirror." });
    }
    if (stats) assertReadable(path);
    const { ino, size, mtimeMs } = stats ?? link;
    return { size: stats ? size : 0, version: `${ino} ${size} ${mtimeMs}` };
  }

  async #write(name: string, file: string, version: string | undefined): Promise<WriteOutcome> {
    const path = join(this.folder, name);
    await mkdir(this.folder, { recursive: true });
    return this.context.withLock(`${path}.lock`, async () => {
      const temporary = this.#newTemporary(name);
      try {
        await copyAsNew(file, temporary, statOf(path)?.mode ?? 0);
        if (this.#stored(name)?.version !== version) return "lost";
        if (version !== undefined) renameSync(temporary, path);
        else if (!linkIfAbsent(temporary, path)) return "lost";
        // Where the folder may be a DL_DIR, the old file's stamp must not vouch for the new one.
        if (version !== undefined && readStamp(`${path}.done`)) bestEffort(() => remove(`${path}.done`));
        await flush(this.folder);
        return "written";
      } finally {
        remove(temporary);
      }
    });
  }

  /** The name's lock is held, so any other temporary file for it was left by a run that was killed. */
  #newTemporary(name: string): string {
    const start = `.${keyOf(name)}-`;
    this.#leftovers ??= namesIn(this.folder).filter((each) => /^\..*\.tmp$/.test(each));
    for (const each of this.#leftovers) if (each.startsWith(start)) bestEffort(() => remove(join(this.folder, each)));
    return join(this.folder, `${start}${randomUUID()}.tmp`);
  }
}

function assertReadable(path: string): void {
  try {
    accessSync(path, constants.R_OK);
  } catch (cause) {
    throw new FetchError(`${path} cannot be read, so it is not known what it holds. It is left as it is.`, {
      code: "ACCESS_DENIED",
      hint: "Have its owner make it readable: a build needs that too.",
      cause,
    });
  }
}

/** The copy gets the mode of a new file, not that of the cache's, and stays readable for all who could read the old one. */
async function copyAsNew(from: string, to: string, oldMode: number): Promise<void> {
  writeFileSync(to, "", { flag: "wx" });
  const { mode } = statSync(to);
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  bestEffort(() => chmodSync(to, mode | (oldMode & READ_BITS)));
  await flush(to);
}

/** Unlike a rename, a link never replaces a file, also where locks do not reach another machine. */
function linkIfAbsent(from: string, to: string): boolean {
  try {
    linkSync(from, to);
  } catch (error) {
    if (errnoOf(error) === "EEXIST") return false;
    if (!["EPERM", "ENOTSUP", "ENOSYS"].includes(errnoOf(error) ?? "")) throw error;
    renameSync(from, to);
  }
  return true;
}
