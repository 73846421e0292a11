import { availableParallelism } from "node:os";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, messageOf, ParameterError } from "@bb-fetch2/errors";
import { FetchConnectionCache } from "@bb-fetch2/fetcher-core";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import type { MetadataStore } from "@bb-fetch2/recipe";
import { nextTurn } from "@bb-fetch2/scheduling";
import type { Recipe, RecipeEvent, RecipeFailure, RecipesOptions, Report, SkippedRecipe } from "@bb-fetch2/workflows";
import pLimit from "p-limit";

const OPEN_RECIPES = 32;

/** The recipes that gave no result, as in the reports of `fetchRecipes`. */
export type Failures = Pick<Report<unknown>, "failed" | "unreadable" | "skipped" | "gaps">;

/** One recipe's share of a run. */
export interface Turn {
  readonly recipe: Recipe;
  readonly options: FetchOptions;
  /** For unpacking and patching, of which only a few run at once. */
  readonly queue: <Result>(work: () => Promise<Result>) => Promise<Result>;
}

/** Runs `work` on many recipes at once, with shared connections. It rejects only if `work` does, or on an abort. */
export async function inParallel<Result>(
  recipes: readonly Recipe[],
  options: RecipesOptions,
  work: (turn: Turn) => Promise<Result>,
): Promise<Result[]> {
  if (!Array.isArray(recipes) || !recipes.every((recipe?: Partial<Recipe>) => typeof recipe?.load === "function")) {
    throw new ParameterError("The recipes must be an array of objects with a name and a load function.", {
      hint: 'Write [{ name: "hello", load: () => d }].',
    });
  }
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(options.signal ? [options.signal] : [])]);
  const connectionCache = options.connectionCache ?? new FetchConnectionCache();
  const open = pLimit(options.concurrency ?? OPEN_RECIPES);
  const queue = pLimit(availableParallelism() + 1);
  function emit(event: RecipeEvent): void {
    try {
      options.onEvent?.(event);
    } catch (error) {
      stop.abort(error);
    }
  }

  const results: Result[] = [];
  async function one(recipe: Recipe, index: number): Promise<void> {
    // Reading a recipe never waits for anything, and would keep transfers and signals waiting.
    await nextTurn();
    signal.throwIfAborted();
    const onEvent: FetchOptions["onEvent"] = (event) => emit({ ...event, recipe: recipe.name });
    results[index] = await work({ recipe, queue, options: { ...options, signal, connectionCache, onEvent } });
    emit({ type: "recipe-done", recipe: recipe.name });
  }
  await Promise.all(recipes.map((recipe: Recipe, at) => open(one, recipe, at).catch((error) => stop.abort(error))));
  if (!options.connectionCache) connectionCache.closeConnections();
  signal.throwIfAborted();
  return results;
}

/** Like `inParallel`, but it reads each recipe, and notes a failure and goes on. */
export async function eachRecipe<Result>(
  recipes: readonly Recipe[],
  options: RecipesOptions,
  work: (d: DataStore, turn: Turn) => Promise<Result>,
): Promise<Failures & { results: Result[] }> {
  type Outcome = {
    results?: Result[];
    failed?: RecipeFailure[];
    unreadable?: RecipeFailure[];
    skipped?: SkippedRecipe[];
  };
  const outcomes = await inParallel(recipes, options, async (turn): Promise<Outcome> => {
    const { name: recipe, urls } = turn.recipe;
    let d: DataStore | undefined;
    try {
      d = (await turn.recipe.load()).createCopy();
      if (urls) d.setVar("SRC_URI", urls.join(" "));
      return { results: [await work(d, turn)] };
    } catch (thrown) {
      const error = asFailure(thrown);
      const reason = d && whySkipped(d);
      if (reason && ["REVISION_MISSING", "UNSET_VARIABLE", "UNSUPPORTED_RECIPE"].includes(error.code)) {
        return { skipped: [{ recipe, error, reason }] };
      }
      if (!d || error.code === "UNSUPPORTED_RECIPE") return { unreadable: [{ recipe, error }] };
      return { failed: causesOf(error).map((cause) => ({ recipe, error: cause })) };
    }
  });
  const skipped = outcomes.flatMap((outcome) => outcome.skipped ?? []);
  // The recipes of one build share one list.
  const gaps = [...new Set(recipes.map((recipe) => recipe.gaps))].flatMap((list) => list ?? []);
  return {
    results: outcomes.flatMap((outcome) => outcome.results ?? []),
    failed: outcomes.flatMap((outcome) => outcome.failed ?? []),
    unreadable: outcomes.flatMap((outcome) => outcome.unreadable ?? []),
    ...(skipped.length > 0 && { skipped }),
    ...(gaps.length > 0 && { gaps }),
  };
}

export function whySkipped(d: DataStore): string | undefined {
  return (d as Partial<Pick<MetadataStore, "skipped">>).skipped?.message;
}

export function asFailure(cause: unknown): BBFetchException {
  return cause instanceof BBFetchException ? cause : new BBFetchException(messageOf(cause), { cause });
}

/** The error of each source, where several have failed. */
export function causesOf(error: BBFetchException): readonly BBFetchException[] {
  return error.errors.length > 0 ? error.errors : [error];
}

/** Gives each recipe a name of its own that can be a file's, since two versions or multiconfigs may share one. */
export function fileNamesOf(recipes: readonly Recipe[]): (recipe: Recipe) => string {
  const taken = new Set<string>();
  const names = new Map<Recipe, string>();
  return (wanted) => {
    for (const recipe of names.size === 0 ? recipes : []) {
      const stem = recipe.name.replace(/[^\w.+~@-]|^\./g, "_") || "_";
      let name = stem;
      for (let rank = 2; taken.has(name); rank++) name = `${stem}-${rank}`;
      taken.add(name);
      names.set(recipe, name);
    }
    return names.get(wanted) ?? "_";
  };
}
