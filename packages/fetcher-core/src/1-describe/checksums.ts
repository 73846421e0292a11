import type { DataStore } from "@bb-fetch2/datastore";
import { hashFile, STANDARD_DIGESTS } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import type { Description, SourceUrl } from "../contract/source";
import type { DescribedSource } from "./described-source";

/** The checksums that the URL's parameters, or else the flags of `SRC_URI` in `d`, give for a source. */
export function expectedChecksums(url: SourceUrl, description: Description, d: DataStore | undefined): Digests {
  if (description.kind === "repository") return {};
  const isFile = description.kind === "file";
  const flags = isFile && description.checksum !== "optional" ? d : undefined;
  const checksums: Record<string, string> = {};
  for (const digest of [...STANDARD_DIGESTS, ...Object.keys((isFile && description.extraDigests) || {})]) {
    const flag = flagName(description.name ?? url.params.name, digest);
    const hex = url.params[flag] ?? url.params[`${digest}sum`] ?? flags?.getVarFlag("SRC_URI", flag);
    if (hex?.trim()) checksums[digest] = hex.trim().toLowerCase();
  }
  return checksums;
}

export function hasChecksum(source: DescribedSource): boolean {
  return Object.keys(source.checksums).length > 0;
}

/** What goes into a source's stamp: sha256, and what the recipe asks for. BitBake adds the others when it needs them. */
export function digestNames(source: DescribedSource): string[] {
  return [...new Set(["sha256", ...Object.keys(source.checksums)])];
}

/** Completes `known` with the digests that the source needs. It is `known` itself where none was lacking. */
export async function completeDigests(
  source: DescribedSource,
  path: string,
  known: Digests,
  signal: AbortSignal,
): Promise<Digests> {
  const lacking = digestNames(source).filter((name) => !known[name]);
  if (lacking.length === 0) return known;
  const digests = { ...known, ...(await hashFile(path, lacking, signal)) };
  const extra = (source.description.kind === "file" && source.description.extraDigests) || {};
  for (const [name, compute] of Object.entries(extra)) if (lacking.includes(name)) digests[name] = await compute(path);
  return digests;
}

/** The names of the digests that differ from the recipe's. */
export function mismatches(source: DescribedSource, found: Digests): string[] {
  return Object.keys(source.checksums).filter((name) => source.checksums[name] !== found[name]);
}

export function describeMismatch(source: DescribedSource, found: Digests): string {
  const each = mismatches(source, found).map((name) => `${name} is ${found[name]}, not ${source.checksums[name]}`);
  return `Wrong checksum: its ${each.join("; its ")}.`;
}

/** The lines that would make the recipe accept these digests. */
export function recipeLines(source: DescribedSource, found: Digests): string[] {
  const { description, url } = source;
  const onlyInUrl = source.isDependency || description.kind !== "file" || description.checksum === "optional";
  return [...new Set(["sha256", ...mismatches(source, found)])].map((digest) => {
    const flag = flagName(description.name ?? url.params.name, digest);
    const line = `SRC_URI[${flag}] = "${found[digest]}"`;
    const parameter = [flag, `${digest}sum`].find((key) => key in url.params);
    if (onlyInUrl) return `;${parameter ?? `${digest}sum`}=${found[digest]}`;
    return parameter ? `${line}  (and remove ;${parameter}= from the URL, since it overrides this)` : line;
  });
}

export function flagName(name: string | undefined, digest: string): string {
  return name === undefined ? `${digest}sum` : `${name}.${digest}sum`;
}
