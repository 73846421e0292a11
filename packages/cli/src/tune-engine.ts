import { setFlagsFromString } from "node:v8";

let isTuned = false;

/**
 * Reading recipes runs hundreds of functions in every thread, none of them for long, and V8 spends a third of the time
 * on optimizing them. With less inlining that halves, and the code is as fast. Only the command may do this, since the
 * flags hold for the whole process.
 */
export function tuneEngineForReading(): void {
  if (isTuned) return;
  isTuned = true;
  setFlagsFromString("--max-inlined-bytecode-size=100");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--no-turbo-inline-array-builtins");
}
