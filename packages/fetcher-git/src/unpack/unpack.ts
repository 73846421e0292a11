import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { quotePath } from "@bb-fetch2/uri-parser";
import { unpackAnnexed, usesAnnex } from "../cache/annex";
import { extractShallow, findDownloaded } from "../cache/find";
import type { Downloaded } from "../cache/find";
import { assertTagAgrees } from "../cache/holds";
import type { EarlierRef } from "../cache/holds";
import { addFiles, objectFiles } from "../cache/integrity";
import { clashesWith, JOINS, readRefs, updateRefs } from "../cache/refs";
import type { GitSource } from "../details";
import { addSettings, setOrigin } from "../tool/config-file";
import type { Setting } from "../tool/config-file";
import { Git } from "../tool/git";
import { checkOut } from "./checkout";
import { update } from "./update";

/** A repository is made in this subfolder of its place, so that what a killed run leaves is known to be ours. */
const UNFINISHED = ".bb-fetch2-unpacking";

export async function unpack(source: GitSource, context: UnpackContext): Promise<void> {
  const { details } = source;
  const destination = context.resolve(details.destination);
  const downloaded = await findDownloaded(source, context);
  const names = context.update && existsSync(destination) ? await readdir(destination) : [];
  if (names.length > 0 && !names.includes(UNFINISHED)) {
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
  const gitAt = (folder: string): Git => (details.bare ? Git.bare(context, folder) : Git.inWorkTree(context, folder));
  const unfinished = join(destination, UNFINISHED);
  const git = gitAt(unfinished);
  await mkdir(unfinished, { recursive: true });
  if ("tarball" in downloaded) {
    await extractShallow(downloaded.tarball, unfinished, details, context);
    await assertTagAgrees(git, details);
  } else {
    await cloneFromCache(downloaded.clone, git, context);
    await hideJoins(downloaded.clone, git, source);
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
  for (const name of await readdir(unfinished)) await rename(join(unfinished, name), join(destination, name));
  await rm(unfinished, { recursive: true });
  return gitAt(destination);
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

/** The branches of a clone that BitBake took from a mirror tarball may point at joins. A checkout shows none. */
async function hideJoins(clone: Git, git: Git, { details: { heads } }: GitSource): Promise<void> {
  const inClone = await readRefs(clone);
  if (![...inClone.keys()].some((ref) => ref.startsWith(`${JOINS}/`))) return;
  for (const [ref, hash] of await readRefs(git)) {
    const tip = inClone.get(`${JOINS}/${hash}`);
    if (!tip) continue;
    const pinned = heads.find(({ branch }) => branch === ref.replace(/^refs\/(heads|remotes\/origin)\//, ""))?.revision;
    await updateRefs(git, [[ref, pinned && !(await git.isAncestor(pinned, tip)) ? pinned : tip]]);
  }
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

/** ssh needs its user name. Any other may be a token, and builds archive their checkouts. */
export function pointAtUpstream(git: Git, { details: { remote } }: GitSource): void {
  setOrigin(
    git.gitDir,
    remote.scpAddress ?? (remote.protocol === "ssh" ? remote.address : withoutLogin(remote.address)),
  );
}

/** Our checkouts have the remote `dldir`. Those of an older BitBake borrow their objects from a clone in `git2`. */
async function isUnpackedCheckout(folder: string): Promise<boolean> {
  const gitDir = existsSync(join(folder, ".git")) ? join(folder, ".git") : folder;
  const read = (name: string): Promise<string> => readFile(join(gitDir, name), "utf8").catch(() => "");
  return (
    existsSync(join(folder, UNFINISHED)) ||
    /^\[remote "dldir"\]/m.test(await read("config")) ||
    /\/git2\/[^/]+\/+objects$/m.test(await read("objects/info/alternates"))
  );
}
