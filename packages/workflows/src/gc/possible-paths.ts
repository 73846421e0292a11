import { join, resolve } from "node:path";
import { NoMethodError } from "@bb-fetch2/errors";
import type { Description, Fetcher, Source } from "@bb-fetch2/fetcher-core";
import { parseSourceUrl, SourceContext } from "@bb-fetch2/fetcher-core/engine";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";

// Where a revision or a variable of a URL is unknown, the fetcher describes the URL twice, with two values that have
// nothing in common. What the two paths share at their start and at their end holds for every other value too.

const STAND_INS = ["1".repeat(40), "2".repeat(40)] as const;
const UNSET_VARIABLE = /\$\{[^{}]*\}/g;

/** Stands for every path that starts and ends like this. Without `end`, it is the one path `start`. */
export interface PathPattern {
  readonly start: string;
  readonly end?: string;
}

/** The paths that a URL could use, whatever its revision and its unset variables turn out to be. */
export async function possiblePaths(op: Operation, url: string): Promise<{ fetcher: Fetcher; paths: PathPattern[] }> {
  const one = await describeWith(op, url, STAND_INS[0]);
  const other = await describeWith(op, url, STAND_INS[1]);
  return { fetcher: one.fetcher, paths: one.paths.map((path, index) => patternOf(path, other.paths[index] ?? path)) };
}

/** All that a source uses in the cache. */
export function pathsOf(op: Operation, fetcher: Fetcher, source: Source): string[] {
  const workingCopy = fetcher.cache?.workingCopyOf?.(source);
  const tarballs = source.mirrorTarballs.map((name) => join(op.dlDir, name));
  return [source.localpath, ...tarballs, ...(workingCopy ? [workingCopy] : [])];
}

async function describeWith(
  op: Operation,
  given: string,
  value: string,
): Promise<{ fetcher: Fetcher; paths: string[] }> {
  const url = parseSourceUrl(op.d.expand(given).trim().replace(UNSET_VARIABLE, value));
  const fetcher = op.session.fetchers.find(({ schemes }) => schemes.includes(url.scheme));
  if (!fetcher) throw new NoMethodError(`No fetcher handles ${url.scheme}://.`, { url: given });
  const context = Object.assign(new SourceContext(op, given, url, { quiet: true }), {
    revision: () => Promise.resolve(value),
  });
  const description: Description = await context.during(async () => fetcher.describe(url, context));
  const source: Source = {
    url,
    remote: description.remote ?? url.text,
    localpath: url.params.localpath
      ? resolve(op.dlDir, url.params.localpath)
      : resolve(description.kind === "local" ? "" : (description.folder ?? op.dlDir), description.localfile),
    checksums: {},
    revision: value,
    mirrorTarballs: (description.kind === "repository" && description.mirrorTarballs) || [],
    details: description.details,
  };
  return { fetcher, paths: pathsOf(op, fetcher, source) };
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
