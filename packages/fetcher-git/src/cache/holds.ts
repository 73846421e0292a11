import { existsSync } from "node:fs";
import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import type { GitDetails, Head } from "../details";
import type { Git } from "../tool/git";
import { notedPins } from "./pins";
import { keptName } from "./refs";

const SHOWN_BRANCHES = 8;

/** A branch or tag that upstream has rewritten since it led to the wanted revision. */
export interface EarlierRef {
  readonly ref: string;
  /** What it named then. */
  readonly hash: string;
  /** False where only the file of pins tells of it. */
  readonly isKept: boolean;
}

/** `[]` where the ref itself leads to the revision, and `undefined` where it never did. */
type Answer = EarlierRef[] | undefined;

export function looksLikeRepository(gitDir: string): boolean {
  return ["HEAD", "objects", "refs"].every((name) => existsSync(join(gitDir, name)));
}

/**
 * Checks that a clone has each revision on its branch, the tag on the revision, and the other refs that the source
 * names. Resolves to the rewritten refs that this rests on, or to `undefined` if something is lacking.
 */
export async function findRevisions(git: Git, details: GitDetails): Promise<Answer> {
  const answers = await Promise.all([
    ...details.heads.map((head) => findHead(git, head)),
    findTag(git, details),
    ...shallowLimits(details).map(async (ref) => ((await git.commitOf(ref)) ? [] : undefined)),
  ]);
  return answers.every(Boolean) ? answers.flatMap((answer) => answer ?? []) : undefined;
}

export async function holdsRefs(git: Git, details: GitDetails): Promise<boolean> {
  return (await findRevisions(git, details)) !== undefined;
}

export async function findHead(git: Git, { revision, branch }: Head): Promise<Answer> {
  if (branch === undefined) return (await git.commitOf(revision)) ? [] : undefined;
  const ref = `refs/heads/${branch}`;
  return (await git.isAncestor(revision, ref)) ? [] : findEarlier(git, ref, revision, `--contains=${revision}`);
}

export async function findTag(git: Git, { tag, heads: [{ revision }] }: GitDetails): Promise<Answer> {
  if (!tag) return [];
  const [pinned, tagged] = await git.commitsOf(revision, tag);
  if (!pinned) return undefined;
  return pinned === tagged ? [] : findEarlier(git, tag, revision, `--points-at=${pinned}`);
}

async function findEarlier(git: Git, ref: string, revision: string, filter: string): Promise<Answer> {
  const hash = await git.ask(["for-each-ref", "--count=1", "--format=%(objectname)", filter, keptName(ref, "*")]);
  if (hash) return [{ ref, hash, isKept: true }];
  const isNoted = notedPins(git.store).some((pin) => pin[0] === ref && pin[1] === revision);
  return isNoted && (await git.commitOf(revision)) ? [{ ref, hash: revision, isKept: false }] : undefined;
}

function shallowLimits({ shallow }: GitDetails): readonly string[] {
  return shallow?.writeTarball ? shallow.excluded : [];
}

/** Throws what a freshly fetched clone lacks, if anything. */
export async function assertHoldsRefs(git: Git, details: GitDetails): Promise<void> {
  for (const head of details.heads) if (!(await findHead(git, head))) throw await notOnBranch(git, head);
  for (const ref of [...(details.tag ? [details.tag] : []), ...shallowLimits(details)]) {
    if (await git.commitOf(ref)) continue;
    const hint = `Correct ${ref === details.tag ? "tag= in the URL" : "BB_GIT_SHALLOW_REVS"}.`;
    throw new FetchError(`The repository has no ${ref}.`, { code: "REVISION_NOT_FOUND", hint });
  }
  await assertTagAgrees(git, details);
}

async function notOnBranch(git: Git, { revision, branch }: Head): Promise<FetchError> {
  const code = "REVISION_NOT_FOUND";
  if (!(await git.commitOf(revision))) {
    const hint = "Check SRCREV, and that the commit has been pushed.";
    return new FetchError(`The repository has no commit ${revision}.`, { code, hint });
  }
  const listed = await git.ask(["for-each-ref", "--format=%(refname:strip=2)", `--contains=${revision}`, "refs/heads"]);
  const holders = listed ? listed.split("\n") : [];
  const shown = holders.slice(0, SHOWN_BRANCHES).join(", ") + (holders.length > SHOWN_BRANCHES ? " and others" : "");
  const where = holders.length > 0 ? `It is on ${shown}.` : "It is on no branch.";
  return new FetchError(`Commit ${revision} is not on the branch ${branch}. ${where}`, {
    code,
    hint: `Write ${holders[0] ? `;branch=${holders[0]}, or ` : ""};nobranch=1 to take it from any ref.`,
  });
}

/** Throws if the repository has both the tag and the revision, and the tag has never named that revision. */
export async function assertTagAgrees(git: Git, details: GitDetails): Promise<void> {
  const { tag, heads } = details;
  if (!tag || (await findTag(git, details))) return;
  const [pinned, tagged] = await git.commitsOf(heads[0].revision, tag);
  if (!pinned || !tagged) return;
  const name = tag.slice("refs/tags/".length);
  throw new FetchError(`The tag ${name} is commit ${tagged}, but the revision is ${heads[0].revision}.`, {
    code: "TAG_MISMATCH",
    hint: "Correct SRCREV or tag=. If neither was changed, upstream has moved the tag.",
  });
}
