import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename, isAbsolute, normalize } from "node:path";
import { pipeline } from "node:stream/promises";
import { isWellFormed, statOf } from "@bb-fetch2/dl-dir";
import { redact } from "@bb-fetch2/errors";
import type { SourceUrl } from "@bb-fetch2/fetcher-core";
import { isFloating } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource } from "@bb-fetch2/fetcher-core/engine";
import { propertiesOf, pruned } from "./cyclonedx";
import type { Hash, SbomComponent } from "./cyclonedx";
import { hostedPackageOf, withRegistry } from "./packages";
import { purlOf } from "./purl";
import type { PackageName } from "./purl";

/** Tells the package that a URL of a registry's own scheme stands for. */
export type RegistryPackageOf = (url: SourceUrl) => PackageName | undefined;

/** A source, with nothing in it that is particular to this machine or secret. */
export interface ListedSource {
  readonly component: SbomComponent;
  /** Only a remote source has one. */
  readonly package?: PackageName;
  /** For a patch: its URL, or its name in the layer. */
  readonly patch?: string;
}

const ALGORITHMS = Object.entries({
  md5: "MD5",
  sha1: "SHA-1",
  sha256: "SHA-256",
  sha384: "SHA-384",
  sha512: "SHA-512",
});

/** @param recipe names a source that belongs to no ecosystem. */
export async function listSource(
  source: DescribedSource,
  recipe: { readonly name: string; readonly version: string },
  registryPackageOf: RegistryPackageOf,
): Promise<ListedSource> {
  const { url, description } = source;
  const patchAt = (place: string): Pick<ListedSource, "patch"> => (isPatch(url) ? { patch: place } : {});
  if (description.kind === "local") {
    const written = normalize(url.host + url.path);
    const name = isAbsolute(written) || written.startsWith("..") ? basename(written) : written;
    return {
      component: pruned({ type: "file", name, hashes: await hashOf(source.localpath) }),
      ...patchAt(escaped(name)),
    };
  }

  const checksums = Object.fromEntries(Object.entries(source.checksums).filter((entry) => isWellFormed(...entry)));
  const isFile = description.kind === "file";
  const floats = isFloating(source);
  const commit = isFile || floats ? undefined : source.revision;
  const address = publicAddressOf(source);
  const hashes = ALGORITHMS.flatMap(([digest, alg]) => {
    const content = checksums[digest];
    return content ? [{ alg, content: content.toLowerCase() }] : [];
  });
  const fileName = basename(url.params.downloadfilename ?? url.path) || recipe.name;
  const named = registryPackageOf(url) ?? hostedPackageOf(url, commit);
  const qualifiers: Record<string, string | undefined> = isFile
    ? { download_url: address, checksum: checksums.sha256 && `sha256:${checksums.sha256}` }
    : { vcs_url: address && `${url.scheme.replace(/^git.*/, "git")}+${address}${commit ? `@${commit}` : ""}` };
  const found = named ? withRegistry(named, address) : { type: "generic", ...recipe, qualifiers };
  const component = pruned<SbomComponent>({
    type: named || !isFile ? "library" : "file",
    name: named?.name ?? fileName,
    version: named?.version ?? commit,
    hashes,
    purl: purlOf(found),
    pedigree: commit === undefined ? undefined : { commits: [{ uid: commit }] },
    externalReferences: address ? [pruned({ type: isFile ? "source-distribution" : "vcs", url: address, hashes })] : [],
    properties: propertiesOf({ branch: url.params.branch, revision: commit, floating: floats && "true" }),
  });
  return { component, package: found, ...patchAt(address ?? escaped(fileName)) };
}

/** What the SBOM cannot say about a source, and why. */
export function gapsOf(source: DescribedSource): { code: string; message: string }[] {
  const gaps = Object.entries(source.checksums)
    .filter((entry) => !isWellFormed(...entry))
    .map(([digest]) => ({
      code: "CHECKSUM_MISSING",
      message: `Its ${digest}sum is not a checksum of that kind, so the SBOM leaves it out. Correct it in the recipe.`,
    }));
  if (isFloating(source)) {
    const message = "Its revision floats, so the SBOM names no commit. Pin it with the lock command.";
    gaps.push({ code: "REVISION_FLOATS", message });
  }
  if (source.description.kind === "local" && !statOf(source.localpath)) {
    const message = "The file was not found, so the SBOM has no checksum for it. Check its name and FILESPATH.";
    gaps.push({ code: "CHECKSUM_MISSING", message });
  }
  return gaps;
}

/** The URL that is contacted, without its login and parameters. A repository on this machine has none. */
function publicAddressOf({ remote, url, usesNetwork, description }: DescribedSource): string | undefined {
  if (!usesNetwork || url.params.protocol === "file") return undefined;
  const address = publicUrl(remote.replace(/;.*/, ""));
  const { protocol } = url.params;
  return description.kind !== "file" && protocol ? address?.replace(/^[^:]*/, protocol) : address;
}

export function publicUrl(text: string): string | undefined {
  if (!/^[a-z][\w+.-]*:\/\/[^/]/i.test(text) || text.startsWith("file:")) return undefined;
  const [, origin = "", rest = ""] = /^([^/]*\/\/[^/]*)(.*)$/s.exec(redact(text.replace(/:\/\/[^/]*@/, "://"))) ?? [];
  return origin + escaped(rest);
}

/** Quotes what no URL may hold, and leaves what is quoted already. */
function escaped(text: string): string {
  return text.replace(/%(?![0-9a-f]{2})|[^\w%\-.~:/?#@!$&'()*+,;=]+/gi, encodeURIComponent);
}

/** As OpenEmbedded decides it: by `apply=`, else by the ending, which may be that of a compressed file. */
function isPatch({ params, path, host }: SourceUrl): boolean {
  if (params.apply !== undefined) return /^(y|yes|1|true|t)$/i.test(params.apply);
  return /\.(patch|diff)(\.(gz|bz2|xz|Z))?$/.test(params.downloadfilename ?? host + path);
}

async function hashOf(path: string): Promise<Hash[]> {
  if (!statOf(path)?.isFile()) return [];
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return [{ alg: "SHA-256", content: hash.digest("hex") }];
}
