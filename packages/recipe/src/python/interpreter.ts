import { Markers } from "../unknown-values";
import type { UnknownValue } from "../unknown-values";
import type { RecipeData } from "../recipe-data";
import type { PythonFunction } from "../types";
import type { Source, Span, Statement } from "@bb-fetch2/python";
import type { ParseEvent } from "../evaluator";
import { eventOf } from "./library/events";
import { call } from "./calls";
import { strOrUnknown } from "./conversions";
import { evaluate } from "./expressions";
import { BUILTINS } from "./library/builtins";
import { Store } from "./library/datastore";
import { parseStatements } from "@bb-fetch2/python";
import { Modules } from "./modules";
import { Frame, Run } from "./run";
import type { Globals } from "./run";
import { executeBlock } from "./statements";
import { Abort, Unknown, Unsure } from "@bb-fetch2/python";
import { memberOf, Raised } from "./values";
import type { Closure, Value } from "./values";

const MOST_STEPS = 1_000_000;
const DEEPEST_CALL = 100;

/** Evaluates the Python of one set of layers. */
export class Interpreter {
  readonly markers = new Markers();
  readonly modules: Modules;
  readonly #inline = new Map<string, Source>();
  readonly #parsed = new WeakMap<Source, Statement[] | Abort>();
  readonly #defined = new WeakMap<Source, Value>();
  #escaped = new Set<Closure>();
  #steps = 0;
  #depth = 0;

  constructor(functions: Readonly<Record<string, PythonFunction>>) {
    this.modules = new Modules(functions);
  }

  get isRunning(): boolean {
    return this.#depth > 0;
  }

  addLibrary(folder: string, namespace: string): void {
    this.modules.addLibrary(folder, namespace);
  }

  step(): void {
    if (++this.#steps > MOST_STEPS) throw new Abort(`it takes more than ${MOST_STEPS} steps`);
  }

  /** Runs one call. The outermost starts a new count of steps. */
  nested<Result>(action: () => Result): Result {
    if (this.#depth >= DEEPEST_CALL) throw new Abort(`its calls go more than ${DEEPEST_CALL} deep`);
    if (this.#depth++ === 0) this.#steps = 0;
    try {
      return action();
    } finally {
      if (--this.#depth === 0 && this.#escaped.size > 0) this.#escaped = new Set();
    }
  }

  /** Whether this is the first time that a function is handed to code that we cannot follow. */
  firstEscape(closure: Closure): boolean {
    return !this.#escaped.has(closure) && Boolean(this.#escaped.add(closure));
  }

  /** The text of `${@expression}`, or why it is not known. */
  evaluateInline(expression: string, d: RecipeData): string | UnknownValue {
    const source = this.#inline.get(expression) ?? { text: expression.trim(), file: undefined, line: 0 };
    this.#inline.set(expression, source);
    const site = wholeOf(source);
    const value = this.#guarded(site, () => {
      const [statement, more] = this.#statementsOf(source);
      if (statement?.kind !== "expression" || more) throw new Abort("it is not an expression");
      return strOrUnknown(evaluate(statement.value, new Frame(inlineGlobals), new Run(this, d, false)));
    });
    return typeof value === "string" ? value : { cause: value.cause, site };
  }

  /** Runs anonymous Python or an event handler. Whatever it may write, and we cannot work out, becomes unknown. */
  runHook(source: Source, d: RecipeData, given?: ParseEvent): void {
    const event = given ? eventOf(given, d) : null;
    const site = wholeOf(source);
    const attempt = (blind?: Unknown): Unknown | undefined =>
      this.#guarded(site, () => {
        const run = new Run(this, d, true, blind);
        const hook = (): Value => call(this.functionOf(source, run), [new Store(d), event], run);
        if (blind) run.perhaps(blind, hook);
        else hook();
        return undefined;
      });
    const failure = attempt();
    // It stopped half way, so it is read once more, with every value unknown, for all that the rest could write.
    if (failure && attempt(failure)) new Store(d).loseAll(failure, new Run(this, d, true));
  }

  /** The function that a `def`, a task or a hook of a metadata file defines. */
  functionOf(source: Source, run: Run): Value {
    const known = this.#defined.get(source);
    if (known !== undefined) return known;
    const frame = new Frame(metadataGlobals);
    executeBlock(this.#statementsOf(source), frame, run);
    const [value = null] = frame.locals.values();
    // A later def of the same name must win, also within this one.
    frame.locals.clear();
    this.#defined.set(source, value);
    return value;
  }

  #statementsOf(source: Source): Statement[] {
    let parsed = this.#parsed.get(source);
    try {
      parsed ??= parseStatements(source);
    } catch (thrown) {
      if (!(thrown instanceof Abort)) throw thrown;
      parsed = thrown;
    }
    this.#parsed.set(source, parsed);
    if (parsed instanceof Abort) throw parsed;
    return parsed;
  }

  #guarded<Result>(site: Span, action: () => Result): Result | Unknown {
    try {
      return this.nested(action);
    } catch (thrown) {
      if (thrown instanceof Unsure) return thrown.unknown;
      if (thrown instanceof Abort || thrown instanceof Raised) return Unknown.because(thrown.why, thrown.at ?? site);
      // Such as the stack, for a list that holds itself.
      if (thrown instanceof RangeError) return Unknown.because("it makes a value that is too large or too deep", site);
      throw thrown;
    }
  }
}

const metadataGlobals: Globals = (name, run) => {
  const { interpreter, d } = run;
  const source = d.pythonOf(name);
  const own = interpreter.modules.usersFunction(name) ?? (source && interpreter.functionOf(source, run));
  return own ?? memberOf(BUILTINS, name) ?? interpreter.modules.global(name);
};

/** An inline expression also has `d`, and may name a variable as if it were Python's. */
const inlineGlobals: Globals = (name, run) => {
  if (name === "d") return new Store(run.d);
  return metadataGlobals(name, run) ?? new Store(run.d).read(name, run) ?? undefined;
};

function wholeOf(source: Source): Span {
  return { source, from: 0, to: source.text.length };
}
