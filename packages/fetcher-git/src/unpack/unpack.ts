import { existsSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { reallyContains } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { unpackAnnexed, usesAnnex } from "../annex";
import { extractShallow, findDownloaded } from "../cache/find";
import type { Downloaded } from "../cache/find";
import { assertTagAgrees } from "../cache/holds";
import type { EarlierRef } from "../cache/holds";
import { addFiles, objectFiles } from "../cache/integrity";
import { clashesWith, readRefs, updateRefs } from "../cache/refs";
import type { GitSource } from "../details";
import { addSettings, setOrigin } from "../tool/config-file";
import type { Setting } from "../tool/config-file";
import { Git } from "../tool/git";
import { checkOut } from "./checkout";
import { update } from "./update";

export async function unpack(source: GitSource, context: UnpackContext): Promise<void> {
  const { details } = source;
  const destination = context.resolve(details.destination);
  const downloaded = await findDownloaded(source, context);
  if (context.update && existsSync(destination) && (await readdir(destination)).length > 0) {
    return update(source, destination, downloaded, context);
  }

  await clear(destination, source, context);
  const git = await placeRepository(source, destination, downloaded, context);
  if (details.checkout) await checkOut(git, source, context);
  if (details.checkout && details.annex && "clone" in downloaded && (await usesAnnex(downloaded.clone)))
    await unpackAnnexed(git, context);
  pointAtUpstream(git, source);
}

/** Makes a repository at `destination`, with no files checked out, from the clone or from its shallow tarball. */
export async function placeRepository(
  source: GitSource,
  destination: string,
  downloaded: Downloaded,
  context: UnpackContext,
): Promise<Git> {
  const { localpath, details } = source;
  const { branch } = details.heads[0];
  const git = details.bare ? Git.bare(context, destination) : Git.inWorkTree(context, destination);
  if ("tarball" in downloaded) {
    await extractShallow(downloaded.tarball, destination, details, context);
    await assertTagAgrees(git, details);
  } else {
    await cloneFromCache(downloaded.clone, git, context);
    await restoreEarlierRefs(git, downloaded.earlier);
  }

  const settings: Setting[] = [
    ["remote.dldir.url", `file://${quotePath(localpath)}`],
    ["remote.dldir.fetch", "+refs/heads/*:refs/remotes/dldir/*"],
  ];
  if (branch && details.checkout) {
    settings.push([`branch.${branch}.remote`, "origin"], [`branch.${branch}.merge`, `refs/heads/${branch}`]);
  }
  addSettings(git.gitDir, settings);
  return git;
}

async function cloneFromCache(clone: Git, git: Git, context: UnpackContext): Promise<void> {
  const isShared = context.d.getVar("BB_GIT_NOSHARED") !== "1";
  const isIndirect = clone.gitDir !== clone.store;
  const options = [...(isShared || isIndirect ? ["--shared"] : []), git.workTree ? "--no-checkout" : "--mirror"];
  await Git.outside(context).run(["clone", "--quiet", ...options, "--", clone.gitDir, git.workTree ?? git.gitDir]);
  if (!isIndirect) return;
  // Git has noted the scratch folder through which it read another user's clone.
  const alternates = join(git.gitDir, "objects/info/alternates");
  if (isShared) return writeFile(alternates, `${join(clone.store, "objects")}\n`);
  await addFiles(git.gitDir, objectFiles(clone.store));
  await rm(alternates, { force: true });
}

/** Builds run `git describe` and look at the branch, so a checkout shows the refs as they were before a rewrite. */
async function restoreEarlierRefs(git: Git, earlier: readonly EarlierRef[]): Promise<void> {
  for (const { ref, hash } of earlier) {
    const name = git.workTree ? ref.replace(/^refs\/heads\//, "refs/remotes/origin/") : ref;
    const refs = await readRefs(git);
    await updateRefs(
      git,
      [...clashesWith(ref, refs), ...clashesWith(name, refs)].map((other) => [other]),
    );
    await updateRefs(git, [[name, hash]]);
  }
}

export function pointAtUpstream(git: Git, { details: { remote } }: GitSource): void {
  setOrigin(git.gitDir, remote.scpAddress ?? remote.address);
}

/** As in BitBake, a checkout replaces its folder. The folder itself stays, since it may be the unpack root. */
async function clear(destination: string, { localpath }: GitSource, context: UnpackContext): Promise<void> {
  const kept = [context.dlDir, localpath].find((path) => reallyContains(destination, path));
  const isInClone = reallyContains(localpath, destination);
  if (kept || isInClone) {
    throw new UnpackError(`Unpacking into ${destination} would remove ${kept ?? `part of ${localpath}`}.`, {
      code: "BAD_PARAMETER",
      hint: "Give destsuffix= a folder of its own.",
    });
  }
  await mkdir(destination, { recursive: true });
  for (const name of await readdir(destination)) await rm(join(destination, name), { recursive: true, force: true });
}
