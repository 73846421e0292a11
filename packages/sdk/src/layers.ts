import * as recipe from "@bb-fetch2/recipe";
import type { OpenedLayers, RecipeOptions, Variables } from "@bb-fetch2/recipe";
import type { BuildGraph, BuildInputs, ResolvedRecipe, ResolveOptions, Resolver } from "@bb-fetch2/targets";

export { loadRecipe, RecipeSyntaxError, UnsupportedRecipeError } from "@bb-fetch2/recipe";
export type {
  Assignment,
  LayerInfo,
  Layers,
  MetadataStore,
  OpenedLayers,
  PythonFunction,
  RecipeFile,
  RecipeOptions,
  RecipeSelector,
  RecipeStore,
  RecipeWarning,
  VariableChange,
  Variables,
} from "@bb-fetch2/recipe";
export type {
  BuildGraph,
  BuildInputs,
  Dependency,
  GraphRecipe,
  HostDownload,
  ResolvedRecipe,
  ResolveOptions,
} from "@bb-fetch2/targets";

/** Layers that also know what a target needs. */
export interface BuildLayers extends OpenedLayers {
  /**
   * The recipes whose sources `bitbake --runall=fetch` would fetch for these targets. It contacts nothing, and rejects
   * unless the list is whole and certain.
   *
   * @param targets such as `zlib`, `virtual/kernel`, `mc:board:my-image`, `my-image:do_populate_sdk` or `world`.
   * @example
   * await fetchRecipes(await layers.resolve(["core-image-minimal"]));
   */
  resolve(targets: readonly string[], options?: ResolveOptions): Promise<ResolvedRecipe[]>;
  /** Like `resolve`, but with what leads to each recipe and with uninative's tarball. `whyNeeded` and `createSbom` take it. */
  graph(targets: readonly string[], options?: ResolveOptions): Promise<BuildGraph>;
  reopen(...more: Parameters<OpenedLayers["reopen"]>): Promise<BuildLayers>;
}

/** What `openLayers` and `openBuildFolder` give: a build that a tool or an editor can keep open. */
export interface OpenedBuild extends BuildLayers {
  /**
   * The recipe that BitBake chooses for a name: its own, one that it provides, or one of its packages.
   *
   * @param name such as `zlib-native`, `virtual/kernel`, `libssl` or `mc:board:zlib`.
   */
  recipe(name: string, options?: ResolveOptions): Promise<ResolvedRecipe>;
  /** The paths on which all answers so far rest, or with a recipe, its values. A watcher calls `refresh` when one changes. */
  inputs(recipe?: { readonly path: string; readonly multiconfig?: string | undefined }): Promise<BuildInputs>;
  /**
   * The build as it is on disk now, or this very object if nothing that it rests on has changed. Only the recipes that
   * a change bears on are read again.
   *
   * @example
   * build = await build.refresh();
   */
  refresh(): Promise<OpenedBuild>;
  reopen(...more: Parameters<OpenedLayers["reopen"]>): Promise<OpenedBuild>;
}

/**
 * Reads the configuration of some layers. `vars` stand where `local.conf` does.
 *
 * @example
 * const layers = await openLayers(["openembedded-core/meta", "meta-mine"], { MACHINE: "qemux86-64" });
 * for (const path of layers.recipes()) console.log((await layers.loadRecipe(path)).getVar("SRC_URI"));
 */
export async function openLayers(
  dirs: readonly string[],
  vars: Variables = {},
  options: RecipeOptions = {},
): Promise<OpenedBuild> {
  return withTargets(await recipe.openLayers(dirs, vars, options));
}

/** Like `openLayers`, with the `conf/bblayers.conf` and `conf/local.conf` of a build folder. `vars` follow the latter. */
export async function openBuildFolder(
  dir: string,
  vars: Variables = {},
  options: RecipeOptions = {},
): Promise<OpenedBuild> {
  return withTargets(await recipe.openBuildFolder(dir, vars, options));
}

function withTargets(layers: OpenedLayers, earlier?: Promise<Resolver>): OpenedBuild {
  const reopen = layers.reopen.bind(layers);
  let loading: Promise<Resolver> | undefined;
  async function load(): Promise<Resolver> {
    const { Resolver } = await import("@bb-fetch2/targets");
    const made = new Resolver(layers, await earlier);
    // Or a build that is refreshed all day would hold on to each of its forerunners.
    earlier = undefined;
    return made;
  }
  const resolver = (): Promise<Resolver> => (loading ??= load());
  const added: Omit<OpenedBuild, Exclude<keyof OpenedLayers, "reopen">> = {
    resolve: async (targets, options) => (await resolver()).resolve(targets, options),
    graph: async (targets, options) => (await resolver()).graph(targets, options),
    recipe: async (name, options) => (await resolver()).recipe(name, options),
    inputs: async (of) => (await resolver()).inputs(of),
    refresh: async () => ((await (await resolver()).isCurrent()) ? build : build.reopen()),
    reopen: async (more) => withTargets(await reopen(more), loading ?? earlier),
  };
  const build: OpenedBuild = Object.assign(layers, added);
  return build;
}
