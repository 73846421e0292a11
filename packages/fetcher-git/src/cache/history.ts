import { readdirSync } from "node:fs";
import { join } from "node:path";
import { remove } from "@bb-fetch2/dl-dir";
import type { GitDetails, Remote } from "../details";
import type { Git } from "../tool/git";
import { findHead, findTag } from "./holds";
import { tipsJoinedBy } from "./joins";
import { notePins } from "./pins";
import type { Pin } from "./pins";
import { clashesWith, filesUnder, keptName, OWN_REFS, readRefs, textOf, updateRefs } from "./refs";

const REFUSED_UPDATE = /\[rejected\]|cannot lock ref|unable to update local ref|refname conflict|not be updated/;
/** How FETCH_HEAD spells the start of a ref's name. */
const KINDS: Readonly<Record<string, string>> = {
  "": "",
  "branch ": "refs/heads/",
  "tag ": "refs/tags/",
  "remote-tracking branch ": "refs/remotes/",
};

/** Where history is fetched from. */
export interface Origin {
  readonly remote: Remote;
  /** Upstream decides where a rewritten branch points. A mirror that disagrees with the clone may just be old. */
  readonly isUpstream: boolean;
  /** Also takes the refs that are neither branches nor tags. */
  readonly allRefs: boolean;
}

/**
 * Adds another repository's history to a clone, and loses none of the clone's own.
 *
 * The fetch never forces or prunes, so it can be killed at any moment. Git refuses to move a ref that was rewritten,
 * and those are settled afterwards.
 */
export async function fetchHistory(git: Git, origin: Origin, details: GitDetails): Promise<void> {
  const { remote, allRefs } = origin;
  const refspecs = (allRefs ? ["refs"] : ["refs/heads", "refs/tags", OWN_REFS]).map((space) => `${space}/*:${space}/*`);
  const options = ["--progress", "--update-head-ok", "--no-recurse-submodules", "--no-prune", "--no-tags"];
  removeLeftovers(git.store);
  const config = ["fetch.showForcedUpdates=true"];
  const result = await git.attempt(["fetch", ...options, "--", remote.address, ...refspecs], { remote, config });
  if (result.exitCode === 0) return;
  const offered = REFUSED_UPDATE.test(result.stderr) ? parseFetchHead(textOf(join(git.gitDir, "FETCH_HEAD"))) : [];
  if (offered.length === 0) throw git.failure(result, remote);
  await settle(git, offered, origin, details);
}

/** FETCH_HEAD lists all that the other side offered, including what git refused to store. */
function parseFetchHead(text: string): Pin[] {
  const lines = text.matchAll(/^([0-9a-f]{40,64})\t[\w-]*\t([a-z -]*)'([^ \n]+)' of /gm);
  return Array.from(lines, ([, hash = "", kind = "", name]): Pin => [`${KINDS[kind]}${name}`, hash]);
}

/** Decides which of two tips each ref gets. The other one is kept under a name of its own, before anything moves. */
async function settle(git: Git, offered: readonly Pin[], { isUpstream }: Origin, details: GitDetails): Promise<void> {
  const refs = await readRefs(git);
  const [kept, removed, moved]: [Pin[], Pin[], Pin[]] = [[], [], []];
  // A clone that BitBake took from a tarball has joins. If those were kept, the next tarball would join them again.
  const keep = async ([ref, hash]: Pin): Promise<void> => {
    const tips = ref.startsWith("refs/heads/") ? await tipsJoinedBy(git, hash) : undefined;
    kept.push(...(tips ?? [hash]).map((tip): Pin => [ref, tip]));
  };
  for (const [ref, theirs] of offered) {
    const ours = refs.get(ref);
    if (ours === theirs || !ref.startsWith("refs/")) continue;
    const isBranch = ours !== undefined && ref.startsWith("refs/heads/");
    if (isBranch && (await git.isAncestor(theirs, ours))) continue;
    const displaced = isBranch && (await git.isAncestor(ours, theirs)) ? [] : ours ? [ref] : clashesWith(ref, refs);
    if (displaced.length > 0 && !isUpstream && !(await isNeeded(git, [ref, theirs], details))) {
      await keep([ref, theirs]);
      continue;
    }
    const pins = displaced.map((name): Pin => [name, refs.get(name) ?? ""]);
    for (const pin of pins) await keep(pin);
    if (!ours) removed.push(...pins);
    moved.push([ref, theirs]);
  }
  notePins(git.store, kept);
  await updateRefs(
    git,
    kept.map(([ref, hash]) => [keptName(ref, hash), hash]),
  );
  await updateRefs(
    git,
    removed.map(([ref]) => [ref]),
  );
  await updateRefs(git, moved);
}

/** Whether the source wants a revision that only the offered tip leads to. */
async function isNeeded(git: Git, [ref, hash]: Pin, details: GitDetails): Promise<boolean> {
  if (ref === details.tag) {
    const [tagged, pinned] = await git.commitsOf(hash, details.heads[0].revision);
    return tagged === pinned && !(await findTag(git, details));
  }
  const head = details.heads.find(({ branch }) => ref === `refs/heads/${branch}`);
  return head !== undefined && (await git.isAncestor(head.revision, hash)) && !(await findHead(git, head));
}

/** A killed git leaves its lock files. No live one can own them, since we hold BitBake's lock on the clone. */
function removeLeftovers(clone: string): void {
  for (const name of [...readdirSync(clone), ...filesUnder(clone, "refs")]) {
    if (name.endsWith(".lock") || name === "FETCH_HEAD") remove(join(clone, name));
  }
}
