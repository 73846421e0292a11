import type { Opening } from "./api/internals";
import type { OpenedLayers, RecipeOptions, MetadataStore, Variables } from "./api/types";

// The reader and its Python parser are loaded on first use.

/**
 * Reads one recipe with no layers, on built-in defaults. A class that cannot be found is a warning.
 *
 * @example
 * const d = await loadRecipe("hello_0.1.bb", { DL_DIR: "downloads" });
 * await new Fetch([], d).download();
 */
export async function loadRecipe(
  path: string,
  vars: Variables = {},
  options: RecipeOptions = {},
): Promise<MetadataStore> {
  return (await import("./layers/lone-recipe")).readAlone(path, vars, options);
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
): Promise<OpenedLayers> {
  return (await import("./layers/layers")).readLayers({ dirs }, vars, options);
}

/** Like `openLayers`, with the `conf/bblayers.conf` and `conf/local.conf` of a build folder. `vars` follow the latter. */
export async function openBuildFolder(
  dir: string,
  vars: Variables = {},
  options: RecipeOptions = {},
): Promise<OpenedLayers> {
  return (await import("./layers/layers")).readLayers({ buildFolder: dir }, vars, options);
}

/** Opens the same layers in another thread. It serves other packages, and is not public. */
export async function openAgain({ vars, options, ...from }: Opening): Promise<OpenedLayers> {
  return (await import("./layers/layers")).readLayers(from, vars, options);
}

/** Rejects with a `RecipeSyntaxError` unless the text can be parsed as the metadata file `path`. Nothing is evaluated. */
export async function checkSyntax(text: string, path: string): Promise<void> {
  (await import("./syntax/parse")).parseMetadata(text, path);
}
