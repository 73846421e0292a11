import { rm } from "node:fs/promises";
import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { svnCache } from "./cache-entries";
import { moduleAddress, svn } from "./svn";

const LOCK = "svn.lock";

interface WorkingCopy {
  /** Holds the working copies of one repository path. */
  readonly home: string;
  /** Within `home`, and within the tarball. */
  readonly name: string;
  readonly folder: string;
}

export const svnFetcher = defineFetcher<WorkingCopy>({
  schemes: ["svn"],
  parameters: {
    module: { description: "The folder to check out, below the URL's path.", required: true },
    path_spec: { description: "The folder that it unpacks as. Default: module." },
    protocol: { description: "svn (the default), svn+ssh, http, https or file." },
    rev: { description: "The revision, in place of SRCREV." },
    scmdata: { description: "keep, to keep the .svn folder." },
    ssh: { description: "The ssh command for svn+ssh." },
    transportuser: { description: "The user for ssh." },
    externals: { description: "allowed, to fetch svn:externals too; nowarn, to leave them out without a warning." },
    nopegrevision: { description: "If present, the module is looked up by today's path and traced back." },
  },

  async describe(url, context) {
    const { host, path, params } = url;
    const { module = "", path_spec: name = module } = params;
    moduleAddress(url);
    const revision = await context.revision(url, { ordered: true, latest: () => lastChange(url, context) });
    const root = context.d.getVar("SVNDIR") || join(context.dlDir, "svn");
    const home = join(root, host, path);
    // The first keeps the home inside the cache; the second keeps the working copy inside its home.
    const inCache = joinInside(root, host, `.${path}`, name);
    const folder = join(name) === "." ? inCache : joinInside(home, name);
    const parts = [module, host, path, revision, "nopegrevision" in params ? 0 : 1];
    return {
      kind: "snapshot",
      localfile: `${parts.join("_").replaceAll("/", ".")}.tar.gz`,
      details: { home, name, folder },
    };
  },

  download({ url, revision, details: { home, name, folder } }, context) {
    const { externals, scmdata } = url.params;
    const options = [`--revision=${revision}`, "--quiet", ...(externals === "allowed" ? [] : ["--ignore-externals"])];
    // svn reads what follows a path's last "@" as a revision.
    const target = `${moduleAddress(url)}@${"nopegrevision" in url.params ? "" : revision}`;
    const warn = (): Promise<void> | undefined => (externals ? undefined : warnOfExternals(url, folder, context));
    return packCheckout(context, {
      folder,
      // Without this file, svn would look for a working copy in the folders above, and switch that.
      marker: ".svn/wc.db",
      lockfile: join(home, LOCK),
      create: () => svn(url, context, ["checkout", ...options, "--", target, folder]).then(warn),
      async update() {
        await svn(url, context, ["cleanup", "--quiet"], folder);
        await svn(url, context, ["revert", "--quiet", "--recursive", "."], folder);
        // Unlike update, this also holds where another module was checked out under the same path_spec.
        await svn(url, context, ["switch", "--ignore-ancestry", ...options, "--", target, "."], folder).then(warn);
      },
      pack: { from: home, entries: [name], exclude: [...(scmdata === "keep" ? [] : [".svn"]), `./${LOCK}`] },
    });
  },

  async checkstatus({ url }, context) {
    await svn(url, context, ["info", "--", `${moduleAddress(url)}@`]);
  },

  cache: svnCache,

  clean: ({ details }) => rm(details.folder, { recursive: true, force: true }),
});

async function lastChange(url: SourceUrl, context: Context): Promise<string> {
  const log = await svn(url, context, ["log", "--xml", "--quiet", "--limit=1", "--", `${moduleAddress(url)}@`]);
  const revision = /revision="(\d+)"/.exec(log)?.[1];
  if (revision) return revision;
  throw new FetchError("The module has no history yet.", { code: "REVISION_NOT_FOUND" });
}

async function warnOfExternals(url: SourceUrl, folder: string, context: Context): Promise<void> {
  const externals = (await svn(url, context, ["propget", "--recursive", "svn:externals", "."], folder)).trim();
  if (!externals) return;
  const advice = "Add them to SRC_URI and write ;externals=nowarn, or fetch them unpinned with ;externals=allowed.";
  context.warn("EXTERNALS_IGNORED", `The module's svn:externals are left out. ${advice}\n${externals}`);
}
