import { readdir, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { moveInto } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { DownloadContext, Source } from "@bb-fetch2/fetcher-core";
import { releaseOf } from "@bb-fetch2/releases";
import { addressOf, protocolOf } from "../http";
import { isRecord } from "../json";
import { EXACT_VERSION, tarballName, tarballUrl, unpackPackage } from "./package";
import { atTarball, metadataUrl } from "./registry";
import type { PackageRelease } from "./registry";

interface NpmDetails extends PackageRelease {
  readonly destination: string;
}

/** `npm://REGISTRY;package=P;version=V`: one package, without its dependencies. The recipe alone gives its hash. */
export const npmFetcher = defineFetcher<NpmDetails>({
  schemes: ["npm"],
  parameters: {
    package: { description: "The package's name, with its scope.", required: true },
    version: { description: "The exact version.", required: true },
    protocol: { description: "https (the default) or http." },
    destsuffix: { description: "The folder to unpack into. Default: npm." },
    downloadfilename: { description: "The tarball's name in DL_DIR/npm2." },
  },

  describe(url, { d }) {
    const { package: name = "", version = "", destsuffix: destination = "npm", downloadfilename } = url.params;
    if (!EXACT_VERSION.test(version)) {
      throw new ParameterError(`version=${version} is not an exact version.`, {
        hint: "Write one such as 1.2.3: a range or a tag cannot be pinned by a checksum.",
      });
    }
    const registry = `${protocolOf(url, ["http"])}://${addressOf(url).replace(/\/+$/, "")}`;
    return {
      kind: "file",
      localfile: downloadfilename ? `npm2/${downloadfilename}` : tarballName(name, version, releaseOf(d)),
      remote: tarballUrl(registry, name, version),
      checksum: "required",
      unpacksInto: destination,
      package: { type: "npm", name, version },
      details: { registry, name, version, destination },
    };
  },

  download: (source, context) =>
    atTarball(source, context, async (address) => {
      if (releaseOf(context.d)?.earlyNpm) await writeResolved(address, source, context);
      const npm = context.command("npm", []);
      if (npm.length === 0)
        return context.http.download(address === source.remote ? source : address, { fetchcmd: true });
      context.checkNetwork(address);
      const cwd = await context.scratch();
      await context.run([...npm, "pack", "--ignore-scripts", `--registry=${source.details.registry}`, "--", address], {
        cwd,
      });
      const packed = (await readdir(cwd)).find((name) => name.endsWith(".tgz"));
      if (packed) await moveInto(join(cwd, packed), await context.targetFile());
    }),

  checkstatus: (source, context) =>
    atTarball(source, context, (address) => context.http.check(address === source.remote ? source : address)),
  unpack: ({ localpath, details }, context) => unpackPackage(localpath, context.resolve(details.destination), context),

  async latestVersion({ details }, context, accept) {
    const { latestListed } = await import("../latest");
    return latestListed(metadataUrl(details), versionsIn, context, accept);
  },
});

/** Without this file beside the tarball, BitBake asks the registry for the tarball's URL and hash, and fails offline. */
async function writeResolved(
  remote: string,
  { localpath, checksums }: Source,
  context: DownloadContext,
): Promise<void> {
  const pins = Object.entries(checksums).map(([digest, hex]) => `;${digest}sum=${hex}`);
  if (pins.length === 0) return;
  const address = remote.replace(/\/\/[^/]*@/, "//");
  const written = join(await context.scratch(), "resolved");
  await writeFile(written, `${address};downloadfilename=${relative(context.dlDir, localpath)}${pins.join("")}`);
  await moveInto(written, `${localpath}.resolved`);
}

function versionsIn(reply: string): string[] {
  const parsed: unknown = JSON.parse(reply);
  if (!isRecord(parsed) || !isRecord(parsed.versions)) throw new TypeError('There is no object "versions".');
  return Object.keys(parsed.versions);
}
