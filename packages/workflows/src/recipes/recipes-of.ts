import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { BBFetchException, didYouMean, ParameterError } from "@bb-fetch2/errors";
import type { MetadataStore, OpenedLayers, RecipeFile, RecipeWarning } from "@bb-fetch2/recipe";
import { keptFilesOf, uninativeOf } from "@bb-fetch2/targets";
import type { KeptFiles, ResolveOptions } from "@bb-fetch2/targets";
import { eligibleFiles } from "./overlays";
import type { Recipe } from "./types";

/** The options of `recipesOf`. Those that it shares with `resolve` count only with `lazy`, and without `names`. */
export interface RecipesOfOptions extends Omit<ResolveOptions, "onWarning"> {
  /**
   * Recipes as BitBake's users write them: `zlib`, `zlib_1.3.1`, `zlib-native`, `mc:board:zlib`, or the path of a `.bb`
   * file. Default: all recipes.
   */
  readonly names?: readonly string[];
  /** `false` gives each recipe alone, without its variants and multiconfigs. */
  readonly variants?: boolean;
  /** Add what BitBake downloads outside any recipe: uninative's tarball, where the build uses it. */
  readonly hostDownloads?: boolean;
  /** Told of each warning of a recipe, once for all of its variants. */
  readonly onWarning?: (warning: RecipeWarning) => void;
}

/** A recipe of the layers, whose store also tells its warnings and whether it is skipped. */
export interface LayerRecipe extends Recipe {
  load(): Promise<MetadataStore>;
}

/** One reading of a recipe file. */
interface Choice {
  readonly path: string;
  readonly multiconfig: string | undefined;
  /** Set where a variant was asked for by its name. */
  readonly variant?: string;
  readonly pn?: string;
}

export async function recipesOf(layers: OpenedLayers, options: RecipesOfOptions): Promise<LayerRecipe[]> {
  const { names = [], variants = true } = options;
  const everyConfig = [undefined, ...layers.multiconfigs()];
  const choices: Choice[] = names.length > 0 ? [] : await filesOf(layers, variants ? everyConfig : [undefined]);
  for (const name of names) choices.push(...(await choicesFor(layers, name, variants ? everyConfig : [undefined])));

  const byFile = new Map<string, Choice[]>();
  for (const choice of choices) {
    const key = variants ? choice.path : JSON.stringify([choice.path, choice.multiconfig, choice.variant]);
    byFile.set(key, [...(byFile.get(key) ?? []), choice]);
  }
  const kept =
    options.lazy && names.length === 0
      ? await keptFilesOf(layers, variants ? everyConfig : [undefined], { ...options, onWarning: undefined })
      : undefined;
  const rankOf = ranker();
  const recipes = [...byFile.values()].map((ofFile) =>
    recipeOf(layers, kept, ofFile, rankOf((ofFile[0] as Choice).path), options),
  );
  return options.hostDownloads && recipes.length > 0 ? [...recipes, ...uninativeOf(layers, everyConfig)] : recipes;
}

async function filesOf(
  layers: OpenedLayers,
  multiconfigs: readonly (string | undefined)[],
  isWanted: (path: string) => boolean = () => true,
): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const multiconfig of multiconfigs) {
    for (const path of await eligibleFiles(layers, multiconfig, isWanted)) choices.push({ path, multiconfig });
  }
  return choices;
}

async function choicesFor(layers: OpenedLayers, given: string, configs: (string | undefined)[]): Promise<Choice[]> {
  const [, named, name = given] = /^(?:mc|multiconfig):([^:]*):(.+)$/.exec(given) ?? [];
  const multiconfigs = named === undefined ? configs : [named || undefined];
  if (name.endsWith(".bb") && existsSync(name)) {
    const path = resolve(name);
    const known = multiconfigs.filter((multiconfig) => layers.recipes({ multiconfig, overlayed: true }).includes(path));
    return (known.length > 0 ? known : multiconfigs.slice(0, 1)).map((multiconfig) => ({ path, multiconfig }));
  }
  // A variant's name, like the PN of a cross tool, holds the name of its file.
  const files = await filesOf(layers, multiconfigs, (path) => name.includes(stemOf(path)));
  const direct = files.filter(({ path }) => [basename(path, ".bb"), stemOf(path)].includes(name));
  const found: Choice[] = [];
  let unreadable: BBFetchException | undefined;
  // zlib-native_1.bb and a variant of zlib_2.bb are two versions of one recipe.
  for (const file of files.filter((each) => !direct.includes(each))) {
    try {
      const read = await layers.readRecipeFile(file.path, file);
      for (const variant of [undefined, ...read.variants()]) {
        const pn = read.load(variant).getVar("PN") ?? "";
        if (name === pn || name === pn + versionOf(file.path)) found.push({ ...file, pn, ...(variant && { variant }) });
      }
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      unreadable ??= error;
    }
  }
  // The devupstream variant shares the name of another, and is built only on request.
  const isFirst = (choice: Choice): boolean =>
    found.find(({ path, multiconfig }) => path === choice.path && multiconfig === choice.multiconfig) === choice;
  if (direct.length + found.length > 0) return [...direct, ...found.filter(isFirst)];
  const all = multiconfigs.flatMap((multiconfig) => layers.recipes({ multiconfig }));
  throw unreadable ?? noSuchRecipe(given, name, all);
}

