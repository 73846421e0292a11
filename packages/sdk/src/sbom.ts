import type * as Sboms from "@bb-fetch2/sbom";
import type { BuildGraph } from "@bb-fetch2/targets";
import type { RecipesOptions } from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";

export type {
  BuildContents,
  ContentsAspect,
  CveStatement,
  FormatSbomOptions,
  ListedLayer,
  ListedRecipe,
  ListedSource,
  Sbom,
  SbomComponent,
  SbomFormat,
  SbomOptions,
} from "@bb-fetch2/sbom";

const load = (): Promise<typeof Sboms> => import("@bb-fetch2/sbom");

/**
 * Lists what goes into a build as a CycloneDX 1.6 document. Contacts nothing, and rejects unless the list is whole.
 *
 * @example
 * const sbom = await createSbom(await layers.graph(["core-image-minimal"]));
 */
export async function createSbom(graph: BuildGraph, options: Sboms.SbomOptions = {}): Promise<Sboms.Sbom> {
  return (await load()).createSbom(graph, withBuiltinFetchers(options));
}

/** What goes into a build, in no particular format. Contacts nothing, and rejects unless the list is whole. */
export async function listContents(graph: BuildGraph, options: RecipesOptions = {}): Promise<Sboms.BuildContents> {
  return (await load()).listContents(graph, withBuiltinFetchers(options));
}

/**
 * The text of an SBOM, or of an OpenVEX file.
 *
 * @example
 * await writeFile("image.spdx.json", await formatSbom(await listContents(graph), { format: "spdx-3.0" }));
 */
export async function formatSbom(
  contents: Sboms.BuildContents,
  options: Sboms.FormatSbomOptions = {},
): Promise<string> {
  return (await load()).formatSbom(contents, options);
}

/** The contents of a build, from a CycloneDX or SPDX file that any release of bb-fetch2 wrote. */
export async function readSbom(content: string | Uint8Array): Promise<Sboms.BuildContents> {
  return (await load()).readSbom(content);
}
