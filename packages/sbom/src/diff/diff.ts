import type { BuildGraph } from "@bb-fetch2/targets";
import type { RecipesOptions } from "@bb-fetch2/workflows";
import { listContents } from "../listing/contents";
import type { BuildContents, ListedRecipe } from "../model";
import { groupBy, order } from "../plain";
import { gravityOf, hostOf } from "./alarms";
import { pairsOf } from "./pairs";
import { alarmsOfAdded, compareRecipes } from "./recipe";
import { placeOf } from "./sources";
import type { AddedRecipe, BuildDiff, ChangedRecipe } from "./types";
import { unseenOf } from "./unseen";

export async function diffBuilds(
  old: BuildGraph | BuildContents,
  now: BuildGraph | BuildContents,
  options: RecipesOptions,
): Promise<BuildDiff> {
  const contentsOf = async (side: BuildGraph | BuildContents): Promise<BuildContents> =>
    "hostDownloads" in side ? listContents(side, { ...options, askGit: false }) : side;
  return compare(await contentsOf(old), await contentsOf(now));
}

function compare(old: BuildContents, now: BuildContents): BuildDiff {
  const downloads = old.recipes.flatMap(({ sources }) => sources.filter(({ url }) => url));
  const comparison = {
    hosts: new Set(downloads.flatMap((source) => hostOf(source) ?? [])),
    places: groupBy(downloads, placeOf),
    lacking: [...(old.unknown ?? []), ...(now.unknown ?? [])],
  };
  // A build may have two versions of a recipe, and which of them has the plain id depends on their folders.
  const nameOf = ({ multiconfig = "", name }: ListedRecipe): string => `${multiconfig}:${name}`;
  const pairs = pairsOf(old.recipes, now.recipes, [(recipe) => `${nameOf(recipe)} ${recipe.version}`, nameOf]);
  const chainTo = chainsOf(now);
  const [added, removed, changed]: [AddedRecipe[], ListedRecipe[], ChangedRecipe[]] = [[], [], []];
  for (const pair of pairs) {
    const change = pair.old && pair.new && compareRecipes(pair.old, pair.new, comparison);
    if (change) changed.push(change);
    else if (pair.old && !pair.new) removed.push(pair.old);
    else if (pair.new && !pair.old)
      added.push({ ...pair.new, chain: chainTo(pair.new.id), alarms: alarmsOfAdded(pair.new, comparison) });
  }
  for (const recipes of [added, changed])
    recipes.sort((a, b) => gravityOf(a.alarms[0]) - gravityOf(b.alarms[0]) || order(a.id, b.id));
  const unknown = [...unseenOf(old, "old"), ...unseenOf(now, "new")];
  return { added, removed, changed, ...(unknown.length > 0 && { unknown }) };
}

function chainsOf({ targets, recipes }: BuildContents): (id: string) => string[] {
  const needs = new Map(recipes.map(({ id, dependsOn }) => [id, dependsOn]));
  const chains = new Map(targets.map((id) => [id, [id]]));
  for (const [id, chain] of chains)
    for (const next of needs.get(id) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  return (id) => chains.get(id) ?? [id];
}
