import { join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { RepositoryContext } from "@bb-fetch2/fetcher-core";
import type { GitSource, Remote } from "../details";
import { copyLfs, fetchLfs, lfsFilesOf } from "../lfs";
import { Git } from "../tool/git";
import { assertTagAgrees } from "./holds";

export function localRemote(path: string): Remote {
  return { protocol: "file", address: path, user: "", password: "" };
}

/**
 * Writes the shallow tarball: a repository with no files checked out, whose history is cut as the recipe says.
 *
 * @param clone a complete clone to take it from, in place of the server.
 */
export async function packShallow(source: GitSource, context: RepositoryContext, clone?: string): Promise<void> {
  const { details, mirrorTarballs } = source;
  const { heads, bare, shallow } = details;
  const excluded = (shallow?.excluded ?? []).map((ref) => `--shallow-exclude=${ref}`);
  if (excluded.length > 0 && heads.some(({ depth }) => depth > 0)) {
    throw new ParameterError("git cannot cut a history both at BB_GIT_SHALLOW_REVS and at a depth.", {
      hint: 'Set BB_GIT_SHALLOW_DEPTH = "0".',
    });
  }

  const folder = await context.scratch();
  const format = heads[0].revision.length === 64 ? ["--object-format=sha256"] : [];
  const env = { GIT_DEFAULT_HASH: "sha1" };
  await Git.outside(context).run(["init", "--quiet", ...(bare ? ["--bare"] : []), ...format, "--", folder], { env });
  const git = Git.bare(context, bare ? folder : join(folder, ".git"));
  await git.run(["remote", "add", "--", "origin", details.remote.address]);

  const remote = clone ? localRemote(clone) : details.remote;
  const config = clone ? ["protocol.version=2"] : [];
  const fetch = (cut: string[], refspecs: string[]): Promise<string> =>
    git.run(["fetch", "--progress", "--update-head-ok", ...cut, "--", remote.address, ...refspecs], { remote, config });
  const stored = (ref: string): string => (bare ? ref : ref.replace(/^refs\/heads\//, "refs/remotes/origin/"));

  // These come first: fetched later, a tag on the revision would cut its history to one commit.
  const extras = (shallow?.extraRefs ?? []).map((ref) => `+${ref}:${stored(ref)}`);
  if (extras.length > 0) await fetch(["--depth=1", "--no-tags"], extras);
  for (const { name, revision, branch, depth } of heads) {
    await fetch(depth > 0 ? [`--depth=${depth}`] : excluded, [revision]);
    await git.run([
      "update-ref",
      branch ? stored(`refs/heads/${branch}`) : `refs/shallow/${name}`,
      `${revision}^{commit}`,
    ]);
    if (clone && details.lfs) await copyLfs(await lfsFilesOf(git, revision), clone, git.gitDir);
  }
  await assertTagAgrees(git, details);
  if (!clone) await fetchLfs(git, details, context);
  await context.packMirrorTarball(mirrorTarballs[0] ?? "", folder);
}
