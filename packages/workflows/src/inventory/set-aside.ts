import { renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { bestEffort, hashFile, originsPath, remove, SET_ASIDE, stampOrLockOf } from "@bb-fetch2/dl-dir";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";

const LONGEST_NAME = 255;

/** Whether it was set aside as damaged. It may still hold what upstream has dropped, so only a person removes it. */
export function isSetAsideAsDamaged(path: string): boolean {
  return /(^|_)damaged_\d+$/.test(basename(path));
}

/** Moves a damaged entry out of the next fetch's way, and says where to. Its lock must be held. */
export function setAsideAsDamaged(op: Pipeline, path: string): string {
  return moveAside(op, path, `_damaged_${Date.now()}`);
}

/**
 * Does the same for a file that differs from its stamp, under BitBake's name for such a file. If it was the stamp that
 * was wrong, a recipe that pins the file gets it back from there.
 */
export async function setAsideByChecksum(op: Pipeline, path: string): Promise<string> {
  const { sha256 } = await hashFile(path, ["sha256"], op.signal);
  return moveAside(op, path, `${SET_ASIDE}${sha256}`);
}

function moveAside(op: Pipeline, path: string, ending: string): string {
  const spare = join(dirname(path), nameEndingIn(basename(path), ending));
  // In this order, a kill in between leaves no damaged entry that a fetch could stamp anew.
  renameSync(path, spare);
  remove(stampOrLockOf(op.dlDir, path, ".done"));
  bestEffort(() => remove(originsPath(op.dlDir, path)));
  return spare;
}

/** Adds an ending to a file name, and shortens the name if the file system would refuse the two together. */
export function nameEndingIn(name: string, ending: string): string {
  const letters = [...name];
  while (Buffer.byteLength(letters.join("") + ending) > LONGEST_NAME) letters.pop();
  return letters.join("") + ending;
}
