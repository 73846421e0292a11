import type { DataStore } from "@bb-fetch2/datastore";
import type { CacheEntry, CacheFunctions, Context, FetchOptions } from "@bb-fetch2/fetcher-core";
import { Pipelines } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { quotePath } from "@bb-fetch2/uri-parser";

/** An entry that a fetcher has listed as its own, with that fetcher's functions. */
export interface FetcherEntry extends CacheEntry {
  readonly cache: CacheFunctions;
}

interface DlDirOptions extends Pick<FetchOptions, "signal" | "concurrency" | "limits" | "fetchers"> {
  /** Nothing may be written to `DL_DIR`, not even a lock or a scratch folder. */
  readonly asksOnly?: boolean;
}

/** Runs `work` on a `DL_DIR` as a whole, with no source in view. */
export function operateOnDlDir<Result>(
  d: DataStore,
  { signal, concurrency, limits, fetchers, asksOnly }: DlDirOptions,
  work: (op: Pipeline) => Promise<Result>,
): Promise<Result> {
  return new Pipelines({ signal, concurrency, limits, fetchers }, { asksOnly }).forRecipe(d)("skip", work);
}

/** What the fetchers say is theirs, by path. Some of it may be outside `DL_DIR`. The first fetcher to list a path has it. */
export async function listFetcherEntries(op: Pipeline): Promise<Map<string, FetcherEntry>> {
  const entries = new Map<string, FetcherEntry>();
  for (const cache of new Set(op.fetchers.flatMap((fetcher) => fetcher.cache ?? []))) {
    for (const entry of await withContext(op, op.dlDir, async (context) => cache.list(context))) {
      if (!entries.has(entry.path)) entries.set(entry.path, { ...entry, cache });
    }
  }
  return entries;
}

/** Calls one of a fetcher's `cache` functions. Its scratch folders are in `DL_DIR`, if that may be written. */
export function withContext<Result>(
  op: Pipeline,
  path: string,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  // No source has this path, so no fetch sweeps these folders away while they are in use.
  return op.withContext(`file://${quotePath(path)}`, work, `${path}.inspection`);
}
