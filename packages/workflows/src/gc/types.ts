import type { BBFetchException } from "@bb-fetch2/errors";
import type { Gap } from "@bb-fetch2/targets";
import type { Recipe, RecipeFailure, RecipesOptions, SkippedRecipe } from "../recipes/types";

/** The options of `collectGarbage`. Give `keep`, `unusedDays` or both; with both, garbage must meet both. */
export interface GarbageOptions extends RecipesOptions {
  /** What these recipes need is not garbage. */
  readonly keep?: readonly Recipe[];
  /** What a fetch, by either tool, has used within this many days is not garbage. */
  readonly unusedDays?: number;
  /** Move the garbage to the trash, from where a fetch or `restoreTrash` gets it back. */
  readonly trash?: boolean;
  /** Remove the garbage for good. With neither this nor `trash`, it is only listed. */
  readonly delete?: boolean;
}

/** A file, link or clone in `DL_DIR` that is not needed. */
export interface Garbage {
  /** Absolute. */
  readonly path: string;
  readonly bytes: number;
  readonly lastUsed: Date;
  readonly deleted: boolean;
  /** True if `trash` has moved it. A lone stamp and our own unfinished work hold no source, and are deleted instead. */
  readonly trashed?: boolean;
  /** Why it could not be removed. */
  readonly error?: BBFetchException;
}

/** Something in `DL_DIR` that `collectGarbage` leaves, and why. */
export interface KeptEntry {
  /** Absolute. */
  readonly path: string;
  /**
   * `needed`: a recipe uses it. `possible`: one may, such as for another machine or revision. `recent`: it was used
   * within `unusedDays`. `foreign`: it is not known to be a recipe's download. `unproven`: a recipe's sources are unknown.
   */
  readonly why: "needed" | "possible" | "recent" | "foreign" | "unproven";
  /** The same as a sentence, which names the recipe if there is one. */
  readonly reason: string;
}

/** What `collectGarbage` found. */
export interface GarbageReport {
  readonly garbage: readonly Garbage[];
  /** Everything else in `DL_DIR`, with the reason. Always given. */
  readonly kept?: readonly KeptEntry[];
  /** Not known to be needed, but kept, since a recipe in `failed` or `unreadable` might need it. */
  readonly unproven: readonly Garbage[];
  /** Paths that are not known to be recipes' downloads, and so are never removed. */
  readonly others: readonly string[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
  /** Recipes that this configuration skips and whose sources could not all be worked out. They stop nothing. */
  readonly skipped?: readonly SkippedRecipe[];
  /** Why the build may need more than is known. Absent where there is none. */
  readonly gaps?: readonly Gap[];
}

export type Reason = Omit<KeptEntry, "path">;
