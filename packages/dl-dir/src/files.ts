import {
  closeSync,
  fsync,
  accessSync,
  constants,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import type { Stats } from "node:fs";
import { cp } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { errnoOf } from "@bb-fetch2/errors";
import { makeFolders } from "./folders";

// Names and stamps are handled synchronously: each call takes less time than a trip through the thread pool.

const flushDescriptor = promisify(fsync);

export function isUnwritable(error: unknown): boolean {
  return ["EROFS", "EACCES", "EPERM"].includes(errnoOf(error) ?? "");
}

/** For bookkeeping whose failure, in a read-only or full cache, costs only time in a later run. */
export function bestEffort(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (errnoOf(error) === undefined) throw error;
  }
}

/** Creates something at `path`, and its folder first if that turns out to be missing. */
export function creating<Result>(path: string, create: () => Result): Result {
  try {
    return create();
  } catch (error) {
    if (errnoOf(error) !== "ENOENT") throw error;
    makeFolders(dirname(path));
    return create();
  }
}

/** Follows links. Gives nothing for a path that is absent, dangling, or below a file. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (["ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(errnoOf(error) ?? "")) return undefined;
    throw error;
  }
}

/** Gives nothing for a record that is absent or damaged. */
export function readRecord(path: string): Record<string, unknown> | undefined {
  try {
    const record: unknown = JSON.parse(readFileSync(path, "utf8"));
    return typeof record === "object" && record !== null ? { ...record } : undefined;
  } catch {
    return undefined;
  }
}

export function namesIn(folder: string): string[] {
  return statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
}

/** Removes a file, a link or a folder, and never what a link points at. */
export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

export async function flush(path: string): Promise<void> {
  const fd = openSync(path, "r");
  try {
    await flushDescriptor(fd);
  } finally {
    closeSync(fd);
  }
}

/** Puts a finished file or folder in its place in one step, also where that place is on another file system. */
export async function moveInto(from: string, to: string): Promise<void> {
  try {
    creating(to, () => renameSync(from, to));
  } catch (error) {
    if (errnoOf(error) !== "EXDEV") throw error;
    const beside = join(dirname(to), `.${crypto.randomUUID()}.tmp`);
    try {
      await cp(from, beside, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
      await flush(beside);
      renameSync(beside, to);
    } finally {
      remove(beside);
    }
    remove(from);
  }
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
