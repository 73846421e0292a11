import type { DownloadResult } from "@bb-fetch2/fetcher-core";
import { openS3Folder } from "@bb-fetch2/fetcher-remote";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import type { BuildGraph } from "@bb-fetch2/targets";
import type * as Workflows from "@bb-fetch2/workflows";
import type { Recipe, RecipesOptions, Report } from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";
import { loadWorkflows } from "./load-workflows";

export type { Gap, GapCode } from "@bb-fetch2/targets";
export type {
  CheckedSource,
  ExplainedSource,
  FetchRecipesOptions,
  LayerRecipe,
  LockedSource,
  LockRecipesOptions,
  LockReport,
  MirroredSource,
  MirrorRecipesOptions,
  Recipe,
  RecipeEvent,
  RecipeFailure,
  RecipesOptions,
  RecipesOfOptions,
  Report,
  SkippedRecipe,
  WhyMatch,
  WhyReport,
  WhyStep,
} from "@bb-fetch2/workflows";

/**
 * The recipes of some layers, for `fetchRecipes` and its kin: all of them, or those that `names` names. Each brings its
 * variants and multiconfigs along.
 *
 * @example
 * const layers = await openBuildFolder("build");
 * await mirrorRecipes(await recipesOf(layers, { names: ["zlib", "cmake-native"] }), { to: "/srv/mirror" });
 */
export async function recipesOf(
  layers: OpenedLayers,
  options: Workflows.RecipesOfOptions = {},
): Promise<Workflows.LayerRecipe[]> {
  const [workflows, { configurationGaps }] = await Promise.all([loadWorkflows(), import("@bb-fetch2/targets")]);
  const recipes = await workflows.recipesOf(layers, options);
  const gaps = configurationGaps(layers, [undefined, ...(options.variants === false ? [] : layers.multiconfigs())]);
  return gaps.length > 0 ? recipes.map((recipe) => ({ ...recipe, gaps })) : recipes;
}

/**
 * Downloads the sources of many recipes, and keeps going past failures.
 *
 * @example
 * const { failed } = await fetchRecipes([{ name: "hello", load: () => loadRecipe("hello_2.1.bb", vars) }]);
 */
export async function fetchRecipes(
  recipes: readonly Recipe[],
  options: Workflows.FetchRecipesOptions = {},
): Promise<Report<DownloadResult>> {
  return (await loadWorkflows()).fetchRecipes(recipes, withBuiltinFetchers(options));
}

/** Says where each source lands, whether it is cached and pinned, and which places would be tried. Contacts nothing. */
export async function explainRecipes(
  recipes: readonly Recipe[],
  options: RecipesOptions = {},
): Promise<Report<Workflows.ExplainedSource>> {
  return (await loadWorkflows()).explainRecipes(recipes, withBuiltinFetchers(options));
}

/** Asks upstream, and every premirror and mirror, whether it has each source. Downloads nothing. */
export async function checkRecipes(
  recipes: readonly Recipe[],
  options: RecipesOptions = {},
): Promise<Report<Workflows.CheckedSource>> {
  return (await loadWorkflows()).checkRecipes(recipes, withBuiltinFetchers(options));
}

/** Builds or tops up a flat source mirror, in a folder or an S3 bucket, that BitBake uses as it is. */
export async function mirrorRecipes(
  recipes: readonly Recipe[],
  options: Workflows.MirrorRecipesOptions,
): Promise<Report<Workflows.MirroredSource>> {
  return (await loadWorkflows()).mirrorRecipes(recipes, withBuiltinFetchers(options), { s3: openS3Folder });
}

/** Downloads the sources that have a floating revision or no checksum, and gives a BitBake `.inc` that pins them. */
export async function lockRecipes(
  recipes: readonly Recipe[],
  options: Workflows.LockRecipesOptions = {},
): Promise<Workflows.LockReport> {
  return (await loadWorkflows()).lockRecipes(recipes, withBuiltinFetchers(options));
}

/**
 * Says how some targets come to need a recipe, a URL or a file of `DL_DIR`. Contacts nothing.
 *
 * @example
 * const { matches } = await whyNeeded(await layers.graph(["core-image-minimal"]), "openssl");
 */
export async function whyNeeded(
  graph: BuildGraph,
  subject: string,
  options: RecipesOptions = {},
): Promise<Workflows.WhyReport> {
  return (await loadWorkflows()).whyNeeded(graph, subject, withBuiltinFetchers(options));
}
