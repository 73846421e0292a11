import type { MetadataStore, RecipeSelector } from "./types";

/** What an excerpt should be able to answer. Anything else costs the reading of the recipe, and is just as right. */
export interface Wanted {
  /** Each is a name, or `name[flag]`. */
  readonly values: readonly string[];
  /** The variables whose flags are all wanted. */
  readonly flagsOf: readonly string[];
  /** The variables that may be set or deleted afterwards. */
  readonly writable: readonly string[];
}

/** A few values of a recipe, as text that can be kept in its place. It serves other packages, and is not public. */
export interface Excerpts {
  /** Gives nothing for a recipe that has a warning. */
  take(d: MetadataStore, wanted: Wanted, multiconfig: string | undefined): string | undefined;
  /** A store that gives what `loadRecipe` would, and reads the recipe only for what the excerpt lacks. */
  load(excerpt: string, path: string, selector: RecipeSelector): MetadataStore;
}
