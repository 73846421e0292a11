import { BBFetchException } from "@bb-fetch2/errors";
import type { DownloadContext } from "@bb-fetch2/fetcher-core";
import { fetchAnnexed } from "../annex";
import type { GitSource } from "../details";
import { fetchLfs } from "../lfs";
import { Git } from "../tool/git";
import { cloneAnew, fetchInto, isUsable } from "./clone";
import { cloneIsComplete, shallowTarballOf } from "./find";
import { assertHoldsRefs, holdsRefs } from "./holds";
import { packShallow } from "./shallow";

export async function download(source: GitSource, context: DownloadContext): Promise<void> {
  const { localpath, details } = source;
  const { remote } = details;
  const git = Git.bare(context, localpath);

  if (await isUsable(localpath, context)) {
    const sound =
      (await holdsRefs(git, details)) || (await fetchInto(git, remote, details, context.place === "upstream"));
    // LFS and git-annex get their content from the origin.
    if (sound) await git.run(["config", "--replace-all", "--", "remote.origin.url", remote.address]);
    else await cloneAnew(localpath, remote, context);
  } else if (shallowTarballOf(source, context) && (await packShallowDirectly(source, context))) return;
  else await cloneAnew(localpath, remote, context);

  if (!details.annex && (await cloneIsComplete(source, context))) return;
  if (!(await holdsRefs(git, details))) {
    await fetchUnlisted(git, source);
    await assertHoldsRefs(git, details);
  }
  await fetchLfs(git, details, context);
  if (details.annex) await fetchAnnexed(git, details, context);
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
