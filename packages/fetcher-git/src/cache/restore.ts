import { lstatSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";
import { Git } from "../tool/git";
import { addToClone, installClone, usableClone } from "./clone";
import { hasLogin, resetConfig } from "./config";
import { checkedCopy, checkHistory, isDamage, mergeInto } from "./copy";
import { openShallow } from "./find";
import { looksLikeRepository } from "./holds";
import { findDamage, largeFiles } from "./integrity";
import { keptHistoryIsJoined } from "./joins";
import { formatRefLines, readRefs } from "./refs";

/** What was found in a mirror tarball. */
export interface TarballContent {
  /** A line for each ref and each large file, as `inventoryOf` gives them. */
  readonly inventory: ReadonlySet<string>;
  /** False if it holds a login, or history that BitBake would find only after it is packed anew. */
  readonly isPublishable: boolean;
}

/** Adds a mirror tarball's content to the clone. A shallow one is used as it is, so it is only checked. */
export async function restore(
  source: GitSource,
  tarball: { name: string; path: string },
  context: Context,
): Promise<void> {
  if (tarball.name !== source.mirrorTarballs.at(-1)) {
    const damage = await findDamage((await openShallow(tarball.path, source, context)).git.gitDir, context.signal);
    if (damage) throw damagedTarball(damage);
    return;
  }
  const { copy } = await openTarball(tarball.path, source, context);
  const clone = await usableClone(source.localpath, context);
  if (clone) {
    await asTarballDamage(checkHistory(copy));
    if (await addToClone(clone, source, context, () => mergeInto(clone, copy, source.details))) return;
  }
  await installClone(copy.gitDir, source, context);
}

/** Extracts and checks the tarball of a whole clone. */
export async function openTarball(
  path: string,
  { details }: GitSource,
  context: Context,
): Promise<TarballContent & { copy: Git }> {
  const folder = await context.scratch();
  await context.extract(path, folder, { name: "clone.tar.gz" });
  // People also pack a whole working tree.
  const isWorkTree = lstatSync(join(folder, ".git"), { throwIfNoEntry: false })?.isDirectory();
  const gitDir = isWorkTree ? join(folder, ".git") : folder;
  if (!looksLikeRepository(gitDir)) {
    throw new FetchError("The tarball holds no git repository.", { code: "DAMAGED_TARBALL" });
  }
  const hadLogin = hasLogin(gitDir);
  resetConfig(gitDir, {});
  const extracted = Git.bare(context, gitDir);
  const copy = await asTarballDamage(checkedCopy(extracted, details, context));
  const inventory = await inventoryOf(copy);
  // BitBake packs a clone as it is, so kept history in its tarballs is on no branch.
  const isJoined = await keptHistoryIsJoined(extracted, await readRefs(copy));
  const content = { inventory: new Set(inventory), isPublishable: !hadLogin && isJoined };
  const key = identityAcrossRename(path);
  if (key) openedTarballs(context).set(key, content);
  return { ...content, copy };
}

/** What `openTarball` has found in a file during this call, so that it need not be extracted twice. */
export function knownContent(path: string, context: Context): TarballContent | undefined {
  return openedTarballs(context).get(identityAcrossRename(path) ?? "");
}

/** All that a repository can serve: its refs, and the large files beside its objects. */
export async function inventoryOf(git: Git): Promise<string[]> {
  const refs = formatRefLines(await readRefs(git)).split("\n");
  return [...refs, ...largeFiles(git.store).map(({ name }) => name)].sort();
}

export function asTarballDamage<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) =>
    Promise.reject(isDamage(error) ? damagedTarball(error.reason) : (error as Error)),
  );
}

function damagedTarball(how: string): FetchError {
  return new FetchError(`The repository in the tarball is damaged. ${how}`, { code: "DAMAGED_TARBALL" });
}

function openedTarballs(context: Context): Map<string, TarballContent> {
  return context.shared("git tarballs", () => new Map<string, TarballContent>());
}

function identityAcrossRename(path: string): string | undefined {
  const stats = statOf(path);
  return stats && [stats.dev, stats.ino, stats.size, stats.birthtimeMs].join();
}
