import { basename, relative } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isWithin } from "@bb-fetch2/dl-dir";
import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { listPatches } from "@bb-fetch2/source-tree";
import type { ListedSource } from "../model";
import { cveRulesOf, cvesOfPatch } from "./cve-rules";
import type { LocalFiles } from "./local-files";

type PatchFacts = NonNullable<ListedSource["patch"]>;

/** The patches that apply, by their masked URLs. */
export type Patches = ReadonlyMap<string, PatchFacts>;

const BACKPORT = /^[ \t]*Upstream[-_ ]Status:?[ \t]*Backport/im;

/**
 * As for the classes before a download, only the name of a remote or a compressed patch counts. They search its whole
 * path; we start within its layer, since a checkout that is named after a CVE fixes nothing.
 */
export async function patchesOf(
  d: DataStore,
  fetchers: readonly Fetcher[] | undefined,
  files: LocalFiles,
  layerFolders: readonly string[],
): Promise<Patches> {
  const rules = cveRulesOf(d);
  const patches = (await listPatches(d, { fetchers })).map(({ url, localpath }): [string, PatchFacts] => {
    const isPlain = url.startsWith("file:") && !/\.(gz|bz2|xz|Z)$/.test(localpath);
    const text = isPlain ? files.textOf(localpath) : "";
    // A file of the layer that is missing fixes nothing either.
    if (isPlain && !text) return [url, { isBackport: false, cves: [] }];
    const layer = isPlain ? layerFolders.find((folder) => isWithin(folder, localpath)) : undefined;
    const path = layer === undefined ? basename(localpath) : relative(layer, localpath);
    return [url, { isBackport: BACKPORT.test(text), cves: cvesOfPatch(rules, path, text) }];
  });
  return new Map(patches);
}
