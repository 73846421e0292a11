import { statOf } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import {
  candidatesFor,
  hasChecksum,
  INCREMENTAL_ORDER,
  isCached,
  isFloating,
  isVolatile,
  tarballsInDlDir,
  USUAL_ORDER,
  withKnownDependencies,
} from "@bb-fetch2/fetcher-core/engine";
import type { Candidate, DescribedSource, Operation, RemotePlace } from "@bb-fetch2/fetcher-core/engine";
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
  return eachRecipe(recipes, options, (run) =>
    run.operate("skip", (op) =>
      run.eachSource(op, async (source) => {
        const explained: ExplainedSource[] = [];
        for (const each of isFloating(source) ? [source] : await withKnownDependencies(op, source)) {
          explained.push({ ...(await explain(op, each)), ...(each !== source && { neededBy: redact(source.given) }) });
        }
        return explained;
      }),
    ),
  );
}

async function explain(op: Operation, source: DescribedSource): Promise<ExplainedSource> {
  const { localpath, checksums, revision } = source;
  const { kind } = source.description;
  const moves = isFloating(source) || isVolatile(source);
  const cached = !moves && (await isCached(op, source));
  const placeholder = placeholderOf(source);
  const tarballs = cached ? [] : tarballsInDlDir(op, source);
  const places: ExplainedSource["places"][number][] = [];
  for await (const candidate of candidatesFor(op, source, orderOf(source, cached, tarballs.length > 0))) {
    const skipped = whySkipped(op, candidate);
    const rules = candidate.rules.map(([find, replace]): MirrorRule => [redact(find), redact(replace)]);
    places.push({ place: candidate.place, url: redact(candidate.url), rules, ...(skipped && { skipped }) });
  }
  return {
    url: redact(source.given),
    localpath,
    cached,
    ...(tarballs.length > 0 && { tarballs }),
    pinned: !placeholder && (hasChecksum(source) || (kind === "local" ? cached : kind !== "file" && !moves)),
    ...(placeholder && { placeholder }),
    checksums,
    ...(revision !== undefined && { revision }),
    places,
  };
}

function orderOf(source: DescribedSource, cached: boolean, hasTarball: boolean): readonly RemotePlace[] {
  const { kind } = source.description;
  if (kind === "local" && cached) return [];
  if (isVolatile(source)) return ["upstream"];
  return kind === "repository" && (hasTarball || statOf(source.localpath)) ? INCREMENTAL_ORDER : USUAL_ORDER;
}

function whySkipped(op: Operation, { via, place }: Candidate): string | undefined {
  if (via instanceof BBFetchException) return via.reason;
  return via.usesNetwork ? op.policy.refusal(via.remote, place)?.reason : undefined;
}
