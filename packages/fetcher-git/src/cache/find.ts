import { existsSync } from "node:fs";
import { join } from "node:path";
import { BBFetchException, FetchError, UnpackError } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { Context } from "@bb-fetch2/fetcher-core";
import { hasAnnexed } from "../annex";
import type { GitSource } from "../details";
import { absentFrom, lfsFilesOf } from "../lfs";
import { Git } from "../tool/git";
import { confirm, isConfirmed } from "./confirmed";
import { holdsRefs, looksLikeRepository, tagMismatch } from "./holds";

/** The clone if it has all that is wanted, else the shallow tarball if there is a sound one. */
export async function findCached(source: GitSource, context: Context): Promise<string | undefined> {
  if (await cloneIsComplete(source, context)) return source.localpath;
  const tarball = shallowTarballOf(source, context);
  if (!tarball || !existsSync(tarball)) return undefined;
  if (existsSync(`${tarball}.done`)) return tarball;
  return openShallow(tarball, source, context).then(
    () => tarball,
    (error: unknown) => (error instanceof BBFetchException ? undefined : Promise.reject(error as Error)),
  );
}

export async function cloneIsComplete(source: GitSource, context: Context): Promise<boolean> {
  const { localpath, details } = source;
  if (!looksLikeRepository(localpath)) return false;
  if (isConfirmed(source, context)) return true;
  const git = Git.bare(context, localpath);
  if (!(await holdsRefs(git, details))) return false;
  const lfsFiles = (
    await Promise.all(details.lfs ? details.heads.map(({ revision }) => lfsFilesOf(git, revision)) : [])
  ).flat();
  if (lfsFiles.length === 0 && !details.annex && !(await tagMismatch(git, details))) confirm(source, context);
  return absentFrom(localpath, lfsFiles).length === 0 && (!details.annex || hasAnnexed(git, details));
}

export function shallowTarballOf({ details, mirrorTarballs }: GitSource, context: Context): string | undefined {
  const [name] = mirrorTarballs;
  return details.shallow && name && mirrorTarballs.length > 1 ? joinInside(context.dlDir, name) : undefined;
}

/** Extracts a shallow tarball into a scratch folder. Throws unless it has the wanted revisions. */
export async function openShallow(tarball: string, { details }: GitSource, context: Context): Promise<Git> {
  const folder = await context.scratch();
  await context.extract(tarball, folder, { name: "shallow.tar.gz" });
  const gitDir = details.bare ? folder : join(folder, ".git");
  const git = Git.bare(context, gitDir);
  for (const { revision } of details.heads) {
    if (looksLikeRepository(gitDir) && (await git.commitOf(revision))) continue;
    throw new FetchError(`The shallow tarball has no commit ${revision}.`, { code: "DAMAGED_TARBALL" });
  }
  return git;
}

/** Where a downloaded source is: in its clone, or else in the shallow tarball that is returned. */
export async function shallowTarballInUse(source: GitSource, context: Context): Promise<string | undefined> {
  const { localpath, details } = source;
  if (isConfirmed(source, context)) return undefined;
  if (looksLikeRepository(localpath) && (await holdsRefs(Git.bare(context, localpath), details))) return undefined;
  const tarball = shallowTarballOf(source, context);
  if (tarball && existsSync(tarball)) return tarball;
  throw new UnpackError(`${localpath} does not hold revision ${source.revision}.`, {
    code: "NOT_DOWNLOADED",
    hint: "Call download() first.",
  });
}

export async function openCached(source: GitSource, context: Context): Promise<Git> {
  const tarball = await shallowTarballInUse(source, context);
  return tarball ? openShallow(tarball, source, context) : Git.bare(context, source.localpath);
}
