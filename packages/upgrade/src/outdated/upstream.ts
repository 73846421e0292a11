import type { DataStore } from "@bb-fetch2/datastore";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { Fetcher, FetchOptions, SourceFacts, UpstreamVersion } from "@bb-fetch2/fetcher-core";
import { wordsOf } from "@bb-fetch2/source-tree";
import { encodeurl } from "@bb-fetch2/uri-parser";
import { isPrerelease, releaseIn } from "./versions";

/** What upstream answered to one question. */
export interface Listing {
  readonly newest: UpstreamVersion | undefined;
  /** Every release that the fetcher came across on its way. */
  readonly seen: readonly string[];
}

/** The source whose releases are the recipe's: the first that is no file of the layers. */
export async function mainSourceOf(d: DataStore, options: FetchOptions): Promise<SourceFacts | undefined> {
  const url = wordsOf(d.getVar("SRC_URI")).find((each) => !each.startsWith("file:"));
  return url === undefined ? undefined : (await new Fetch([url], d, options).describe())[0];
}

/** Asks the source's own fetcher. A pre-release counts only for a recipe that is at one. */
export async function listReleases(
  d: DataStore,
  source: SourceFacts,
  options: FetchOptions,
  pattern?: string,
): Promise<Listing> {
  const seen = new Set<string>();
  const takesPrereleases = isPrerelease(releaseIn(d));
  const watched = (fetcher: Fetcher): Fetcher =>
    // The fetcher stays the prototype, since it may be an instance of a user's class.
    Object.assign(Object.create(fetcher) as Fetcher, {
      describe: fetcher.describe.bind(fetcher),
      latestVersion: async (...[asked, context, accept]: Parameters<Required<Fetcher>["latestVersion"]>) =>
        fetcher.latestVersion?.(asked, context, (version) => {
          const counts = accept(version) && (takesPrereleases || !isPrerelease(version));
          if (counts) seen.add(version);
          return counts;
        }),
    });
  const fetchers = options.fetchers?.map((one) => (one.schemes.includes(source.url.scheme) ? watched(one) : one));
  const newest = await new Fetch([source.given], d, { ...options, fetchers }).latestVersionstring(
    source.given,
    pattern,
  );
  return { newest, seen: [...seen] };
}

/** The source's URL with some parameters changed, or taken out where they are `undefined`. */
export function withParameters({ url }: SourceFacts, changed: Readonly<Record<string, string | undefined>>): string {
  const [address = encodeurl(url)] = url.text.split(";");
  const kept = Object.entries({ ...url.params, ...changed }).filter(([, value]) => value !== undefined);
  return [address, ...kept.map(([key, value]) => `${key}=${value}`)].join(";");
}

/** The recipe's variables without its pins, so that a URL alone says which revision is meant. */
export function withoutRevisions(recipe: DataStore): DataStore {
  const d = recipe.createCopy();
  for (const name of d.keys((key) => /^SRCREV($|[_:])/.test(key))) d.setVar(name, "INVALID");
  d.setVar("BB_SRCREV_POLICY", "clear");
  return d;
}

/** The commit that a ref has upstream now, or without one, the tip of the source's branch. */
export async function commitUpstream(
  d: DataStore,
  source: SourceFacts,
  options: FetchOptions,
  ref = "AUTOINC",
): Promise<string> {
  const url = withParameters(source, { rev: ref, tag: undefined });
  return new Fetch([url], withoutRevisions(d), options).plan().then(([planned]) => planned?.revision ?? "");
}
