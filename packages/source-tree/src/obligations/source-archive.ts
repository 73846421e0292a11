import { chmodSync, existsSync, lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { hashFile } from "@bb-fetch2/dl-dir";
import { ChecksumError, redact } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { FetchOptions, SourceFacts } from "@bb-fetch2/fetcher-core";
import { packFolder, runTool } from "@bb-fetch2/host-tools";
import { copy } from "@bb-fetch2/unpack";
import { Layout } from "../files/layout";
import { childrenOf } from "../files/own-folder";
import { listPatches, readPatch } from "../patches/list";
import type { Patch } from "../patches/list";
import { isRun, stepsNotRun } from "../tree/steps";
import { filesOfFeature } from "./kernel-features";

/** A checkout's records differ from run to run, and may hold a login. */
const TOOL_FOLDERS = [".git", ".hg", ".svn", ".bzr", ".repo"];

/**
 * Packs a recipe's original sources, its patches and their order, as `<name>.tar.gz` in `scratch`. The bytes depend on
 * nothing but those, and so not on the time, the user, the umask or the path of the build.
 */
export async function packSources(
  recipe: DataStore,
  name: string,
  scratch: string,
  options: FetchOptions,
): Promise<string> {
  const [d, top] = [recipe.createCopy(), join(scratch, name)];
  const layout = new Layout(d, join(top, "checkouts"));
  const fetcher = new Fetch([], d, options);
  const patches = isRun(d, "do_patch") ? await listPatches(d, options) : [];
  const [downloads, facts] = [await fetcher.download(), await fetcher.describe()];
  mkdirSync(top);

  const listed: string[] = [];
  const checkouts: string[] = [];
  const ofFeatures: (readonly [from: string, path: string])[] = [];
  for (const source of facts) {
    const { localpath = "", revision } = downloads.find(({ url }) => url === source.given) ?? {};
    const isPatch = patches.some(({ url }) => url === redact(source.given));
    if (source.kind === "repository" || source.kind === "snapshot" || source.dependencies.length > 0) {
      checkouts.push(source.given);
      listed.push(`checkouts/: ${originOf(source)}${revision ? ` at ${revision}` : ""}`);
    } else if (isPatch) {
      await assertPinned(localpath, source);
    } else {
      const path = freeName(top, source);
      await copy(localpath, join(top, path), { root: top, signal: options.signal, keepModes: true });
      await assertPinned(join(top, path), source);
      // The mode of a download is only that of the cache.
      if (source.kind === "file") chmodSync(join(top, path), 0o644);
      listed.push(`${path}: ${originOf(source)}`);
      for (const name of source.kind === "local" ? filesOfFeature(localpath) : []) {
        ofFeatures.push([join(dirname(localpath), name), join(dirname(path), name)]);
      }
    }
  }
  for (const [from, path] of ofFeatures) {
    if (existsSync(join(top, path))) continue;
    await copy(from, join(top, path), { root: top, signal: options.signal, keepModes: true });
    listed.push(`${path}: from the layers, for a kernel feature`);
  }
  if (checkouts.length > 0) await fetcher.unpack(layout.root, checkouts);
  await writePatches(join(top, "patches"), patches, layout);

  const notRun = stepsNotRun(d);
  const about = [
    `${d.getVar("PN")} ${versionOf(d)}`,
    `License: ${d.getVar("LICENSE") ?? ""}`,
    "",
    ...listed,
    ...(patches.length > 0 ? ["patches/series: the patches, in the order in which they are applied"] : []),
    ...(notRun.length > 0
      ? ["", `The recipe also has these steps, which may change the source: ${notRun.join(", ")}`]
      : []),
  ];
  writeFileSync(join(top, "README"), `${about.join("\n")}\n`);
  evenModes(Buffer.from(top));

  const [file, { signal }] = [`${top}.tar.gz`, options];
  await packFolder(
    (command, how) => runTool(command, { ...how, env: { PATH: process.env.PATH }, signal }),
    scratch,
    file,
    {
      entries: [name],
      exclude: TOOL_FOLDERS,
      mtime: new Date(0),
      copyHardLinks: true,
      signal,
    },
  );
  return file;
}

/** `PV`, without a part that only a server can name. */
export function versionOf(d: DataStore): string {
  try {
    return d.getVar("PV") ?? "";
  } catch {
    return (d.getVar("PV", false) ?? "").replace(/\$\{.*/s, "");
  }
}

async function writePatches(folder: string, patches: readonly Patch[], layout: Layout): Promise<void> {
  if (patches.length === 0) return;
  mkdirSync(folder);
  const series: string[] = [];
  for (const [index, patch] of patches.entries()) {
    // Two patches may share a name.
    const name = `${String(index + 1).padStart(4, "0")}-${patch.name.replace(/[^\w.+-]/g, "_")}`;
    writeFileSync(join(folder, name), await readPatch(patch));
    const { patchdir = "" } = patch;
    const where = isAbsolute(patchdir) ? relative(layout.sourceDir, layout.find(patchdir) ?? layout.root) : patchdir;
    series.push(`${name} -p${patch.striplevel}${where ? ` # in the folder ${where}` : ""}\n`);
  }
  writeFileSync(join(folder, "series"), series.join(""));
}

/** Without its login, query and parameters, which may hold a secret or a path of this machine. */
function originOf({ url: { scheme, host, path } }: SourceFacts): string {
  return host ? `${scheme}://${host}${path}` : "from the layers";
}

function freeName(top: string, { kind, url, localpath }: SourceFacts): string {
  const keepsFolders = kind === "local" && !isAbsolute(url.path) && !url.path.split("/").includes("..");
  const name = keepsFolders ? url.path.replace(/\/+$/, "") : basename(localpath);
  for (let rank = 1; ; rank++) {
    const path = join(rank > 1 ? `sources-${rank}` : "sources", name);
    if (!existsSync(join(top, path))) return path;
  }
}

/** A stamp is enough for a build, but not for what is published. */
async function assertPinned(path: string, { given, checksums, localpath }: SourceFacts): Promise<void> {
  const name = ["sha256", "sha512", "sha384", "sha1", "md5"].find((digest) => checksums[digest]);
  if (!name || (await hashFile(path, [name]))[name] === checksums[name]) return;
  throw new ChecksumError(`${localpath} does not have the recipe's checksum, though its stamp says so.`, {
    url: given,
    hint: "Run bb-fetch2 verify --repair, and try again.",
  });
}

function evenModes(path: Buffer): void {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink()) return;
  chmodSync(path, stats.isDirectory() || stats.mode & 0o100 ? 0o755 : 0o644);
  if (stats.isDirectory()) for (const child of childrenOf(path)) evenModes(child);
}
