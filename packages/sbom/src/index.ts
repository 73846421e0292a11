export { createSbom } from "./create";
export type { SbomOptions } from "./create";
export type { Sbom, SbomComponent } from "./formats/cyclonedx-types";
export { readSbom } from "./formats/read";
export { formatSbom } from "./formats/write";
export type { FormatSbomOptions, SbomFormat } from "./formats/write";
export { listContents } from "./listing/contents";
export type { BuildContents, ContentsAspect, CveStatement, ListedLayer, ListedRecipe, ListedSource } from "./model";
