import { copyFile, stat, chmod } from "node:fs/promises";
import { UnpackError } from "@bb-fetch2/errors";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import { join } from "node:path";
import { isConfirmed } from "../cache/confirmed";
import type { GitSource } from "../details";
import { absentFrom, copyLfs, wantedLfsFiles, WITHOUT_LFS } from "../lfs";
import type { WantedLfsFiles } from "../lfs";
import type { Git, GitOptions } from "../tool/git";

/** Options under which git-lfs fills files only from what is here already, or leaves pointers for `lfs=0`. */
export function smudging({ details }: GitSource, { config }: WantedLfsFiles): GitOptions {
  return details.lfs && !details.subpath ? { config } : { env: { GIT_LFS_SKIP_SMUDGE: "1" } };
}

/** Gives a repository the LFS content of the wanted revision from the cache, so that a checkout needs no server. */
export async function supplyLfs(git: Git, source: GitSource, context: UnpackContext): Promise<WantedLfsFiles> {
  const { localpath, details } = source;
  if (!details.lfs || isConfirmed(source, context)) return { files: [], config: [] };
  const wanted = await wantedLfsFiles(git, details.heads[0].revision);
  const { files } = wanted;
  if (files.length === 0) return wanted;
  const [absent] = absentFrom(localpath, absentFrom(git.gitDir, files));
  if (absent) {
    throw new UnpackError(`The LFS content of ${absent.path} has not been downloaded.`, {
      code: "LFS_MISSING",
      hint: `Call download() first. ${WITHOUT_LFS}`,
    });
  }
  await copyLfs(files, localpath, git.gitDir);
  await git.run(["lfs", "install", "--local", "--force", "--skip-repo"]);
  return wanted;
}

/** Writes the files of the wanted revision into an empty work tree. */
export async function checkOut(git: Git, source: GitSource, context: UnpackContext): Promise<void> {
  const { heads, subpath } = source.details;
  const { revision, branch } = heads[0];
  const lfs = await supplyLfs(git, source, context);
  if (!subpath) {
    const target = branch ? ["-B", branch] : ["--detach"];
    return void (await git.run(["checkout", "--quiet", "--force", ...target, revision, "--"], smudging(source, lfs)));
  }

  if ((await git.ask(["cat-file", "-t", `${revision}:${subpath}`])) !== "tree") {
    throw new UnpackError(`Revision ${revision} has no folder ${subpath}.`, {
      code: "BAD_PARAMETER",
      hint: "Give subpath= a folder of the repository, relative to its top.",
    });
  }
  await git.run(["read-tree", `${revision}:${subpath}`]);
  await git.run(["checkout-index", "--quiet", "--force", "--all"], smudging(source, lfs));
  await git.run(["update-ref", "--no-deref", "HEAD", `${revision}^{commit}`]);
  if (branch) await git.run(["update-ref", `refs/heads/${branch}`, `${revision}^{commit}`]);
  // The .gitattributes that marks these files may be above the folder, where git no longer sees it.
  for (const { path, object } of lfs.files.filter((file) => file.path.startsWith(`${subpath}/`))) {
    const file = context.resolve(git.workTree ?? "", path.slice(subpath.length + 1));
    const { mode } = await stat(file);
    await copyFile(join(git.gitDir, object), file);
    await chmod(file, mode);
  }
}
