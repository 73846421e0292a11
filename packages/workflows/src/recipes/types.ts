import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { FetchEvent, FetchOptions } from "@bb-fetch2/fetcher-core";
import type { Gap } from "@bb-fetch2/targets";

/**
 * A set of sources that is read only when its turn comes, so that thousands need little memory.
 *
 * @example
 * const recipe: Recipe = { name: "hello_2.1", load: () => loadRecipe("hello_2.1.bb", { DL_DIR: "downloads" }) };
 */
export interface Recipe {
  /** Stands for it in results and events. */
  readonly name: string;
  /** Default: the URLs of `SRC_URI`. */
  readonly urls?: readonly string[];
  load(): DataStore | Promise<DataStore>;
  /**
   * Its `BBCLASSEXTEND` variants, and the same recipe in other multiconfigs. They are worked on after it, and a source
   * that they share with it or with each other is reported once. `recipesOf` gives recipes that have this.
   */
  variants?(): Iterable<Recipe> | AsyncIterable<Recipe>;
  /** What is known to be amiss with the build that it comes from. The report has each once. */
  readonly gaps?: readonly Gap[];
  /** Set on the recipes of a target, whose `gaps` name these tasks already. Any other recipe is searched for them. */
  readonly networkTasks?: readonly string[];
  /** For `lockRecipes`: BitBake only parses it. Its revisions are pinned where they can be, and nothing is downloaded. */
  readonly isOnlyParsed?: boolean;
}

/** What happens to the sources of many recipes, as it happens. */
export type RecipeEvent = { readonly recipe: string } & (FetchEvent | { readonly type: "recipe-done" });

/** The options of `Fetch`, for work on many recipes. `concurrency` counts the sources of all of them together. */
export interface RecipesOptions extends Omit<FetchOptions, "onEvent"> {
  /** Told of progress and warnings. If it throws, the call stops and rejects with that error. */
  readonly onEvent?: (event: RecipeEvent) => void;
}

/** A recipe that could not be read, or one of its sources that failed. The error's `url` names the source. */
export interface RecipeFailure {
  readonly recipe: string;
  readonly error: BBFetchException;
}

/** A recipe that BitBake skips in this configuration, and whose sources cannot be worked out. That is no failure. */
export interface SkippedRecipe extends RecipeFailure {
  /** Why BitBake skips it. `error` says what is lacking, such as a `SRCREV`. */
  readonly reason: string;
}

/** How work on many recipes went. One failure stops nothing else. All is in the order given, with secrets masked. */
export interface Report<Result> {
  readonly sources: readonly (Result & { readonly recipe: string })[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
  /** Absent where there is none. */
  readonly skipped?: readonly SkippedRecipe[];
  /** Why the build may need more than these sources, or others. Absent where there is none. */
  readonly gaps?: readonly Gap[];
}
