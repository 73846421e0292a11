import { toBoolean } from "@bb-fetch2/datastore";
import type { Release } from "@bb-fetch2/releases";
import { decide, isUncertain, sure } from "../summary/uncertainty";
import type { Uncertainty } from "../summary/uncertainty";
import type { Summary } from "../summary/summary";
import type { Providers } from "./providers";

/** The names that `world` stands for: the recipes that have the task, and that compete with no other for any name. */
export function worldOf(
  providers: Providers,
  task: string | undefined,
  release: Release,
  onUncertainty: (uncertainty: Uncertainty, recipe: Summary) => void,
): string[] {
  function isMember(recipe: Summary): boolean {
    const excluded = sure(recipe.EXCLUDE_FROM_WORLD);
    if (release.worldExclusionIsBoolean ? toBoolean(excluded, `EXCLUDE_FROM_WORLD of ${recipe.path}`) : excluded)
      return false;
    const provided = providers.providedBy(recipe);
    if (provided.some((name) => name.startsWith("virtual/"))) return false;
    const offers = provided.map((name) => providers.recipes.named(name));
    if (offers.some(({ certain }) => certain.some(({ name }) => name !== recipe.name))) return false;
    if (task && !Object.hasOwn(sure(recipe.tasks), task)) return false;
    sure(offers.flatMap(({ possible }) => possible).find((offer) => offer.recipe.name !== recipe.name)?.uncertainty);
    return sure(recipe.skipped) === undefined;
  }

  const verdicts = providers.metadata.recipes
    .filter(({ skipped }) => typeof skipped !== "string")
    .map((recipe) => ({ recipe, verdict: decide(() => isMember(recipe)) }));
  const members = new Set(verdicts.flatMap(({ recipe, verdict }) => (verdict === true ? recipe.name : [])));
  for (const { recipe, verdict } of verdicts)
    if (isUncertain(verdict) && !members.has(recipe.name)) onUncertainty(verdict, recipe);
  return [...members].sort();
}
