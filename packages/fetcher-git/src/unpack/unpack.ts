import { existsSync } from "node:fs";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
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

  await context.emptyFolder(destination, { madeByUnpack: await isUnpackedCheckout(destination) });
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

/** Our checkouts have the remote `dldir`. Those of an older BitBake borrow their objects from a clone in `git2`. */
async function isUnpackedCheckout(folder: string): Promise<boolean> {
  const gitDir = existsSync(join(folder, ".git")) ? join(folder, ".git") : folder;
  const read = (name: string): Promise<string> => readFile(join(gitDir, name), "utf8").catch(() => "");
  return (
    /^\[remote "dldir"\]/m.test(await read("config")) ||
    /\/git2\/[^/]+\/+objects$/m.test(await read("objects/info/alternates"))
  );
}
