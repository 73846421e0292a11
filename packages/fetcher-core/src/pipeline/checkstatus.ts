import type { Place } from "@bb-fetch2/errors";
import type { Operation } from "../operation";
import type { Described } from "../sources/described";
import { SourceContext } from "./context";
import { forEachSource } from "./each-source";
import { tryPlaces } from "./try-places";

/** The first place that has a URL. */
export interface StatusResult {
  /** As it was given. */
  readonly url: string;
  readonly place: Place;
  /** That place's URL, with its secrets masked. */
  readonly from: string;
}

export function checkstatus(op: Operation, urls: readonly string[]): Promise<StatusResult[]> {
  return forEachSource(op, urls, async (source) => {
    const { place, from } = await tryPlaces(op, source, { isDownload: false, run: (via) => checkPlace(op, via) });
    return { url: source.given, place, from };
  });
}

/** Throws unless one place has the source. */
export function checkPlace(op: Operation, via: Described): Promise<void> {
  const context = new SourceContext(op, via.given, via.url);
  return context.during(async () => {
    if (via.fetcher.checkstatus) await via.fetcher.checkstatus(via, context);
    else context.warn("NOT_CHECKED", `The ${via.url.scheme} fetcher has no status check, so it counts as reachable.`);
  });
}
