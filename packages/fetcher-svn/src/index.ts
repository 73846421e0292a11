import type { Fetcher } from "@bb-fetch2/fetcher-core";

export const svnFetchers: readonly Fetcher[] = [];
