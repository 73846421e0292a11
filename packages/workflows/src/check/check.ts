import { statOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, redact } from "@bb-fetch2/errors";
import type { Place } from "@bb-fetch2/errors";
import { attemptOf, candidatesFor, checkPlace, tryPlace, withKnownDependencies } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, Operation } from "@bb-fetch2/fetcher-core/engine";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";

/** Which places have a source. One that none has is among the report's `failed` too. */
export interface CheckedSource {
  readonly url: string;
  /** Whether any place has it. */
  readonly reachable: boolean;
  /** Each premirror, upstream and each mirror. `code` and `reason` say why one does not have it. */
  readonly places: readonly {
    readonly place: Place;
    readonly url: string;
    readonly reachable: boolean;
    readonly code?: string;
    readonly reason?: string;
  }[];
}

export function checkRecipes(recipes: readonly Recipe[], options: RecipesOptions): Promise<Report<CheckedSource>> {
  const checkRecipe = (run: RecipeRun): Promise<CheckedSource[]> =>
    run.operate("resolve", (op) =>
      run.eachSource(op, async (source) => {
        const checked: CheckedSource[] = [];
        for (const each of await withKnownDependencies(op, source)) checked.push(await check(run, op, each));
        return checked;
      }),
    );
  return eachRecipe(recipes, options, checkRecipe, { findGaps: true });
}

async function check(run: RecipeRun, op: Operation, source: DescribedSource): Promise<CheckedSource> {
  const url = redact(source.given);
  if (source.description.kind === "local" && statOf(source.localpath)) {
    return { url, reachable: true, places: [{ place: "local", url: source.localpath, reachable: true }] };
  }
  const work = { isDownload: false, run: (via: DescribedSource) => checkPlace(op, via) };
  const answers: { place: Place; url: string; error?: BBFetchException }[] = [];
  for await (const candidate of candidatesFor(op, source)) {
    const outcome = await tryPlace(op, source, candidate, work, true);
    const error = outcome instanceof BBFetchException ? outcome : undefined;
    answers.push({ place: candidate.place, url: redact(candidate.url), error });
  }
  const attempts = answers.flatMap((answer) =>
    answer.error ? [attemptOf(answer.place, answer.url, answer.error)] : [],
  );
  const reachable = attempts.length < answers.length;
  if (!reachable) {
    const { code, hint } = attempts.find(({ place }) => place === "upstream") ?? {};
    run.fail(new FetchError("Neither upstream nor any mirror has the source.", { url, code, hint, attempts }));
  }
  const places = answers.map(({ error, ...answer }) => ({
    ...answer,
    reachable: !error,
    ...(error && { code: error.code, reason: error.reason }),
  }));
  return { url, reachable, places };
}
