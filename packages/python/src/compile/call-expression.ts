import { call } from "../operations/calls";
import { as, asText, itemsOf, pairsOf } from "../operations/conversions";
import { walrusNames } from "../syntax/analysis";
import { parseStatements } from "../syntax/lower-statements";
import { callOf, type Expression, type ExpressionOf } from "../syntax/ast";
import { Abort } from "../syntax/source";
import { Dict } from "../values/containers";
import type { Value } from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Native } from "../values/functions";
import { builtInType, Immutable } from "../values/types";
import { type Unknown, Unsure } from "../values/unknown";
import type { Evaluate, Globals } from "./frame";
import { placeOf, type Scope } from "./scope";

type Compile = (node: Expression) => Evaluate;

export function compileCall(node: ExpressionOf<"call">, scope: Scope, compile: Compile): Evaluate {
  const { callee, items } = node;
  if (callee.kind === "name" && items.length === 0 && scope.isGlobal(callee.name)) {
    // These two look at the code that calls them.
    if (callee.name === "globals") return (frame) => new GlobalNames(frame.globals);
    const self = scope.details.given?.[0];
    if (callee.name === "super" && self)
      return compile(
        callOf(
          callee,
          ["__class__", self].map((name) => ({ ...callee, name })),
          node.at,
        ),
      );
  }
  const [only] = items;
  if (
    callee.kind === "name" &&
    callee.name === "eval" &&
    scope.isGlobal("eval") &&
    items.length === 1 &&
    only &&
    !only.star &&
    !only.keyword
  )
    return compileEval(compile(only.value), compile);
  const [target, values, at] = [compile(callee), items.map(({ value }) => compile(value)), placeOf(node.at)];
  if (items.some(({ star, keyword }) => star ?? keyword)) return compileFullCall(node, target, values);
  return (frame, run) => {
    const called = target(frame, run);
    const args = values.map((value) => value(frame, run));
    run.calling = at ?? run.calling;
    return call(called, args, run);
  };
}

/** `eval(text)` sees the caller's names, so the text is compiled as if it stood there. */
function compileEval(argument: Evaluate, compile: Compile): Evaluate {
  return (frame, run) => {
    const text = argument(frame, run);
    if (typeof text !== "string") throw new Abort("eval() of a text that is not known is not evaluated");
    run.budget.spend(200 + text.length * 4);
    const [statement, more] = parseStatements({ text: text.trim(), file: undefined, line: 0, isLibrary: true });
    if (statement?.kind !== "expression" || more || walrusNames(statement.value).length > 0)
      throw new Abort("eval() of this text is not evaluated");
    return compile(statement.value)(frame, run);
  };
}

/** A call with keywords or stars. As in Python, the positional arguments come first, each unpacked in its turn. */
function compileFullCall({ items, at }: ExpressionOf<"call">, callee: Evaluate, values: readonly Evaluate[]): Evaluate {
  const isNamed = (n: number): number => Number(Boolean(items[n]?.keyword) || items[n]?.star === "**");
  const order = [...items.keys()].sort((a, b) => isNamed(a) - isNamed(b));
  // Python unpacks the only positional argument after it has evaluated the keywords.
  const [first, second] = order.filter((n) => !isNamed(n));
  const only = second === undefined ? first : undefined;
  return (frame, run) => {
    const target = callee(frame, run);
    const [given, args, keywords] = [[target], [] as Value[], new Map<string, Value>()];
    const addKeyword = (name: string, value: Value): void => {
      if (keywords.has(name)) throw failure("TypeError", `the argument ${name} is given twice`);
      keywords.set(name, value);
    };
    let unknown: Unknown | undefined;
    const take = (n: number, value: Value): void => {
      const { star, keyword } = items[n] ?? {};
      try {
        if (keyword) addKeyword(keyword, value);
        else if (!star) args.push(value);
        else if (star === "*") for (const item of itemsOf(value, run)) args.push(item);
        else for (const [key, item] of pairsOf(as(Dict, value), run)) addKeyword(asText(key), item);
      } catch (thrown) {
        if (!(thrown instanceof Unsure)) throw thrown;
        unknown ??= thrown.unknown;
      }
    };
    for (const n of order) {
      const value = values[n]?.(frame, run) ?? null;
      given.push(value);
      if (n !== only) take(n, value);
    }
    if (only !== undefined) take(only, given[1] ?? null);
    run.calling = placeOf(at) ?? run.calling;
    return unknown ? call(unknown, given, run) : call(target, args, run, keywords);
  };
}

/** What `globals()` gives. It can be read, and that is all. */
class GlobalNames extends Immutable {
  readonly type = GLOBAL_NAMES;

  constructor(readonly globals: Globals) {
    super();
  }
}

const reading = (answer: (found: Value | undefined, name: string, fallback: Value) => Value): Native =>
  new Native("self name default= /", ([self, name, fallback = null], run) =>
    answer((self as GlobalNames).globals.get(asText(name), run), asText(name), fallback),
  );

const GLOBAL_NAMES = builtInType("globals").define({
  get: reading((found, _, fallback) => (found === undefined ? fallback : found)),
  __contains__: reading((found) => found !== undefined),
  __getitem__: reading((found, name) => {
    if (found === undefined) throw raised("KeyError", name);
    return found;
  }),
  __setitem__: new Native(
    "*args **kwargs",
    () => {
      throw new Abort("it writes to globals()");
    },
    "lenient",
  ),
});