function noSuchRecipe(given: string, name: string, files: readonly string[]): ParameterError {
  const [, prefix = "", , suffix = ""] = /^(nativesdk-|lib(?:32|64)-)?(.*?)(-native)?$/.exec(name) ?? [];
  const known = files.flatMap((path) => [stemOf(path), prefix + stemOf(path) + suffix]);
  return new ParameterError(`"${given}" is no URL, no recipe file, and no recipe of the layers.`, {
    hint: `${didYouMean(name, known)}A recipe file ends in .bb, and a local file is written file://<path>.`,
  });
}

/** The first choice, which brings along the other readings of its file. */
function recipeOf(
  layers: OpenedLayers,
  kept: KeptFiles | undefined,
  choices: readonly Choice[],
  rank: string,
  options: RecipesOfOptions,
): LayerRecipe {
  const first = choices[0] as Choice;
  const { path } = first;
  const said = new Set<string>();
  let firstFile: Promise<RecipeFile> | undefined;

  const nameOf = ({ multiconfig, pn = stemOf(path) }: Choice): string =>
    `${multiconfig ? `mc:${multiconfig}:` : ""}${pn}${versionOf(path)}${rank}`;
  const open = async (multiconfig: string | undefined): Promise<RecipeFile> =>
    kept?.open(path, multiconfig) ?? layers.readRecipeFile(path, { multiconfig });
  /** It spares searching the recipe for gaps, and so reading it. */
  const tasksOf = (multiconfig: string | undefined, variant: string | undefined): Pick<Recipe, "networkTasks"> =>
    kept?.isOffline(path, multiconfig, variant) ? { networkTasks: [] } : {};
  function report(d: MetadataStore): MetadataStore {
    for (const warning of d.warnings) {
      const key = `${warning.file}:${warning.line} ${warning.message}`;
      // That a variant is skipped is the rule rather than news.
      const isNews = !said.has(key) && (warning !== d.skipped || !said.has("loaded"));
      if (isNews) options.onWarning?.(warning);
      said.add(key);
    }
    said.add("loaded");
    return d;
  }

  async function* variants(): AsyncGenerator<Recipe> {
    const names = new Set([nameOf(first)]);
    // The file is let go here, so that thousands of recipes need little memory.
    const opened = firstFile;
    firstFile = undefined;
    for (const multiconfig of new Set(choices.map((choice) => choice.multiconfig))) {
      const file = await ((multiconfig === first.multiconfig && opened) || open(multiconfig));
      const own = choices.filter((choice) => choice.multiconfig === multiconfig);
      const isWhole = own.some(({ variant }) => variant === undefined);
      for (const variant of new Set(isWhole ? [undefined, ...file.variants()] : own.map((choice) => choice.variant))) {
        if (multiconfig === first.multiconfig && variant === first.variant) continue;
        const { pn, load } = attempt(() => report(file.load(variant)));
        const name = nameOf({ path, multiconfig, ...(variant && pn && { pn }) });
        const distinct = names.has(name) ? `${name}+${variant?.replaceAll(":", "-")}` : name;
        yield { name: distinct, load, ...tasksOf(multiconfig, variant) };
        names.add(name);
      }
    }
  }

  return {
    name: nameOf(first),
    async load() {
      const file = open(first.multiconfig);
      if (options.variants !== false) firstFile = file;
      return report((await file).load(first.variant));
    },
    ...tasksOf(first.multiconfig, first.variant),
    ...(options.variants !== false && { variants }),
  };
}

/** A variant's name is known only once it is loaded. If it cannot be, that is its own failure and stops no other. */
function attempt(load: () => MetadataStore): { pn: string | undefined; load: () => MetadataStore } {
  try {
    const d = load();
    return { pn: d.getVar("PN"), load: () => d };
  } catch {
    return { pn: undefined, load };
  }
}

/** Recipes are unpacked under their names, so the second file of a name gets `-2`. */
function ranker(): (path: string) => string {
  const byName = new Map<string, string[]>();
  return (path) => {
    const paths = [...new Set([...(byName.get(basename(path)) ?? []), path])];
    byName.set(basename(path), paths);
    return paths[0] === path ? "" : `-${paths.indexOf(path) + 1}`;
  };
}

export function stemOf(path: string): string {
  return basename(path, ".bb").split("_")[0] ?? "";
}

/** Such as `_1.3.1`. */
function versionOf(path: string): string {
  return basename(path, ".bb").slice(stemOf(path).length);
}
