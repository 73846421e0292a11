import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import type { Stats } from "node:fs";
import { cp, open } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { errnoOf } from "@bb-fetch2/errors";

// Names and stamps are handled synchronously: each call takes less time than a trip through the thread pool.

/** A path in the part of `DL_DIR` that BitBake does not know. */
export function privatePath(
  dlDir: string,
  area: "mirror" | "origins" | "partial" | "recipes" | "revisions" | "scratch",
  name = "",
): string {
  return join(dlDir, ".bb-fetch2", "v1", area, name);
}

/** A short file name for any text. It shows nothing of the text. */
export function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

/** The name under which the private folders know a source. It survives a move of `DL_DIR`. */
export function sourceKey(dlDir: string, localpath: string): string {
  return keyOf(relative(dlDir, localpath));
}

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
    mkdirSync(dirname(path), { recursive: true });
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
  const handle = await open(path, "r");
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Puts a finished file or folder in its place in one step, also where that place is on another file system. */
export async function moveInto(from: string, to: string): Promise<void> {
  try {
    creating(to, () => renameSync(from, to));
  } catch (error) {
    if (errnoOf(error) !== "EXDEV") throw error;
    const beside = join(dirname(to), `.${randomUUID()}.tmp`);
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
