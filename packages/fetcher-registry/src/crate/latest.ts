import type { Context, UpstreamVersion } from "@bb-fetch2/fetcher-core";
import { isRecord } from "../json";
import { latestListed } from "../latest";
import type { Crate } from "./crate";

export function latestCrate(
  { format, url }: Crate["versions"],
  context: Context,
  accept: (version: string) => boolean,
): Promise<UpstreamVersion | undefined> {
  return latestListed(url, format === "index" ? fromIndex : fromApi, context, accept);
}

function fromIndex(reply: string): string[] {
  const lines = reply.split("\n").filter((line) => line.trim());
  const releases = lines.map((line): unknown => JSON.parse(line));
  return notYanked(releases, "vers");
}

function fromApi(reply: string): string[] {
  const parsed: unknown = JSON.parse(reply);
  if (!isRecord(parsed) || !Array.isArray(parsed.versions)) throw new TypeError('There is no list "versions".');
  return notYanked(parsed.versions, "num");
}

function notYanked(releases: unknown[], field: string): string[] {
  return releases.flatMap((release) => {
    if (!isRecord(release) || typeof release[field] !== "string") throw new TypeError(`A release has no "${field}".`);
    return release.yanked ? [] : [release[field]];
  });
}
