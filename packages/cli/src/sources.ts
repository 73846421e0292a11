import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { loadRecipe, openBuildFolder, openLayers, ParameterError } from "@bb-fetch2/sdk";
import type { DataStore, Layers, Recipe, RecipeOptions, RecipeWarning } from "@bb-fetch2/sdk";
import type { Flags, Invocation } from "./flags";

/** The name under which the URLs on the command line are reported. */
export const URLS = "urls";
/** A configuration has values for these, though it is no recipe. */
const RECIPES_OWN = ["PN", "PV", "BP", "BB_GIT_DEFAULT_DESTSUFFIX"];

/** What the flags and arguments select. */
export interface Selection {
  /** The variables that apply without a recipe. */
  readonly d: DataStore;
  readonly recipes: readonly Recipe[];
}

export async function select(
  { sources, flags }: Invocation,
  warn: (text: string) => void = () => undefined,
): Promise<Selection> {
  const hasLayers = flags.layer !== undefined || flags.build !== undefined;
  const onWarning = ({ code, file, line, message }: RecipeWarning): void => {
    // Of all the recipes of a layer, many are meant for other machines.
    if (sources.length > 0 || code !== "RECIPE_SKIPPED") warn(`${file}:${line}: ${message}`);
  };
  const options: RecipeOptions = { confFiles: flags.conf, onWarning };
  const layers = await layersOf(flags, options);
  const d = withFlags(layers.configuration(), flags);
  for (const name of RECIPES_OWN) if (flags.set?.[name] === undefined) d.delVar(name);
  d.setVar("FILESPATH", flags.set?.FILESPATH ?? resolve("."));

  const urls = sources.filter((source) => source.includes("://"));
  const named = sources
    .filter((source) => !urls.includes(source))
    .flatMap((source) => pathsOf(source, layers, hasLayers));
  const paths = [...new Set(sources.length > 0 ? named : layers.recipes())];
  const recipes = paths.map((path): Recipe => {
    const read = (): Promise<DataStore> => (hasLayers ? layers.loadRecipe(path) : loadRecipe(path, flags.set, options));
    return { name: nameOf(path, paths), load: async () => withFlags(await read(), flags) };
  });
  return { d, recipes: [...(urls.length > 0 ? [{ name: URLS, urls, load: () => d }] : []), ...recipes] };
}

/** Like `select`, for a command that has nothing to do without a source. */
export async function selectRecipes(invocation: Invocation, warn: (text: string) => void): Promise<readonly Recipe[]> {
  const { recipes } = await select(invocation, warn);
  if (recipes.length > 0) return recipes;
  throw new ParameterError("No source is given.", {
    hint: "Name a URL or a recipe file, or a layer with recipes in --layer.",
  });
}

function layersOf({ layer, build, set }: Flags, options: RecipeOptions): Promise<Layers> {
  if (build === undefined) return openLayers(layer ?? [], set, options);
  if (layer === undefined) return openBuildFolder(build, set, options);
  throw new ParameterError("--build and --layer cannot be used together.", {
    hint: "Add the layer to the build's conf/bblayers.conf.",
  });
}

/** These two flags hold whatever a recipe says. */
function withFlags(d: DataStore, { dlDir, offline }: Flags): DataStore {
  if (dlDir !== undefined) d.setVar("DL_DIR", resolve(dlDir));
  if (offline) d.setVar("BB_NO_NETWORK", "1");
  return d;
}

function pathsOf(source: string, layers: Layers, hasLayers: boolean): string[] {
  if (source.endsWith(".bb") && existsSync(source)) return [resolve(source)];
  const isNamed = (path: string): boolean =>
    [basename(path, ".bb"), basename(path, ".bb").split("_")[0]].includes(source);
  const found = layers.recipes().filter(isNamed);
  if (found.length > 0) return found;
  throw new ParameterError(
    `"${source}" is no URL, no recipe file${hasLayers ? ", and no recipe of the layers" : ""}.`,
    {
      hint: "A recipe file ends in .bb, and a local file is written file://<path>. For a recipe by name, add --layer.",
    },
  );
}

/** Recipes are unpacked under their names, so two files of one name need two. */
function nameOf(path: string, all: readonly string[]): string {
  const rank = all.filter((other) => other.endsWith(`/${basename(path)}`)).indexOf(path);
  return basename(path, ".bb") + (rank > 0 ? `-${rank + 1}` : "");
}
