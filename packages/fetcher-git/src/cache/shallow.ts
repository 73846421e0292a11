import { join } from "node:path";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import type { RepositoryContext } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";
import { copyLfs, fetchLfs, wantedLfsFiles } from "../lfs";
import { localRemote } from "../details";
import { Git } from "../tool/git";
import { resetConfig } from "./config";
import { confirm } from "./confirmed";
import { assertTagAgrees } from "./holds";
import { findDamage } from "./integrity";

/**
 * Writes the shallow tarball: a repository with no files checked out, whose history is cut as the recipe says.
 *
 * @param clone a complete clone to take it from, in place of the server.
 */
export async function packShallow(source: GitSource, context: RepositoryContext, clone?: Git): Promise<void> {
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
  const env = { GIT_DEFAULT_HASH: "sha1", GIT_DEFAULT_REF_FORMAT: "files" };
  await Git.outside(context).run(["init", "--quiet", ...(bare ? ["--bare"] : []), ...format, "--", folder], { env });
  const git = Git.bare(context, bare ? folder : join(folder, ".git"));

  const remote = clone ? localRemote(clone.gitDir) : details.remote;
  const config = clone ? ["protocol.version=2"] : [];
  const fetch = async (cut: string[], refspecs: string[]): Promise<void> => {
    const args = ["fetch", "--progress", "--update-head-ok", ...cut, "--", remote.address, ...refspecs];
    const result = await git.attempt(args, { remote, config });
    // Where no ref matches a wildcard, git fails without a word.
    const matchedNothing = result.exitCode === 1 && !result.stderr.trim() && refspecs.every((one) => one.includes("*"));
    if (result.exitCode !== 0 && !matchedNothing) throw git.failure(result, remote);
  };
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
    if (clone && details.lfs) await copyLfs((await wantedLfsFiles(git, revision)).files, clone.store, git.gitDir);
  }
  // The clone has shown that the tag once named the revision, wherever it points now.
  const [pinned, tagged] = details.tag && clone ? await git.commitsOf(heads[0].revision, details.tag) : [];
  if (details.tag && pinned && pinned !== tagged) await git.run(["update-ref", details.tag, pinned]);
  await assertTagAgrees(git, details);
  if (!clone) await fetchLfs(git, details, context);
  const damage = clone && (await findDamage(git.gitDir, context.signal));
  if (damage) throw new FetchError(`The clone ${clone.store} is damaged. ${damage}`, { code: "DAMAGED_CLONE" });
  resetConfig(git.gitDir, { origin: details.remote.address, layout: bare ? "bare" : "checkout" });
  const name = mirrorTarballs[0] ?? "";
  await context.packMirrorTarball(name, folder);
  confirm(source, context, join(context.dlDir, name));
}
