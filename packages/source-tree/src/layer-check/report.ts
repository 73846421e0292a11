/** Something to correct, and where. */
export interface CheckProblem {
  readonly message: string;
  /** Absolute. */
  readonly file: string;
  readonly line: number;
}

/** One question about one recipe. */
export interface RecipeCheck {
  readonly check: "reads" | "pinned" | "local-files" | "fetches" | "patches" | "licenses";
  readonly status: "passed" | "failed" | "skipped";
  /** Why it was skipped. */
  readonly reason?: string;
  readonly problems: readonly CheckProblem[];
}

/** The checks of a recipe, or of a variant that has other sources. */
export interface CheckedRecipe {
  /** Such as `zlib_1.3.1`. */
  readonly recipe: string;
  /** Absolute. */
  readonly file: string;
  readonly checks: readonly RecipeCheck[];
}

/** What `checkLayer` has found. */
export interface LayerReport {
  readonly recipes: readonly CheckedRecipe[];
  /** Whether no check has failed. */
  readonly ok: boolean;
}
