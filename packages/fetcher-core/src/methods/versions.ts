import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import { escapePythonRegex, PythonRegex } from "@bb-fetch2/python-regex";
import type { NamedRevision } from "../1-describe/described-source";
import { forEachSource } from "../1-describe/each-source";
import type { UpstreamVersion } from "../contract/fetcher";
import type { Operation } from "../operation/operation";
import { withRetries } from "../operation/retries";
import { SourceContext } from "../operation/source-context";

const SHORT_REVISION = 10;

export async function revisionsOf(op: Operation, urls: readonly string[]): Promise<NamedRevision[]> {
  return (await forEachSource(op, urls, (source) => source.revisions)).flat();
}

/** The part of a package's version that stands for its revisions. Empty where it has none. */
export function pkgvString(revisions: readonly NamedRevision[], format: string | undefined): string {
  const [first] = revisions;
  if (!first) return "";
  const prefix = revisions.every(({ ordered }) => ordered) ? "" : "AUTOINC+";
  if (revisions.length === 1) return prefix + first.revision.slice(0, SHORT_REVISION);

  const byName = new Map(revisions.map(({ name, revision }) => [name, revision.slice(0, SHORT_REVISION)]));
  if (!format) {
    throw new FetchError("SRC_URI has several revisions, and SRCREV_FORMAT does not say how to join them.", {
      code: "SRCREV_FORMAT_MISSING",
      hint: `Give each URL a ;name=, and list the names, as in SRCREV_FORMAT = "${[...byName.keys()].join("_")}".`,
    });
  }
  // Longest first, since one name may begin another.
  const names = [...byName.keys()].sort((a, b) => b.length - a.length).map(escapePythonRegex);
  return prefix + format.replace(new RegExp(names.join("|"), "g"), (name) => byName.get(name) ?? name);
}

export async function latestVersion(op: Operation, url: string, filter?: string): Promise<UpstreamVersion | undefined> {
  const pattern = new PythonRegex(filter ?? "");
  const accept = (version: string): boolean => pattern.match(version) !== null;
  const [latest] = await forEachSource(op, [url], async (source) => {
    if (!source.fetcher.latestVersion) return undefined;
    // A listing may be on another host, so each fetcher asks checkNetwork for the URL that it really contacts.
    const context = new SourceContext(op, url, source.url);
    const outcome = await withRetries(op, { ...source, source: url, place: "upstream" }, { lastResort: true }, () =>
      context.during(async () => source.fetcher.latestVersion?.(source, context, accept)),
    );
    if (outcome instanceof BBFetchException) throw outcome;
    return outcome.value;
  });
  return latest;
}
