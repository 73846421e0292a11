import type { Git } from "../tool/git";
import type { Pin } from "./pins";
import { clashesWith, JOINS, keptName, keptTips, readRefs, updateRefs } from "./refs";
import type { Refs } from "./refs";

// BitBake accepts a revision only if it is on the named branch. So in a mirror tarball, a branch that upstream has
// rewritten points at a join: a merge commit of its present and earlier tips, with the files of the present one.

const JOIN_AUTHOR = "bb-fetch2-join";

/** What upstream has rewritten in a repository. */
export interface Rewritten {
  /** Branches whose earlier history BitBake finds through a join. */
  readonly joined: string[];
  /** Tags and branches whose earlier state BitBake cannot find. */
  readonly hidden: string[];
}

/** Puts the kept history of each branch back on that branch. `time`, in seconds, makes the commits reproducible. */
export async function joinBranches(git: Git, time: number): Promise<Rewritten> {
  const refs = new Map(await readRefs(git));
  const rewritten: Rewritten = { joined: [], hidden: [] };
  const changes: Pin[] = [];
  for (const [ref, earlier] of keptTips(refs)) {
    if (!isJoinable(ref) && !ref.startsWith("refs/tags/")) continue;
    const tip = refs.get(ref) ?? earlier[0] ?? "";
    if (!refs.has(ref) && clashesWith(ref, refs).length > 0) {
      rewritten.hidden.push(ref);
      continue;
    }
    refs.set(ref, tip);
    if (ref.startsWith("refs/tags/")) {
      if (new Set(await git.commitsOf(tip, ...earlier)).size > 1) rewritten.hidden.push(ref);
      changes.push([ref, tip]);
      continue;
    }
    const independent = (await git.run(["merge-base", "--independent", tip, ...earlier])).split("\n");
    const others = independent.filter((hash) => hash && hash !== tip).sort();
    if (others.length === 0) {
      changes.push([ref, tip]);
      continue;
    }
    const join = await makeJoin(git, [tip, ...others], time);
    rewritten.joined.push(ref);
    changes.push([ref, join], [`${JOINS}/${join}`, tip]);
  }
  await updateRefs(git, changes);
  return rewritten;
}

async function makeJoin(git: Git, parents: readonly string[], time: number): Promise<string> {
  const identity = { NAME: JOIN_AUTHOR, EMAIL: "bb-fetch2@example.org", DATE: `@${time} +0000` };
  const env = Object.fromEntries(
    Object.entries(identity).flatMap(([part, value]) =>
      ["AUTHOR", "COMMITTER"].map((who) => [`GIT_${who}_${part}`, value]),
    ),
  ) as Record<string, string>;
  const options = [
    "--no-gpg-sign",
    "-m",
    "Keep the history that upstream rewrote",
    ...parents.flatMap((hash) => ["-p", hash]),
  ];
  return (await git.run(["commit-tree", ...options, `${parents[0]}^{tree}`], { env })).trim();
}

/** Points each joined branch at upstream's own tip again. Throws if a branch's tip is missing. */
export async function undoJoins(git: Git): Promise<void> {
  const format = "--format=%(refname)%09%(parent)%09%(authorname)";
  const branches = (await git.run(["for-each-ref", format, "refs/heads", JOINS]))
    .split("\n")
    .map((line) => line.split("\t"));
  const changes = branches.flatMap(([ref = "", parents = "", author]): (Pin | [ref: string])[] => {
    if (ref.startsWith(`${JOINS}/`)) return [[ref]];
    const [tip, ...earlier] = author === JOIN_AUTHOR ? parents.split(" ") : [];
    return tip ? [[ref, tip], ...earlier.map((hash): Pin => [keptName(ref, hash), hash])] : [];
  });
  await updateRefs(git, changes);
}

/** The tips that a commit joins, or `undefined` if it is a real commit. */
export async function tipsJoinedBy(git: Git, hash: string): Promise<string[] | undefined> {
  const found = await git.ask(["log", "--no-walk", "--no-show-signature", "--format=%an%n%P", hash, "--"]);
  const [author, parents] = found?.split("\n") ?? [];
  return author === JOIN_AUTHOR ? parents?.split(" ") : undefined;
}

/** Whether the branches of `git` lead to all the history that `refs` keeps for them, as far as they can. */
export async function keptHistoryIsJoined(git: Git, refs: Refs): Promise<boolean> {
  for (const [ref, earlier] of keptTips(refs)) {
    if (!isJoinable(ref) || clashesWith(ref, refs).length > 0) continue;
    if ((await git.ask(["rev-list", "--max-count=1", ...earlier, `^${ref}`, "--"])) !== "") return false;
  }
  return true;
}

/** git-annex keeps its own records on a branch, which no recipe pins. */
function isJoinable(ref: string): boolean {
  return ref.startsWith("refs/heads/") && ref !== "refs/heads/git-annex";
}
