import type { DataStore } from "@bb-fetch2/datastore";
import type { CacheEntry, CacheFunctions, Context, FetchOptions } from "@bb-fetch2/fetcher-core";
import { Operation, parseSourceUrl, SourceContext } from "@bb-fetch2/fetcher-core/engine";
import { quotePath } from "@bb-fetch2/uri-parser";

/** An entry that a fetcher has listed as its own, with that fetcher's functions. */
export interface FetcherEntry extends CacheEntry {
  readonly cache: CacheFunctions;
}

/** Runs `work` on a `DL_DIR` as a whole, with no source in view. */
export function operateOnDlDir<Result>(
  d: DataStore,
  { signal, concurrency, limits, fetchers = [] }: Pick<FetchOptions, "signal" | "concurrency" | "limits" | "fetchers">,
  work: (op: Operation) => Promise<Result>,
): Promise<Result> {
  const options = { signal, concurrency, limits };
  return Operation.run({ d, options, fetchers, revisions: new Map(), warnings: new Set() }, "skip", work);
}

/** What the fetchers say is theirs, by path. Some of it may be outside `DL_DIR`. The first fetcher to list a path has it. */
export async function listFetcherEntries(op: Operation): Promise<Map<string, FetcherEntry>> {
  const entries = new Map<string, FetcherEntry>();
  for (const cache of new Set(op.session.fetchers.flatMap((fetcher) => fetcher.cache ?? []))) {
    for (const entry of await withContext(op, op.dlDir, async (context) => cache.list(context))) {
      if (!entries.has(entry.path)) entries.set(entry.path, { ...entry, cache });
    }
  }
  return entries;
}

/** Calls one of a fetcher's `cache` functions. Its scratch folders are on the disk of `DL_DIR`, which has the room. */
export function withContext<Result>(
  op: Operation,
  path: string,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  const url = parseSourceUrl(`file://${quotePath(path)}`);
  // No source has this path, so no fetch sweeps these folders away while they are in use.
  const context = new SourceContext(op, url.text, url, { locked: `${path}.inspection` });
  return context.during(() => work(context));
}
