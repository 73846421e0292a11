import { lstatSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import type { Stats } from "node:fs";
import { basename, join, sep } from "node:path";
import { isWellFormed } from "./digests";
import type { Digests } from "./digests";
import { bestEffort, creating, remove, statOf } from "./files";
import { pickleDigests, unpickleDigests } from "./pickle";

const LARGEST_STAMP = 4096;

/** Follows the name of a file that another of the same name has displaced, and is followed by its sha256. */
export const SET_ASIDE = "_bad-checksum_";

/** The `.done` or `.lock` file of a source. It is in `DL_DIR` even where the source is not. */
export function stampOrLockOf(dlDir: string, localpath: string, ending: ".done" | ".lock"): string {
  return (localpath.startsWith(dlDir + sep) ? localpath : join(dlDir, basename(localpath))) + ending;
}

/** The digests in a stamp, however old. An empty stamp has none; an absent or damaged one gives nothing. */
export function readStamp(stamp: string): Digests | undefined {
  const stats = statOf(stamp);
  if (!stats?.isFile() || stats.size > LARGEST_STAMP) return undefined;
  let digests: Digests | undefined;
  bestEffort(() => (digests = stats.size === 0 ? {} : unpickleDigests(readFileSync(stamp))));
  return digests && Object.entries(digests).every(([name, hex]) => isWellFormed(name, hex)) ? digests : undefined;
}

/** The digests that a stamp vouches for: none, unless it is newer than its file. */
export function trustedDigests(stamp: string, file: Stats): Digests {
  return ((statOf(stamp)?.mtimeMs ?? -Infinity) > file.mtimeMs && readStamp(stamp)) || {};
}

/** Needs no temporary name: a stamp that is cut short does not parse, and is rebuilt. */
export function writeStamp(stamp: string, digests?: Digests): void {
  // Removed first, because another user's file can be replaced but not written.
  if (lstatSync(stamp, { throwIfNoEntry: false })) remove(stamp);
  try {
    creating(stamp, () => writeFileSync(stamp, digests ? pickleDigests(digests) : ""));
  } catch (error) {
    remove(stamp);
    throw error;
  }
}

/** Records a use, as BitBake does, so that old downloads can be told from live ones. */
export function touchStamp(stamp: string): void {
  // The kernel's clock for files lags Date by up to a tick. A stamp from the future would vouch for a later change.
  const now = new Date(Date.now() - 20);
  const stats = statOf(stamp);
  if (!stats) bestEffort(() => writeStamp(stamp));
  else if (stats.mtime < now) bestEffort(() => utimesSync(stamp, now, now));
}
