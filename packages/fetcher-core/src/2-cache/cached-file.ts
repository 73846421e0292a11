import { lstatSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  bestEffort,
  flush,
  isUnwritable,
  isWritable,
  namesIn,
  readStamp,
  remove,
  SET_ASIDE,
  stampOrLockOf,
  statOf,
  touchStamp,
  trustedDigests,
  writeStamp,
} from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException, ChecksumError, FetchError } from "@bb-fetch2/errors";
import { completeDigests, digestNames, hasChecksum, mismatches } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { withDetails } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { findInTrash, takeBack } from "./from-trash";
import { knownOrigins, originOf } from "./origins";
import { verify, verifyPacked } from "./verify";

/** A file in the cache that is what the source should be. */
export interface CacheHit {
  readonly digests: Digests;
  /** Whether the stamp on disk says so already. */
  readonly stamped: boolean;
  /** It has no checksum and is not the file that was stamped. It is used, but nothing may vouch for it. */
  readonly hasChanged?: boolean;
}

/** Answers from the stamp alone, where that settles it. Files are replaced in one step, so this needs no lock. */
export function findByStamp(op: Operation, source: DescribedSource): CacheHit | undefined {
  const stats = hasChecksum(source) ? statOf(source.localpath) : undefined;
  if (!stats?.isFile()) return undefined;
  const digests = trustedDigests(stampOf(op, source), stats);
  const complete = digestNames(source).every((name) => digests[name]);
  return complete && mismatches(source, digests).length === 0 ? { digests, stamped: true } : undefined;
}

/** Looks for a file or snapshot in the cache, under its lock. Resolves to the reason where one is there but will not do. */
export async function findCachedFile(
  op: Operation,
  source: DescribedSource,
): Promise<CacheHit | BBFetchException | undefined> {
  try {
    return (await checkFile(op, source)) ?? (await findElsewhere(op, source));
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    // The cached file may be another recipe's, or damaged, so its hash is no line to paste.
    const hint = `If ${source.localpath} is not another recipe's file, check the checksum in this one.`;
    return (await findElsewhere(op, source)) ?? (error instanceof ChecksumError ? withDetails(error, { hint }) : error);
  }
}

async function checkFile(op: Operation, source: DescribedSource): Promise<CacheHit | undefined> {
  const { localpath, description } = source;
  const stats = statOf(localpath);
  const stamp = stampOf(op, source);
  if (stats?.isDirectory() && description.kind === "file" && description.checksum === "optional") {
    return statOf(stamp) && { digests: {}, stamped: true };
  }
  if (stats?.isDirectory()) throw nameClash(source, `the folder ${localpath}`);
  // The stamp of a file that is gone would vouch for any older file that is copied in later.
  if (!stats && statOf(stamp)) bestEffort(() => remove(stamp));
  if (!stats?.size) return undefined;

  if (description.kind === "snapshot" && !hasChecksum(source)) {
    const stamped = (statOf(stamp)?.mtimeMs ?? -Infinity) >= stats.mtimeMs;
    if (!stamped) await verifyPacked(localpath, localpath, op.signal);
    return {
      digests: stamped ? trustedDigests(stamp, stats) : await completeDigests(source, localpath, {}, op.signal),
      stamped,
    };
  }
  const vouched = trustedDigests(stamp, stats);
  const digests = await verify(source, localpath, vouched, op.signal);
  const origins = hasChecksum(source) ? [] : knownOrigins(op.dlDir, source, digests.sha256);
  if (origins.length > 0 && !origins.includes(originOf(source))) throw nameClash(source, origins.join(" and "));
  const recorded = hasChecksum(source) || digests === vouched ? undefined : readStamp(stamp)?.sha256;
  return { digests, stamped: digests === vouched, hasChanged: recorded !== undefined && recorded !== digests.sha256 };
}

