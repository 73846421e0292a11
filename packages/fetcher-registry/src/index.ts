import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { crateFetcher } from "./crate/fetcher";
import { gomodFetcher } from "./go/gomod";
import { gomodgitFetcher } from "./go/gomodgit";
import { npmFetcher } from "./npm/npm";
import { npmswFetcher } from "./npm/npmsw";

/** The fetchers for `crate://`, `gomod://`, `gomodgit://`, `npm://` and `npmsw://`. */
export const registryFetchers: readonly Fetcher[] = [
  crateFetcher,
  gomodFetcher,
  gomodgitFetcher,
  npmFetcher,
  npmswFetcher,
];
