export { atOnce, nextTurn, paced, pacing } from "./pace";
export type { Pause, Steps } from "./pace";
