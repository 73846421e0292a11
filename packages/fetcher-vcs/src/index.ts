import type { Fetcher } from "@bb-fetch2/fetcher-core";

export const vcsFetchers: readonly Fetcher[] = [];
