import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { gitannexFetcher, gitFetcher, gitsmFetcher } from "./fetchers";
import { repoFetcher } from "./repo";

/** The fetchers for `git://`, `gitsm://`, `gitannex://` and `repo://`. */
export const gitFetchers: readonly Fetcher[] = [gitFetcher, gitsmFetcher, gitannexFetcher, repoFetcher];

export type { GitDetails } from "./details";
export { gitFetcher } from "./fetchers";
