import { basename } from "node:path";
import { stampOrLockOf, statOf, trustedDigests } from "@bb-fetch2/dl-dir";
import type { MirrorCandidate } from "@bb-fetch2/mirrors";
import { encodeurl } from "@bb-fetch2/uri-parser";
import { hasChecksum } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { knownOrigins, originOf } from "../2-cache/origins";
import { joinInside } from "../contract/join-inside";
import type { Source } from "../contract/source";
import type { Operation } from "../operation/operation";

// An older release has other names for some sources. What was stored under master's names serves it like a mirror.

export type OtherNames = Pick<Source, "localpath" | "mirrorTarballs">;

/** What `DL_DIR` holds of a source under other names. */
export function inDlDirAs(names: OtherNames, op: Operation, source: DescribedSource): MirrorCandidate[] {
  const { localpath, mirrorTarballs } = names;
  const found: MirrorCandidate[] = [];
  if (localpath !== source.localpath && holds(localpath, op, source)) {
    const { scheme, params } = source.url;
    const parts = source.description.kind === "repository" && { scheme, params: { ...params, protocol: "file" } };
    found.push({ url: encodeurl({ scheme: "file", path: localpath, ...parts }), rules: [] });
  }
  for (const name of mirrorTarballs.filter((each) => !source.mirrorTarballs.includes(each))) {
    const path = joinInside(op.dlDir, name);
    if (!statOf(path)) continue;
    found.push({ url: encodeurl({ scheme: "file", path }), rules: [], tarball: ownTarball(name, names, source) });
  }
  return found;
}

/** The source's own name for a tarball that has one of the other names. */
export function ownTarball(name: string, names: OtherNames, source: DescribedSource): string {
  return source.mirrorTarballs[names.mirrorTarballs.indexOf(name)] ?? basename(source.localpath);
}

/** A file without a checksum may be that of another URL, unless we noted that it came from this one. */
function holds(localpath: string, op: Operation, source: DescribedSource): boolean {
  const stats = statOf(localpath);
  if (!stats || source.description.kind !== "file" || hasChecksum(source)) return stats !== undefined;
  const { sha256 } = trustedDigests(stampOrLockOf(op.dlDir, localpath, ".done"), stats);
  return knownOrigins(op.dlDir, { ...source, localpath }, sha256).includes(originOf(source));
}
