import { constants, existsSync } from "node:fs";
import { copyFile, mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FetchError, missingTool } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitDetails } from "./details";
import type { Git } from "./tool/git";

export const WITHOUT_LFS = "To do without the LFS files, add ;lfs=0 to the URL.";

/** A file whose content Git LFS keeps. */
export interface LfsFile {
  readonly path: string;
  /** Where a repository keeps the content, relative to its own folder. */
  readonly object: string;
}

/** The LFS files that `git clone` would fill in, and the settings under which git-lfs handles just those. */
export interface WantedLfsFiles {
  readonly files: LfsFile[];
  readonly config: string[];
}

/** The LFS files of a revision. git-lfs is needed only where some `.gitattributes` asks for it. */
export async function lfsFilesOf(git: Git, revision: string): Promise<LfsFile[]> {
  const search = ["grep", "--quiet", "-E", "-e", "^[^#]*filter=lfs", revision, "--", ":(glob)**/.gitattributes"];
  if ((await git.ask(search)) === undefined) return [];
  return listLfsFiles(git, revision, []);
}

/** Leaves out the files that `lfs.fetchinclude` and `lfs.fetchexclude` in the revision's `.lfsconfig` rule out. */
export async function wantedLfsFiles(git: Git, revision: string, all?: LfsFile[]): Promise<WantedLfsFiles> {
  const files = all ?? (await lfsFilesOf(git, revision));
  if (files.length === 0) return { files, config: [] };
  const query = [
    "config",
    `--blob=${revision}:.lfsconfig`,
    "--no-includes",
    "--get-regexp",
    "^lfs\\.fetch(in|ex)clude$",
  ];
  const filters = [...((await git.ask(query)) ?? "").matchAll(/^lfs\.fetch(\w+) (.+)$/gm)];
  const options = filters.map(([, kind, patterns]) => `--${kind}=${patterns}`);
  return {
    files: options.length > 0 ? await listLfsFiles(git, revision, options) : files,
    config: filters.map(([, kind, patterns]) => `lfs.fetch${kind}=${patterns}`),
  };
}

/** The wanted LFS files whose content a repository does not have. */
export async function lackingLfsFiles(git: Git, revision: string, all?: LfsFile[]): Promise<LfsFile[]> {
  const files = all ?? (await lfsFilesOf(git, revision));
  if (absentFrom(git.store, files).length === 0) return [];
  return absentFrom(git.store, (await wantedLfsFiles(git, revision, files)).files);
}

async function listLfsFiles(git: Git, revision: string, options: readonly string[]): Promise<LfsFile[]> {
  const result = await git.attempt(["lfs", "ls-files", "--long", ...options, revision]);
  if (/'lfs' is not a git command/.test(result.stderr)) {
    const [reason, details] = missingTool("git-lfs");
    throw new FetchError(`The repository has LFS files. ${reason}`, {
      ...details,
      hint: `${details.hint} ${WITHOUT_LFS}`,
    });
  }
  if (result.exitCode !== 0) throw git.failure(result);
  return [...result.stdout.matchAll(/^([0-9a-f]{64}) [-*] (.*)$/gm)].map(([, oid = "", path = ""]) => ({
    path,
    object: join("lfs/objects", oid.slice(0, 2), oid.slice(2, 4), oid),
  }));
}

export function absentFrom(gitDir: string, files: readonly LfsFile[]): LfsFile[] {
  return files.filter(({ object }) => !existsSync(join(gitDir, object)));
}

/** Gets what a repository lacks of the LFS content of its wanted revisions. */
export async function fetchLfs(git: Git, { heads, lfs, remote }: GitDetails, context: Context): Promise<void> {
  for (const { revision } of lfs ? heads : []) {
    const { files, config: filters } = await wantedLfsFiles(git, revision);
    if (absentFrom(git.store, files).length === 0) continue;
    // Without a work tree, git-lfs would read the .lfsconfig of HEAD, and not that of this revision.
    const server =
      (await git.ask(["config", "--get", "lfs.url"])) ??
      (await git.ask(["config", `--blob=${revision}:.lfsconfig`, "--get", "lfs.url"]));
    if (server && !/^(file:|\/)/.test(server)) context.checkNetwork(server);
    const config = [...filters, ...(server ? [`lfs.url=${server}`] : [])];
    const result = await git.attempt(["lfs", "fetch", "origin", revision], { remote, config });
    const [absent] = absentFrom(git.gitDir, files);
    if (!absent) {
      await copyLfs(files, git.gitDir, git.store);
      continue;
    }
    const { reason, transient } = git.failure(result);
    throw new FetchError(`The LFS content of ${absent.path} could not be fetched. ${reason}`, {
      code: "LFS_MISSING",
      transient,
      hint: WITHOUT_LFS,
    });
  }
}

export async function copyLfs(files: readonly LfsFile[], fromGitDir: string, toGitDir: string): Promise<void> {
  for (const { object } of absentFrom(toGitDir, files)) {
    // Content counts as present by its name, so half a copy must never have that name.
    const target = join(toGitDir, object);
    await mkdir(dirname(target), { recursive: true });
    await copyFile(join(fromGitDir, object), `${target}.tmp`, constants.COPYFILE_FICLONE);
    await rename(`${target}.tmp`, target);
  }
}
