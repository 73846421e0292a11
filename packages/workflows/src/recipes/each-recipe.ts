import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import { FetchConnectionCache } from "@bb-fetch2/fetcher-core";
import { asFetchError, Pipelines, srcUriOf } from "@bb-fetch2/fetcher-core/pipeline";
import { assertAccepted } from "@bb-fetch2/recipe";
import type { MetadataStore } from "@bb-fetch2/recipe";
import { nextTurn } from "@bb-fetch2/scheduling";
import { identify } from "./distinct-sources";
import { gapsIn, gapsOfWarning, withGaps } from "./gaps";
import { RecipeRun } from "./recipe-run";
import type { Recipe, RecipeEvent, RecipeFailure, RecipesOptions, Report, SkippedRecipe } from "./types";
import pLimit from "p-limit";

/** Most recipes have one source to download, so at least this many are open at once. */
const OPEN_RECIPES = 32;
/** A recipe is evaluated lazily, so that it cannot be read may turn out only at one of its sources. */
const UNREADABLE = "UNSUPPORTED_RECIPE";

export type { RecipeRun };

/** What a workflow wants of `eachRecipe` besides. */
interface Extras {
  /** Report the gaps that the recipes and their sources show, and not only those that they bring along. */
  readonly findGaps?: boolean;
}

/** Runs `work` on each recipe and its variants. They share connections, floating revisions and one cap on concurrency. */
export async function eachRecipe<Result>(
  recipes: readonly Recipe[],
  options: RecipesOptions,
  work: (run: RecipeRun, recipe: Recipe) => Promise<Result[]>,
  { findGaps = false }: Extras = {},
): Promise<Report<Result>> {
  assertRecipes(recipes);
  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  const connectionCache = options.connectionCache ?? new FetchConnectionCache();
  const pipelines = new Pipelines({ ...options, signal, connectionCache });

  function emit(event: RecipeEvent): void {
    try {
      options.onEvent?.(event);
    } catch (error) {
      stop.abort(error);
    }
  }

  function start({ name, urls }: Recipe, d: DataStore, isVariant: boolean): RecipeRun {
    const operate = pipelines.forRecipe(d, (event) => {
      run.gaps.push(...(findGaps && event.type === "warning" ? gapsOfWarning(name, event) : []));
      emit({ ...event, recipe: name });
    });
    const run: RecipeRun = new RecipeRun(name, [...new Set(urls ?? srcUriOf(d))], isVariant, d, operate);
    return run;
  }

  /** @param seen the sources of the recipe's earlier variants, where it has variants. */
  async function one(recipe: Recipe, isVariant: boolean, seen: Set<string> | undefined): Promise<Report<Result>> {
    // Reading a recipe never waits for anything, and would keep transfers and signals waiting.
    await nextTurn();
    signal.throwIfAborted();
    let run: RecipeRun | undefined;
    let whySkipped: string | undefined;
    let unknown: BBFetchException | undefined;
    let results: Result[] = [];
    try {
      const d = (await recipe.load()).createCopy();
      const { skipped, warnings } = d as Partial<Pick<MetadataStore, "skipped" | "warnings">>;
      assertAccepted(warnings);
      whySkipped = skipped?.message;
      run = start(recipe, d, isVariant);
      if (findGaps && !skipped) run.gaps.push(...(await gapsIn(recipe, d)));
      if (seen || whySkipped) unknown = await narrow(run, seen ?? new Set(), whySkipped !== undefined);
      results = await work(run, recipe);
    } catch (error) {
      signal.throwIfAborted();
      if (run) run.fail(asFetchError(error));
      else unknown = asFetchError(error);
    }
    const failures = run?.failures ?? [];
    unknown ??= failures.find(({ code }) => code === UNREADABLE);
    const problem = unknown && { recipe: recipe.name, error: unknown };
    return {
      sources: results.map((result) => ({ recipe: recipe.name, ...result })),
      failed: failures.filter(({ code }) => code !== UNREADABLE).map((error) => ({ recipe: recipe.name, error })),
      unreadable: problem && !whySkipped ? [problem] : [],
      skipped: problem && whySkipped ? [{ ...problem, reason: whySkipped }] : [],
      gaps: run?.gaps,
    };
  }

  async function withVariants(recipe: Recipe): Promise<Report<Result>> {
    const seen = recipe.variants && new Set<string>();
    const reports = [await one(recipe, false, seen)];
    try {
      for await (const variant of recipe.variants?.() ?? []) reports.push(await one(variant, true, seen));
    } catch (error) {
      signal.throwIfAborted();
      reports.push({ sources: [], failed: [], unreadable: [{ recipe: recipe.name, error: asFetchError(error) }] });
    }
    emit({ type: "recipe-done", recipe: recipe.name });
    const report = joined(reports);
    // The variants of a recipe that cannot be read mostly fail at the same line.
    const isFirst = ({ recipe: name, error }: RecipeFailure, index: number): boolean =>
      report.unreadable.findIndex((other) => other.recipe === name || other.error.message === error.message) === index;
    return { ...report, unreadable: report.unreadable.filter(isFirst) };
  }

  const openRecipes = pLimit(Math.max(OPEN_RECIPES, Math.floor(options.concurrency ?? 0) || 0));
  const outcomes = await Promise.allSettled(recipes.map((recipe) => openRecipes(withVariants, recipe)));
  if (!options.connectionCache) connectionCache.closeConnections();
  signal.throwIfAborted();
  const reports = outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
  // The recipes of one build share one list.
  const known = [...new Set(recipes.map(({ gaps }) => gaps))].flatMap((gaps) => gaps ?? []);
  const report = joined(reports);
  return withGaps(report, [...known, ...(report.gaps ?? [])]);
}

/**
 * Leaves a run with the sources that are new, and that can be worked out if the recipe is skipped. Resolves to the
 * error of the first that was left out for the second reason.
 */
function narrow(run: RecipeRun, seen: Set<string>, isSkipped: boolean): Promise<BBFetchException | undefined> {
  return run.operate("skip", async (op) => {
    const sources = await Promise.all(run.allUrls.map((url) => identify(op, url)));
    const unknown = isSkipped ? sources.filter(({ error }) => error) : [];
    const known = isSkipped ? sources.filter(({ error }) => !error) : sources;
    run.urls = known.filter(({ identity }) => !seen.has(identity)).map(({ url }) => url);
    run.hasUnknownSources = unknown.length > 0;
    const firstUnknown = unknown.find(({ identity }) => !seen.has(identity) && !seen.has(`skipped ${identity}`));
    for (const { identity } of known) seen.add(identity);
    // A variant that is not skipped must still fail for such a source.
    for (const { identity } of unknown) seen.add(`skipped ${identity}`);
    return firstUnknown?.error;
  });
}

function joined<Result>(reports: readonly Report<Result>[]): Report<Result> {
  const skipped = reports.flatMap((report): readonly SkippedRecipe[] => report.skipped ?? []);
  return {
    sources: reports.flatMap(({ sources }) => sources),
    failed: reports.flatMap(({ failed }) => failed),
    unreadable: reports.flatMap(({ unreadable }) => unreadable),
    ...(skipped.length > 0 && { skipped }),
    gaps: reports.flatMap(({ gaps }) => gaps ?? []),
  };
}

function assertRecipes(recipes: unknown): void {
  const isRecipe = (recipe: Partial<Recipe> | null): boolean => typeof recipe?.load === "function";
  if (Array.isArray(recipes) && recipes.every(isRecipe)) return;
  throw new ParameterError("The recipes must be an array of objects with a name and a load function.", {
    hint: 'Write [{ name: "hello", load: () => d }].',
  });
}