async function findElsewhere(op: Operation, source: DescribedSource): Promise<CacheHit | undefined> {
  const spared = await bringBack(op, source);
  if (spared) return spared;
  const { localpath, checksums } = source;
  const spares = checksums.sha256 ? [`${localpath}${SET_ASIDE}${checksums.sha256}`] : [];
  const found = await findInTrash(op, source, [localpath, ...spares]);
  if (!found) return undefined;
  const { item, digests } = found;
  if (item.path !== localpath) return takeBack(op, source, item) ? bringBack(op, source) : undefined;
  // Only a checksum can say that the file that has the name now is the wrong one.
  if (hasChecksum(source) && isWritable(dirname(localpath))) await setAside(op, source);
  return takeBack(op, source, item) ? { digests, stamped: false } : undefined;
}

/** Two recipes may pin different files of one name. Each is kept, and takes the name when it is wanted. */
async function bringBack(op: Operation, source: DescribedSource): Promise<CacheHit | undefined> {
  const { sha256 } = source.checksums;
  const spare = `${source.localpath}${SET_ASIDE}${sha256}`;
  if (!sha256 || !/^\w+$/.test(sha256) || !statOf(spare)?.isFile()) return undefined;
  const digests = await completeDigests(source, spare, {}, op.signal);
  if (mismatches(source, digests).length > 0) return undefined;
  try {
    await setAside(op, source);
    renameSync(spare, source.localpath);
  } catch (error) {
    if (isUnwritable(error)) return undefined;
    throw error;
  }
  await flush(dirname(source.localpath));
  return { digests, stamped: false };
}

/** Moves the cached file, if there is one, out of the way of a verified one. */
export async function setAside(op: Operation, source: DescribedSource): Promise<void> {
  const stats = statOf(source.localpath);
  if (!stats?.isFile() || stats.size === 0) return;
  const stamp = stampOf(op, source);
  const { sha256 } = await completeDigests(
    { ...source, checksums: {} },
    source.localpath,
    trustedDigests(stamp, stats),
    op.signal,
  );
  const spare = `${source.localpath}${SET_ASIDE}${sha256}`;
  remove(stamp);
  if (Buffer.byteLength(basename(spare)) > 255) return;
  renameSync(source.localpath, spare);
  op.warn(source.given, "FILE_SET_ASIDE", `DL_DIR had another ${basename(source.localpath)}. It is kept as ${spare}.`);
}

/** The files that have been set aside for this name. */
export function setAsideFiles(localpath: string): string[] {
  const names = namesIn(dirname(localpath)).filter((name) => name.startsWith(basename(localpath) + SET_ASIDE));
  return names.map((name) => join(dirname(localpath), name));
}

/** Stamps a file that was found without a good stamp, or records its use. A read-only cache goes without. */
export async function stampCacheHit(
  op: Operation,
  source: DescribedSource,
  { digests, stamped, hasChanged }: CacheHit,
): Promise<void> {
  if (hasChanged) {
    // The old stamp is all that lets verify, mirror and lock tell damage from the download, so it stays as it is.
    const advice = `If you replaced it on purpose, remove ${stampOf(op, source)}. If not, run bb-fetch2 verify --repair.`;
    const finding = `${source.localpath} has changed since it was downloaded, and the recipe gives no checksum.`;
    return op.warn(source.given, "DAMAGED_CACHE", `${finding} ${advice}`);
  }
  if (stamped) return touchStamp(stampOf(op, source));
  // A file that was copied in by hand may not have reached the disk yet.
  if (lstatSync(source.localpath).isFile()) await flush(source.localpath).catch(() => undefined);
  bestEffort(() => writeStamp(stampOf(op, source), digests));
}

export function stampOf(op: Operation, source: DescribedSource): string {
  return stampOrLockOf(op.dlDir, source.localpath, ".done");
}

export function nameClash(source: DescribedSource, other: string): FetchError {
  return new FetchError(`Its name in DL_DIR, ${basename(source.localpath)}, is also used by ${other}.`, {
    url: source.given,
    code: "NAME_CLASH",
    hint: "Add ;downloadfilename=<another name> to one of the two URLs. If they are one file, give both its checksum.",
  });
}
