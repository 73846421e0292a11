import { existsSync } from "node:fs";
import { join } from "node:path";
import { LocalModificationsError, RebaseError, UnpackError } from "@bb-fetch2/errors";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import type { Downloaded } from "../cache/find";
import type { GitSource } from "../details";
import { Git } from "../tool/git";
import { smudging, supplyLfs } from "./checkout";

const UNDER_WAY = ["rebase-merge", "rebase-apply", "MERGE_HEAD", "CHERRY_PICK_HEAD"];

/** Moves a checkout to the wanted revision, with its local commits on top. */
export async function update(
  source: GitSource,
  destination: string,
  downloaded: Downloaded,
  context: UnpackContext,
): Promise<void> {
  const { details } = source;
  const { revision } = details.heads[0];
  const git = Git.inWorkTree(context, destination);
  const obstacle =
    (!details.checkout || details.subpath ? "it is not a whole checkout" : undefined) ??
    (existsSync(git.gitDir) ? undefined : "it is not a git checkout");
  if (obstacle || "tarball" in downloaded) {
    const why = "tarball" in downloaded ? "it comes from a shallow tarball" : obstacle;
    throw new UnpackError(`${destination} cannot be updated in place: ${why}.`, {
      code: "UPDATE_UNSUPPORTED",
      hint: "Move away what you want to keep, and call unpack().",
    });
  }
  const unfinished = UNDER_WAY.some((name) => existsSync(join(git.gitDir, name))) && "A rebase or merge is under way.";
  const changes = unfinished || (await git.run(["status", "--porcelain", "--untracked-files=no"]));
  if (changes) {
    throw new LocalModificationsError(`${destination} has changes that are not committed:\n${changes.trimEnd()}`, {
      hint: "Commit or stash them.",
    });
  }

  // The commits that no remote has are the user's. Where upstream was rewritten, only the old refs still tell.
  const upstreamBefore = (
    await git.run(["for-each-ref", "--format=%(objectname)", "refs/remotes/origin", "refs/remotes/dldir"])
  )
    .split("\n")
    .filter(Boolean);
  const base = await git.ask(["merge-base", "HEAD", ...new Set(upstreamBefore)]);
  await git.run(["fetch", "--quiet", "--", downloaded.clone.gitDir, "+refs/heads/*:refs/remotes/dldir/*", revision]);
  const lfs = await supplyLfs(git, source, context);

  const isPastBase = !base || (await git.ask(["merge-base", "--is-ancestor", base, revision])) !== undefined;
  const range = isPastBase ? [revision] : ["--onto", revision, base];
  const result = await git.attempt(["rebase", "--no-autosquash", "--no-autostash", ...range], smudging(source, lfs));
  if (result.exitCode === 0) return;
  await git.attempt(["rebase", "--abort"], smudging(source, lfs));
  throw new RebaseError(`The commits in ${destination} do not apply to ${revision}. ${git.failure(result).reason}`, {
    hint: `Run "git rebase ${revision}" there, and resolve the conflicts.`,
  });
}
