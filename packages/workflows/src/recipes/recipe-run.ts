import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException } from "@bb-fetch2/errors";
import { describe, failureOf, Operation } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, FloatingRevisions, Session } from "@bb-fetch2/fetcher-core/engine";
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
    private readonly session: Session,
  ) {
    this.urls = allUrls;
  }

  get d(): DataStore {
    return this.session.d;
  }

  /** Runs `work` as one call of a `Fetch`, on the recipe or on a changed copy of it. */
  operate<Result>(floating: FloatingRevisions, work: (op: Operation) => Promise<Result>, d = this.d): Promise<Result> {
    return Operation.run({ ...this.session, d }, floating, work);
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
    op: Operation,
    work: (source: DescribedSource) => Result[] | Promise<Result[]>,
    urls = this.urls,
  ): Promise<Result[]> {
    return this.settle(
      urls,
      urls.map((url) => op.queue(async () => work(await describe(op, url)))),
    );
  }

  fail(error: BBFetchException): void {
    this.failures.push(...(error.errors.length > 0 ? error.errors : [error]));
  }
}
