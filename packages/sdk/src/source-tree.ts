import type { DataStore } from "@bb-fetch2/datastore";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import type * as SourceTrees from "@bb-fetch2/source-tree";
import { withBuiltinFetchers } from "./fetch";

export type { Patch } from "@bb-fetch2/source-tree";

const load = (): Promise<typeof SourceTrees> => import("@bb-fetch2/source-tree");

/** The patches of a recipe that `do_patch` would apply, in order. Writes nothing and contacts nothing. */
export async function listPatches(
  d: DataStore,
  options: Pick<FetchOptions, "fetchers"> = {},
): Promise<SourceTrees.Patch[]> {
  return (await load()).listPatches(d, withBuiltinFetchers(options));
}

/** The bytes of a patch, decompressed. Rejects with `NOT_DOWNLOADED` where its file is not there. */
export async function readPatch(patch: Pick<SourceTrees.Patch, "url" | "localpath">): Promise<Buffer> {
  return (await load()).readPatch(patch);
}
