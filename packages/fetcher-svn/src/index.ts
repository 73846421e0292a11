import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { svnFetcher } from "./fetcher";

/** The fetcher for `svn://`. */
export const svnFetchers: readonly Fetcher[] = [svnFetcher];
