import type { DescribedSource } from "../1-describe/described-source";
import type { RepositoryFunctions } from "../contract/fetcher";
import type { Operation } from "../operation/operation";
import { LockedContext } from "./locked-context";

/** The path in the cache that holds a repository's wanted revision, if any does. Takes no lock and writes nothing there. */
export function findCachedRepository(op: Operation, source: DescribedSource): Promise<string | undefined> {
  const context = new LockedContext(op, source, { locked: undefined });
  return context.during(() => functionsOf(source).findCached(source, context));
}

export function functionsOf({ fetcher }: DescribedSource): RepositoryFunctions<unknown> {
  return fetcher.repository as RepositoryFunctions<unknown>;
}
