import type { BuildGraph } from "@bb-fetch2/targets";
import type { RecipesOptions } from "@bb-fetch2/workflows";
import { cycloneDxOf } from "./formats/cyclonedx";
import type { Sbom } from "./formats/cyclonedx-types";
import { headerOf } from "./formats/document";
import type { DocumentOptions } from "./formats/document";
import { listContents } from "./listing/contents";

/** How an SBOM is made. */
export interface SbomOptions extends RecipesOptions, DocumentOptions {}

export async function createSbom(graph: BuildGraph, options: SbomOptions): Promise<Sbom> {
  const contents = await listContents(graph, options);
  return cycloneDxOf(contents, headerOf(contents, "cyclonedx", options));
}
