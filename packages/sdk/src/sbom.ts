import type { EarlierBuildOptions } from "@bb-fetch2/projects";
import type * as Sboms from "@bb-fetch2/sbom";
import type { BuildGraph } from "@bb-fetch2/targets";
import type { RecipesOptions } from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";

export type { EarlierBuildOptions } from "@bb-fetch2/projects";
export type {
  AddedRecipe,
  Alarm,
  AlarmKind,
  BuildContents,
  BuildDiff,
  Change,
  ChangedRecipe,
  ContentsAspect,
  CveStatement,
  FormatDiffOptions,
  FormatSbomOptions,
  ListContentsOptions,
  ListedLayer,
  ListedRecipe,
  ListedSource,
  Sbom,
  SbomComponent,
  SbomFormat,
  SbomOptions,
  Unseen,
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
export async function listContents(
  graph: BuildGraph,
  options: Sboms.ListContentsOptions = {},
): Promise<Sboms.BuildContents> {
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

/**
 * What a change does to a build's sources. Each side is a graph, or contents such as those of an SBOM. Contacts nothing
 * and starts no program. Rejects unless the sources of both sides are whole; `unknown` names what else is not known.
 *
 * @example
 * const { changed } = await diffBuilds(await readSbom(await readFile("release.cdx.json")), graph);
 */
export async function diffBuilds(
  old: BuildGraph | Sboms.BuildContents,
  now: BuildGraph | Sboms.BuildContents,
  options: RecipesOptions = {},
): Promise<Sboms.BuildDiff> {
  return (await load()).diffBuilds(old, now, withBuiltinFetchers(options));
}

/** A comparison as text, or as Markdown that fits in a pull request's comment. */
export async function formatDiff(diff: Sboms.BuildDiff, options: Sboms.FormatDiffOptions = {}): Promise<string> {
  return (await load()).formatDiff(diff, options);
}

/**
 * Runs `work` on a private copy of a build folder, whose layers are as they were at an earlier commit of the project
 * and of its submodules. The work tree is not touched. For kas files, `prepareProject` takes a `revision`.
 */
export async function withEarlierBuild<Result>(
  dir: string,
  options: EarlierBuildOptions,
  work: (buildFolder: string) => Promise<Result>,
): Promise<Result> {
  return (await import("@bb-fetch2/projects")).withEarlierBuild(dir, options, work);
}
