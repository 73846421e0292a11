import type * as Workflows from "@bb-fetch2/workflows";

/** Most programs never need these, so they are loaded on first use. */
export const loadWorkflows = (): Promise<typeof Workflows> => import("@bb-fetch2/workflows");
