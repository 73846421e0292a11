import { call } from "../operations/calls";
import { yields } from "../syntax/analysis";
import type { FunctionCode, Statement } from "../syntax/ast";
import type { Source } from "../syntax/source";
import { Dict, Tuple } from "../values/containers";
import { type Argument, type Keywords, invalidate, type Run, type Uncertainty, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { PyFunction } from "../values/functions";
import { FUNCTION } from "../values/types";
import { Unknown } from "../values/unknown";
import { compileExpression } from "./expressions";
import { type Evaluate, type Execute, Frame } from "./frame";
import { compileGenerator, type GeneratorCode, PyGenerator } from "./generators";
import { Scope } from "./scope";
import { compileBlock } from "./statements";
import { merge } from "./uncertain";

/** The scope of top-level code. Only the names that `locals` binds are its own: all others are global. */
export function topScope(locals: readonly Statement[] = []): Scope {
  return new Scope(locals, { compileFunction });
}

/** What all the functions that one `def` makes have in common. The body is compiled at the first call. */
class Definition {
  #body: Execute | GeneratorCode | undefined;
  readonly isPlain: boolean;

  constructor(
    readonly code: FunctionCode,
    private readonly outer: Scope,
  ) {
    this.isPlain = code.parameters.every(({ star }) => !star);
  }

  get body(): Execute | GeneratorCode {
    if (this.#body) return this.#body;
    const { body, parameters } = this.code;
    const scope = this.outer.child(
      body,
      parameters.map(({ name }) => name),
    );
    return (this.#body = yields(body) ? compileGenerator(body, scope) : compileBlock(body, scope));
  }
}

function compileFunction(code: FunctionCode, scope: Scope): Evaluate {
  const definition = new Definition(code, scope);
  const fallbacks = code.parameters.map(({ fallback }) => fallback && compileExpression(fallback, scope));
  return (frame, run) => {
    run.budget.spend(3);
    return new Closure(
      definition,
      fallbacks.map((fallback) => fallback?.(frame, run)),
      frame,
    );
  };
}

class Closure extends PyFunction {
  readonly type = FUNCTION;
  override fields = new Map<string, Value>();
  /** How many calls of it are under way, and the uncertainty in which the last one started. */
  #calls = 0;
  #startedIn: Uncertainty | undefined;
  /** How many of those calls were made under a further unknown condition. */
  #uncertainCalls = 0;
  #wasInvalidated = false;

  constructor(
    private readonly definition: Definition,
    private readonly fallbacks: readonly Argument[],
    private readonly outer: Frame,
  ) {
    super();
  }

  get name(): string {
    return this.definition.code.name;
  }

  get source(): Source {
    return this.definition.code.source;
  }

  override attribute(name: string): Value | undefined {
    if (this.fields.has(name)) return undefined;
    if (name === "__name__") return this.name;
    return this.source.isLibrary ? Unknown.because(`${this.name}.${name} is not evaluated`) : undefined;
  }

  signature(): [string, Argument][] {
    return this.definition.code.parameters.flatMap(({ name }, n): [string, Argument][] =>
      name ? [[name, this.fallbacks[n]]] : [],
    );
  }

  /** It may be called later with anything. */
  override onInvalidate(why: Unknown, run: Run): void {
    if (this.#wasInvalidated) return;
    this.#wasInvalidated = true;
    run.budget.onFinish(() => (this.#wasInvalidated = false));
    const slots = this.definition.code.parameters.map(() => why.derived);
    run.speculate(why, () => invalidate(this.#run(slots, run), why, run));
  }

  override call(args: Value[], run: Run, keywords: Keywords | undefined): Value {
    const { code, isPlain } = this.definition;
    const fits = isPlain && !keywords?.size && args.length === code.parameters.length;
    const slots = fits ? args : this.#bind(args, keywords, run);
    if (typeof slots === "string") {
      if (!code.source.isLibrary) throw failure("TypeError", slots);
      // Python's own function may have parameters that ours lacks.
      return call(Unknown.because(`${code.name}() with these arguments is not evaluated`), args, run, keywords);
    }
    const now = run.branch ?? run.raising;
    return this.#calls === 0 || !now || now === this.#startedIn ? this.#run(slots, run) : this.#recur(slots, now, run);
  }

  /** Where conditions are unknown, a recursion has no end. One call with unknown arguments stands for all deeper ones. */
  #recur(slots: Argument[], now: Uncertainty, run: Run): Value {
    for (const [slot, value] of slots.entries()) {
      invalidate(value, now.why, run);
      if (typeof value !== "object" || value === null) slots[slot] = now.why;
    }
    if (this.#uncertainCalls > 0) return now.why;
    this.#uncertainCalls++;
    try {
      return this.#run(slots, run);
    } finally {
      this.#uncertainCalls--;
    }
  }

  #run(slots: Argument[], run: Run): Value {
    const { body } = this.definition;
    const frame = new Frame(slots, this.outer, this.outer.globals);
    run.budget.spend(typeof body === "function" ? 2 : 10);
    if (typeof body !== "function") return new PyGenerator(body, frame, run);
    const { branch: outer, calling } = run;
    const startedIn = this.#startedIn;
    run.budget.enter();
    this.#calls++;
    this.#startedIn = outer ?? run.raising;
    try {
      body(frame, run);
    } catch (thrown) {
      if (!frame.mayHaveReturned) throw thrown;
      run.mayRaise(thrown, frame.mayHaveReturned.why);
      frame.result = frame.mayHaveReturned.result;
    } finally {
      this.#calls--;
      this.#startedIn = startedIn;
      run.branch = outer;
      run.calling = calling;
      run.budget.leave();
    }
    if (!frame.mayHaveReturned) return frame.result;
    const result = merge(frame.mayHaveReturned.result, frame.result, frame.mayHaveReturned.why, run);
    return result instanceof Unknown ? run.noteUnknown(result) : result;
  }

  /** Gives the slots of a new frame, or says why the arguments do not fit. */
  #bind(args: Value[], keywords: Keywords | undefined, run: Run): Argument[] | string {
    const { code } = this.definition;
    const unused = keywords?.size ? new Map(keywords) : undefined;
    let taken = 0;
    let takesPositional = true;
    const slots: Value[] = [];
    for (const [n, { name, star, isPositionalOnly }] of code.parameters.entries()) {
      const named = star || isPositionalOnly ? undefined : unused?.get(name);
      let value: Argument;
      if (star === "*") {
        value = new Tuple(name ? args.slice(taken) : []);
        if (name) taken = Math.max(args.length, taken);
        takesPositional = false;
      } else if (star) {
        value = Dict.of(unused ?? [], run);
        unused?.clear();
      } else if (takesPositional && taken < args.length) {
        if (named !== undefined) return `${code.name}() is given ${name} twice`;
        value = args[taken++];
      } else value = named === undefined ? this.fallbacks[n] : named;
      if (value === undefined) return `${code.name}() lacks its argument ${name}`;
      if (named !== undefined) unused?.delete(name);
      slots.push(value);
    }
    return taken < args.length || unused?.size ? `${code.name}() is given too many arguments` : slots;
  }
}
