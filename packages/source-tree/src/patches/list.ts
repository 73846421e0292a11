import { statSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { toBoolean } from "@bb-fetch2/datastore";
import type { DataStore } from "@bb-fetch2/datastore";
import { errnoOf, FetchError, ParameterError, redact } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import { unpack } from "@bb-fetch2/unpack";
import { decodeurl } from "@bb-fetch2/uri-parser";
import { isWithinLimits } from "./limits";

const PATCH_NAME = /\.(patch|diff)(\.(gz|bz2|xz|Z))?$/;
const COMPRESSED = /\.(gz|bz2|xz|Z|lz|zst)$/;

/** A patch that `do_patch` would apply. */
export interface Patch {
  /** As `SRC_URI` has it, with its parameters, and with its secrets masked. */
  readonly url: string;
  /** Its `pname=`, else the name of its file once that is decompressed. */
  readonly name: string;
  /** Absolute: in a layer, or in `DL_DIR`, where it may be yet to come. The file may be compressed. */
  readonly localpath: string;
  /** How many leading folders are dropped from the names in it. */
  readonly striplevel: number;
  /** The folder in which it is applied, absolute or relative to `S`. Absent for `S` itself. */
  readonly patchdir?: string;
}

/** The patches of `SRC_URI` that apply, in order. Writes nothing and contacts nothing. */
export async function listPatches(d: DataStore, options: Pick<FetchOptions, "fetchers"> = {}): Promise<Patch[]> {
  const fetcher = new Fetch([], d, { fetchers: options.fetchers });
  const patches: Patch[] = [];
  for (const url of fetcher.urls) {
    const { path, params } = decodeurl(url);
    // Finding a path takes time, and for a floating revision the network, so only what may be a patch is looked for.
    const mayBePatch = /\.(patch|diff)/.test(params.downloadfilename ?? path);
    if (!toBoolean(params.apply, "apply=", params.apply === undefined && mayBePatch)) continue;
    if (!isWithinLimits(params, d)) continue;
    const localpath = await fetcher.localpath(url);
    if (params.apply === undefined && !PATCH_NAME.test(localpath)) continue;
    if (statSync(localpath, { throwIfNoEntry: false })?.isDirectory()) continue;
    patches.push({
      url: redact(url),
      name: params.pname || basename(localpath).replace(COMPRESSED, ""),
      localpath,
      striplevel: striplevelOf(params.striplevel ?? params.pnum ?? "1", url),
      ...(params.patchdir && { patchdir: params.patchdir }),
    });
  }
  return patches;
}

/** The bytes of a patch, decompressed. Rejects with `NOT_DOWNLOADED` where its file is not there. */
export async function readPatch({ url, localpath }: Pick<Patch, "url" | "localpath">): Promise<Buffer> {
  const stored = await readFile(localpath).catch((cause: unknown) => {
    if (errnoOf(cause) !== "ENOENT") throw cause;
    const hint = "Fetch the recipe's sources first.";
    throw new FetchError(`${localpath} does not exist.`, { url, code: "NOT_DOWNLOADED", hint });
  });
  const [ending] = COMPRESSED.exec(localpath) ?? [];
  if (ending === undefined) return stored;
  const scratch = await mkdtemp(join(tmpdir(), "bb-fetch2-patch-"));
  try {
    await unpack(localpath, scratch, { name: `text${ending}` });
    return await readFile(join(scratch, "text"));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

function striplevelOf(text: string, url: string): number {
  if (/^\d{1,6}$/.test(text)) return Number(text);
  throw new ParameterError(`striplevel is "${text}".`, {
    url,
    hint: "Give the number of leading folders to drop, such as striplevel=1.",
  });
}
