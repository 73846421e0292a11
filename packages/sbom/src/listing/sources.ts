import { basename, isAbsolute, normalize } from "node:path";
import { isWellFormed } from "@bb-fetch2/dl-dir";
import { redact } from "@bb-fetch2/errors";
import type { PackageName, SourceFacts } from "@bb-fetch2/fetcher-core";
import type { ListedSource } from "../model";
import { purlOf } from "../names/purl";
import { publicUrl, vcsLocation } from "../names/urls";
import { defined, order } from "../plain";
import type { LocalFiles } from "./local-files";
import { hostedPackageOf, withRegistry } from "./packages";

/** The parameters that choose what a repository gives. Others may hold a secret or a path of this machine. */
const CHOOSING = ["branch", "tag", "module", "subpath", "lfs"];

export async function listLocalSource({ url, localpath }: SourceFacts, files: LocalFiles): Promise<ListedSource> {
  const written = normalize(url.host + url.path);
  const name = isAbsolute(written) || written.startsWith("..") ? basename(written) : written;
  return { kind: "local", name, checksums: await files.checksumsOf(localpath), parameters: {} };
}

/** @param project names a source that belongs to no ecosystem. */
export function listRemoteSource(source: SourceFacts, project: Pick<PackageName, "name" | "version">): ListedSource {
  const { url, floating } = source;
  const wellFormed = Object.entries(source.checksums).filter((entry) => isWellFormed(...entry));
  const checksums = Object.fromEntries(wellFormed.sort(([a], [b]) => order(a, b)));
  const isFile = source.kind === "file";
  const revision = isFile || floating ? undefined : source.revision;
  const address = publicAddressOf(source);
  const named = source.package ?? hostedPackageOf(url, revision);
  const qualifiers = isFile
    ? { download_url: address, checksum: checksums.sha256 && `sha256:${checksums.sha256}` }
    : { vcs_url: address && vcsLocation(url.scheme, address, revision) };
  const chosen = CHOOSING.flatMap((name) => (url.params[name] ? [[name, redact(url.params[name])] as const] : []));
  return defined<ListedSource>({
    kind: isFile ? "file" : "repository",
    name: named?.name || basename(url.params.downloadfilename ?? url.path) || project.name,
    version: named?.version ?? revision,
    purl: purlOf(named ? withRegistry(named, address) : { type: "generic", ...project, qualifiers }),
    url: address,
    checksums,
    revision,
    floating: floating || undefined,
    parameters: isFile ? {} : { scheme: url.scheme, ...Object.fromEntries(chosen) },
  });
}

/** What the list cannot say about a source, and why. */
export function warningsOf(source: SourceFacts, listed: ListedSource): { code: string; message: string }[] {
  const warnings = Object.entries(source.checksums)
    .filter((entry) => !isWellFormed(...entry))
    .map(([digest]) => ({
      code: "CHECKSUM_MISSING",
      message: `Its ${digest}sum is not a checksum of that kind, so the SBOM leaves it out. Correct it in the recipe.`,
    }));
  if (source.floating) {
    const message = "Its revision floats, so the SBOM names no commit. Pin it with the lock command.";
    warnings.push({ code: "REVISION_FLOATS", message });
  }
  if (listed.kind === "local" && Object.keys(listed.checksums).length === 0) {
    const message = "The file was not found, so the SBOM has no checksum for it. Check its name and FILESPATH.";
    warnings.push({ code: "CHECKSUM_MISSING", message });
  }
  return warnings;
}

/** The URL that is contacted, without its login and parameters. A repository on this machine has none. */
function publicAddressOf({ remote, url, usesNetwork, kind }: SourceFacts): string | undefined {
  if (!usesNetwork || url.params.protocol === "file") return undefined;
  const address = publicUrl(remote.replace(/;.*/, ""));
  const { protocol } = url.params;
  return kind !== "file" && protocol && /^[a-z][\w+.-]*$/i.test(protocol)
    ? address?.replace(/^[^:]*/, () => protocol)
    : address;
}
