import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { moveInto } from "@bb-fetch2/dl-dir";
import { FetchError, UnpackError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside } from "@bb-fetch2/fetcher-core";
import type { Context, RunResult, Source, SourceUrl } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { flatName, protocolOf, removeFolder, toolFolder } from "./common";
import { hgCache } from "./hg-cache-entries";

interface Module {
  readonly module: string;
  readonly address: string;
  readonly destination: string;
}

/** `hg://`: a Mercurial clone in `HGDIR`. */
export const hgFetcher = defineFetcher<Module>({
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
    const address = `${protocol}://${server}${quotePath(join(path, module))}`;
    await context.revision(url, {
      isFixed: (revision) => revision !== "tip",
      latest: async () => (await hg(url, context, ["identify", "--id", "--", address])).stdout.trim(),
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
    const fresh = join(await context.scratch(), "clone");
    const { url, details } = source;
    if (await isClone(cloneOf(source), url, context)) await pull(source, details.address, context);
    else {
      await hg(url, context, ["clone", "--noupdate", "--", details.address, fresh]);
      await adopt(source, fresh);
    }
  },

  cache: hgCache,

  repository: {
    findCached: async (source, context) => ((await holdsRevision(source, context)) ? source.localpath : undefined),

    async restore(source, { name, path }, context) {
      const folder = await context.scratch();
      await context.extract(path, folder, { name });
      const fresh = joinInside(folder, source.details.module);
      if (!(await isClone(fresh, source.url, context))) {
        throw new FetchError("The tarball holds no Mercurial repository.", { code: "DAMAGED_TARBALL" });
      }
      await ((await isClone(cloneOf(source), source.url, context))
        ? pull(source, fresh, context)
        : adopt(source, fresh));
    },

    async finish({ localpath, mirrorTarballs: [name = ""], details }, downloaded, context) {
      if (context.d.getVar("BB_GENERATE_MIRROR_TARBALLS") !== "1") return;
      if (!downloaded && existsSync(join(context.dlDir, name))) return;
      await context.packMirrorTarball(name, localpath, { entries: [details.module] });
    },
  },

  async unpack(source, context) {
    const { url, revision, details } = source;
    if (!(await holdsRevision(source, context))) {
      const hint = "Call download() first.";
      throw new UnpackError(`${source.localpath} does not hold revision ${revision}.`, {
        code: "NOT_DOWNLOADED",
        hint,
      });
    }
    const folder = context.resolve(details.destination);
    const run = (repository: string, ...args: string[]): Promise<RunResult> =>
      // A subrepository would be fetched here, unpinned by the recipe and past the network policy.
      hg(url, context, ["--repository", repository, "--config", "subrepos.allowed=false", ...args]);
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
    if (!existsSync(context.resolve(folder, ".hg"))) await hg(url, context, ["init", "--", folder]);
    await run(folder, "pull", "--", cloneOf(source));
    await run(folder, "update", "--clean", `--rev=${revision}`);
  },

  async checkstatus({ url, details }, context) {
    await hg(url, context, ["identify", "--", details.address]);
  },
});

function cloneOf({ localpath, details }: Source<Module>): string {
  return joinInside(localpath, details.module);
}

async function isClone(folder: string, url: SourceUrl, context: Context, revision = "null"): Promise<boolean> {
  if (!existsSync(join(folder, ".hg", "store"))) return false;
  const args = ["--repository", folder, "log", `--rev=${revision}`, "--template={node}"];
  return (await hg(url, context, args, true)).exitCode === 0;
}

function holdsRevision(source: Source<Module>, context: Context): Promise<boolean> {
  return isClone(cloneOf(source), source.url, context, source.revision);
}

async function pull(source: Source<Module>, from: string, context: Context): Promise<void> {
  const inClone = ["--repository", cloneOf(source)];
  // A killed pull leaves a journal, and hg refuses to go on until it is rolled back.
  if (existsSync(join(cloneOf(source), ".hg/store/journal"))) await hg(source.url, context, [...inClone, "recover"]);
  await hg(source.url, context, [...inClone, "pull", "--", from]);
}

async function adopt(source: Source<Module>, fresh: string): Promise<void> {
  const clone = cloneOf(source);
  // What is there is no repository that hg can read, but it may hold what upstream has dropped.
  if (existsSync(join(clone, ".hg"))) await moveInto(clone, `${dirname(source.localpath)}/damaged_${Date.now()}`);
  await removeFolder(clone);
  await moveInto(fresh, clone);
}

function hg({ user, password }: SourceUrl, context: Context, args: string[], allowFailure = false): Promise<RunResult> {
  const login = password ? ["prefix=*", "schemes=http https", `username=${user}`, `password=${password}`] : [];
  const command = [...context.command("hg", ["hg"]), "--noninteractive"];
  // A clone from a mirror's tarball brings its own hgrc, hooks and all.
  const env = { HGPLAIN: "1", HGRCSKIPREPO: "1" };
  return context.run([...command, ...login.flatMap((line) => ["--config", `auth.url.${line}`]), ...args], {
    env,
    allowFailure,
  });
}
