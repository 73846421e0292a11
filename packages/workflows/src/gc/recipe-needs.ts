import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import { srcUriOf } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import type { MetadataStore, RecipeStore, RecipeWarning } from "@bb-fetch2/recipe";
import { isHostDownload } from "@bb-fetch2/targets";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";
import type { KeptEntries } from "./kept-entries";
import { otherConfigurations } from "./other-configurations";
import { orNothing, readableUrls } from "./readable-urls";
import { SourceNeeds } from "./source-needs";
import type { Reason } from "./types";

/** What is known of the recipes' needs, besides the paths that stay. */
export interface Needs extends Omit<Report<unknown>, "sources"> {
  /** The names under which the private folders know the sources. */
  readonly keys: ReadonlySet<string>;
  /** Whether any recipe names a source that is downloaded. */
  readonly hasDownloads: boolean;
}

/** Keeps all that the recipes need, or could need. A recipe whose needs have no known bounds is a failure. */
export async function keepNeeds(
  recipes: readonly Recipe[],
  dlDir: string,
  kept: KeptEntries,
  options: RecipesOptions,
): Promise<Needs> {
  const keys = new Set<string>();
  const withOwnUrls = new Set(recipes.filter(({ urls }) => urls).map(({ name }) => name));
  let hasDownloads = false;
  async function keepOne(run: RecipeRun): Promise<never[]> {
    // With any other DL_DIR, a recipe would seem to need nothing in this one.
    run.d.setVar("DL_DIR", dlDir);
    hasDownloads ||= !isHostDownload(run.d) && !run.allUrls.every(isLocal);
    const needs = (op: Pipeline, reason: Reason): SourceNeeds => new SourceNeeds(op, kept, keys, reason);
    await keepOwn(run, needs);
    if (withOwnUrls.has(run.name)) return [];
    if (!run.isVariant || run.urls.length > 0) await keepForOtherConfigurations(run, needs);
    const { warnings = [] } = run.d as Partial<Pick<RecipeStore, "warnings">>;
    const missing = warnings.find(({ code }) => code === "CLASS_NOT_FOUND");
    if (missing) run.fail(missingClass(missing));
    return [];
  }
  const partlyReadable: Recipe[] = [];
  const report = await eachRecipe(
    recipes.map((recipe) => noting(recipe, partlyReadable)),
    options,
    keepOne,
  );
  // The report has these as skipped already.
  await eachRecipe(partlyReadable, options, keepOne);
  return { ...report, keys, hasDownloads };
}

/** Adds to `found` each variant that is skipped and whose `SRC_URI` cannot be evaluated, with what can be read of it. */
function noting(recipe: Recipe, found: Recipe[]): Recipe {
  async function load(): Promise<DataStore> {
    const d = await recipe.load();
    const { skipped } = d as Partial<Pick<MetadataStore, "skipped">>;
    if (skipped && !recipe.urls && !orNothing(() => srcUriOf(d))) {
      found.push({ name: recipe.name, urls: readableUrls(d), load: () => d });
    }
    return d;
  }
  async function* variants(): AsyncGenerator<Recipe> {
    for await (const variant of recipe.variants?.() ?? []) yield noting(variant, found);
  }
  return { name: recipe.name, urls: recipe.urls, gaps: recipe.gaps, load, ...(recipe.variants && { variants }) };
}

type NeedsFor = (op: Pipeline, reason: Reason) => SourceNeeds;

function keepOwn(run: RecipeRun, needs: NeedsFor): Promise<unknown> {
  const urls = run.hasUnknownSources ? run.allUrls : run.urls;
  const possible: Reason = {
    why: "possible",
    reason: `${run.name} may need it, once its revision and its URL are set.`,
  };
  const one = async (op: Pipeline, url: string): Promise<never[]> => {
    try {
      await needs(op, { why: "needed", reason: `${run.name} needs it.` }).add(url);
    } catch (error) {
      const isOfSkipped = run.hasUnknownSources && !run.urls.includes(url);
      // A URL with no revision still names its clone, so what it could need is known.
      const lacksRevision = error instanceof BBFetchException && error.code === "REVISION_MISSING";
      if (!isOfSkipped && !lacksRevision) throw error;
      // What a skipped recipe leaves unknown even so is in the report's `skipped`. This configuration cannot build it.
      await (isOfSkipped ? needs(op, possible).addAsFarAsKnown(url) : needs(op, possible).addAnyRevision(url));
    }
    return [];
  };
  return run.operate("skip", (op) =>
    run.settle(
      urls,
      urls.map((url) => op.queue(() => one(op, url))),
    ),
  );
}

async function keepForOtherConfigurations(run: RecipeRun, needs: NeedsFor): Promise<void> {
  for (const { when, d, urls } of otherConfigurations(run.d, run.allUrls)) {
    const keepAll = async (op: Pipeline): Promise<void> => {
      const possible = needs(op, { why: "possible", reason: `${run.name} may need it ${when}.` });
      for (const url of urls.filter((each) => !isLocal(each))) {
        await op.yieldToEventLoop();
        await possible.add(url).catch(() => possible.addAsFarAsKnown(url));
      }
    };
    if (urls.length > 0) await run.operate("skip", keepAll, d);
  }
}

function isLocal(url: string): boolean {
  return url.startsWith("file://");
}

function missingClass({ code, message }: RecipeWarning): FetchError {
  return new FetchError(`Its sources are not known, since a class may add to them. ${message}`, {
    code,
    hint: "Read the recipe with its layers, as --build and --layer do.",
  });
}
