import { join } from "node:path";

/**
 * The worker's code, by file name. The build replaces this module with one that holds the whole bundled worker as text,
 * because a program that is bundled with bb-fetch2 would leave a separate file behind.
 */
export const WORKER_MODULES: Readonly<Record<string, string>> = {
  "worker.js": `require(${JSON.stringify(join(__dirname, "unpack-worker.js"))});`,
};
