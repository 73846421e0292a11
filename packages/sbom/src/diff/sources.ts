import { standardChecksums } from "../formats/document";
import type { ContentsAspect, ListedSource } from "../model";
import { order } from "../plain";
import { pairsOf } from "./pairs";
import type { Change } from "./types";

type Lacks = (aspect: ContentsAspect) => boolean;

/** The sources that differ, each with its counterpart if it has one. */
export function changedSources(
  olds: readonly ListedSource[],
  news: readonly ListedSource[],
  lacks: Lacks,
): Change<ListedSource>[] {
  const identityOf = (source: ListedSource): string =>
    JSON.stringify([contentOf(source, lacks), !lacks("patches") && !source.patch]);
  // Sorted, so that the order of SRC_URI cannot decide between equally good partners.
  const sorted = (sources: readonly ListedSource[]): ListedSource[] =>
    sources
      .map((source) => [`${source.name} ${identityOf(source)}`, source] as const)
      .sort(([a], [b]) => order(a, b))
      .map(([, source]) => source);
  const isRemote = (source: ListedSource): boolean => source.kind !== "local";
  const keys = [
    (source: ListedSource) => `${source.name} ${identityOf(source)}`,
    // A patch that is renamed is the same patch. Another file is installed under its name, so that comes first.
    (source: ListedSource) => source.patch && identityOf(source),
    (source: ListedSource) => !isRemote(source) && source.name,
    identityOf,
    (source: ListedSource) => source.url && `${placeOf(source)} ${source.name} ${source.parameters.branch}`,
    (source: ListedSource) => source.url && placeOf(source),
    (source: ListedSource) => isRemote(source) && `${source.name} ${source.version?.split(".")[0]}`,
    (source: ListedSource) => isRemote(source) && source.name,
    (source: ListedSource) =>
      isRemote(source) && !source.patch && !isLibrary(source) && source.name.replace(/[\d.]+/g, "#"),
    (source: ListedSource) => isRemote(source) && !source.patch && !isLibrary(source) && "main",
  ];
  return pairsOf(sorted(olds), sorted(news), keys).filter(
    (pair) => !pair.old || !pair.new || identityOf(pair.old) !== identityOf(pair.new),
  );
}

/** Its URL without the scheme. */
export function placeOf({ url, name }: ListedSource): string {
  return url?.replace(/^[^:]*:\/\//, "") ?? name;
}

/** All that decides what a source gives. A file of a layer is its content, wherever it lies and whatever its name. */
function contentOf(source: ListedSource, lacks: Lacks): unknown {
  const { kind, name, url, checksums, revision, floating, parameters } = source;
  const isEarly = lacks("sourceDetails");
  if (kind === "local") return checksums.sha256 ?? (isEarly ? undefined : checksums.tree) ?? { name };
  const pins = isEarly ? standardChecksums(checksums) : Object.entries(checksums);
  const chosen = isEarly ? [parameters.branch] : Object.entries(parameters).sort();
  // A custom fetcher's address need not tell its packages apart.
  const isNamed = !url || (!isEarly && !/^pkg:(generic|github)\//.test(source.purl ?? ""));
  return [url, isNamed && [name, source.version], pins.sort(), revision, floating, chosen];
}

/** One of a recipe's many dependencies, which never stands in for another. */
function isLibrary({ purl = "" }: ListedSource): boolean {
  return /^pkg:(cargo|golang|npm)\//.test(purl);
}
