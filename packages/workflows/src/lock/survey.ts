import type { DataStore } from "@bb-fetch2/datastore";
import { failureOf } from "@bb-fetch2/fetcher-core/pipeline";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import { identityOf } from "../recipes/distinct-sources";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";
import { Neighbours, recipeFileOf } from "./open-sources";
import type { Opening } from "./open-sources";

/** One URL as a recipe has it. */
export interface SurveyedSource {
  readonly url: string;
  /** Differs where the source does, or where it cannot be worked out for another reason. */
  readonly identity: string;
  /** By the name of each revision that does not float, and under "" the sha256. */
  readonly pinned: ReadonlyMap<string, string | undefined>;
  readonly openings: readonly Opening[];
}

/** One recipe or variant, as it is read without the network. */
export interface Survey {
  readonly recipe: string;
  readonly file: string | undefined;
  readonly pn: string | undefined;
  readonly isOnlyParsed: boolean;
  readonly sources: readonly SurveyedSource[];
  /** Kept only where something is open, so that thousands of recipes need little memory. */
  readonly d: DataStore | undefined;
}

export function survey(recipes: readonly Recipe[], options: RecipesOptions): Promise<Report<Survey>> {
  const surveyOne = (run: RecipeRun, { isOnlyParsed = false }: Recipe): Promise<Survey[]> =>
    run.operate("skip", async (op) => {
      const { d } = run;
      const outcomes = await Promise.allSettled(run.allUrls.map((url) => op.describe(url)));
      const all = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
      const [neighbours, fresh] = [new Neighbours(all, d), new Set(run.urls)];
      const sources = run.allUrls.map((url, index): SurveyedSource => {
        const outcome = outcomes[index] as PromiseSettledResult<SourceHandle>;
        try {
          if (outcome.status === "rejected") throw outcome.reason;
          const source = outcome.value;
          const matters = !run.hasUnknownSources && (!isOnlyParsed || source.isFloating);
          const openings = matters ? neighbours.openingsOf(source) : [];
          return { url: source.url.text, identity: identityOf(source), pinned: pinnedOf(source), openings };
        } catch (thrown) {
          const error = failureOf(url, thrown);
          if (fresh.has(url)) run.fail(error);
          return { url, identity: error.code, pinned: new Map(), openings: [] };
        }
      });
      const isOpen = sources.some(({ openings }) => openings.length > 0);
      return [
        {
          recipe: run.name,
          file: recipeFileOf(d),
          pn: d.getVar("PN"),
          isOnlyParsed,
          sources,
          d: isOpen ? d : undefined,
        },
      ];
    });
  return eachRecipe(recipes, options, surveyOne, { findGaps: true });
}

function pinnedOf({ revisions, checksums }: SourceHandle): SurveyedSource["pinned"] {
  const fixed = revisions.filter(({ floating }) => !floating);
  return new Map([["", checksums.sha256], ...fixed.map(({ name, revision }) => [name, revision] as const)]);
}
