export type { BuildGraph, Dependency, GraphRecipe, ResolvedRecipe } from "./build-graph";
export { configurationGaps } from "./gap";
export type { Gap, GapCode } from "./gap";
export { gapsOfRecipe } from "./gaps/of-recipe";
export { Resolver } from "./resolver";
export type { BuildInputs } from "./inputs";
export type { ResolveOptions } from "./scan/options";
export type { HostDownload } from "./uninative";
export { isHostDownload, uninativeOf } from "./uninative";
