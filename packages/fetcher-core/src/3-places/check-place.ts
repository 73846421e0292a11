import type { DescribedSource } from "../1-describe/described-source";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";

/** Throws unless one place has the source. */
export function checkPlace(op: Operation, via: DescribedSource): Promise<void> {
  const context = new SourceContext(op, via.given, via.url);
  return context.during(async () => {
    if (via.fetcher.checkstatus) await via.fetcher.checkstatus(via, context);
    else context.warn("NOT_CHECKED", `The ${via.url.scheme} fetcher has no status check, so it counts as reachable.`);
  });
}
