import { iterate } from "../operations/conversions";
import { yields } from "../syntax/analysis";
import type { Statement, StatementOf } from "../syntax/ast";
import { invalidateItems, PyIterator } from "../values/containers";
import { invalidate, Raised, type Run, type Value } from "../values/core";
import { type Unknown, Unsure } from "../values/unknown";
import { compileExpression, compileTest } from "./expressions";
import type { Execute, Frame, Jump } from "./frame";
import type { Scope } from "./scope";
import { compileBlock, compileHandlers } from "./statements";
import { compileTarget } from "./targets";
import { handlerOf, latest } from "./try";
import { invalidateLocals } from "./uncertain";

/** A generator between two values. `run` is that of whoever asked for the next one. */
interface State {
  readonly frame: Frame;
  run: Run;
  /** How many of its own `try` blocks are open. */
  tryDepth: number;
}

type Steps = Generator<Value, Jump, undefined>;
/** Runs a block that holds a `yield`. It goes only the one sure way, and throws `Unsure` where there is none. */
type Resumable = (state: State) => Steps;

export interface GeneratorCode {
  readonly scope: Scope;
  readonly resumable: Resumable;
  /** The same body, to be followed at once for all that it could do. */
  readonly whole: Execute;
}

export function compileGenerator(body: readonly Statement[], scope: Scope): GeneratorCode {
  return { scope, resumable: compileResumable(body, scope), whole: compileBlock(body, scope) };
}

export class PyGenerator extends PyIterator {
  readonly #steps: Steps;
  readonly #state: State;
  #isRunning = false;
  #isDone = false;

  constructor(
    private readonly code: GeneratorCode,
    frame: Frame,
    run: Run,
  ) {
    super((now) => this.#resume(now));
    this.#state = { frame, run, tryDepth: 0 };
    this.#steps = code.resumable(this.#state);
  }

  /** Raises an exception where the generator waits. */
  throwInto(error: Raised, run: Run): Value | undefined {
    return this.#resume(run, error);
  }

  #resume(run: Run, error?: Raised): Value | undefined {
    if (this.#isRunning) throw new Unsure("a generator that reads itself is not evaluated");
    const { branch, raising, tryDepth, handling } = run;
    run.budget.enter();
    [this.#state.run, this.#isRunning] = [run, true];
    [run.branch, run.raising, run.tryDepth] = [latest(branch, raising), undefined, tryDepth + this.#state.tryDepth];
    try {
      const step = error ? this.#steps.throw(error) : this.#steps.next();
      this.#isDone = step.done ?? false;
      return step.done ? undefined : step.value;
    } finally {
      this.#isRunning = false;
      [run.branch, run.raising, run.tryDepth, run.handling] = [
        branch,
        raising ?? (tryDepth > 0 ? run.raising : undefined),
        tryDepth,
        handling,
      ];
      run.budget.leave();
    }
  }

  /** Nobody knows how far it will run, so all of it is followed once more as uncertain code, on unknown values. */
  override onInvalidate(why: Unknown, run: Run): void {
    if (this.#isDone) return;
    this.invalidated = why.derived;
    const { frame } = this.#state;
    const { names, details } = this.code.scope;
    for (const [slot, name] of names.entries()) {
      if (name === ".source") invalidateItems(frame.slots[slot], why, run);
      else if (slot < (details.given?.length ?? 0)) invalidate(frame.slots[slot], why, run);
      else invalidateLocals([slot], why, frame, run);
    }
    run.budget.enter();
    try {
      run.speculate(why, () => this.code.whole(frame, run));
    } finally {
      run.budget.leave();
    }
  }
}

function sure<Result>(result: Result, { frame, run, tryDepth }: State): Result {
  const why =
    frame.mayHaveReturned?.why ?? frame.mayHaveBroken ?? frame.mayHaveContinued ?? (tryDepth > 0 && run.raising?.why);
  if (why) throw new Unsure(why);
  return result;
}

function decided(holds: boolean | Unknown, state: State): boolean {
  if (typeof holds !== "boolean") throw new Unsure(holds);
  return sure(holds, state);
}

function compileResumable(block: readonly Statement[], scope: Scope): Resumable {
  const parts = block.map((node) =>
    yields([node]) ? { resumable: compileYielding(node, scope) } : { plain: compileBlock([node], scope) },
  );
  return function* (state) {
    for (const { plain, resumable } of parts) {
      const jump = plain ? sure(plain(state.frame, state.run), state) : yield* resumable(state);
      if (jump) return jump;
    }
    return undefined;
  };
}

function compileYielding(node: Statement, scope: Scope): Resumable {
  if (node.kind === "try") return compileYieldingTry(node, scope);
  if (node.kind === "for" || node.kind === "while") return compileYieldingLoop(node, scope);
  if (node.kind === "if") {
    const test = compileTest(node.test, scope);
    const [body, otherwise] = [compileResumable(node.body, scope), compileResumable(node.otherwise, scope)];
    return (state) => (decided(test(state.frame, state.run), state) ? body : otherwise)(state);
  }
  const evaluate = compileExpression((node as StatementOf<"yield">).value, scope);
  return function* (state) {
    yield sure(evaluate(state.frame, state.run), state);
    return undefined;
  };
}

function compileYieldingLoop(node: StatementOf<"for" | "while">, scope: Scope): Resumable {
  const [body, otherwise] = [compileResumable(node.body, scope), compileResumable(node.otherwise, scope)];
  let start: (state: State) => () => boolean;
  if (node.kind === "while") {
    const test = compileTest(node.test, scope);
    start = (state) => () => decided(test(state.frame, state.run), state);
  } else {
    const [evaluate, assign] = [compileExpression(node.iterable, scope), compileTarget(node.target, scope)];
    start = (state) => {
      const next = iterate(evaluate(state.frame, state.run), state.run);
      return () => {
        const item = next(state.run);
        if (item !== undefined) assign(item, state.frame, state.run);
        return sure(item !== undefined, state);
      };
    };
  }
  return function* (state) {
    for (const advance = start(state); advance();) {
      state.run.budget.spend(4);
      const jump = yield* body(state);
      if (jump === "break") return undefined;
      if (jump === "return") return jump;
    }
    return yield* otherwise(state);
  };
}

function compileYieldingTry(node: StatementOf<"try">, scope: Scope): Resumable {
  const compile = (block: Statement[]): Resumable => compileResumable(block, scope);
  const [body, otherwise, always] = [compile(node.body), compile(node.otherwise), compile(node.always)];
  const handlers = compileHandlers(node, scope, compile);
  const guard = (state: State, change: number): void => {
    if (handlers.length > 0)
      [state.tryDepth, state.run.tryDepth] = [state.tryDepth + change, state.run.tryDepth + change];
  };
  function* guarded(state: State): Steps {
    let jump: Jump;
    guard(state, 1);
    try {
      jump = yield* body(state);
    } catch (thrown) {
      if (!(thrown instanceof Raised)) throw thrown;
      guard(state, sure(-1, state));
      const handler = handlerOf(thrown, handlers, state.frame, state.run);
      if (!handler) throw thrown;
      handler.bind?.(thrown.exception, state.frame, state.run);
      state.run.handling = thrown;
      return yield* handler.body(state);
    }
    guard(state, -1);
    return jump ?? (yield* otherwise(state));
  }
  return function* (state) {
    let jump: Jump;
    try {
      jump = yield* guarded(state);
    } catch (thrown) {
      jump = thrown instanceof Raised ? yield* always(state) : undefined;
      if (jump) return jump;
      throw thrown;
    }
    return (yield* always(state)) ?? jump;
  };
}
