import { lstatSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { isWithin, statOf } from "@bb-fetch2/dl-dir";
import type { RepositoryContext, RepositoryFunctions } from "@bb-fetch2/fetcher-core";
import { describe, LockedContext } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, Operation } from "@bb-fetch2/fetcher-core/engine";
import { contentDamage, isFaultOfContent } from "../inventory/damage";
import type { RecipeRun } from "../recipes/each-recipe";
import type { MirrorFile } from "./mirror-file";

// A tarball is judged as a build would meet it: in an empty DL_DIR, with nothing else to fall back on.

/** What a tarball does for a source. */
export type TarballState = "serves" | "lacks the revision" | { readonly damage: string };

/** @param onRepacked is given the tarball that the fetcher packs in its place, if it finds that necessary. */
export function judgeTarball(
  run: RecipeRun,
  file: MirrorFile,
  path: string,
  onRepacked?: (path: string) => void,
): Promise<TarballState> {
  const { name } = file;
  return inEmptyCache(run, file, async (op, source, repository, context) => {
    try {
      // Some tarballs, such as shallow ones, are used where they lie.
      symlinkSync(path, join(op.dlDir, name));
      await repository.restore(source, { name, path }, context);
    } catch (error) {
      if (isFaultOfContent(error)) return { damage: error.reason };
      throw error;
    }
    const isRestored = statOf(source.localpath) !== undefined;
    const entry = isRestored ? { path: source.localpath, kind: "clone" as const } : { path, kind: "tarball" as const };
    const damage = await contentDamage(op, entry, source.fetcher.cache);
    if (damage !== undefined) return { damage };
    if (!(await repository.findCached(source, context))) return "lacks the revision";
    if (onRepacked) await repository.finish?.(source, false, context);
    if (!lstatSync(join(op.dlDir, name)).isSymbolicLink()) onRepacked?.(join(op.dlDir, name));
    return "serves";
  });
}

/** Packs one tarball that holds all that these hold. Resolves to `undefined` if they are of a kind that cannot be joined. */
export function joinTarballs(run: RecipeRun, file: MirrorFile, paths: readonly string[]): Promise<string | undefined> {
  const { name } = file;
  return inEmptyCache(run, file, async (op, source, repository, context) => {
    for (const path of paths) await repository.restore(source, { name, path }, context);
    if (!(await repository.findCached(source, context))) return undefined;
    await repository.finish?.(source, true, context);
    const joined = join(op.dlDir, name);
    return statOf(joined) && joined;
  });
}

type Work<Result> = (
  op: Operation,
  source: DescribedSource,
  repository: RepositoryFunctions<unknown>,
  context: RepositoryContext,
) => Promise<Result>;

async function inEmptyCache<Result>(run: RecipeRun, file: MirrorFile, work: Work<Result>): Promise<Result> {
  const d = file.op.d.createCopy();
  d.setVar("DL_DIR", await file.scratch());
  const inScratch = async (op: Operation): Promise<Result> => {
    const described = await describe(op, file.source.given, file.source.isDependency);
    // A variable such as GITDIR keeps clones elsewhere, and the real one must play no part.
    const localpath = isWithin(op.dlDir, described.localpath)
      ? described.localpath
      : join(op.dlDir, "clones", basename(described.localpath));
    const source = { ...described, localpath };
    const context = new LockedContext(op, source);
    return context.during(() => work(op, source, source.fetcher.repository as RepositoryFunctions<unknown>, context));
  };
  return run.operate("resolve", inScratch, d);
}
