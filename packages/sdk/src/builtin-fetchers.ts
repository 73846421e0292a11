import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { gitFetchers } from "@bb-fetch2/fetcher-git";
import { registryFetchers } from "@bb-fetch2/fetcher-registry";
import { remoteFetchers } from "@bb-fetch2/fetcher-remote";
import { svnFetchers } from "@bb-fetch2/fetcher-svn";
import { vcsFetchers } from "@bb-fetch2/fetcher-vcs";
import { wgetFetchers } from "@bb-fetch2/fetcher-wget";

/** The fetchers that every `Fetch` has besides `file://`. Build on one to give a scheme of your own its transport. */
export const builtinFetchers: readonly Fetcher[] = Object.freeze([
  ...wgetFetchers,
  ...gitFetchers,
  ...svnFetchers,
  ...vcsFetchers,
  ...remoteFetchers,
  ...registryFetchers,
]);
