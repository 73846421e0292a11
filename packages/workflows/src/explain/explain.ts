import type { Digests } from "@bb-fetch2/dl-dir";
import { redact } from "@bb-fetch2/errors";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import type { MirrorRule } from "@bb-fetch2/mirrors";
import { eachRecipe } from "../recipes/each-recipe";
import { placeholderOf } from "../recipes/placeholder";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";

/** Where a source lands, and how it would get there. */
export interface ExplainedSource {
  readonly url: string;
  /** For a submodule or the like: the URL in the recipe that brings it along. */
  readonly neededBy?: string;
  /** Absolute. Where it holds a floating revision, that stands in it as written. */
  readonly localpath: string;
  /** Whether `localpath` has it. Never true of a floating revision, which only a server can name. */
  readonly cached: boolean;
  /** For a repository that is not cached: the tarballs in `DL_DIR` that are tried before any place. */
  readonly tarballs?: readonly string[];
  /** Whether a checksum or a fixed revision says what it must be. A `file://` source that is found needs none. */
  readonly pinned: boolean;
  /** A checksum or revision that no source can have, such as `TODO`. It pins nothing. */
  readonly placeholder?: string;
  readonly checksums: Digests;
  /** As the recipe writes it. `${AUTOREV}` is `AUTOINC`. */
  readonly revision?: string;
  /** In the order in which they would be tried. */
  readonly places: readonly {
    readonly place: "premirror" | "upstream" | "mirror";
    readonly url: string;
    /** The rule that produced it, last, after those that produced the mirrors it is a mirror of. */
    readonly rules: readonly MirrorRule[];
    /** Why it would be passed over, such as `BB_NO_NETWORK`. */
    readonly skipped?: string;
  }[];
}

export function explainRecipes(recipes: readonly Recipe[], options: RecipesOptions): Promise<Report<ExplainedSource>> {
  async function withDependencies(source: SourceHandle): Promise<ExplainedSource[]> {
    const [, ...dependencies] = source.isFloating ? [] : await source.withDependencies();
    const explained = [await explain(source)];
    for (const each of dependencies) explained.push({ ...(await explain(each)), neededBy: redact(source.given) });
    return explained;
  }
  return eachRecipe(recipes, options, (run) => run.operate("skip", (op) => run.eachSource(op, withDependencies)), {
    findGaps: true,
  });
}

async function explain(source: SourceHandle): Promise<ExplainedSource> {
  const { localpath, checksums, revision } = source;
  const { kind } = source.description;
  const moves = source.isFloating || source.isVolatile;
  const cached = !moves && (await source.isCached());
  const placeholder = placeholderOf(source);
  const tarballs = cached ? [] : source.tarballsInDlDir();
  const places: ExplainedSource["places"][number][] = [];
  for await (const candidate of source.places(source.downloadOrder())) {
    const skipped = candidate.whySkipped();
    const rules = candidate.rules.map(([find, replace]): MirrorRule => [redact(find), redact(replace)]);
    places.push({ place: candidate.place, url: redact(candidate.url), rules, ...(skipped && { skipped }) });
  }
  return {
    url: redact(source.given),
    localpath,
    cached,
    ...(tarballs.length > 0 && { tarballs }),
    pinned: !placeholder && (source.checksum === "given" || (kind === "local" ? cached : kind !== "file" && !moves)),
    ...(placeholder && { placeholder }),
    checksums,
    ...(revision !== undefined && { revision }),
    places,
  };
}
