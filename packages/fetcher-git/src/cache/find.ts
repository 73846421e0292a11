import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { BBFetchException, FetchError, UnpackError } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { Context } from "@bb-fetch2/fetcher-core";
import { hasAnnexed } from "./annex";
import type { GitDetails, GitSource } from "../details";
import { lackingLfsFiles, lfsFilesOf, WITHOUT_LFS } from "../lfs";
import { Git } from "../tool/git";
import { hasLogin, resetConfig } from "./config";
import { confirm, isConfirmed } from "./confirmed";
import { assertTagAgrees, findRevisions, looksLikeRepository } from "./holds";
import type { EarlierRef } from "./holds";
import { openClone } from "./open";

/** The clone if it has all that is wanted, else the shallow tarball if that has. */
export async function findCached(source: GitSource, context: Context): Promise<string | undefined> {
  if (await cloneIsComplete(source, context)) return source.localpath;
  const tarball = shallowTarballOf(source, context);
  return tarball && (await shallowIsComplete(tarball, source, context)) ? tarball : undefined;
}

/** When no server has helped: a pin on a branch that was set back is good enough, and a wrong tag is the real cause. */
export async function salvage(source: GitSource, context: Context): Promise<string | undefined> {
  const { localpath, details } = source;
  if (!looksLikeRepository(localpath)) return undefined;
  const git = await openClone(localpath, context);
  const earlier = await findRevisions(git, details);
  if (!earlier) await assertTagAgrees(git, details);
  return earlier && (await hasLargeFiles(git, source, context, earlier)) ? localpath : undefined;
}

export async function cloneIsComplete(source: GitSource, context: Context): Promise<boolean> {
  if (!looksLikeRepository(source.localpath)) return false;
  if (isConfirmed(source, context)) return true;
  const git = await openClone(source.localpath, context);
  const earlier = await cloneServes(git, source.details);
  return earlier !== undefined && hasLargeFiles(git, source, context, earlier);
}

/** Like `findRevisions`, but a branch that someone has set back is worth a fetch, which mends it for BitBake too. */
export async function cloneServes(git: Git, details: GitDetails): Promise<EarlierRef[] | undefined> {
  const earlier = await findRevisions(git, details);
  for (const { ref, hash, isKept } of earlier ?? []) {
    if (!isKept && ref.startsWith("refs/heads/") && (await git.isAncestor(ref, hash))) return undefined;
  }
  return earlier;
}

/** Whether a clone that has the revisions also has their LFS and annexed content. */
export async function hasLargeFiles(
  git: Git,
  source: GitSource,
  context: Context,
  earlier: EarlierRef[],
): Promise<boolean> {
  const { details } = source;
  let isPlain = earlier.length === 0 && !details.annex;
  for (const { revision } of details.lfs ? details.heads : []) {
    const files = await lfsFilesOf(git, revision);
    if ((await lackingLfsFiles(git, revision, files)).length > 0) return false;
    isPlain &&= files.length === 0;
  }
  if (isPlain) confirm(source, context);
  return !details.annex || hasAnnexed(git, details);
}

export function shallowTarballOf({ details, mirrorTarballs }: GitSource, context: Context): string | undefined {
  const [name] = mirrorTarballs;
  return details.shallow && name && mirrorTarballs.length > 1 ? joinInside(context.dlDir, name) : undefined;
}

/** The name of a shallow tarball does not say whether it was made with `lfs=0`, so a new one is looked into. */
export async function shallowIsComplete(tarball: string, source: GitSource, context: Context): Promise<boolean> {
  if (!existsSync(tarball)) return false;
  if (isConfirmed(source, context, tarball)) return true;
  try {
    await openShallow(tarball, source, context);
  } catch (error) {
    if (error instanceof BBFetchException) return false;
    throw error;
  }
  confirm(source, context, tarball);
  return true;
}

/** Extracts a shallow tarball into a scratch folder. Throws unless it has the wanted revisions, with their LFS content. */
export async function openShallow(tarball: string, { details }: GitSource, context: Context): Promise<OpenedShallow> {
  const opened = await extractShallow(tarball, await context.scratch(), details, context);
  for (const { revision } of details.heads) {
    if (!(await opened.git.commitOf(revision))) {
      throw new FetchError(`The shallow tarball has no commit ${revision}.`, { code: "DAMAGED_TARBALL" });
    }
    const [lacking] = details.lfs ? await lackingLfsFiles(opened.git, revision) : [];
    if (!lacking) continue;
    const reason = `The shallow tarball lacks the LFS content of ${lacking.path}.`;
    throw new FetchError(reason, { code: "LFS_MISSING", hint: WITHOUT_LFS });
  }
  return opened;
}

export interface OpenedShallow {
  readonly git: Git;
  readonly folder: string;
  /** Whether the tarball holds a login. The extracted copy does not. */
  readonly hadLogin: boolean;
}

/** Whoever packed the tarball also wrote its config and hooks, so those are replaced. */
export async function extractShallow(
  tarball: string,
  folder: string,
  details: GitDetails,
  context: Context,
): Promise<OpenedShallow> {
  await context.extract(tarball, folder, { name: "shallow.tar.gz" });
  const gitDir = details.bare ? folder : join(folder, ".git");
  if (!looksLikeRepository(gitDir) || !lstatSync(gitDir).isDirectory()) {
    throw new FetchError("The shallow tarball holds no git repository.", { code: "DAMAGED_TARBALL" });
  }
  const hadLogin = hasLogin(gitDir);
  resetConfig(gitDir, { origin: details.remote.address, layout: details.bare ? "bare" : "checkout" });
  return { git: Git.bare(context, gitDir), folder, hadLogin };
}

/** Where a downloaded source is: in a shallow tarball, or in its clone. */
export type Downloaded =
  { readonly tarball: string } | { readonly clone: Git; readonly earlier: readonly EarlierRef[] };

export async function findDownloaded(source: GitSource, context: Context): Promise<Downloaded> {
  const { localpath, details } = source;
  const clone = looksLikeRepository(localpath) ? await openClone(localpath, context) : undefined;
  if (clone && isConfirmed(source, context)) return { clone, earlier: [] };
  const earlier = clone && (await findRevisions(clone, details));
  const tarball = shallowTarballOf(source, context);
  const hasTarball = tarball !== undefined && existsSync(tarball);
  // As in BitBake, a clone whose refs no longer lead to the revision is out of date, and a sound tarball comes first.
  if (earlier?.length && hasTarball && (await shallowIsComplete(tarball, source, context))) return { tarball };
  if (earlier && (!hasTarball || (await hasLargeFiles(clone, source, context, earlier)))) return { clone, earlier };
  if (hasTarball) return { tarball };
  if (clone) await assertTagAgrees(clone, details);
  throw new UnpackError(`${localpath} does not hold revision ${source.revision}.`, {
    code: "NOT_DOWNLOADED",
    hint: "Call download() first.",
  });
}

export async function openCached(source: GitSource, context: Context): Promise<Git> {
  const found = await findDownloaded(source, context);
  if ("clone" in found) return found.clone;
  return (await extractShallow(found.tarball, await context.scratch(), source.details, context)).git;
}
