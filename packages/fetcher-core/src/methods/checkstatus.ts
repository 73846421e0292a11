import type { Place } from "@bb-fetch2/errors";
import { forEachSource } from "../1-describe/each-source";
import { checkPlace } from "../3-places/check-place";
import { tryPlaces } from "../3-places/try-places";
import type { Operation } from "../operation/operation";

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
