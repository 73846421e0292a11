import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { namesIn, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { CacheEntry, Context } from "@bb-fetch2/fetcher-core";
import { toolFolder } from "../common";
import { hg } from "./tool";

const SHOWN_LINES = 3;

/** The clones in `HGDIR`, each of which holds one repository under its module's path, and their tarballs. */
export function listEntries(context: Context): CacheEntry[] {
  const { dlDir } = context;
  const hgDir = resolve(toolFolder(context, "HGDIR", "hg"));
  const clones = namesIn(hgDir)
    .map((name) => join(hgDir, name))
    .filter((path) => statOf(path)?.isDirectory())
    .filter((path) => statOf(stampOrLockOf(dlDir, path, ".done")) ?? repositoryIn(path))
    .map((path): CacheEntry => ({ path, kind: "clone" }));
  const tarballs = namesIn(dlDir).flatMap((name): CacheEntry[] => {
    // The name is made of a module, a host and a path, which tells it from a download such as hg_tools.tar.gz.
    const clone = /^hg_(.+_.*_\..*)\.tar\.gz$/.exec(name)?.[1];
    return clone ? [{ path: join(dlDir, name), kind: "tarball", clone: join(hgDir, clone) }] : [];
  });
  return [...clones, ...tarballs];
}

export async function checkEntry({ path, kind }: CacheEntry, context: Context): Promise<string | undefined> {
  const folder = kind === "tarball" ? await context.scratch() : path;
  if (kind === "tarball") await context.extract(path, folder, { name: "clone.tar.gz" });
  const repository = repositoryIn(folder);
  if (!repository) return "It holds no Mercurial repository.";
  const { exitCode, stdout, stderr } = await hg(context, ["--quiet", `--repository=${repository}`, "verify"], {
    allowFailure: true,
  });
  if (exitCode === 0) return undefined;
  // An hg that cannot run or read at all says nothing about the repository.
  await hg(context, ["version"]);
  const said = `hg verify: ${`${stderr}\n${stdout}`.split("\n").filter(Boolean).slice(0, SHOWN_LINES).join("\n")}`;
  if (stderr.includes("Permission denied")) throw new FetchError(said, { code: "TOOL_FAILED" });
  return said;
}

function repositoryIn(folder: string): string | undefined {
  const folders = readdirSync(folder, { withFileTypes: true }).filter((child) => child.isDirectory());
  if (folders.some(({ name }) => name === ".hg")) return folder;
  return folders.map(({ name }) => repositoryIn(join(folder, name))).find(Boolean);
}
