import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException } from "@bb-fetch2/errors";
import { failureOf } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline, RunPipeline, SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import type { Gap } from "@bb-fetch2/targets";

/** The work on one recipe, or on one variant of it. */
export class RecipeRun {
  readonly failures: BBFetchException[] = [];
  readonly gaps: Gap[] = [];
  /** The URLs to work on: all but those that an earlier variant had, or that a skipped recipe leaves unknown. */
  urls: readonly string[];
  /** Whether the recipe is skipped, and some of its sources cannot be worked out. */
  hasUnknownSources = false;

  constructor(
    readonly name: string,
    /** Every URL of the recipe, once. */
    readonly allUrls: readonly string[],
    /** Whether it came from another recipe's `variants`. */
    readonly isVariant: boolean,
    readonly d: DataStore,
    readonly operate: RunPipeline,
  ) {
    this.urls = allUrls;
  }

  /** Waits for the work on each URL, notes what fails, and gives the results of the rest in order. */
  async settle<Result>(urls: readonly string[], work: readonly Promise<Result[]>[]): Promise<Result[]> {
    return (await Promise.allSettled(work)).flatMap((outcome, index) => {
      if (outcome.status === "fulfilled") return outcome.value;
      this.fail(failureOf(urls[index] ?? "", outcome.reason));
      return [];
    });
  }

  /** Describes each URL and runs `work` on it, in the queue that all recipes share. */
  eachSource<Result>(
    op: Pipeline,
    work: (source: SourceHandle) => Result[] | Promise<Result[]>,
    urls = this.urls,
  ): Promise<Result[]> {
    return this.settle(
      urls,
      urls.map((url) => op.queue(async () => work(await op.describe(url)))),
    );
  }

  fail(error: BBFetchException): void {
    this.failures.push(...(error.errors.length > 0 ? error.errors : [error]));
  }
}
