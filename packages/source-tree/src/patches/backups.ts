import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { resolveInside } from "@bb-fetch2/unpack";

/** The files that one run of `patch` has changed, as their backups tell. The paths are relative. */
export function changedFiles(backups: string, folder = backups): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? changedFiles(backups, path) : [relative(backups, path)];
  });
}

/**
 * Undoes one run of `patch`. A file that it created has an empty backup, and so has one that was empty. The first was
 * written during the run, while the second is the file itself, moved.
 *
 * @param startedAt a time, by the file system's clock, that no earlier write has reached.
 */
export function restore(backups: string, folder: string, startedAt: bigint): void {
  // The patch may have put a link where a folder was.
  const placeOf = (path: string): string => join(resolveInside(folder, dirname(path)), basename(path));
  const files = changedFiles(backups).map((path) => {
    const stats = lstatSync(join(backups, path), { bigint: true });
    const isNew = stats.size === 0n && stats.mtimeNs >= startedAt && stats.mtimeNs <= stats.ctimeNs;
    return { path, isNew };
  });
  for (const { path } of files.filter(({ isNew }) => isNew)) {
    rmSync(placeOf(path), { force: true });
    for (let parent = dirname(path); parent !== "." && isEmptyFolder(join(folder, parent)); parent = dirname(parent)) {
      rmdirSync(join(folder, parent));
    }
  }
  for (const { path } of files.filter(({ isNew }) => !isNew)) {
    mkdirSync(dirname(placeOf(path)), { recursive: true });
    renameSync(join(backups, path), placeOf(path));
  }
}

function isEmptyFolder(path: string): boolean {
  return existsSync(path) && lstatSync(path).isDirectory() && readdirSync(path).length === 0;
}
