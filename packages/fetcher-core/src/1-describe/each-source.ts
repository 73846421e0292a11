import { allOrFailure, failureOf } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { describe } from "./describe";
import type { DescribedSource } from "./described-source";

/** Describes each URL and runs `work` on it, concurrently. Results are in URL order; all failures are one error. */
export function forEachSource<Result>(
  op: Operation,
  urls: readonly string[],
  work: (source: DescribedSource) => Result | Promise<Result>,
): Promise<Result[]> {
  const one = async (url: string): Promise<Result> => {
    try {
      return await work(await describe(op, url));
    } catch (error) {
      throw failureOf(url, error);
    }
  };
  return allOrFailure(urls.map((url) => op.queue(() => one(url))));
}
