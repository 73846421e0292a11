import { statOf, trustedDigests } from "@bb-fetch2/dl-dir";
import { completeDigests, hasChecksum, mismatches } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { joinInside } from "../contract/join-inside";
import type { Operation } from "../operation/operation";
import { stampOf } from "./cached-file";
import { findCachedRepository } from "./cached-repository";

/** Whether only a server can say which revision is meant. */
export function isFloating(source: DescribedSource): boolean {
  return source.revisions.some(({ floating }) => floating);
}

/** Whether its name pins nothing, so that every download goes upstream again. */
export function isVolatile({ description }: DescribedSource): boolean {
  return description.kind === "snapshot" && Boolean(description.volatile);
}

/** Whether it is a published file that should have a checksum and has none. */
export function lacksChecksum(source: DescribedSource): boolean {
  const { description } = source;
  return description.kind === "file" && description.checksum !== "optional" && !hasChecksum(source);
}

/** Whether its path holds what the recipe asks for. Unlike a download, this takes no lock and mends nothing. */
export async function isCached(op: Operation, source: DescribedSource): Promise<boolean> {
  if (source.description.kind === "repository") return Boolean(await findCachedRepository(op, source));
  const stats = statOf(source.localpath);
  if (source.description.kind === "local") return stats !== undefined;
  if (!stats?.isFile() || stats.size === 0) return false;
  if (!hasChecksum(source)) return true;
  const digests = await completeDigests(
    source,
    source.localpath,
    trustedDigests(stampOf(op, source), stats),
    op.signal,
  );
  return mismatches(source, digests).length === 0;
}

/** The paths of those of a repository's tarballs that `DL_DIR` has, best first. */
export function tarballsInDlDir(op: Operation, source: DescribedSource): string[] {
  return source.mirrorTarballs.map((name) => joinInside(op.dlDir, name)).filter((path) => statOf(path));
}
