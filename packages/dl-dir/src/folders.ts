import { closeSync, constants, fchmodSync, fchownSync, fstatSync, mkdirSync, openSync, statSync } from "node:fs";
import { dirname, sep } from "node:path";
import { errnoOf } from "@bb-fetch2/errors";

/** The folder in `DL_DIR` that BitBake does not know. */
export const PRIVATE_FOLDER = ".bb-fetch2";

/** Like `mkdir -p`, but whoever could write the folder above can write the new ones, whoever makes them. */
export function makeFolders(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (errnoOf(error) === "EEXIST" && statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    if (errnoOf(error) !== "ENOENT" || folder === dirname(folder)) throw error;
    makeFolders(dirname(folder));
    return makeFolders(folder);
  }
  handOver(folder);
}

/** Root gives a new folder to the owner of its parent. Our own also take their parent's group and permissions. */
function handOver(folder: string): void {
  const isRoot = process.getuid?.() === 0;
  const isPrivate = folder.includes(sep + PRIVATE_FOLDER);
  if (!isRoot && !isPrivate) return;
  const { uid, gid, mode } = statSync(dirname(folder));
  // Through a descriptor, since the parent's owner could put a link in its place meanwhile.
  const fd = openSync(folder, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  const steps = [() => fchownSync(fd, isRoot ? uid : -1, gid), () => isPrivate && fchmodSync(fd, mode | fstatSync(fd).mode)];
  for (const step of steps) {
    try {
      step();
    } catch {
      // We are not in that group, or the file system has no owners.
    }
  }
  closeSync(fd);
}
