import { joinInside } from "@bb-fetch2/fetcher-core";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";
import { eachRecipe, fileNamesOf } from "../recipes/each-recipe";
import type { Failures } from "../recipes/each-recipe";
import { extractSource, folderOf } from "./extract";
import type { ExtractSourceOptions, SourceTree } from "./extract";

/** The options of `extractRecipes`. Each of several recipes gets a subfolder of `to`. `concurrency` counts recipes. */
export interface ExtractRecipesOptions extends RecipesOptions, Pick<ExtractSourceOptions, "to" | "force"> {}

/** The tree of one of many recipes. */
export interface ExtractedRecipe extends SourceTree {
  /** Its `PN`. */
  readonly name: string;
  /** The name that it has in events and failures, such as `zlib_1.3.1` or `mc:board:zlib`. */
  readonly recipe: string;
}

/** A recipe that could not be read, fetched or unpacked has no tree, and is among the failures. */
export interface ExtractReport extends Failures {
  readonly recipes: readonly ExtractedRecipe[];
}

export async function extractRecipes(
  recipes: readonly Recipe[],
  options: ExtractRecipesOptions,
): Promise<ExtractReport> {
  const folder = folderOf(options);
  const fileNameOf = fileNamesOf(recipes);
  const { results, ...failures } = await eachRecipe(recipes, options, async (d, { recipe, queue, options: own }) => {
    const to = recipes.length === 1 ? folder : joinInside(folder, fileNameOf(recipe));
    const tree = await extractSource(d, { ...own, to, force: options.force }, queue);
    return { name: d.getVar("PN") ?? recipe.name, recipe: recipe.name, ...tree };
  });
  return { recipes: results, ...failures };
}
