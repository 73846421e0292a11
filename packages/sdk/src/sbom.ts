import { registryPackageOf } from "@bb-fetch2/fetcher-registry";
import type { BuildGraph } from "@bb-fetch2/targets";
import type * as Workflows from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";
import { loadWorkflows } from "./load-workflows";

export type { Sbom, SbomComponent, SbomOptions } from "@bb-fetch2/workflows";

/**
 * Lists what goes into a build as a CycloneDX 1.6 document. Contacts nothing, and rejects unless the list is whole.
 *
 * @example
 * const sbom = await createSbom(await layers.graph(["core-image-minimal"]));
 */
export async function createSbom(graph: BuildGraph, options: Workflows.SbomOptions = {}): Promise<Workflows.Sbom> {
  return (await loadWorkflows()).createSbom(graph, withBuiltinFetchers(options), registryPackageOf);
}
