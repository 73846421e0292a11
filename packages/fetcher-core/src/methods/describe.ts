import type { Digests } from "@bb-fetch2/dl-dir";
import type { DescribedSource } from "../1-describe/described-source";
import { forEachSource } from "../1-describe/each-source";
import { withKnownDependencies } from "../2-cache/dependencies";
import { isFloating, isVolatile } from "../2-cache/source-state";
import type { Description, PackageName, SourceUrl } from "../contract/source";
import type { Operation } from "../operation/operation";

/** What a recipe says about one source. Its URLs keep any password that the recipe has. */
export interface SourceFacts {
  /** The URL as it was given. */
  readonly given: string;
  readonly url: SourceUrl;
  readonly kind: Description["kind"];
  /** The URL that is really contacted. */
  readonly remote: string;
  readonly usesNetwork: boolean;
  /** Absolute. Where it holds a floating revision, that stands in it as written. */
  readonly localpath: string;
  /** The expected hex by digest name, such as `sha256`. */
  readonly checksums: Digests;
  /** As the recipe writes it. `${AUTOREV}` is `AUTOINC`. */
  readonly revision?: string;
  /** Whether only a server can say what is meant, so that another day may give another source. */
  readonly floating: boolean;
  readonly package?: PackageName;
  /** All that a local file lists, such as the packages of an npm lockfile. Submodules show only in `expandedUrldata`. */
  readonly dependencies: readonly SourceFacts[];
}

export function describeAll(op: Operation, urls: readonly string[]): Promise<SourceFacts[]> {
  return forEachSource(op, urls, async (source) => {
    const [, ...dependencies] = source.description.kind === "local" ? await withKnownDependencies(op, source) : [];
    return { ...factsOf(source), dependencies: dependencies.map(factsOf) };
  });
}

function factsOf(source: DescribedSource): SourceFacts {
  const { given, url, description, remote, usesNetwork, localpath, checksums, revision } = source;
  return {
    given,
    url,
    kind: description.kind,
    remote,
    usesNetwork,
    localpath,
    checksums,
    floating: isFloating(source) || isVolatile(source),
    dependencies: [],
    ...(revision !== undefined && { revision }),
    ...(description.package && { package: description.package }),
  };
}
