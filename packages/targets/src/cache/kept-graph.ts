import { createHash } from "node:crypto";
import type { Input } from "@bb-fetch2/python";
import type { BuildGraph, Dependency, GraphRecipe, ResolvedRecipe } from "../build-graph";
import type { Json, Kept } from "./kept";

export type RecipeGraph = Omit<BuildGraph, "hostDownloads">;

type KeptDependency = readonly [name: string, via: string, recipe: number, provider: string, version: string];
type KeptRecipe = Omit<GraphRecipe, "load" | "gaps" | "dependencies"> & { readonly dependencies: KeptDependency[] };

/** The graph of some targets, as plain data. Most edits change no dependency, and so leave it as it is. */
export interface KeptGraph {
  /** Each configuration that was looked at, with a hash of what it had to choose from. */
  readonly basis: readonly (readonly [multiconfig: string, digest: string])[];
  /** What the settings that were asked for rest on, besides their configuration. */
  readonly inputs: readonly Input[];
  /** The members below refer to these by number. */
  readonly all: readonly KeptRecipe[];
  readonly targets: readonly KeptDependency[];
  readonly recipes: readonly number[];
  readonly unusedFloating: readonly number[];
  readonly gaps: BuildGraph["gaps"];
}

/** Leaves out the excerpts, which play no part in resolving. */
export function digestOf({ key, files }: Kept, more: unknown): string {
  const hash = createHash("sha256").update(JSON.stringify([key, more]));
  // Many recipes share one long text of their tasks.
  const hashes = new Map<Json, Buffer>();
  for (const [rest, runtimeDepends, tasks] of files.flatMap(({ variants }) => variants)) {
    const ofTasks = hashes.get(tasks) ?? createHash("sha256").update(tasks).digest();
    hashes.set(tasks, ofTasks);
    hash.update(rest).update(runtimeDepends).update(ofTasks);
  }
  return hash.digest("base64");
}

export function flatten(graph: RecipeGraph): Omit<KeptGraph, "basis" | "inputs"> {
  const numbers = new Map<GraphRecipe, number>();
  const numberOf = (recipe: GraphRecipe): number => numbers.get(recipe) ?? numbers.set(recipe, numbers.size).size - 1;
  const keep = ({ name, via, recipe, providerReason, versionReason }: Dependency): KeptDependency => [
    name,
    via,
    numberOf(recipe),
    providerReason,
    versionReason,
  ];
  const [targets, recipes] = [graph.targets.map(keep), graph.recipes.map(numberOf)];
  const unusedFloating = graph.unusedFloating?.map(numberOf) ?? [];
  const all: KeptRecipe[] = [];
  // The map grows meanwhile.
  for (const recipe of numbers.keys())
    all.push({ ...recipe, ...{ load: undefined, gaps: undefined }, dependencies: recipe.dependencies.map(keep) });
  return { all, targets, recipes, unusedFloating, gaps: graph.gaps };
}

export function revive(kept: KeptGraph, loaderOf: (recipe: KeptRecipe) => ResolvedRecipe["load"]): RecipeGraph {
  const gaps = kept.gaps && { gaps: kept.gaps };
  const all = kept.all.map((one) => ({ ...one, load: loaderOf(one), dependencies: [] as Dependency[], ...gaps }));
  const recipeOf = (number: number): GraphRecipe => all[number] as GraphRecipe;
  const dependencyOf = ([name, via, recipe, providerReason, versionReason]: KeptDependency): Dependency => ({
    name,
    via,
    recipe: recipeOf(recipe),
    providerReason,
    versionReason,
  });
  for (const [number, recipe] of all.entries())
    recipe.dependencies = kept.all[number]?.dependencies.map(dependencyOf) ?? [];
  const unusedFloating = kept.unusedFloating.map((number) => ({ ...recipeOf(number), isOnlyParsed: true as const }));
  return {
    targets: kept.targets.map(dependencyOf),
    recipes: kept.recipes.map(recipeOf),
    ...gaps,
    ...(unusedFloating.length > 0 && { unusedFloating }),
  };
}
