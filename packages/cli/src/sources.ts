import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { loadRecipe, ParameterError, recipesOf } from "@bb-fetch2/sdk";
import type {
  BuildGraph,
  BuildLayers,
  DataStore,
  GraphRecipe,
  Recipe,
  RecipeOptions,
  RecipeWarning,
} from "@bb-fetch2/sdk";
import { isSet } from "./assignments";
import { findBuild, layersOf, readingOptions } from "./configuration";
import type { Flags, Invocation } from "./flags";
import { isGapCode, warnOfGaps } from "./gaps";
import { URLS } from "./output";
import { downloadsOf, graphOf, resolveOptions } from "./targets";

/** A configuration has values for these, though it is no recipe. */
const RECIPES_OWN = ["PN", "PV", "BP", "BB_GIT_DEFAULT_DESTSUFFIX"];

/** What the flags and arguments select. */
export interface Selection {
  /** The variables that apply without a recipe. */
  readonly d: DataStore;
  readonly recipes: readonly Recipe[];
  /** Absent where the command has no layers. */
  readonly layers: BuildLayers | undefined;
  /** What `--target` needs, if it is given. */
  readonly graph: BuildGraph | undefined;
}

/** How a command reads its arguments. */
export interface SelectOptions {
  /** A recipe that is named stands for itself, without its variants and multiconfigs. */
  readonly namedAlone?: boolean;
  /** Where no layers are given, take the build that the current folder or the shell is in. */
  readonly findBuild?: boolean;
  /** Added to what the flags say about reading recipes. */
  readonly reading?: RecipeOptions;
  /** Told how far the reading of recipes for `--target` is. */
  readonly status?: (text: string) => void;
  /** The command only describes sources, so that what was kept of the recipes mostly spares reading them. */
  readonly lazy?: boolean;
  /** The command pins the floating revisions of the recipes that `--target` does not need, so they are no gap. */
  readonly pinsUnused?: boolean;
}

export async function select(
  invocation: Invocation,
  warn: (text: string) => void = () => undefined,
  {
    namedAlone = false,
    findBuild: mayFind = false,
    reading = {},
    status,
    lazy,
    pinsUnused = false,
  }: SelectOptions = {},
): Promise<Selection> {
  const { sources } = invocation;
  const urls = sources.filter((source) => source.includes("://"));
  const names = sources.filter((source) => !urls.includes(source));
  const hasTargets = invocation.flags.target !== undefined;
  const needsLayers = hasTargets || sources.length === 0 || names.some((name) => !name.endsWith(".bb"));
  const flags = mayFind && needsLayers ? findBuild(invocation.flags) : invocation.flags;

  const onWarning = ({ code, file, line, message }: RecipeWarning): void => {
    // Of all the recipes of a layer, many are meant for other machines.
    if (sources.length === 0 && code.endsWith("_SKIPPED")) return;
    // Whatever needs a rejected recipe fails with this text.
    if (code === "RECIPE_REJECTED") return;
    const text = file ? `${file}${line ? `:${line}` : ""}: ${message}` : message;
    if (isGapCode(code)) warnOfGaps([{ code, message: text, ...(file && { file }) }], warn);
    else warn(text);
  };
  const options = { ...readingOptions(flags, reading), onWarning };
  const opened = await layersOf(flags, options);
  const layers = flags.layer !== undefined || flags.build !== undefined ? opened : undefined;
  const d = withFlags(opened.configuration(), flags);
  for (const name of RECIPES_OWN) if (!isSet(flags.set, name)) d.delVar(name);
  // Likewise its FILESPATH is made from a recipe's folder, so --set starts from the current one.
  d.setVar("FILESPATH", resolve("."));
  for (const { name, operator, value } of flags.set ?? []) if (name === "FILESPATH") d.assign(name, operator, value);

  const variants = names.length === 0 || !namedAlone;
  const ofLayers = layers && (names.length > 0 || (urls.length === 0 && !hasTargets));
  const keeping = { ...resolveOptions(invocation, warn, status), lazy };
  const recipes = ofLayers
    ? await recipesOf(layers, { ...keeping, names, variants, onWarning, hostDownloads: names.length === 0 })
    : loneRecipes(names, options);
  const ofUrls = urls.length > 0 ? [{ name: URLS, urls, load: () => d }] : [];
  const graph = hasTargets
    ? await graphOf(invocation, layers, warn, { status, lazy, isTrial: Object.keys(reading).length > 0 })
    : undefined;
  const gaps = (graph?.gaps ?? recipes[0]?.gaps)?.filter(
    ({ code }) => !pinsUnused || code !== "UNUSED_REVISION_FLOATS",
  );
  warnOfGaps(gaps, warn);
  const isNamed = ({ path }: GraphRecipe): boolean =>
    names.some((name) =>
      name.endsWith(".bb")
        ? resolve(name) === path
        : basename(path) === `${name}.bb` && opened.recipes().includes(path),
    );
  const ofTargets = graph ? recipesOfGraph(graph, recipes, isNamed) : [];
  const unused = (pinsUnused && graph?.unusedFloating) || [];
  return {
    d,
    layers,
    graph,
    recipes: [
      ...ofUrls,
      ...[...recipes, ...ofTargets, ...unused.map(withoutGaps)].map((recipe) => underFlags(recipe, flags)),
    ],
  };
}

