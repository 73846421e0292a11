import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException } from "@bb-fetch2/errors";
import type { DescribedSource } from "../1-describe/described-source";
import { forEachSource } from "../1-describe/each-source";
import { withKnownDependencies } from "../2-cache/dependencies";
import { candidatesFor } from "../3-places/candidates";
import type { Operation } from "../operation/operation";

/** Where a URL lands, what pins it, and where else it would be looked for. */
export interface PlannedSource {
  readonly url: string;
  /** Absolute. */
  readonly localpath: string;
  /** The expected hex by digest name, such as `sha256`. */
  readonly checksums: Digests;
  readonly revision?: string;
  /** For a repository: the names of its tarballs on a flat mirror, best first. */
  readonly mirrorTarballs?: readonly string[];
  /** The URLs that `PREMIRRORS` gives, in the order tried. They keep any password that the rule has. */
  readonly premirrors: readonly string[];
  /** The same for `MIRRORS`. */
  readonly mirrors: readonly string[];
}

export function plan(op: Operation, urls: readonly string[]): Promise<PlannedSource[]> {
  return forEachSource(op, urls, (source) => planOne(op, source));
}

export async function planWithDependencies(op: Operation, urls: readonly string[]): Promise<PlannedSource[]> {
  const trees = await forEachSource(op, urls, async (source) => {
    const sources = await withKnownDependencies(op, source);
    return Promise.all(sources.map((each) => planOne(op, each)));
  });
  return trees.flat();
}

async function planOne(op: Operation, source: DescribedSource): Promise<PlannedSource> {
  const { given, localpath, checksums, revision, mirrorTarballs } = source;
  const premirrors: string[] = [];
  const mirrors: string[] = [];
  for await (const { place, url, via } of candidatesFor(op, source, ["premirror", "mirror"])) {
    if (!(via instanceof BBFetchException)) (place === "premirror" ? premirrors : mirrors).push(url);
  }
  return {
    url: given,
    localpath,
    checksums,
    ...(revision !== undefined && { revision }),
    ...(mirrorTarballs.length > 0 && { mirrorTarballs }),
    premirrors,
    mirrors,
  };
}
