import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import { FetchConnectionCache } from "@bb-fetch2/fetcher-core";
import {
  asFetchError,
  describe,
  failureOf,
  fileFetcher,
  Operation,
  settingsOf,
  srcUriOf,
} from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, FloatingRevisions, Session } from "@bb-fetch2/fetcher-core/engine";
import type { LimitFunction } from "p-limit";
import type { Recipe, RecipeEvent, RecipesOptions, Report } from "./types";
import pLimit from "p-limit";

/** Most recipes have one source to download, so at least this many are open at once. */
const OPEN_RECIPES = 32;
/** A recipe is evaluated lazily, so that it cannot be read may turn out only at one of its sources. */
const UNREADABLE = "UNSUPPORTED_RECIPE";

/** The work on one recipe. */
export class RecipeRun {
  readonly failures: BBFetchException[] = [];

  constructor(
    readonly name: string,
    readonly urls: readonly string[],
    private readonly session: Session,
  ) {}

  get d(): DataStore {
    return this.session.d;
  }

  /** Runs `work` as one call of a `Fetch`, on the recipe or on a changed copy of it. */
  operate<Result>(floating: FloatingRevisions, work: (op: Operation) => Promise<Result>, d = this.d): Promise<Result> {
    return Operation.run({ ...this.session, d }, floating, work);
  }

  /** Waits for the work on each URL, notes what fails, and gives the results of the rest in order. */
  async settle<Result>(urls: readonly string[], work: readonly Promise<Result[]>[]): Promise<Result[]> {
    return (await Promise.allSettled(work)).flatMap((outcome, index) => {
      if (outcome.status === "fulfilled") return outcome.value;
      this.fail(failureOf(urls[index] ?? "", outcome.reason));
      return [];
    });
  }

  /** Describes each URL and runs `work` on it, in the queue that all recipes share. */
  eachSource<Result>(
    op: Operation,
    work: (source: DescribedSource) => Result[] | Promise<Result[]>,
    urls = this.urls,
  ): Promise<Result[]> {
    return this.settle(
      urls,
      urls.map((url) => op.queue(async () => work(await describe(op, url)))),
    );
  }

  fail(error: BBFetchException): void {
    this.failures.push(...(error.errors.length > 0 ? error.errors : [error]));
  }
}

/** Runs `work` on each recipe. They share connections, floating revisions and one cap on concurrency. */
export async function eachRecipe<Result>(
  recipes: readonly Recipe[],
  options: RecipesOptions,
  work: (run: RecipeRun) => Promise<Result[]>,
): Promise<Report<Result>> {
  assertRecipes(recipes);
  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  const connectionCache = options.connectionCache ?? new FetchConnectionCache();
  const fetchers = [...(options.fetchers ?? []), fileFetcher];
  const revisions: Session["revisions"] = new Map();
  let limit: LimitFunction | undefined;

  function emit(event: RecipeEvent): void {
    try {
      options.onEvent?.(event);
    } catch (error) {
      stop.abort(error);
    }
  }

  async function open(recipe: Recipe): Promise<RecipeRun> {
    const { name } = recipe;
    const d = (await recipe.load()).createCopy();
    const urls = [...new Set(recipe.urls ?? srcUriOf(d))];
    const own: Session["options"] = {
      ...options,
      signal,
      connectionCache,
      onEvent: (event) => emit({ ...event, recipe: name }),
    };
    limit ??= pLimit(settingsOf(own, d).concurrency);
    return new RecipeRun(name, urls, { d, options: own, fetchers, revisions, warnings: new Set(), limit });
  }

  async function one(recipe: Recipe): Promise<Report<Result>> {
    // Reading a recipe never waits for anything, and would keep transfers and signals waiting.
    await new Promise(setImmediate);
    signal.throwIfAborted();
    let run: RecipeRun | undefined;
    let results: Result[] = [];
    const unreadable: BBFetchException[] = [];
    try {
      run = await open(recipe);
      results = await work(run);
    } catch (error) {
      signal.throwIfAborted();
      if (run) run.fail(asFetchError(error));
      else unreadable.push(asFetchError(error));
    }
    emit({ type: "recipe-done", recipe: recipe.name });
    const failures = run?.failures ?? [];
    unreadable.push(...failures.filter(({ code }) => code === UNREADABLE).slice(0, 1));
    return {
      sources: results.map((result) => ({ recipe: recipe.name, ...result })),
      failed: failures.filter(({ code }) => code !== UNREADABLE).map((error) => ({ recipe: recipe.name, error })),
      unreadable: unreadable.map((error) => ({ recipe: recipe.name, error })),
    };
  }

  const openRecipes = pLimit(Math.max(OPEN_RECIPES, Math.floor(options.concurrency ?? 0) || 0));
  const outcomes = await Promise.allSettled(recipes.map((recipe) => openRecipes(one, recipe)));
  if (!options.connectionCache) connectionCache.closeConnections();
  signal.throwIfAborted();
  const reports = outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
  return {
    sources: reports.flatMap(({ sources }) => sources),
    failed: reports.flatMap(({ failed }) => failed),
    unreadable: reports.flatMap(({ unreadable }) => unreadable),
  };
}

/** Runs `work` on a `DL_DIR` as a whole, with no source in view. */
export function operateOn<Result>(
  d: DataStore,
  { signal, concurrency }: Pick<RecipesOptions, "signal" | "concurrency">,
  work: (op: Operation) => Promise<Result>,
): Promise<Result> {
  const options = { signal, concurrency };
  return Operation.run({ d, options, fetchers: [], revisions: new Map(), warnings: new Set() }, "skip", work);
}

function assertRecipes(recipes: unknown): void {
  const isRecipe = (recipe: Partial<Recipe> | null): boolean => typeof recipe?.load === "function";
  if (Array.isArray(recipes) && recipes.every(isRecipe)) return;
  throw new ParameterError("The recipes must be an array of objects with a name and a load function.", {
    hint: 'Write [{ name: "hello", load: () => d }].',
  });
}
