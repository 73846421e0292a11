import { join } from "node:path";
import type { Fetcher } from "@bb-fetch2/fetcher-core";
import type { Pipeline, SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";

// Where a revision or a variable of a URL is unknown, the fetcher describes the URL twice, with two values that have
// nothing in common. What the two paths share at their start and at their end holds for every other value too.

const STAND_INS = ["1".repeat(40), "2".repeat(40)] as const;

/** Stands for every path that starts and ends like this. Without `end`, it is the one path `start`. */
export interface PathPattern {
  readonly start: string;
  readonly end?: string;
}

/** The paths that a URL could use, whatever its revision and its unset variables turn out to be. */
export async function possiblePaths(op: Pipeline, url: string): Promise<{ fetcher: Fetcher; paths: PathPattern[] }> {
  const one = await op.describeAssuming(url, STAND_INS[0]);
  const other = await op.describeAssuming(url, STAND_INS[1]);
  const others = pathsOf(op, other);
  return { fetcher: one.fetcher, paths: pathsOf(op, one).map((path, at) => patternOf(path, others[at] ?? path)) };
}

/** All that a source uses in the cache. */
export function pathsOf(op: Pipeline, source: SourceHandle): string[] {
  const workingCopy = source.fetcher.cache?.workingCopyOf?.(source);
  const tarballs = source.mirrorTarballs.map((name) => join(op.dlDir, name));
  return [source.localpath, ...tarballs, ...(workingCopy ? [workingCopy] : [])];
}

export function patternOf(one: string, other: string): PathPattern {
  if (one === other) return { start: one };
  const shorter = Math.min(one.length, other.length);
  let start = 0;
  while (start < shorter && one[start] === other[start]) start++;
  let end = 0;
  while (start + end < shorter && one.at(-1 - end) === other.at(-1 - end)) end++;
  return { start: one.slice(0, start), end: one.slice(one.length - end) };
}
