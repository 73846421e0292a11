import { rmdirSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { bestEffort, originsPath, remove, Scratch, stampOrLockOf, statOf, TrashItem } from "@bb-fetch2/dl-dir";
import { errnoOf, FetchError } from "@bb-fetch2/errors";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { lockfilesOf, withEntryLocks } from "../inventory/inventory";
import type { Entry } from "../inventory/inventory";

/** Removes an entry under its locks, unless a fetch has used it since `since`. Of a link, only the link goes. */
export async function removeEntry(op: Pipeline, entry: Entry, since: number, toTrash: boolean): Promise<void> {
  const { path, kind, clone } = entry;
  await withEntryLocks(op, entry, async () => {
    const isBack = kind === "stamp" && statOf(path) !== undefined;
    if (isBack || [path, clone ?? path].some((each) => (stampTime(op, each) ?? 0) > since)) {
      throw new FetchError("A fetch has just used it.", { code: "IN_USE" });
    }
    if (toTrash) return void (await TrashItem.put(op.dlDir, path, lockfilesOf(op, entry)));
    await removeInOneStep(op, path);
    await rm(`${path}.done`, { force: true });
    bestEffort(() => remove(originsPath(op.dlDir, path)));
  });
  if (kind === "workingCopy") removeEmptyFolders(op.dlDir, dirname(path));
}

export function stampTime(op: Pipeline, path: string): number | undefined {
  return statOf(stampOrLockOf(op.dlDir, path, ".done"))?.mtimeMs;
}

/** A kill must not leave half of a clone where a fetch would find it. */
async function removeInOneStep({ dlDir }: Pipeline, path: string): Promise<void> {
  if (!statOf(path)?.isDirectory()) return rm(path, { force: true });
  const scratch = new Scratch({ dlDir, localpath: path });
  try {
    const moved = join(await scratch.make(), "garbage");
    await rename(path, moved);
    await rm(moved, { recursive: true });
  } catch (error) {
    // On a full disk, or for a folder on another disk, it has to go where it is.
    if (!["EXDEV", "ENOSPC", "EDQUOT"].includes(errnoOf(error) ?? "")) throw error;
    await rm(path, { recursive: true });
  } finally {
    await scratch.dispose();
  }
}

function removeEmptyFolders(dlDir: string, deepest: string): void {
  bestEffort(() => {
    for (let folder = deepest; dirname(folder) !== dlDir && folder !== dlDir; folder = dirname(folder))
      rmdirSync(folder);
  });
}
