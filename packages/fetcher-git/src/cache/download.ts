import { join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { DownloadContext } from "@bb-fetch2/fetcher-core";
import { fetchAnnexed } from "./annex";
import type { GitSource } from "../details";
import { fetchLfs } from "../lfs";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { setOrigin } from "../tool/config-file";
import type { Git } from "../tool/git";
import { addToClone, cloneAnew, usableClone } from "./clone";
import { cloneIsComplete, cloneServes, hasLargeFiles, shallowTarballOf } from "./find";
import { fetchHistory } from "./history";
import { assertHoldsRefs, holdsRefs } from "./holds";
import { openClone } from "./open";
import { keepNotedPins } from "./pins";
import { formatRefLines, textOf } from "./refs";
import { packShallow } from "./shallow";

export async function download(source: GitSource, context: DownloadContext): Promise<void> {
  const { localpath, details } = source;
  const existing = await usableClone(localpath, context);
  if (!existing && shallowTarballOf(source, context) && (await packShallowDirectly(source, context))) return;
  const wasUpdated = existing && (await addToClone(existing, source, context, () => update(existing, source, context)));
  if (!wasUpdated) await cloneAnew(source, context);

  const git = wasUpdated ? existing : await openClone(localpath, context);
  if (!details.annex) {
    const isPlain = !wasUpdated && wantsOnlyTips(source);
    if (await (isPlain ? hasLargeFiles(git, source, context, []) : cloneIsComplete(source, context))) return;
  }
  if (!(await holdsRefs(git, details))) {
    await fetchUnlisted(git, source);
    await assertHoldsRefs(git, details);
  }
  await fetchLfs(git, details, context);
  if (details.annex) await fetchAnnexed(git, details, context);
}

async function update(git: Git, source: GitSource, context: DownloadContext): Promise<void> {
  const { details } = source;
  const { remote, heads } = details;
  if (!(await cloneServes(git, details))) {
    const origin = { remote, isUpstream: context.place === "upstream", allRefs: heads.some(({ branch }) => !branch) };
    await fetchHistory(git, origin, details);
    await keepNotedPins(git);
  }
  // LFS and git-annex get their content from the origin.
  setOrigin(git.gitDir, withoutLogin(remote.address));
}

/** Whether each revision is the tip of its branch in a clone just made. That is usual, and git need not be asked. */
function wantsOnlyTips({ localpath, details: { heads, tag, shallow } }: GitSource): boolean {
  const refs = tag || shallow ? "" : textOf(join(localpath, "packed-refs"));
  return heads.every(
    ({ branch, revision }) => branch && refs.includes(formatRefLines([[`refs/heads/${branch}`, revision]])),
  );
}

/** Resolves to false where the server will not send one commit alone. */
async function packShallowDirectly(source: GitSource, context: DownloadContext): Promise<boolean> {
  try {
    await packShallow(source, context);
    return true;
  } catch (error) {
    if (!(error instanceof BBFetchException) || error.code !== "TOOL_FAILED") throw error;
    context.warn("SHALLOW_REFUSED", `A shallow fetch failed, so the whole repository is fetched. ${error.reason}`);
    return false;
  }
}

/** Many servers send a commit that no ref leads to any more, if it is asked for by its hash. */
async function fetchUnlisted(git: Git, { details: { heads, remote } }: GitSource): Promise<void> {
  for (const { revision, branch } of heads) {
    if (branch !== undefined || (await git.commitOf(revision))) continue;
    await git.attempt(["fetch", "--progress", "--", remote.address, `${revision}:refs/pinned/${revision}`], { remote });
  }
}
