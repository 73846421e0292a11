export { atOnce, nextTurn, paced, pacing } from "./pace";
export type { Pause, Steps } from "./pace";
export { Thread, warnOfWorker, workerFromSource } from "./thread";
export type { WorkerCode } from "./thread";
