import type { RecipeData } from "../recipe-data";
import type { Span } from "@bb-fetch2/python";
import type { Interpreter } from "./interpreter";
import { type Unknown, Unsure } from "@bb-fetch2/python";
import { Raised, type Value } from "./values";

/** Finds a name that no function binds. */
export type Globals = (name: string, run: Run) => Value | undefined;

/** One call of a function, or the top of a piece of code. */
export class Frame {
  locals = new Map<string, Value>();
  result: Value = null;
  /** What a generator has yielded. */
  yielded: Value[] | undefined;
  /** Set once the function may have returned, which puts the rest of it in doubt. */
  mayHaveReturned: Unknown | undefined;
  /** The same for a `break` or a `continue` and the rest of the loop. */
  mayHaveJumped: Unknown | undefined;
  /** The exception that a bare `raise` raises again. */
  handling: Raised | undefined;

  constructor(readonly outer: Frame | Globals) {}

  /** The enclosing frame that binds a name. */
  outerWith(name: string): Frame | undefined {
    if (!(this.outer instanceof Frame)) return undefined;
    return this.outer.locals.has(name) ? this.outer : this.outer.outerWith(name);
  }

  lookUp(name: string, run: Run): Value | undefined {
    const value = this.locals.get(name);
    if (value !== undefined) return value;
    return this.outer instanceof Frame ? this.outer.lookUp(name, run) : this.outer(name, run);
  }
}

/**
 * The state of one evaluation. Where a condition is unknown, every way on is followed "in doubt": whatever such code
 * writes becomes unknown, and everything else stays exact.
 */
export class Run {
  /** Why the code that runs now might not run in Python. */
  branchDoubt: Unknown | undefined;
  /** Inside `try`, anything unknown might have raised, and so skipped the rest of the block. */
  tryDoubt: Unknown | undefined;
  /** How many `try` blocks with handlers are open. */
  guards = 0;
  /** Counts the values that became unknown, so that a loop knows when another round could differ. */
  losses = 0;
  /** The call that is being made, for the record of what it makes unknown. */
  calling: Span | undefined;
  /** How many more statements are followed in doubt. It is finite only within a call that has no effects. */
  patience = Infinity;

  constructor(
    readonly interpreter: Interpreter,
    readonly d: RecipeData,
    /** Anonymous Python or an event handler, which runs for its effects, as opposed to an inline expression. */
    readonly isHook: boolean,
    /** If set, every variable reads as this, which finds all that the code could ever write. */
    readonly blind?: Unknown,
  ) {
    this.branchDoubt = blind;
  }

  get doubt(): Unknown | undefined {
    return this.branchDoubt ?? this.tryDoubt;
  }

  /** Notes that an operation gave an unknown value, and returns it. */
  unsure(unknown: Unknown, at?: Span): Unknown {
    unknown.cause.at ??= at;
    if (this.guards > 0) this.tryDoubt ??= unknown.derived;
    return unknown;
  }

  /** Turns an `Unsure` into its value. Anything else is thrown on, with the place where it was first seen. */
  recover(thrown: unknown, at: Span): Unknown {
    if (thrown instanceof Unsure) return this.unsure(thrown.unknown, at);
    if (thrown instanceof Error && "at" in thrown) thrown.at ??= at;
    throw thrown;
  }

  /** Follows code that may or may not run. If it raises, that way ends there, and the result is `undefined`. */
  perhaps<Result>(doubt: Unknown, action: () => Result): Result | undefined {
    const outer = this.branchDoubt;
    this.branchDoubt ??= doubt.derived;
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof Raised)) throw thrown;
      this.unsure(doubt);
      return undefined;
    } finally {
      this.branchDoubt = outer;
    }
  }
}
