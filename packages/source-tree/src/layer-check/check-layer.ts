import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { realPathOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { LayerInfo, OpenedLayers } from "@bb-fetch2/recipe";
import { recipesOf } from "@bb-fetch2/workflows";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";
import { asFailure, inParallel, whySkipped } from "../recipes/each-recipe";
import type { Turn } from "../recipes/each-recipe";
import { checkRecipe, unreadable } from "./check-recipe";
import type { CheckedRecipe, LayerReport } from "./report";

/** The options of `checkLayer`. `concurrency` counts recipes. */
export interface CheckLayerOptions extends RecipesOptions {
  /** The layers to check, by folder or by name. The others only support them. Default: all. */
  readonly only?: readonly string[];
  /** `false` makes only the checks that need no source. */
  readonly fetch?: boolean;
}

export async function checkLayer(layers: OpenedLayers, options: CheckLayerOptions): Promise<LayerReport> {
  const paths = recipesToCheck(layers, options.only ?? []);
  if (paths.length === 0) {
    throw new ParameterError("There is no recipe to check.", {
      hint: "Look at BBFILES in the layer's conf/layer.conf.",
    });
  }
  const recipes = await recipesOf(layers, { names: paths });
  const files = new Map<Recipe, string>(recipes.map((recipe, at) => [recipe, paths[at] ?? ""]));

  async function withVariants(turn: Turn): Promise<CheckedRecipe[]> {
    const file = files.get(turn.recipe) ?? "";
    const checked: CheckedRecipe[] = [];
    const seen = new Set<string>();
    async function check(recipe: Recipe): Promise<void> {
      const { name } = recipe;
      try {
        const d = await recipe.load();
        const sources = whySkipped(d) ? undefined : sourcesOf(d);
        if (sources === undefined ? checked.length > 0 : seen.has(sources)) return;
        if (sources !== undefined) seen.add(sources);
        checked.push({ recipe: name, file, checks: await checkRecipe(d, file, turn, options.fetch !== false) });
      } catch (error) {
        checked.push({ recipe: name, file, checks: unreadable(asFailure(error), file) });
      }
    }
    await check(turn.recipe);
    if (checked[0]?.checks[0]?.status === "failed") return checked;
    try {
      for await (const variant of turn.recipe.variants?.() ?? []) await check(variant);
    } catch (error) {
      checked.push({ recipe: `${turn.recipe.name} (variants)`, file, checks: unreadable(asFailure(error), file) });
    }
    return checked;
  }

  const checked = (await inParallel(recipes, options, withVariants)).flat();
  return { recipes: checked, ok: checked.every(({ checks }) => checks.every(({ status }) => status !== "failed")) };
}

/** Variants with equal text here have the same checks. */
function sourcesOf(d: DataStore): string {
  return `${d.getVar("SRC_URI")}\n${d.getVar("LIC_FILES_CHKSUM")}`;
}

/** A layer's own recipes, and those of other layers that it has a `.bbappend` for. */
function recipesToCheck(layers: OpenedLayers, only: readonly string[]): string[] {
  const all = [undefined, ...layers.multiconfigs()].flatMap((multiconfig) => layers.recipes({ multiconfig }));
  if (only.length === 0) return [...new Set(all)];
  const chosen = only.flatMap((given) => layersNamed(layers, given));
  const appends = chosen
    .flatMap(({ path }) => readdirSync(path, { recursive: true, encoding: "utf8" }))
    .filter((path) => path.endsWith(".bbappend"))
    .map((path) => basename(path, ".bbappend"));
  const isAppended = (name: string): boolean =>
    appends.some((append) => (append.includes("%") ? name.startsWith(append.split("%")[0] ?? "") : name === append));
  const isOwn = (path: string): boolean => chosen.some(({ name }) => name === layers.layerOf(path)?.name);
  return [...new Set(all)].filter((path) => isOwn(path) || isAppended(basename(path, ".bb")));
}

function layersNamed({ layers }: OpenedLayers, given: string): LayerInfo[] {
  const found = layers.filter(({ name, path }) => name === given || realPathOf(path) === realPathOf(given));
  if (found.length > 0) return found;
  throw new ParameterError(`"${given}" is not among the layers.`, {
    hint: `They are: ${layers.map(({ name, path }) => `${name} (${path})`).join(", ")}.`,
  });
}
