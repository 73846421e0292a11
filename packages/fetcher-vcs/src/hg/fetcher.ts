import { existsSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, Findings } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { RunResult } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { flatName, protocolOf, toolFolder } from "../common";
import { hgCache } from "./cache-entries";
import { cloneOf, holds, installClone, pull, tidyClone } from "./clone";
import type { HgDetails } from "./clone";
import { restore, updateTarball } from "./tarball";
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

  async download(source, context) {
    const { url, details } = source;
    if (await holds(cloneOf(source), context)) return pull(cloneOf(source), details.address, source, context);
    const fresh = join(await context.scratch(), "clone");
    await hg(context, ["clone", "--noupdate", "--", details.address, fresh], { login: url });
    await installClone(fresh, source);
  },

  cache: hgCache,

  repository: {
    findCached: async (source, context) =>
      (await holds(cloneOf(source), context, source.revision)) ? source.localpath : undefined,
    restore,
    async finish(source, _downloaded, context) {
      bestEffort(() => tidyClone(source));
      if (context.d.getVar("BB_GENERATE_MIRROR_TARBALLS") === "1") await updateTarball(source, context);
    },
  },

  async unpack(source, context) {
    const { url, revision, details } = source;
    if (!(await holds(cloneOf(source), context, revision))) {
      const hint = "Call download() first.";
      throw new UnpackError(`${source.localpath} does not hold revision ${revision}.`, {
        code: "NOT_DOWNLOADED",
        hint,
      });
    }
    const folder = context.resolve(details.destination);
    const run = (repository: string, ...args: string[]): Promise<RunResult> =>
      // A subrepository would be fetched here, unpinned by the recipe and past the network policy.
      hg(context, ["--repository", repository, "--config", "subrepos.allowed=false", ...args]);
    if (url.params.scmdata === "nokeep") {
      // hg expands %-codes in the destination.
      return void (await run(
        cloneOf(source),
        "archive",
        "--type=files",
        `--rev=${revision}`,
        folder.replaceAll("%", "%%"),
      ));
    }
    // "hg clone" writes this file, and no unpack does. The update below would discard that clone's uncommitted work.
    if (context.sparesForeignWork && existsSync(context.resolve(folder, ".hg/hgrc"))) {
      throw new UnpackError(`Unpacking would reset ${folder}, a Mercurial clone that no earlier unpack has made.`, {
        code: "FOREIGN_FOLDER",
        hint: "Unpack somewhere else, or add --force to discard the changes in it that are not committed.",
      });
    }
    if (!existsSync(context.resolve(folder, ".hg"))) await hg(context, ["init", "--", folder]);
    await run(folder, "pull", "--", cloneOf(source));
    await run(folder, "update", "--clean", `--rev=${revision}`);
  },

  clean: ({ localpath }, { dlDir }) => Promise.resolve(new Findings(dlDir, "hg", localpath).clear()),

  async checkstatus({ url, details }, context) {
    await hg(context, ["identify", "--", details.address], { login: url });
  },
});
