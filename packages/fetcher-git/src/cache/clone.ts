import { lstatSync, readdirSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { isWritable, moveInto, remove } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { setOrigin } from "../tool/config-file";
import { Git } from "../tool/git";
import { tidyClone } from "./config";
import { checkedCopy, checkHistory, isDamage, mergeInto } from "./copy";
import { looksLikeRepository } from "./holds";
import { openClone } from "./open";

/** What git says when the fault may be in our clone, and not in the server or the way to it. */
const SIGNS_OF_DAMAGE =
  /^(?!remote:).*(bad object|corrupt|is empty|not a git repository: |bad config|packed-refs|did not send all necessary|unresolved delta|could not read [0-9a-f]{40}|unable to read|inflate|invalid (sha1|object))/im;

/** The clone in the cache, if git can work in it. */
export async function usableClone(localpath: string, context: Context): Promise<Git | undefined> {
  if (!looksLikeRepository(localpath)) return undefined;
  const git = await openClone(localpath, context);
  return (await git.ask(["rev-parse", "--git-dir"])) === undefined ? undefined : git;
}

/** Runs work that adds to the clone. Resolves to false if that fails because the clone is damaged. */
export async function addToClone(
  git: Git,
  source: GitSource,
  context: Context,
  work: () => Promise<void>,
): Promise<boolean> {
  if (![git.store, join(git.store, "objects")].every(isWritable)) {
    throw new FetchError(
      `The clone ${git.store} lacks revision ${source.revision}, and this user cannot write to it.`,
      {
        code: "NOT_WRITABLE",
        hint: "Have its owner fetch the revision. To share a DL_DIR, make it group-writable and setgid, and use umask 002.",
      },
    );
  }
  try {
    await work();
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    if (!(error instanceof BBFetchException) || !SIGNS_OF_DAMAGE.test(error.reason)) throw error;
    // A transfer that breaks off is reported in the same words, and must not cost a sound clone its place.
    const isDamaged = await checkedCopy(git, source.details, context)
      .then(checkHistory)
      .then(() => false, isDamage);
    if (isDamaged) return false;
    throw error;
  }
}

/** Clones into a scratch folder, so that a failure or a kill leaves nothing half made in the cache. */
export async function cloneAnew(source: GitSource, context: Context): Promise<void> {
  const { remote } = source.details;
  const fresh = join(await context.scratch(), "clone");
  // BitBake may run with an older git, which cannot read a reftable.
  const env = { GIT_DEFAULT_REF_FORMAT: "files" };
  const args = ["clone", "--mirror", "--progress", "--", remote.address, fresh];
  await Git.outside(context).run(args, { remote, env });
  setOrigin(fresh, withoutLogin(remote.address));
  tidyClone(fresh, remote.address);
  await installClone(fresh, source, context);
}

/** Makes a finished repository the cache's clone. What was there is set aside: it may hold what upstream has dropped. */
export async function installClone(fresh: string, { localpath, details }: GitSource, context: Context): Promise<void> {
  const old = lstatSync(localpath, { throwIfNoEntry: false });
  if (old?.isDirectory() && readdirSync(localpath).length > 0) {
    try {
      // Where only its HEAD or config is broken, all of its history can be saved.
      const copy = await checkedCopy(await openClone(localpath, context), details, context);
      await checkHistory(copy);
      await mergeInto(Git.bare(context, fresh), copy, details);
      remove(join(fresh, "FETCH_HEAD"));
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
    }
    const kept = `${localpath}_damaged_${Date.now()}`;
    tidyClone(localpath, details.remote.address);
    await rename(localpath, kept);
    context.warn("DAMAGED_CLONE", `The clone was damaged, and has been replaced. The old one is kept as ${kept}.`);
  } else if (old) await rm(localpath, { recursive: true });
  await moveInto(fresh, localpath);
}
