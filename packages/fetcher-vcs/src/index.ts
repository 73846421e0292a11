import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { bzrFetcher } from "./bzr";
import { ccrcFetcher } from "./ccrc";
import { cvsFetcher } from "./cvs";
import { hgFetcher } from "./hg/fetcher";
import { oscFetcher } from "./osc";
import { p4Fetcher } from "./p4";

/** The fetchers for `hg://`, `cvs://`, `bzr://`, `osc://`, `p4://` and `ccrc://`. */
export const vcsFetchers: readonly Fetcher[] = [hgFetcher, cvsFetcher, bzrFetcher, oscFetcher, p4Fetcher, ccrcFetcher];
