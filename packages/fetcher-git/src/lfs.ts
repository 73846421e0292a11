import { constants, existsSync } from "node:fs";
import { copyFile, mkdir } from "node:fs/promises";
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

/** The LFS files of a revision. git-lfs is needed only where some `.gitattributes` asks for it. */
export async function lfsFilesOf(git: Git, revision: string): Promise<LfsFile[]> {
  const search = ["grep", "--quiet", "-E", "-e", "^[^#]*filter=lfs", revision, "--", ":(glob)**/.gitattributes"];
  if ((await git.ask(search)) === undefined) return [];
  const result = await git.attempt(["lfs", "ls-files", "--long", revision]);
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

/** Gets what a repository lacks of the LFS content of its wanted revisions. Its `origin` must be `details.remote`. */
export async function fetchLfs(git: Git, { heads, lfs, remote }: GitDetails, context: Context): Promise<void> {
  for (const { revision } of lfs ? heads : []) {
    const files = await lfsFilesOf(git, revision);
    if (absentFrom(git.gitDir, files).length === 0) continue;
    // Without a work tree, git-lfs would read the .lfsconfig of HEAD, and not that of this revision.
    const server =
      (await git.ask(["config", "--get", "lfs.url"])) ??
      (await git.ask(["config", `--blob=${revision}:.lfsconfig`, "--get", "lfs.url"]));
    if (server && !/^(file:|\/)/.test(server)) context.checkNetwork(server);
    const config = server ? [`lfs.url=${server}`] : [];
    const result = await git.attempt(["lfs", "fetch", "origin", revision], { remote, config });
    const [absent] = absentFrom(git.gitDir, files);
    if (!absent) continue;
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
    await mkdir(dirname(join(toGitDir, object)), { recursive: true });
    await copyFile(join(fromGitDir, object), join(toGitDir, object), constants.COPYFILE_FICLONE);
  }
}
