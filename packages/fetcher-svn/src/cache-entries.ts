import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { CacheEntry, CacheFunctions } from "@bb-fetch2/fetcher-core";

/** The working copies in `SVNDIR`. Their tarballs are plain downloads, with a stamp. */
export const svnCache: CacheFunctions<{ readonly folder: string }> = {
  list({ d, dlDir }) {
    const svnDir = resolve(d.getVar("SVNDIR") || join(dlDir, "svn"));
    // They are at least two levels down, below a host or a path. One that is higher is somebody's own.
    return existsSync(svnDir) ? workingCopiesIn(svnDir, []).filter(({ lockfiles = [] }) => lockfiles.length > 2) : [];
  },
  workingCopyOf: ({ details }) => details.folder,
};

function workingCopiesIn(folder: string, locksAbove: readonly string[]): CacheEntry[] {
  // The lock is in the folder that the module's path starts from. That path may have any number of parts, or none.
  const lockfiles = [...locksAbove, join(folder, "svn.lock")];
  if (existsSync(join(folder, ".svn"))) return [{ path: folder, kind: "workingCopy", lockfiles }];
  return readdirSync(folder, { withFileTypes: true })
    .filter((child) => child.isDirectory())
    .flatMap(({ name }) => workingCopiesIn(join(folder, name), lockfiles));
}
