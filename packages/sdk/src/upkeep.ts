import type { DataStore } from "@bb-fetch2/datastore";
import { loadUpkeep } from "@bb-fetch2/fetcher-core";
import type * as Core from "@bb-fetch2/fetcher-core";
import type { Recipe, RecipesOptions, Report } from "@bb-fetch2/fetcher-core";
import { openS3Folder } from "@bb-fetch2/fetcher-remote";
import { withBuiltinFetchers } from "./fetch";

/**
 * Downloads the sources of many recipes, and keeps going past failures.
 *
 * @example
 * const { failed } = await fetchRecipes([{ name: "hello", load: () => loadRecipe("hello_2.1.bb", vars) }]);
 */
export async function fetchRecipes(
  recipes: readonly Recipe[],
  options: Core.FetchRecipesOptions = {},
): Promise<Report<Core.DownloadResult>> {
  return (await loadUpkeep()).fetchRecipes(recipes, withBuiltinFetchers(options));
}

/** Says where each source lands, whether it is cached and pinned, and which places would be tried. Contacts nothing. */
export async function explainRecipes(
  recipes: readonly Recipe[],
  options: RecipesOptions = {},
): Promise<Report<Core.ExplainedSource>> {
  return (await loadUpkeep()).explainRecipes(recipes, withBuiltinFetchers(options));
}

/** Asks upstream, and every premirror and mirror, whether it has each source. Downloads nothing. */
export async function checkRecipes(
  recipes: readonly Recipe[],
  options: RecipesOptions = {},
): Promise<Report<Core.CheckedSource>> {
  return (await loadUpkeep()).checkRecipes(recipes, withBuiltinFetchers(options));
}

/** Builds or tops up a flat source mirror, in a folder or an S3 bucket, that BitBake uses as it is. */
export async function mirrorRecipes(
  recipes: readonly Recipe[],
  options: Core.MirrorRecipesOptions,
): Promise<Report<Core.MirroredSource>> {
  return (await loadUpkeep()).mirrorRecipes(recipes, withBuiltinFetchers(options), { s3: openS3Folder });
}

/** Downloads the sources that have a floating revision or no checksum, and gives a BitBake `.inc` that pins them. */
export async function lockRecipes(
  recipes: readonly Recipe[],
  options: Core.LockRecipesOptions = {},
): Promise<Core.LockReport> {
  return (await loadUpkeep()).lockRecipes(recipes, withBuiltinFetchers(options));
}

/** Hashes the files of `DL_DIR` against their stamps and checks its clones. Changes nothing. */
export async function verifyDlDir(d: DataStore, options: Core.VerifyOptions = {}): Promise<Core.VerifiedEntry[]> {
  return (await loadUpkeep()).verifyDlDir(d, options);
}

/** Lists what `DL_DIR` holds that is not needed, and with `delete` removes it under BitBake's locks. */
export async function collectGarbage(d: DataStore, options: Core.GarbageOptions): Promise<Core.GarbageReport> {
  return (await loadUpkeep()).collectGarbage(d, withBuiltinFetchers(options));
}
