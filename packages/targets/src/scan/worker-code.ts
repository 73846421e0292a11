import { join } from "node:path";
import { workerFromSource, type WorkerCode } from "@bb-fetch2/scheduling";

/** The build replaces this module with the text of the bundled worker.ts. */
export const WORKER_CODE: WorkerCode = workerFromSource(join(__dirname, "worker.ts"));
