import { existsSync, lstatSync, readdirSync } from "node:fs";
import { readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { moveInto } from "@bb-fetch2/dl-dir";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitDetails, Remote } from "../details";
import { Git } from "../tool/git";
import { holdsHead, holdsRefs, looksLikeRepository } from "./holds";

/** What git says when the fault is in our clone, and not in the server or the way to it. */
const DAMAGE =
  /^(?!remote:).*(bad object|corrupt|is empty|not a git repository: |bad config|packed-refs|did not send all necessary|unresolved delta|could not read [0-9a-f]{40}|unable to read|inflate)/im;

/** Whether git can work in a folder. */
export async function isUsable(localpath: string, context: Context): Promise<boolean> {
  return (
    looksLikeRepository(localpath) && (await Git.bare(context, localpath).ask(["rev-parse", "--git-dir"])) !== undefined
  );
}

/** Clones into a scratch folder, so that a failure or a kill leaves nothing half made in the cache. */
export async function cloneAnew(localpath: string, remote: Remote, context: Context): Promise<void> {
  const fresh = join(await context.scratch(), "clone");
  await Git.outside(context).run(["clone", "--mirror", "--progress", "--", remote.address, fresh], { remote });
  await adopt(fresh, localpath, context);
}

/** Makes a finished repository the cache's. What was there is kept, since it may hold what upstream has dropped. */
export async function adopt(fresh: string, localpath: string, context: Context): Promise<void> {
  const old = lstatSync(localpath, { throwIfNoEntry: false });
  if (old?.isDirectory() && readdirSync(localpath).length > 0) {
    const kept = `${localpath}_damaged_${Date.now()}`;
    await rename(localpath, kept);
    context.warn("DAMAGED_CLONE", `The clone was damaged, and has been replaced. The old one is kept as ${kept}.`);
  } else if (old) await rm(localpath, { recursive: true });
  await moveInto(fresh, localpath);
}

/**
 * Adds another repository's refs to a clone. Resolves to false if the clone turns out to be damaged.
 *
 * @param isUpstream only upstream may move a branch back. A mirror that does so is just out of date.
 */
export async function fetchInto(git: Git, remote: Remote, details: GitDetails, isUpstream: boolean): Promise<boolean> {
  const fetch = (...args: string[]): ReturnType<Git["attempt"]> =>
    git.attempt(["fetch", "--progress", "--update-head-ok", "--no-recurse-submodules", ...args], { remote });
  const spaces = details.heads.some(({ branch }) => !branch) ? ["refs/*"] : ["refs/heads/*", "refs/tags/*"];
  const everything = ["--", remote.address, ...spaces.map((space) => `${isUpstream ? "+" : ""}${space}:${space}`)];

  await removeStaleLocks(git.gitDir);
  let result = await fetch("--no-prune", ...everything);
  if (result.exitCode === 0) return true;
  if (DAMAGE.test(result.stderr)) return false;
  if (!/\[rejected\]|cannot lock ref|unable to update local ref/.test(result.stderr)) throw git.failure(result, remote);
  if (await holdsRefs(git, details)) return true;

  // Upstream has replaced a branch "a" by "a/b", or the other way round.
  if (isUpstream && (result = await fetch("--prune", ...everything)).exitCode !== 0) throw git.failure(result, remote);
  for (const head of isUpstream ? [] : details.heads) {
    if (!head.branch || (await holdsHead(git, head))) continue;
    const ref = `refs/heads/${head.branch}`;
    if ((await fetch("--", remote.address, ref)).exitCode !== 0) continue;
    const mirrorHasIt = (await git.ask(["merge-base", "--is-ancestor", head.revision, "FETCH_HEAD"])) !== undefined;
    if (mirrorHasIt) await git.run(["update-ref", ref, "FETCH_HEAD"]);
  }
  return true;
}

/** A killed git leaves these. No live one can own them, since we hold BitBake's lock on the clone. */
async function removeStaleLocks(gitDir: string): Promise<void> {
  const refs = existsSync(join(gitDir, "refs")) ? await readdir(join(gitDir, "refs"), { recursive: true }) : [];
  const names = [...(await readdir(gitDir)), ...refs.map((name) => join("refs", name))];
  for (const name of names) if (name.endsWith(".lock")) await rm(join(gitDir, name), { force: true });
}
