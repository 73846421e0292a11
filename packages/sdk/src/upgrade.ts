import type { OpenedLayers } from "@bb-fetch2/recipe";
import type * as Upgrades from "@bb-fetch2/upgrade";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";

export type {
  OutdatedRecipe,
  OutdatedReport,
  UpgradeConcern,
  UpgradedRecipe,
  UpgradeOptions,
  UpgradeReport,
} from "@bb-fetch2/upgrade";

const load = (): Promise<typeof Upgrades> => import("@bb-fetch2/upgrade");

/** Asks upstream for the newer releases of many recipes at once. It downloads nothing, and keeps going past failures. */
export async function findOutdated(
  recipes: readonly Recipe[],
  options: RecipesOptions = {},
): Promise<Upgrades.OutdatedReport> {
  return (await load()).findOutdated(recipes, withBuiltinFetchers(options));
}

/**
 * Moves recipe files to a new release: the version, the pins and the list of crates. It tries the patches and the licence
 * files on the new source, and writes nothing if anything needs a person.
 *
 * @example
 * const { ok, diff } = await upgradeRecipes(build, ["meta-mine/recipes/hello_2.1.bb"], { version: "2.2" });
 */
export async function upgradeRecipes(
  layers: OpenedLayers,
  files: readonly string[],
  options: Upgrades.UpgradeOptions = {},
): Promise<Upgrades.UpgradeReport> {
  return (await load()).upgradeRecipes(layers, files, withBuiltinFetchers(options));
}
