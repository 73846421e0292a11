import { statOf } from "../dl-dir/files";
import { trustedDigests } from "../dl-dir/stamp";
import type { Operation } from "../operation";
import { stampOf } from "../pipeline/cached-file";
import { findCachedRepository } from "../pipeline/obtain-repository";
import { hasChecksum, measure, mismatches } from "../sources/checksums";
import type { Described } from "../sources/described";
import { joinInside } from "../sources/placement";

/** Whether only a server can say which revision is meant. */
export function isFloating(source: Described): boolean {
  return source.revisions.some(({ floating }) => floating);
}

/** Whether its name pins nothing, so that every download goes upstream again. */
export function isVolatile({ description }: Described): boolean {
  return description.kind === "snapshot" && Boolean(description.volatile);
}

/** Whether it is a published file that should have a checksum and has none. */
export function lacksChecksum(source: Described): boolean {
  const { description } = source;
  return description.kind === "file" && description.checksum !== "optional" && !hasChecksum(source);
}

/** Whether its path holds what the recipe asks for. Unlike a download, this takes no lock and mends nothing. */
export async function isCached(op: Operation, source: Described): Promise<boolean> {
  if (source.description.kind === "repository") return Boolean(await findCachedRepository(op, source));
  const stats = statOf(source.localpath);
  if (source.description.kind === "local") return stats !== undefined;
  if (!stats?.isFile() || stats.size === 0) return false;
  if (!hasChecksum(source)) return true;
  const digests = await measure(source, source.localpath, trustedDigests(stampOf(op, source), stats), op.signal);
  return mismatches(source, digests).length === 0;
}

/** The paths of those of a repository's tarballs that `DL_DIR` has, best first. */
export function tarballsInDlDir(op: Operation, source: Described): string[] {
  return source.mirrorTarballs.map((name) => joinInside(op.dlDir, name)).filter((path) => statOf(path));
}
