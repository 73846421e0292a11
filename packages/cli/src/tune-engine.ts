import { setFlagsFromString } from "node:v8";

let isTuned = false;

/**
 * Reading recipes runs hundreds of functions in every thread, none of them for long, so V8's optimizing compiler takes
 * much of the cores from the readers. Less inlining saves more there than it costs. Only the command may do this, since
 * the flags hold for the whole process.
 */
export function tuneEngineForReading(): void {
  if (isTuned) return;
  isTuned = true;
  setFlagsFromString("--max-inlined-bytecode-size=100");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--no-turbo-inline-array-builtins");
}
