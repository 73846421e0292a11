import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { toBoolean } from "@bb-fetch2/datastore";
import type { DataStore } from "@bb-fetch2/datastore";
import { realPathOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { LayerInfo, OpenedLayers } from "@bb-fetch2/recipe";
import { recipesOf } from "@bb-fetch2/workflows";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";
import { asFailure, inParallel, whySkipped } from "../recipes/each-recipe";
import type { Turn } from "../recipes/each-recipe";
import { checkRecipe, unreadable, verdict } from "./check-recipe";
import type { CheckedRecipe, LayerReport, RecipeCheck } from "./report";

const WARN_ONLY = "BB_DANGLINGAPPENDS_WARNONLY";

/** The options of `checkLayer`. `concurrency` counts recipes. */
export interface CheckLayerOptions extends RecipesOptions {
  /** The layers to check, by folder or by name. The others only support them. Default: all. */
  readonly only?: readonly string[];
  /** `false` makes only the checks that need no source. */
  readonly fetch?: boolean;
}

export async function checkLayer(layers: OpenedLayers, options: CheckLayerOptions): Promise<LayerReport> {
  const chosen = options.only?.length ? options.only.flatMap((given) => layersNamed(layers, given)) : undefined;
  const [paths, dangling] = [recipesToCheck(layers, chosen), danglingAppends(layers, chosen)];
  if (paths.length + dangling.length === 0) {
    throw new ParameterError("There is no recipe to check.", {
      hint: "Look at BBFILES in the layer's conf/layer.conf.",
    });
  }
  const recipes = paths.length > 0 ? await recipesOf(layers, { names: paths }) : [];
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

  const checked = [...dangling, ...(await inParallel(recipes, options, withVariants)).flat()];
  return { recipes: checked, ok: checked.every(({ checks }) => checks.every(({ status }) => status !== "failed")) };
}

/** Variants with equal text here have the same checks. */
function sourcesOf(d: DataStore): string {
  return `${d.getVar("SRC_URI")}\n${d.getVar("LIC_FILES_CHKSUM")}`;
}

/** A layer's own recipes, and those of other layers that it has a `.bbappend` for. */
function recipesToCheck(layers: OpenedLayers, chosen: readonly LayerInfo[] | undefined): string[] {
  const listed = (overlayed: boolean): Set<string> =>
    new Set([undefined, ...layers.multiconfigs()].flatMap((multiconfig) => layers.recipes({ multiconfig, overlayed })));
  const used = listed(false);
  if (!chosen) return [...used];
  const appends = chosen
    .flatMap(({ path }) => readdirSync(path, { recursive: true, encoding: "utf8" }))
    .filter((path) => path.endsWith(".bbappend"))
    .map((path) => basename(path, ".bbappend"));
  const isAppended = (name: string): boolean =>
    appends.some((append) => (append.includes("%") ? name.startsWith(append.split("%")[0] ?? "") : name === append));
  return [...listed(true)].filter(
    (path) => isIn(chosen, layers, path) || (used.has(path) && isAppended(basename(path, ".bb"))),
  );
}

/** Each `.bbappend` that matches no recipe, as a recipe that does not read. */
function danglingAppends(layers: OpenedLayers, chosen: readonly LayerInfo[] | undefined): CheckedRecipe[] {
  const found = new Map<string, CheckedRecipe>();
  for (const multiconfig of [undefined, ...layers.multiconfigs()]) {
    const d = layers.configuration({ multiconfig });
    const isAllowed = toBoolean(d.getVar(WARN_ONLY), WARN_ONLY);
    for (const { code, file, message } of d.warnings) {
      if (code !== "APPEND_WITHOUT_RECIPE" || (chosen && !isIn(chosen, layers, file))) continue;
      const failed = verdict("reads", [{ message, file, line: 1 }]);
      const check: RecipeCheck = isAllowed ? { ...failed, status: "skipped", reason: `${WARN_ONLY} is set.` } : failed;
      found.set(file, { recipe: basename(file), file, checks: [check] });
    }
  }
  return [...found.values()];
}

function isIn(chosen: readonly LayerInfo[], layers: OpenedLayers, path: string): boolean {
  return chosen.some(({ name }) => name === layers.layerOf(path)?.name);
}

function layersNamed({ layers }: OpenedLayers, given: string): LayerInfo[] {
  const found = layers.filter(({ name, path }) => name === given || realPathOf(path) === realPathOf(given));
  if (found.length > 0) return found;
  throw new ParameterError(`"${given}" is not among the layers.`, {
    hint: `They are: ${layers.map(({ name, path }) => `${name} (${path})`).join(", ")}.`,
  });
}
