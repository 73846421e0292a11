import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { creating, isUnwritable, namesIn } from "./files";
import { sourceKey, workPath } from "./private-paths";

/** The temporary folders of one call of a fetcher. */
export class Scratch {
  readonly #made: string[] = [];

  /** @param home given while the source's lock is held, to get folders on `DL_DIR`'s file system. */
  constructor(private readonly home?: { dlDir: string; localpath: string }) {}

  /** Removes the folders that a killed run left. The source's lock must be held, and none of its folders in use. */
  static async sweep(dlDir: string, localpath: string): Promise<void> {
    const key = sourceKey(dlDir, localpath);
    const folder = workPath(dlDir, "scratch");
    await removeAll(namesIn(folder).flatMap((name) => (name.startsWith(key) ? [join(folder, name)] : [])));
  }

  async make(): Promise<string> {
    const folder = this.#makeAtHome() ?? (await mkdtemp(join(tmpdir(), "bb-fetch2-")));
    this.#made.push(folder);
    return folder;
  }

  /** The one of these folders that a path is in. */
  around(path: string): string | undefined {
    return this.#made.find((folder) => `${resolve(path)}${sep}`.startsWith(folder + sep));
  }

  async dispose(): Promise<void> {
    await removeAll(this.#made.splice(0));
  }

  #makeAtHome(): string | undefined {
    if (!this.home) return undefined;
    const { dlDir, localpath } = this.home;
    // A new name each time, since a tool of a killed run may still be writing to the old one.
    const folder = workPath(dlDir, "scratch", `${sourceKey(dlDir, localpath)}-${randomUUID()}`);
    try {
      creating(folder, () => mkdirSync(folder));
      return folder;
    } catch (error) {
      if (isUnwritable(error)) return undefined;
      throw error;
    }
  }
}

async function removeAll(folders: string[]): Promise<void> {
  // What cannot be removed now is swept by the next run.
  await Promise.allSettled(folders.map((folder) => rm(folder, { recursive: true, force: true })));
}
