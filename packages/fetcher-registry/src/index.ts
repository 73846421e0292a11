import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { crateFetcher } from "./crate/fetcher";
import { gomodFetcher } from "./go/gomod";

/** The fetchers for `crate://`, `gomod://`, `gomodgit://`, `npm://` and `npmsw://`. */
export const registryFetchers: readonly Fetcher[] = [crateFetcher, gomodFetcher];
