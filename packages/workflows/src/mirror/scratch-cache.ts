import { lstatSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import type { RepositoryContext, RepositoryFunctions } from "@bb-fetch2/fetcher-core";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import { contentDamage, isFaultOfContent } from "../inventory/damage";
import type { MirrorFile } from "./mirror-file";

// A tarball is judged as a build would meet it: in an empty DL_DIR, with nothing else to fall back on.

/** What a tarball does for a source. */
export type TarballState = "serves" | "lacks the revision" | { readonly damage: string };

/** @param onRepacked is given the tarball that the fetcher packs in its place, if it finds that necessary. */
export function judgeTarball(
  file: MirrorFile,
  path: string,
  onRepacked?: (path: string) => void,
): Promise<TarballState> {
  const { name } = file;
  return inEmptyCache(file, async (source, repository, context) => {
    try {
      // Some tarballs, such as shallow ones, are used where they lie.
      symlinkSync(path, join(context.dlDir, name));
      await repository.restore(source, { name, path }, context);
    } catch (error) {
      if (isFaultOfContent(error)) return { damage: error.reason };
      throw error;
    }
    const isRestored = statOf(source.localpath) !== undefined;
    const entry = isRestored ? { path: source.localpath, kind: "clone" as const } : { path, kind: "tarball" as const };
    const damage = await contentDamage(file.op, entry, source.fetcher.cache);
    if (damage !== undefined) return { damage };
    if (!(await repository.findCached(source, context))) return "lacks the revision";
    if (onRepacked) await repository.finish?.(source, false, context);
    if (!lstatSync(join(context.dlDir, name)).isSymbolicLink()) onRepacked?.(join(context.dlDir, name));
    return "serves";
  });
}

/** Packs one tarball that holds all that these hold. Resolves to `undefined` if they are of a kind that cannot be joined. */
export function joinTarballs(file: MirrorFile, paths: readonly string[]): Promise<string | undefined> {
  const { name } = file;
  return inEmptyCache(file, async (source, repository, context) => {
    for (const path of paths) await repository.restore(source, { name, path }, context);
    if (!(await repository.findCached(source, context))) return undefined;
    await repository.finish?.(source, true, context);
    const joined = join(context.dlDir, name);
    return statOf(joined) && joined;
  });
}

type Work<Result> = (
  source: SourceHandle,
  repository: RepositoryFunctions<unknown>,
  context: RepositoryContext,
) => Promise<Result>;

async function inEmptyCache<Result>(file: MirrorFile, work: Work<Result>): Promise<Result> {
  return file.source.inOtherDlDir(await file.scratch(), (source, context) =>
    work(source, source.fetcher.repository as RepositoryFunctions<unknown>, context),
  );
}
