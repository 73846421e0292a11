import type * as Commands from "./commands";

export type { CheckedSource } from "./check";
export type { ExplainedSource } from "./explain";
export type { FetchRecipesOptions } from "./fetch";
export type { Garbage, GarbageOptions, GarbageReport } from "./gc";
export type { LockedSource, LockRecipesOptions, LockReport } from "./lock";
export type { MirrorRecipesOptions } from "./mirror";
export type { WritableFolder } from "./mirror-store";
export type { MirroredSource } from "./publish";
export type { Recipe, RecipeEvent, RecipeFailure, RecipesOptions, Report } from "./recipes";
export type { VerifiedEntry, VerifyOptions } from "./verify";

/** Loads the work on many recipes and on a whole `DL_DIR`, which most programs never need. */
export function loadUpkeep(): Promise<typeof Commands> {
  return import("./commands");
}
