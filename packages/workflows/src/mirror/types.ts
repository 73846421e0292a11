import type { RecipesOptions } from "../recipes/types";

/** The options of `mirrorRecipes`. */
export interface MirrorRecipesOptions extends RecipesOptions {
  /** A folder, or `s3://bucket/prefix`. */
  readonly to: string;
  /** Do only part `index`, from 1, of `count`. Parts are disjoint, and the same on every machine. */
  readonly shard?: { readonly index: number; readonly count: number };
}

/** A source that is on the mirror now. */
export interface MirroredSource {
  readonly url: string;
  /** The file's name on the mirror. */
  readonly name: string;
  readonly bytes: number;
  /** `updated`: the tarball there lacked the revision, or the file was faulty. `present`: nothing had to be written. */
  readonly action: "added" | "updated" | "present";
}
