import type { Fetcher } from "@bb-fetch2/fetcher-core";

export const registryFetchers: readonly Fetcher[] = [];
