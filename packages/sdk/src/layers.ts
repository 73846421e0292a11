import * as recipe from "@bb-fetch2/recipe";
import type { OpenedLayers, RecipeOptions, Variables } from "@bb-fetch2/recipe";
import type { BuildGraph, Opening, ResolvedRecipe, ResolveOptions, Resolver } from "@bb-fetch2/targets";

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
  Dependency,
  GraphRecipe,
  HostDownload,
  ResolvedRecipe,
  ResolveOptions,
} from "@bb-fetch2/targets";

/** What `openLayers` and `openBuildFolder` give: layers that also know what a target needs. */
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
): Promise<BuildLayers> {
  const opening = openingOf(dirs, vars, options);
  return withTargets(await recipe.openLayers(dirs, vars, options), opening);
}

/** Like `openLayers`, with the `conf/bblayers.conf` and `conf/local.conf` of a build folder. `vars` follow the latter. */
export async function openBuildFolder(
  dir: string,
  vars: Variables = {},
  options: RecipeOptions = {},
): Promise<BuildLayers> {
  const opening = openingOf(dir, vars, options);
  return withTargets(await recipe.openBuildFolder(dir, vars, options), opening);
}

/** There is none where the caller supplies functions or `editText`, since those cannot be passed to another thread. */
function openingOf(from: Opening["from"], vars: Variables, options: RecipeOptions): Opening | undefined {
  if (options.editText || Object.keys(options.functions ?? {}).length > 0) return undefined;
  const { HOME, PATH } = process.env;
  const env = options.env ?? (typeof from === "string" ? process.env : { HOME, PATH });
  const opening = { from, vars, options: { ...options, env }, additions: [], cwd: process.cwd() };
  return JSON.parse(JSON.stringify(opening)) as Opening;
}

function withTargets(layers: OpenedLayers, opening: Opening | undefined): BuildLayers {
  const reopen = layers.reopen.bind(layers);
  let loading: Promise<Resolver> | undefined;
  const resolver = (): Promise<Resolver> =>
    (loading ??= import("@bb-fetch2/targets").then(({ Resolver }) => new Resolver(layers, opening)));
  const added: Pick<BuildLayers, "resolve" | "graph" | "reopen"> = {
    resolve: async (targets, options) => (await resolver()).resolve(targets, options),
    graph: async (targets, options) => (await resolver()).graph(targets, options),
    reopen: async (more) =>
      withTargets(await reopen(more), opening && { ...opening, additions: [...opening.additions, more] }),
  };
  return Object.assign(layers, added);
}
