export type { LicenseFile } from "./licenses/check";
export { listPatches, readPatch } from "./patches/list";
export type { Patch } from "./patches/list";
export type { PatchHunk, PatchResult, PatchStatus } from "./patches/result";
export { extractSource } from "./tree/extract";
export type { ExtractSourceOptions, SourceTree } from "./tree/extract";
export { extractRecipes } from "./tree/extract-recipes";
export type { ExtractedRecipe, ExtractRecipesOptions, ExtractReport } from "./tree/extract-recipes";
