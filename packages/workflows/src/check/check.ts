import { statOf } from "@bb-fetch2/dl-dir";
import { FetchError, NetworkAccess, redact, UntrustedUrl } from "@bb-fetch2/errors";
import type { BBFetchException, Place } from "@bb-fetch2/errors";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";

/** Which places have a source. One that none is known to have is among the report's `failed` too. */
export interface CheckedSource {
  readonly url: string;
  /** Whether any place is known to have it. */
  readonly reachable: boolean;
  /** Each premirror, upstream and each mirror. `code` and `reason` say why one does not have it, or was not asked. */
  readonly places: readonly {
    readonly place: Place;
    readonly url: string;
    readonly reachable: boolean;
    /** Set where the network policy forbids asking, so that it is not known whether the place has it. */
    readonly asked?: false;
    readonly code?: string;
    readonly reason?: string;
  }[];
}

interface Answer {
  readonly place: Place;
  readonly url: string;
  readonly error: BBFetchException | undefined;
  readonly asked: boolean;
}

export function checkRecipes(recipes: readonly Recipe[], options: RecipesOptions): Promise<Report<CheckedSource>> {
  const checkRecipe = (run: RecipeRun): Promise<CheckedSource[]> =>
    run.operate("resolve", (op) =>
      run.eachSource(op, async (source) => {
        const checked: CheckedSource[] = [];
        for (const each of await source.withDependencies()) checked.push(await check(run, each));
        return checked;
      }),
    );
  return eachRecipe(recipes, options, checkRecipe, { findGaps: true });
}

async function check(run: RecipeRun, source: SourceHandle): Promise<CheckedSource> {
  const url = redact(source.given);
  if (source.description.kind === "local" && statOf(source.localpath)) {
    return { url, reachable: true, places: [{ place: "local", url: source.localpath, reachable: true }] };
  }
  const answers: Answer[] = [];
  for await (const candidate of source.places()) {
    const error = await candidate.check();
    const asked = !(error instanceof NetworkAccess || error instanceof UntrustedUrl);
    answers.push({ place: candidate.place, url: redact(candidate.url), error, asked });
  }
  const reachable = answers.some(({ error }) => !error);
  if (!reachable) run.fail(notFound(url, answers));
  const places = answers.map(({ error, asked, ...answer }) => ({
    ...answer,
    reachable: !error,
    ...(!asked && { asked }),
    ...(error && { code: error.code, reason: error.reason }),
  }));
  return { url, reachable, places };
}

function notFound(url: string, answers: readonly Answer[]): FetchError {
  const attempts = answers.flatMap(({ place, url: at, error }) =>
    error ? { place, url: at, code: error.code, reason: error.reason, ...(error.hint && { hint: error.hint }) } : [],
  );
  const { code, hint } = attempts.find(({ place }) => place === "upstream") ?? {};
  if (answers.every(({ asked }) => asked)) {
    return new FetchError("Neither upstream nor any mirror has the source.", { url, code, hint, attempts });
  }
  const asked = answers.some((answer) => answer.asked)
    ? "The places that could be asked lack it"
    : "No place could be asked";
  return new FetchError(`It is not known whether the source is available. ${asked}.`, {
    url,
    code,
    hint: "Run check with the network and these hosts allowed. To see what DL_DIR holds, run explain.",
    attempts,
  });
}
