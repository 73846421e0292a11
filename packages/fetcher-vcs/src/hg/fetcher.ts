import { join } from "node:path";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { flatName, protocolOf, toolFolder } from "../common";
import type { HgDetails } from "./clone";
import { hg } from "./tool";

/** `hg://`: a Mercurial clone in `HGDIR`. */
export const hgFetcher = defineFetcher<HgDetails>({
  schemes: ["hg"],
  parameters: {
    module: { description: "The repository, below the URL's path.", required: true },
    protocol: { description: "http (the default), https, ssh or file." },
    rev: { description: "The revision, in place of SRCREV. tip is looked up anew each time." },
    scmdata: { description: "nokeep, to unpack without the .hg folder." },
    destsuffix: { description: "The folder to unpack into. Default: module." },
  },

  async describe(url, context) {
    const { host, path, user, params } = url;
    const { module = "", destsuffix: destination = module } = params;
    const protocol = protocolOf(params.protocol, host ? "http" : "file");
    const server = protocol === "file" ? "" : `${user && `${encodeURIComponent(user)}@`}${host}`;
    // Over ssh, a path is relative to the login's folder unless it starts with a second slash.
    const root = protocol === "ssh" && path.startsWith("//") ? "/" : "";
    const address = `${protocol}://${server}${root}${quotePath(join(path, module))}`;
    await context.revision(url, {
      isFixed: (revision) => revision !== "tip",
      latest: async () => (await hg(context, ["identify", "--id", "--", address], { login: url })).stdout.trim(),
    });
    const name = flatName(module, host, path);
    return {
      kind: "repository",
      folder: toolFolder(context, "HGDIR", "hg"),
      localfile: name,
      mirrorTarballs: [`hg_${name}.tar.gz`],
      unpacksInto: destination,
      details: { module, address, destination },
    };
  },

  // All that works on a clone is loaded on first use.
  download: async (source, context) => (await import("./operations")).download(source, context),
  unpack: async (source, context) => (await import("./operations")).unpack(source, context),

  cache: {
    list: async (context) => (await import("./cache-entries")).listEntries(context),
    check: async (entry, context) => (await import("./cache-entries")).checkEntry(entry, context),
  },

  repository: {
    findCached: async (source, context) => (await import("./operations")).findCached(source, context),
    restore: async (source, tarball, context) => (await import("./tarball")).restore(source, tarball, context),
    finish: async (source, _downloaded, context) => (await import("./operations")).finish(source, context),
  },

  clean: async (source, context) => (await import("./operations")).clean(source, context),

  async checkstatus({ url, details }, context) {
    await hg(context, ["identify", "--", details.address], { login: url });
  },
});
