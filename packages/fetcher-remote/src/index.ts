import type { Fetcher } from "@bb-fetch2/fetcher-core";

export const remoteFetchers: readonly Fetcher[] = [];
