import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { hashFile } from "@bb-fetch2/dl-dir";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { DownloadResult, SourceFacts } from "@bb-fetch2/fetcher-core";
import { escaped, refusal } from "../edit/refusal";
import { originsOf, originsOfWord, replaceLiteral } from "../edit/trace";
import { withParameters } from "../outdated/upstream";
import type { Reading, Work } from "./work";

/** Downloads a file whose URL has changed, and writes each checksum that the recipe has for it. */
export async function moveChecksums(work: Work, { d }: Reading, source: SourceFacts, old: SourceFacts): Promise<void> {
  const names = Object.keys(source.checksums);
  if (names.length === 0) return void work.notes.push(`${redact(source.remote)} had no checksum, and gets none.`);
  const { localpath } = await downloadUnpinned(work, d, source);
  const digests = await hashFile(localpath, names, work.options.signal ?? new AbortController().signal);
  if (source.localpath === old.localpath) {
    throw refusal(
      `The new release would take the place of the old one in DL_DIR, as ${basename(old.localpath)}.`,
      "Give the URL a downloadfilename= that holds ${PV}.",
    );
  }
  for (const [digest, written] of Object.entries(source.checksums)) {
    const to = digests[digest] ?? "";
    const { params } = source.url;
    const flag = flagOf(source, digest);
    const isInUrl = flag in params || `${digest}sum` in params;
    const origins = isInUrl ? originsOfWord(d, "SRC_URI", source.given) : originsOf(d, "SRC_URI", flag);
    if (to !== written) replaceLiteral(work.draft, origins, new RegExp(escaped(written), "i"), to, `SRC_URI[${flag}]`);
    work.pins.push({ url: redact(source.given), name: `${digest}sum`, from: old.checksums[digest] ?? "", to });
  }
}

/** The flag of `SRC_URI` that holds one of a source's checksums. */
export function flagOf({ url, localpath }: SourceFacts, digest: string): string {
  const name = url.params.name ?? (url.scheme === "crate" ? basename(localpath, ".crate") : undefined);
  return name === undefined ? `${digest}sum` : `${name}.${digest}sum`;
}

/** A name vouches for nothing, so what is pinned comes from upstream. The cache and the mirrors serve only if it cannot. */
async function downloadUnpinned(work: Work, recipe: DataStore, source: SourceFacts): Promise<DownloadResult> {
  const sums = Object.keys(source.url.params).filter((key) => key.endsWith("sum"));
  const url = withParameters(source, Object.fromEntries(sums.map((key) => [key, undefined])));
  async function download(vars: Readonly<Record<string, string>>): Promise<DownloadResult> {
    const d = recipe.createCopy();
    d.delVarFlags("SRC_URI");
    for (const [name, value] of Object.entries({ BB_STRICT_CHECKSUM: "ignore", ...vars })) d.setVar(name, value);
    return (await new Fetch([url], d, work.options).download())[0] as DownloadResult;
  }
  try {
    return await download({
      PREMIRRORS: "",
      MIRRORS: "",
      ...(existsSync(source.localpath) && { DL_DIR: work.scratch() }),
    });
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    const result = await download({});
    const place = result.place === "cache" ? "DL_DIR" : (result.from ?? result.place);
    work.notes.push(
      `The checksum of ${basename(result.localpath)} is that of ${place}, since upstream gave none: ${error.code}.`,
    );
    return result;
  }
}
