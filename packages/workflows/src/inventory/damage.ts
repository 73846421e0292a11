import { hashFile, isSoundGzip, readStamp, sniff, stampOrLockOf, STANDARD_DIGESTS } from "@bb-fetch2/dl-dir";
import { BBFetchException } from "@bb-fetch2/errors";
import type { CacheEntry, CacheFunctions } from "@bb-fetch2/fetcher-core";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { withContext } from "./fetcher-entries";

// Each of these reads all of the content, resolves to a sentence if it is damaged, and throws if it cannot tell.

/** The strongest digest that a file's stamp holds, however old the stamp is. */
export function stampedDigest(op: Pipeline, path: string): { name: string; hex: string } | undefined {
  const recorded = readStamp(stampOrLockOf(op.dlDir, path, ".done")) ?? {};
  const name = recorded.sha256 ? "sha256" : STANDARD_DIGESTS.findLast((digest) => recorded[digest]);
  return name ? { name, hex: recorded[name] ?? "" } : undefined;
}

/** @param copy a copy of the file to read in its place. */
export async function stampMismatch(op: Pipeline, path: string, copy = path): Promise<string | undefined> {
  const expected = stampedDigest(op, path);
  if (!expected) return undefined;
  const found = (await hashFile(copy, [expected.name], op.signal))[expected.name];
  return found === expected.hex ? undefined : `Its ${expected.name} is ${found}, but its stamp says ${expected.hex}.`;
}

/** Tarballs of checkouts have no checksum anywhere, but gzip has its own. Some servers send a plain tar by this name. */
export function hasGzipChecksum(name: string, path: string): boolean {
  return /\.(tar\.gz|tgz)$/.test(name) && [undefined, "html", ".tar.gz"].includes(sniff(path));
}

export async function gzipDamage(op: Pipeline, name: string, path: string): Promise<string | undefined> {
  if (!hasGzipChecksum(name, path) || (await isSoundGzip(path, op.signal))) return undefined;
  return "The tarball is damaged or cut short.";
}

/** Asks the fetcher. One that has no `check` finds nothing. */
export async function contentDamage(
  op: Pipeline,
  entry: CacheEntry,
  cache: CacheFunctions | undefined,
): Promise<string | undefined> {
  try {
    return await withContext(op, entry.path, async (context) => cache?.check?.(entry, context));
  } catch (error) {
    op.signal.throwIfAborted();
    if (isFaultOfContent(error)) return error.reason;
    throw error;
  }
}

/** Whether a failure lies with a tarball or a clone itself, and not with this machine. */
export function isFaultOfContent(error: unknown): error is BBFetchException {
  const codes = ["DAMAGED_TARBALL", "DAMAGED_CLONE", "UNPACK_FAILED"];
  return error instanceof BBFetchException && codes.includes(error.code);
}
