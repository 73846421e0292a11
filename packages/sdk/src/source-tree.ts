import type { DataStore } from "@bb-fetch2/datastore";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import type * as SourceTrees from "@bb-fetch2/source-tree";
import type { Recipe } from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";

export type {
  ArchivedRecipe,
  ArchiveReport,
  ArchiveSourcesOptions,
  CheckedRecipe,
  CheckLayerOptions,
  CheckProblem,
  LayerReport,
  LayerReportFormat,
  RecipeCheck,
  ExtractedRecipe,
  ExtractRecipesOptions,
  ExtractReport,
  ExtractSourceOptions,
  LicenseFile,
  Patch,
  PatchHunk,
  PatchResult,
  PatchStatus,
  SourceTree,
} from "@bb-fetch2/source-tree";

const load = (): Promise<typeof SourceTrees> => import("@bb-fetch2/source-tree");

/** The patches of a recipe that `do_patch` would apply, in order. Writes nothing and contacts nothing. */
export async function listPatches(
  d: DataStore,
  options: Pick<FetchOptions, "fetchers"> = {},
): Promise<SourceTrees.Patch[]> {
  return (await load()).listPatches(d, withBuiltinFetchers(options));
}

/** The bytes of a patch, decompressed. Rejects with `NOT_DOWNLOADED` where its file is not there. */
export async function readPatch(patch: Pick<SourceTrees.Patch, "url" | "localpath">): Promise<Buffer> {
  return (await load()).readPatch(patch);
}

/**
 * Fetches, unpacks and patches a recipe's source, and checks its licence files. It rejects if a source cannot be had. A
 * patch that fails or a licence that differs is in the result, and stops nothing.
 *
 * @example
 * const { sourceDir, ok } = await extractSource(await loadRecipe("hello_2.1.bb"), { to: "work" });
 */
export async function extractSource(
  d: DataStore,
  options: SourceTrees.ExtractSourceOptions,
): Promise<SourceTrees.SourceTree> {
  return (await load()).extractSource(d, withBuiltinFetchers(options));
}

/** `extractSource` for many recipes at once, without their variants. It keeps going past failures. */
export async function extractRecipes(
  recipes: readonly Recipe[],
  options: SourceTrees.ExtractRecipesOptions,
): Promise<SourceTrees.ExtractReport> {
  return (await load()).extractRecipes(recipes, withBuiltinFetchers(options));
}

/**
 * Writes a reproducible source archive of each copyleft recipe, and one notice file with the licence texts of all.
 *
 * @example
 * const { ok } = await archiveSources(await layers.resolve(["core-image-minimal"]), { to: "compliance" });
 */
export async function archiveSources(
  recipes: readonly Recipe[],
  options: SourceTrees.ArchiveSourcesOptions,
): Promise<SourceTrees.ArchiveReport> {
  return (await load()).archiveSources(recipes, withBuiltinFetchers(options));
}

/**
 * Checks that each recipe reads, is pinned, has its local files, patches cleanly and matches its licence files. Open the
 * layers with `history`, and a problem's line is also found in a `.inc` or a `.bbappend`.
 *
 * @example
 * const { ok } = await checkLayer(await openBuildFolder("build", {}, { history: true }), { only: ["meta-mine"] });
 */
export async function checkLayer(
  layers: OpenedLayers,
  options: SourceTrees.CheckLayerOptions = {},
): Promise<SourceTrees.LayerReport> {
  return (await load()).checkLayer(layers, withBuiltinFetchers(options));
}

/** What `checkLayer` has found, as JUnit's XML or as annotations for GitHub. */
export async function formatLayerReport(
  report: SourceTrees.LayerReport,
  options: SourceTrees.LayerReportFormat,
): Promise<string> {
  return (await load()).formatLayerReport(report, options);
}
