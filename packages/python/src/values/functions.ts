import type { Source } from "../syntax/source";
import { invalidateItems } from "./containers";
import {
  type Argument,
  type Keywords,
  invalidate,
  PyObject,
  type Run,
  invalidatePermanently,
  type Value,
} from "./core";
import { builtInType, Immutable, METHOD } from "./types";
import { Unknown, Unsure } from "./unknown";

const NO_KEYWORDS: Keywords = new Map();
const NATIVE = builtInType("builtin_function_or_method");

/**
 * - `pure`: it changes nothing, and is not called with an unknown argument.
 * - `lenient`: it deals with unknown arguments itself.
 * - `mutates`: it changes its first argument, which becomes unknown if the call is uncertain or cannot be followed.
 */
export type NativeKind = "pure" | "lenient" | "mutates";
export type NativeBody = (args: Argument[], run: Run, keywords: Keywords) => Value;

/** A function that is written in TypeScript. A method gets its object as the first argument. */
export class Native extends Immutable {
  readonly type = NATIVE;
  /** The parameters by position, with "" for one that no keyword can name. */
  readonly #keywords: readonly string[];
  readonly #required: number;
  readonly #most: number;
  readonly #takesKeywords: boolean;

  constructor(
    /** As in Python's `def`, with spaces for commas and a bare `=` for a default: `text / sep= * key= **kwargs`. */
    parameters: string,
    readonly body: NativeBody,
    readonly kind: NativeKind = "pure",
  ) {
    super();
    const all = parameters.split(" ").filter(Boolean);
    const named = (some: string[]): string[] => some.filter((name) => /^\w/.test(name));
    const countBefore = (mark: string): number => named(all.slice(0, Math.max(all.indexOf(mark), 0))).length;
    this.#keywords = named(all).map((name, n) => (n < countBefore("/") ? "" : name.replace("=", "")));
    this.#required = named(all).filter((name) => !name.endsWith("=")).length;
    this.#most = all.includes("*args") ? Infinity : all.includes("*") ? countBefore("*") : this.#keywords.length;
    this.#takesKeywords = all.includes("**kwargs");
  }

  override call(given: Value[], run: Run, keywords = NO_KEYWORDS): Value {
    let args: Argument[] = given;
    let length = 0;
    let hasObject = false;
    for (let n = 0; n < given.length; n++) {
      const argument = given[n];
      if (typeof argument === "string") length += argument.length;
      else hasObject = true;
    }
    run.budget.spend(1 + (length >> 4));
    try {
      if (args.length > this.#most) throw new Unsure("so many arguments are not evaluated");
      if (keywords !== NO_KEYWORDS && keywords.size > 0 && !this.#takesKeywords) args = this.#placed(given, keywords);
      for (let n = 0; n < this.#required; n++)
        if (args[n] === undefined) throw new Unsure("so few arguments are not evaluated");
      if (this.kind === "pure") {
        const unknown = hasObject || args !== given ? firstUnknown(args) : undefined;
        if (unknown) return this.#failed(unknown, given, keywords, run);
      } else if (this.kind === "mutates" && args[0] instanceof PyObject) {
        const uncertain = args[0].invalidated ?? run.uncertainFor(args[0]);
        if (uncertain) return this.#failed(uncertain, given, keywords, run);
      }
      return this.body(args, run, keywords);
    } catch (thrown) {
      if (thrown instanceof Unsure) return this.#failed(thrown.unknown, given, keywords, run);
      throw thrown;
    }
  }

  #placed(given: readonly Value[], keywords: Keywords): Argument[] {
    const args: Argument[] = [...given];
    for (const [name, value] of keywords) {
      const position = this.#keywords.indexOf(name);
      if (position < given.length) throw new Unsure(`the argument ${name} is not evaluated`);
      args[position] = value;
    }
    return args;
  }

  /** A change that was not made must not pass for no change, and the result may be part of an argument. */
  #failed(why: Unknown, args: readonly Value[], keywords: Keywords, run: Run): Unknown {
    why.cause.at ??= run.calling;
    if (this.kind === "mutates") invalidatePermanently(args[0], why, run, true);
    for (const argument of [...args, ...keywords.values()]) {
      if (this.kind === "mutates") invalidate(argument, why, run);
      else invalidateItems(argument, why, run);
    }
    return why.derived;
  }
}

function firstUnknown(args: readonly Argument[]): Unknown | undefined {
  for (let n = 0; n < args.length; n++) {
    const argument = args[n];
    if (typeof argument === "object" && argument instanceof Unknown) return argument;
  }
  return undefined;
}

export class Bound extends PyObject {
  readonly type = METHOD;

  constructor(
    readonly method: Value,
    readonly self: Value,
  ) {
    super();
  }

  override call(args: Value[], run: Run, keywords: Keywords | undefined): Value {
    const { method } = this;
    if (method instanceof PyObject && method.call) return method.call([this.self, ...args], run, keywords);
    throw new Unsure("this method is not evaluated");
  }

  override onInvalidate(why: Unknown, run: Run): void {
    invalidate(this.self, why, run, true);
    invalidate(this.method, why, run);
  }
}

/** A `def` or a `lambda`. */
export abstract class PyFunction extends PyObject {
  abstract readonly name: string;
  abstract readonly source: Source;
  /** The parameters by name, each with its default if it has one. */
  abstract signature(): [name: string, fallback: Argument][];
}

/** What `staticmethod`, `classmethod` and `property` give. */
export class Descriptor extends Immutable {
  readonly type = DESCRIPTOR;

  constructor(
    readonly kind: "static" | "class" | "property",
    readonly getter: Value,
    readonly setter: Value = null,
  ) {
    super();
  }
}

export const DESCRIPTOR = builtInType("property");
