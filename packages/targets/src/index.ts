export type { BuildGraph, Dependency, GraphRecipe, ResolvedRecipe } from "./build-graph";
export { Resolver } from "./resolver";
export type { Opening } from "./opening";
export type { ResolveOptions } from "./scan/options";
export type { HostDownload } from "./uninative";
