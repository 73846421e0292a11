import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { LocalModificationsError } from "@bb-fetch2/errors";
import type { Git } from "../workspace/git";
import type { Downloaded } from "./download";
import { gitDirOf, ownCommitsOf, writePlaced } from "./existing";
import type { Existing } from "./existing";

/** What a checkout is to become. */
export interface Goal extends Downloaded {
  readonly key: string;
  readonly origin: string;
  /** The commit, after any patches. */
  readonly head: string;
  /** The branch to be on, named as kas names it. */
  readonly localBranch: string | undefined;
  /** A repository that has `head`. */
  readonly staged: string;
}

/** Checks `head` out. Git refuses where that would overwrite a file that it does not track, be it an ignored one. */
export function switchArguments(head: string, branch: string | undefined): string[] {
  return ["checkout", "--quiet", "--no-overwrite-ignore", ...(branch ? ["-B", branch] : ["--detach"]), head, "--"];
}

/** Gives a checkout the large files that were fetched, so that git-lfs needs no server. */
export function copyLargeFiles(clone: string, checkout: string): void {
  const objects = join(clone, "lfs/objects");
  if (existsSync(objects)) cpSync(objects, join(gitDirOf(checkout), "lfs/objects"), { recursive: true, force: false });
}

/** Moves an existing checkout to the goal, or resolves to why that would cost the user's work. */
export async function update(
  git: Git,
  existing: Existing,
  goal: Goal,
): Promise<"updated" | "current" | LocalModificationsError> {
  const { folder } = git;
  const { head, placed } = existing;
  const refuse = (why: string, hint: string, code = "LOCAL_CHANGES"): LocalModificationsError =>
    new LocalModificationsError(`${folder} was not moved to ${goal.revision}, since ${why}`, { code, hint });
  if (existing.isBusy) return refuse("a rebase, a merge or the like is under way.", "Finish it, and run this again.");

  // What upstream had is judged before the fetch, which may move its branch.
  const branchTip = goal.localBranch && (await git.commitOf(`refs/heads/${goal.localBranch}`));
  const ownOnBranch = branchTip ? await ownCommitsOf(git, branchTip, placed) : [];
  await receive(git, goal);
  const beyondGoal = async (tip: string): Promise<string[]> =>
    (await git.run(["rev-list", tip, `^${goal.head}`, "--"])).split("\n").filter(Boolean);
  const ahead = existing.ownCommits.length > 0 ? await beyondGoal(head) : [];
  const own = existing.ownCommits.filter((commit) => ahead.includes(commit));
  const done = async (state: "updated" | "current"): Promise<typeof state> => {
    await followOrigin(git, existing, goal);
    writePlaced(folder, { key: goal.key, origin: goal.origin, heads: [goal.head, ...(placed?.heads ?? [])] });
    return state;
  };

  const base = own.length > 0 ? await git.commitOf(`${own.at(-1)}^`) : head;
  const hasWork = own.length > 0 || existing.hasEdits;
  const isRebased = own.length > 0 && own.length === ahead.length && (await contains(git, head, goal.head));
  if (isRebased || (hasWork && base && (await isAsGoodAs(git, base, goal)))) return done("current");
  if (own.length > 0) {
    const hint = `To take them along, run git rebase --onto ${goal.head} ${base ?? "--root"} there. Then run this again.`;
    return refuse(`it has ${own.length === 1 ? "a commit" : `${own.length} commits`} of yours.`, hint, "LOCAL_COMMITS");
  }
  if (existing.hasEdits) return refuse("it has edits.", "Commit or stash them, and run this again.");

  const lostFromBranch = branchTip && ownOnBranch.length > 0 ? await beyondGoal(branchTip) : [];
  const branch = ownOnBranch.some((commit) => lostFromBranch.includes(commit)) ? undefined : goal.localBranch;
  // A commit that the user pushed, and that upstream has dropped since, would have no other name.
  for (const left of new Set([head, branch && branchTip])) {
    if (left && !placed?.heads.includes(left) && (await beyondGoal(left)).length > 0) {
      await git.run(["update-ref", `refs/bb-fetch2/earlier/${left}`, left]);
    }
  }
  copyLargeFiles(goal.clone, folder);
  const { exitCode, stderr } = await git.attempt(switchArguments(goal.head, branch));
  if (exitCode !== 0) return refuse(`git refused.\n${stderr.trim()}`, "Put that right, and run this again.");
  return done(head === goal.head ? "current" : "updated");
}

async function contains(git: Git, tip: string, commit: string): Promise<boolean> {
  return (await git.ask(["merge-base", "--is-ancestor", commit, tip])) !== undefined;
}

/** kas gives the same patches other hashes. */
async function isAsGoodAs(git: Git, commit: string, { head, revision }: Goal): Promise<boolean> {
  if (commit === head || head === revision) return commit === head;
  return (
    (await contains(git, commit, revision)) && (await git.ask(["diff-tree", "--quiet", commit, head])) !== undefined
  );
}

async function receive(git: Git, { staged, head, branch, tag }: Goal): Promise<void> {
  const fetch = [
    "fetch",
    "--quiet",
    "--no-tags",
    "--no-prune",
    "--no-write-fetch-head",
    "--update-shallow",
    "--",
    staged,
  ];
  const options = { settings: { "protocol.version": "2", "protocol.file.allow": "always" } };
  await git.run([...fetch, head], options);
  // kas looks these up. Where one clashes with a name of the user's, theirs stays.
  const refs = [
    ...(branch && !branch.startsWith("refs/") ? [`+refs/remotes/origin/${branch}:refs/remotes/origin/${branch}`] : []),
    ...(tag ? [`refs/tags/${tag}:refs/tags/${tag}`] : []),
  ];
  if (refs.length > 0) await git.attempt([...fetch, ...refs], options);
}

/** The project's new address replaces its old one, but not one that the user has set. */
async function followOrigin(git: Git, { placed }: Existing, { origin }: Goal): Promise<void> {
  if (!placed || placed.origin === origin) return;
  if ((await git.ask(["config", "--get", "remote.origin.url"])) !== placed.origin) return;
  await git.run(["remote", "set-url", "--", "origin", origin]);
}
