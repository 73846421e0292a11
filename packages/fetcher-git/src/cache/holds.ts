import { existsSync } from "node:fs";
import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import type { GitDetails, Head } from "../details";
import type { Git } from "../tool/git";

const SHOWN_BRANCHES = 8;

export function looksLikeRepository(gitDir: string): boolean {
  return ["HEAD", "objects", "refs"].every((name) => existsSync(join(gitDir, name)));
}

export async function holdsHead(git: Git, { revision, branch }: Head): Promise<boolean> {
  if (branch === undefined) return (await git.commitOf(revision)) !== undefined;
  return (await git.ask(["merge-base", "--is-ancestor", revision, `refs/heads/${branch}`])) !== undefined;
}

/** Whether a clone has each revision on its branch, and the other refs that the source names. */
export async function holdsRefs(git: Git, details: GitDetails): Promise<boolean> {
  const answers = await Promise.all([
    ...details.heads.map((head) => holdsHead(git, head)),
    ...otherRefs(details).map((ref) => git.commitOf(ref)),
  ]);
  return answers.every(Boolean);
}

function otherRefs({ tag, shallow }: GitDetails): string[] {
  return [...(tag ? [tag] : []), ...(shallow?.writeTarball ? shallow.excluded : [])];
}

/** Throws what a freshly fetched clone lacks, if anything. */
export async function assertHoldsRefs(git: Git, details: GitDetails): Promise<void> {
  for (const head of details.heads) if (!(await holdsHead(git, head))) throw await notOnBranch(git, head);
  for (const ref of otherRefs(details)) {
    if (await git.commitOf(ref)) continue;
    const hint = `Correct ${ref === details.tag ? "tag= in the URL" : "BB_GIT_SHALLOW_REVS"}.`;
    throw new FetchError(`The repository has no ${ref}.`, { code: "REVISION_NOT_FOUND", hint });
  }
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

/** The error to throw unless `tag=` and the revision are one commit. */
export async function tagMismatch(
  git: Git,
  { tag, heads: [{ revision }] }: GitDetails,
): Promise<FetchError | undefined> {
  if (!tag) return undefined;
  const [tagged, pinned] = await Promise.all([git.commitOf(tag), git.commitOf(revision)]);
  if (tagged === pinned) return undefined;
  return new FetchError(
    `The tag ${tag.slice("refs/tags/".length)} is commit ${tagged}, but the revision is ${revision}.`,
    {
      code: "TAG_MISMATCH",
      hint: "Correct SRCREV or tag=. If neither was changed, upstream has moved the tag.",
    },
  );
}

export async function assertTagAgrees(git: Git, details: GitDetails): Promise<void> {
  const mismatch = await tagMismatch(git, details);
  if (mismatch) throw mismatch;
}