/** Like `select`, for a command that has nothing to do without a source. */
export async function selectRecipes(
  invocation: Invocation,
  warn: (text: string) => void,
  options: SelectOptions = {},
): Promise<readonly Recipe[]> {
  const { recipes, graph } = await select(invocation, warn, { findBuild: true, ...options });
  if (recipes.length > 0 || graph) return recipes;
  throw new ParameterError("No source is given.", {
    hint: "Name a URL or a recipe file, or give layers that have recipes with --build or --layer.",
  });
}

/** What `--target` needs, for a command whose arguments are not sources. */
export async function selectGraph(
  invocation: Invocation,
  warn: (text: string) => void,
  status: (text: string) => void,
): Promise<BuildGraph> {
  const { flags } = invocation;
  const { graph } = await select({ ...invocation, sources: [] }, warn, { findBuild: true, status, lazy: true });
  if (!graph) throw new ParameterError("No target is given.", { hint: "Add --target." });
  for (const recipe of [...graph.recipes, ...graph.hostDownloads]) {
    const { load } = recipe;
    Object.assign(recipe, { load: async () => withFlags(await load(), flags) });
  }
  return graph;
}

/** One that was also named is there already. Another file under the same name must stay, and needs a name of its own. */
function recipesOfGraph(
  graph: BuildGraph,
  named: readonly Recipe[],
  isNamed: (recipe: GraphRecipe) => boolean,
): Recipe[] {
  const taken = new Set(named.map(({ name }) => name));
  return downloadsOf(graph).flatMap((recipe) => {
    if (!taken.has(recipe.name)) return withoutGaps(recipe);
    const original = graph.recipes.find(({ load }) => load === recipe.load);
    return !original || isNamed(original) ? [] : withoutGaps({ ...recipe, name: `${recipe.name}-of-target` });
  });
}

/** The graph's gaps have been noted, so its recipes need not be searched for them. */
function withoutGaps(recipe: Recipe): Recipe {
  return { ...recipe, gaps: undefined, networkTasks: [] };
}

/** Adds the repositories of a project's layers, unless the command is about some sources only. */
export function withLayerRepositories({ sources, flags }: Invocation, recipes: readonly Recipe[]): readonly Recipe[] {
  return sources.length === 0 && flags.project ? [...flags.project.recipes, ...recipes] : recipes;
}

/** Without layers there are no classes, and so no variants. */
function loneRecipes(names: readonly string[], options: RecipeOptions): Recipe[] {
  const unknown = names.find((name) => !name.endsWith(".bb") || !existsSync(name));
  if (unknown !== undefined) {
    throw new ParameterError(`"${unknown}" is no URL, no recipe file.`, {
      hint: "A recipe file ends in .bb, and a local file is written file://<path>. For a recipe by name, add --build or --layer.",
    });
  }
  const paths = [...new Set(names.map((name) => resolve(name)))];
  return paths.map((path) => {
    // Recipes are unpacked under their names, so two files of one name need two.
    const rank = paths.filter((other) => basename(other) === basename(path)).indexOf(path);
    return {
      name: basename(path, ".bb") + (rank > 0 ? `-${rank + 1}` : ""),
      load: () => loadRecipe(path, {}, options),
    };
  });
}

function underFlags(recipe: Recipe, flags: Flags): Recipe {
  async function* variants(): AsyncGenerator<Recipe> {
    for await (const variant of recipe.variants?.() ?? []) yield underFlags(variant, flags);
  }
  return { ...recipe, load: async () => withFlags(await recipe.load(), flags), ...(recipe.variants && { variants }) };
}

/** These two flags hold whatever a recipe says. */
export function withFlags<Store extends DataStore>(d: Store, { dlDir, offline }: Flags): Store {
  if (dlDir !== undefined) d.setVar("DL_DIR", resolve(dlDir));
  if (offline) d.setVar("BB_NO_NETWORK", "1");
  return d;
}
