import { redact } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { DownloadResult } from "@bb-fetch2/fetcher-core";
import { isArchive, warmUp } from "@bb-fetch2/unpack";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";

/** The options of `fetchRecipes`. */
export interface FetchRecipesOptions extends RecipesOptions {
  /**
   * Unpack into this folder. Each of several recipes gets a subfolder of its name, and so does a variant that has a
   * source of its own. A recipe with a failure is not unpacked.
   */
  readonly unpack?: string;
  /**
   * A git checkout replaces its folder, as in BitBake. With this, it fails with `FOREIGN_FOLDER` unless an unpack made
   * that folder. The command sets it.
   */
  readonly keepForeignFolders?: boolean;
}

export function fetchRecipes(
  recipes: readonly Recipe[],
  options: FetchRecipesOptions,
): Promise<Report<DownloadResult>> {
  const { unpack } = options;
  const fetchRecipe = (run: RecipeRun): Promise<DownloadResult[]> =>
    run.operate("resolve-and-record", async (op) => {
      if (run.urls.length === 0) return [];
      const downloads = op.downloadEach(run.urls).map(async (result) => [masked(await result)]);
      // The thread that unpacks starts up while the network is waited for. If it cannot, unpacking will say so.
      if (unpack !== undefined && run.urls.some(namesArchive)) warmUp().catch(() => undefined);
      const results = await run.settle(run.urls, downloads);
      if (unpack === undefined || run.failures.length > 0 || run.hasUnknownSources) return results;
      const rootdir = recipes.length === 1 && !run.isVariant ? unpack : joinInside(unpack, run.name);
      await run.settle([rootdir], [op.unpack(rootdir, run.allUrls, options.keepForeignFolders).then(() => [])]);
      return results;
    });
  return eachRecipe(recipes, options, fetchRecipe, { findGaps: true });
}

function namesArchive(url: string): boolean {
  return isArchive(url.replace(/[;?].*/s, ""));
}

function masked({ dependencies, ...result }: DownloadResult): DownloadResult {
  return { ...result, url: redact(result.url), ...(dependencies && { dependencies: dependencies.map(masked) }) };
}
