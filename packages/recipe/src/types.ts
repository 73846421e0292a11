import type { DataStore } from "@bb-fetch2/datastore";

/** Assignments, as in `local.conf`. A name may have overrides or a flag: `SRC_URI:append`, `SRC_URI[sha256sum]`. */
export type Variables = Readonly<Record<string, string | undefined>>;

/**
 * Stands in for a Python function. It gets strings, numbers, booleans, `null`, arrays and `d`, and returns one of the
 * first five.
 */
export type PythonFunction = (...args: never[]) => unknown;

/** Something that may keep a recipe's values from being the ones you expect. */
export interface RecipeWarning {
  /** `CLASS_NOT_FOUND`, `RECIPE_SKIPPED` or `RECIPE_REJECTED`. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

/** How recipes are read. */
export interface RecipeOptions {
  /** Functions of your own, by the name that Python calls, such as `mylayer.version`. They come before any other. */
  readonly functions?: Readonly<Record<string, PythonFunction>>;
  /** Configuration files that are read where `local.conf` is, before the variables. */
  readonly confFiles?: readonly string[];
  readonly onWarning?: (warning: RecipeWarning) => void;
}

/** A recipe's variables. Reading one that depends on Python beyond us throws `UnsupportedRecipeError`. */
export interface RecipeStore extends DataStore {
  readonly warnings: readonly RecipeWarning[];
  createCopy(): RecipeStore;
}

/** A set of layers whose configuration has been read. */
export interface Layers {
  /** The `.bb` files of `BBFILES`, without those that `BBMASK` or a layer of higher priority hides. */
  recipes(): string[];
  /** Reads a recipe with its `.bbappend` files. */
  loadRecipe(path: string): Promise<RecipeStore>;
  /** A copy of the variables that all recipes start from, such as `DL_DIR`. */
  configuration(): RecipeStore;
}
