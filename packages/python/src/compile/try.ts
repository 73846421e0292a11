import { Tuple } from "../values/containers";
import { PyClass, Raised, type Run, type Uncertainty, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Unknown } from "../values/unknown";
import type { Assign, Evaluate, Execute, Frame, Jump } from "./frame";
import { branch, invalidateLocals } from "./uncertain";

export interface Handler<Body = Execute> {
  readonly type: Evaluate | undefined;
  readonly bind: Assign | undefined;
  readonly body: Body;
}

export interface Try {
  readonly body: Execute;
  readonly handlers: readonly Handler[];
  readonly otherwise: Execute;
  /** The slots that the body assigns. */
  readonly assigned: readonly number[];
}

export function withFinally(body: Execute, always: Execute): Execute {
  return (frame, run) => {
    let jump: Jump;
    try {
      jump = body(frame, run);
    } catch (thrown) {
      if (!(thrown instanceof Raised)) throw thrown;
      jump = always(frame, run);
      if (jump) return jump;
      throw thrown;
    }
    return always(frame, run) ?? jump;
  };
}

/** The later of two, which is the one that covers more objects. */
export function latest(a: Uncertainty | undefined, b: Uncertainty | undefined): Uncertainty | undefined {
  return !a || (b && b.since > a.since) ? b : a;
}

export function runTry({ body, handlers, otherwise, assigned }: Try, frame: Frame, run: Run): Jump {
  const { branch: outerBranch, raising: outerRaising } = run;
  const [jumpsBefore, raisesBefore] = [frame.possibleJumps, run.possibleRaises.length];
  let jump: Jump;
  let error: Raised | undefined;
  [run.branch, run.raising] = [latest(outerBranch, outerRaising), undefined as Uncertainty | undefined];
  run.tryDepth++;
  try {
    jump = body(frame, run);
  } catch (thrown) {
    if (!(thrown instanceof Raised)) throw thrown;
    run.budget.spend(20);
    error = thrown;
  } finally {
    run.tryDepth--;
  }
  const why = run.raising?.why;
  run.raising = outerRaising;
  if (frame.possibleJumps === jumpsBefore) run.branch = outerBranch;

  const finish: Execute = () => {
    if (!error) return jump ?? otherwise(frame, run);
    const handler = handlerOf(error, handlers, frame, run);
    if (!handler) throw error;
    return handle(handler, error, error.exception, frame, run);
  };
  if (!why) return finish(frame, run);

  run.noteUnknown(why);
  invalidateLocals(assigned, why, frame, run);
  const possible = run.possibleRaises.splice(raisesBefore);
  const ways = handlers.map((handler): Execute => {
    const caught = possible.find(({ raised }) => handlerOf(raised, handlers, frame, run) === handler);
    return () => handle(handler, caught?.raised ?? failure("Exception", why.cause.why), why, frame, run);
  });
  run.possibleRaises.push(...possible.filter(({ raised }) => !handlerOf(raised, handlers, frame, run)));
  return branch(why, [finish, ...ways], frame, run);
}

function handle({ bind, body }: Handler, error: Raised, exception: Value, frame: Frame, run: Run): Jump {
  const outer = run.handling;
  bind?.(exception, frame, run);
  run.handling = error;
  try {
    return body(frame, run);
  } finally {
    run.handling = outer;
    bind?.(undefined, frame, run);
  }
}

/** A class that is not known is taken not to catch, which leaves in doubt an exception that no other catches. */
export function handlerOf<Body>(
  error: Raised,
  handlers: readonly Handler<Body>[],
  frame: Frame,
  run: Run,
): Handler<Body> | undefined {
  let doubt: Unknown | undefined;
  const catches = (type: Value): boolean => {
    if (type instanceof Tuple) return type.items.some(catches);
    if (type instanceof PyClass) return error.exception.type.mro.includes(type);
    doubt ??= type instanceof Unknown ? type : Unknown.because("this handler is not evaluated");
    return false;
  };
  const found = handlers.find(({ type }) => !type || catches(type(frame, run)));
  if (found || !doubt) return found;
  run.noteUnknown(doubt);
  error.isInDoubt = true;
  return undefined;
}
