import { type Argument, invalidate, type Run, Uncertainty, type Value } from "../values/core";
import { Unknown } from "../values/unknown";
import type { Execute, Frame, Jump } from "./frame";

export const NOTHING: Execute = () => undefined;

/** Follows each way as uncertain code, and keeps the locals on which all that reach their end agree. */
export function branch(why: Unknown, ways: readonly Execute[], frame: Frame, run: Run): Jump {
  const [before, jumpsBefore] = [frame.slots, frame.possibleJumps];
  const ends: Argument[][] = [];
  const jumps = new Set<Jump>();
  for (const way of ways) {
    frame.slots = [...before];
    run.budget.spend(4 + (before.length >> 2));
    const end = run.speculate(why, () => way(frame, run) ?? "end");
    if (end === "end") ends.push(frame.slots);
    else if (end) {
      jumps.add(end);
      notePossibleJump(end, why, frame, run);
    }
  }
  frame.slots = ends[0] ?? before;
  for (const slots of ends.slice(1)) {
    for (const [slot, value] of slots.entries()) {
      const other = frame.slots[slot];
      if (value !== undefined) frame.slots[slot] = other === undefined ? value : merge(other, value, why, run);
    }
  }
  if (ends.length === 0 && jumps.size === 1 && jumps.has("return") && frame.mayHaveReturned) {
    frame.result = frame.mayHaveReturned.result;
    return "return";
  }
  if (ends.length === 0 || frame.possibleJumps !== jumpsBefore) run.branch = new Uncertainty(why.derived);
  return undefined;
}

export function notePossibleJump(jump: Jump, why: Unknown, frame: Frame, run: Run): void {
  if (!jump) return;
  frame.possibleJumps++;
  if (jump === "break") frame.mayHaveBroken ??= why;
  else if (jump === "continue") frame.mayHaveContinued ??= why;
  else {
    const earlier = frame.mayHaveReturned;
    frame.mayHaveReturned = { why, result: earlier ? merge(earlier.result, frame.result, why, run) : frame.result };
    frame.result = null;
  }
}

/** One of two values. */
export function merge(left: Value, right: Value, why: Unknown, run: Run): Value {
  if (left === right) return left;
  invalidate(left, why, run);
  invalidate(right, why, run);
  const [a = "", b = ""] = [left, right].map((is) =>
    typeof is === "string" ? is : is instanceof Unknown ? is.prefix : "",
  );
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  run.budget.spendOnText(shared);
  return new Unknown(why.cause, a.slice(0, shared));
}

/** Makes some locals unknown. */
export function invalidateLocals(slots: readonly number[], why: Unknown, frame: Frame, run: Run): void {
  run.budget.spend(slots.length >> 2);
  for (const slot of slots) {
    invalidate(frame.slots[slot], why, run);
    frame.slots[slot] = why.derived;
  }
}
