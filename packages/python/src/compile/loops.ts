import { type Run, Uncertainty } from "../values/core";
import type { Unknown } from "../values/unknown";
import type { Execute, Frame, Jump, Test } from "./frame";
import { branch, invalidateLocals, NOTHING, notePossibleJump } from "./uncertain";

/** A round that makes a fresh list unknown always asks for another, so their number needs a bound. */
const MOST_WIDENING_ROUNDS = 4;
/** A `while` in uncertain code may never end. Past this many rounds, it is widened like one with an unknown test. */
const MOST_UNCERTAIN_ROUNDS = 200;

export interface Loop {
  readonly body: Execute;
  readonly otherwise: Execute;
  /** The slots that the loop assigns. */
  readonly assigned: readonly number[];
  /** The condition of a `while`. */
  readonly test?: Test;
}

/** `advance` says whether there is another round, and binds what it needs. */
export function runLoop(loop: Loop, advance: Test, frame: Frame, run: Run): Jump {
  const { mayHaveBroken, mayHaveContinued, mayHaveReturned, possibleJumps } = frame;
  const outer = run.branch;
  frame.mayHaveBroken = frame.mayHaveContinued = undefined as Unknown | undefined;
  let jump: Jump;
  let rest: Unknown | undefined;
  try {
    for (let uncertainRounds = 0; !rest && jump !== "break" && jump !== "return";) {
      run.budget.spend(1);
      const more = advance(frame, run);
      if (typeof more !== "boolean") rest = more;
      if (more !== true) break;
      jump = loop.body(frame, run);
      const left = frame.mayHaveBroken ?? frame.mayHaveContinued;
      const uncertain = loop.test && (left ?? run.uncertain);
      if (uncertain && !jump && ++uncertainRounds > MOST_UNCERTAIN_ROUNDS) rest = uncertain;
      if (!left) continue;
      // The round may have ended earlier, with other values, so nothing after that point is sure: not even a jump.
      notePossibleJump(jump, left, frame, run);
      invalidateLocals(loop.assigned, left, frame, run);
      jump = frame.mayHaveContinued = undefined;
      run.branch =
        frame.mayHaveBroken || frame.mayHaveReturned !== mayHaveReturned ? new Uncertainty(left.derived) : outer;
      if (loop.test) rest ??= frame.mayHaveBroken;
    }
  } catch (thrown) {
    rest = frame.mayHaveBroken ?? frame.mayHaveContinued;
    if (rest) run.mayRaise(thrown, rest);
    else {
      Object.assign(frame, { mayHaveBroken, mayHaveContinued });
      throw thrown;
    }
  }
  if (rest) widen(rest, loop, frame, run);
  const unsure = rest ?? frame.mayHaveBroken;
  frame.mayHaveBroken = mayHaveBroken;
  frame.mayHaveContinued = mayHaveContinued;
  if (frame.mayHaveReturned === mayHaveReturned) {
    run.branch = outer;
    frame.possibleJumps = possibleJumps;
  }
  if (unsure) return branch(unsure, [loop.otherwise, NOTHING], frame, run);
  if (jump === "break") return undefined;
  return jump === "return" ? jump : loop.otherwise(frame, run);
}

/** Any number of rounds. One more is followed for as long as the last made another value unknown. */
function widen(why: Unknown, { body, test, assigned }: Loop, frame: Frame, run: Run): void {
  for (
    let round = 0, invalidations = -1;
    round < MOST_WIDENING_ROUNDS && invalidations !== run.invalidations;
    round++
  ) {
    invalidateLocals(assigned, why, frame, run);
    invalidations = run.invalidations;
    if (test) run.speculate(why, () => test(frame, run));
    branch(why, [body, NOTHING], frame, run);
  }
  invalidateLocals(assigned, why, frame, run);
}
