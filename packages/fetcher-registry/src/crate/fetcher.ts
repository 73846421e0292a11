import { MalformedUrl } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { releaseOf } from "@bb-fetch2/releases";
import { addressOf, plainTransfer, protocolOf } from "../http";
import type { Crate } from "./crate";

/** `crate://HOST/NAME/VERSION`: a Rust crate, unpacked where cargo takes it for a vendored one. */
export const crateFetcher = defineFetcher<Crate>({
  schemes: ["crate"],
  parameters: {
    protocol: {
      description: "How a registry other than crates.io is reached: https (the default), http, ftp or ftps.",
    },
    name: { description: "The name in SRC_URI[name.sha256sum]. Default: NAME-VERSION." },
  },

  describe(url, context) {
    const { registry, crate, version } = split(url);
    const release = `${crate}-${version}`;
    const name = url.params.name ?? release;
    const pinned = releaseOf(context.d)?.pinnedCrates ?? true;
    const isRecipesOwn = pinned ? name === context.d.getVar("BP") : crate === context.d.getVar("BPN");
    const vendorFolder = isRecipesOwn ? undefined : `cargo_home/bitbake/${release}`;
    const { files, versions } = endpoints(url, registry, crate, context);
    return {
      kind: "file",
      localfile: `${release}.crate`,
      remote: `${files}/${version}/download`,
      usesNetwork: true,
      name,
      checksum: pinned ? "recommended" : "optional",
      unpacksInto: vendorFolder,
      package: { type: "cargo", name: crate, version },
      details: { vendorFolder, versions },
    };
  },

  ...plainTransfer,
  unpack: async (source, context) => (await import("./unpack")).unpackCrate(source, context),
  latestVersion: async ({ details }, context, accept) =>
    (await import("./latest")).latestCrate(details.versions, context, accept),
});

function split(url: SourceUrl): { registry: string; crate: string; version: string } {
  const [, registry, crate, version] = /^([^/].*)\/([\w-][\w.-]*)\/(\w[\w.+%~-]*)$/.exec(addressOf(url)) ?? [];
  if (registry && crate && version) return { registry, crate, version };
  throw new MalformedUrl("A crate's URL names a registry, a crate and a version.", {
    url: url.text,
    hint: "Write crate://HOST/NAME/VERSION, such as crate://crates.io/glob/0.3.1.",
  });
}

function endpoints(
  url: SourceUrl,
  registry: string,
  crate: string,
  context: Context,
): { files: string; versions: Crate["versions"] } {
  if (registry !== "crates.io") {
    const files = `${protocolOf(url, ["http", "ftp", "ftps"])}://${registry}/${crate}`;
    return { files, versions: { format: "api", url: `${files}/versions` } };
  }
  const { protocol = "https" } = url.params;
  if (protocol !== "https") {
    context.warn("IGNORED_PARAMETER", `crates.io is always reached over https. Remove ;protocol=${protocol}.`);
  }
  return {
    files: `https://static.crates.io/crates/${crate}`,
    versions: { format: "index", url: `https://index.crates.io/${indexPath(crate.toLowerCase())}` },
  };
}

/** Where a sparse index keeps the file of a crate. */
function indexPath(crate: string): string {
  if (crate.length < 3) return `${crate.length}/${crate}`;
  if (crate.length === 3) return `3/${crate.charAt(0)}/${crate}`;
  return `${crate.slice(0, 2)}/${crate.slice(2, 4)}/${crate}`;
}
