import { lstatSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { hashFile, namesIn, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import type { CacheEntry, Context } from "@bb-fetch2/fetcher-core";
import { resetConfig } from "./cache/config";
import { looksLikeRepository } from "./cache/holds";
import { openClone } from "./cache/open";
import { Git } from "./tool/git";

/** What follows the first `_` is the name of the clone, and for a shallow tarball its revisions and branches too. */
const TARBALL = /^(?:git2|\w*?git\w*?shallow)_(.+)\.tar\.gz$/;
/** What fsck says of a history that is oddly written, as many old projects' are, but that is all there. */
const ODDITY =
  /^(notice: |warning|error: packed-refs: badRefFiletype|error in (commit|tag|tree|blob) [0-9a-f]+: \w+: )/;
const SHOWN_LINES = 3;

/** The bare clones in `GITDIR`, and the tarballs of clones in `DL_DIR`. */
export function listEntries({ d, dlDir }: Context): CacheEntry[] {
  const gitDir = resolve(d.getVar("GITDIR") || join(dlDir, "git2"));
  const isStamped = (path: string): boolean => statOf(stampOrLockOf(dlDir, path, ".done")) !== undefined;
  const clones = namesIn(gitDir)
    .map((name) => join(gitDir, name))
    .filter((path) => statOf(path)?.isDirectory() && (isStamped(path) || looksLikeRepository(path)));

  const tarballs = namesIn(dlDir).flatMap((name): CacheEntry[] => {
    const words = TARBALL.exec(name)?.[1]?.split("_");
    if (!words) return [];
    // A clone's name may hold "_" too, so the longest one that has been fetched is taken.
    const paths = words.map((_, dropped) => join(gitDir, words.slice(0, words.length - dropped).join("_")));
    const clone = name.startsWith("git2_") ? paths[0] : paths.find(isStamped);
    return [{ path: join(dlDir, name), kind: "tarball", clone }];
  });
  return [...clones.map((path): CacheEntry => ({ path, kind: "clone" })), ...tarballs];
}

export async function checkEntry(entry: CacheEntry, context: Context): Promise<string | undefined> {
  const git = await open(entry, context);
  if (!looksLikeRepository(git.store)) return "It holds no git repository.";
  const result = await git.attempt(["fsck", "--full", "--no-dangling", "--no-progress"]);
  if (result.exitCode === 0) return lfsDamage(git.gitDir, context);

  // A git that was killed, or that cannot run or read at all, says nothing about the repository.
  const lines = `${result.stderr}\n${result.stdout}`.split("\n").filter(Boolean);
  if (result.exitCode < 0 || lines.length === 0 || /Permission denied|[Oo]ut of memory/.test(result.stderr)) {
    throw git.failure(result);
  }
  await Git.outside(context).run(["version"]);
  const faults = lines.filter((line) => !ODDITY.test(line));
  return faults.length > 0 ? `git fsck: ${faults.slice(0, SHOWN_LINES).join("\n")}` : lfsDamage(git.gitDir, context);
}

/** The clones and tarballs whose name ends like the URL of a submodule that the repository has had at any time. */
export async function submodulePaths(entry: CacheEntry, paths: readonly string[], context: Context): Promise<string[]> {
  const patches = ["--format=", "--patch", "-m", "--no-color", "--no-ext-diff", "--no-textconv"];
  const git = await open(entry, context);
  const log = await git.run(["log", "--all", "--full-history", ...patches, "--", ".gitmodules"]);
  const names = (log.match(/^\+\s*url\s*=.*/gim) ?? []).flatMap(
    (line) => /([^/:="\s]+?)(?:\/?\.git)?\/*"?\s*$/.exec(line)?.[1]?.replace(/[()]/g, "_") ?? [],
  );
  const endings = [...new Set(names)].map((name) => name.replace(/[^\w-]/g, "."));
  if (endings.length === 0) return [];
  const pattern = new RegExp(`(^|[._])(${endings.join("|")})(\\.+git)?\\.?(_.*|\\.tar\\.gz)?$`);
  const isRepository = (path: string): boolean => TARBALL.test(basename(path)) || statOf(path)?.isFile() !== true;
  return paths.filter((path) => pattern.test(basename(path)) && isRepository(path));
}

async function open({ path, kind }: CacheEntry, context: Context): Promise<Git> {
  if (kind !== "tarball") return openClone(path, context);
  const folder = await context.scratch();
  await context.extract(path, folder, { name: "clone.tar.gz" });
  const isWorkTree = lstatSync(join(folder, ".git"), { throwIfNoEntry: false })?.isDirectory();
  const gitDir = isWorkTree ? join(folder, ".git") : folder;
  resetConfig(gitDir, {});
  return Git.bare(context, gitDir);
}

/** An LFS object is named by its sha256. */
async function lfsDamage(gitDir: string, { signal }: Context): Promise<string | undefined> {
  const folder = join(gitDir, "lfs", "objects");
  for (const name of statOf(folder) ? await readdir(folder, { recursive: true }) : []) {
    if (!/\/[0-9a-f]{64}$/.test(name)) continue;
    const { sha256 } = await hashFile(join(folder, name), ["sha256"], signal);
    if (sha256 !== basename(name)) return `The LFS object ${basename(name)} has the sha256 ${sha256}.`;
  }
  return undefined;
}
