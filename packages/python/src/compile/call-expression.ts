import { getAttribute } from "../operations/attributes";
import { call } from "../operations/calls";
import { asText, itemsOf, pairsOf } from "../operations/conversions";
import { walrusNames } from "../syntax/analysis";
import { parseStatements } from "../syntax/lower-statements";
import { callOf, type Expression, type ExpressionOf } from "../syntax/ast";
import { Abort, type Span } from "../syntax/source";
import { PyClass, PyObject, type Run, type Value } from "../values/core";
import { raised } from "../values/exceptions";
import { Native, PyFunction } from "../values/functions";
import { builtInType, Immutable, STR } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import type { Evaluate, Globals } from "./frame";
import { operandOf, valueOf, valuesOf } from "./operand";
import { placeOf, type Scope } from "./scope";

type Compile = (node: Expression) => Evaluate;

/** The calls that need more than their arguments' values, or that have keywords or stars. */
export function compileSpecialCall(node: ExpressionOf<"call">, scope: Scope, compile: Compile): Evaluate | undefined {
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
    !only.star
  )
    return compileEval(compile(only.value), compile);
  if (!items.some(({ star, keyword }) => star ?? keyword)) return undefined;
  const values = items.map(({ value }) => compile(value));
  return compileFullCall(node, compile(callee), values);
}

/** A call with only positional arguments. Like every operation, it gives an unknown value where it cannot go on. */
export function compilePlainCall(node: ExpressionOf<"call">, scope: Scope, compile: Compile): Evaluate {
  const { callee } = node;
  const at = placeOf(node.at);
  const operands = node.items.map(({ value }) => operandOf(value, scope, compile(value)));
  if (callee.kind !== "attribute") {
    const evaluate = compile(callee);
    return (frame, run) => {
      try {
        const target = evaluate(frame, run);
        return finish(target, valuesOf(undefined, operands, frame, run), at, run);
      } catch (thrown) {
        return run.recover(thrown, at);
      }
    };
  }

  // A method is called without making a bound one first.
  const owner = operandOf(callee.object, scope, compile(callee.object));
  const [name, place] = [scope.mangle(callee.name), placeOf(callee.at)];
  const ofText = asMethod(STR.lookUp(name));
  return (frame, run) => {
    try {
      const object = valueOf(owner, frame, run);
      const method = typeof object === "string" ? ofText : methodOf(object, name);
      const target = method ?? attributeOf(object, name, place, run);
      return finish(target, valuesOf(method && object, operands, frame, run), at, run);
    } catch (thrown) {
      return run.recover(thrown, at);
    }
  };
}

function finish(target: Value, args: Value[], at: Span | undefined, run: Run): Value {
  if (at) run.calling = at;
  const value = target instanceof Native && !target.invalidated ? target.call(args, run) : call(target, args, run);
  return typeof value === "object" && value instanceof Unknown ? run.noteUnknown(value, at) : value;
}

function asMethod(member: Value | undefined): Native | PyFunction | undefined {
  return member instanceof Native || member instanceof PyFunction ? member : undefined;
}

/** The method of an object's class, unless the object has a say in its attributes. */
function methodOf(object: Value, name: string): Native | PyFunction | undefined {
  const isPlain = object instanceof PyObject && !object.invalidated && !object.attribute && !object.fields?.has(name);
  return isPlain && !(object instanceof PyClass) ? asMethod(object.type.lookUp(name)) : undefined;
}

function attributeOf(object: Value, name: string, at: Span | undefined, run: Run): Value {
  try {
    return getAttribute(object, name, run);
  } catch (thrown) {
    return run.recover(thrown, at);
  }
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

function compileFullCall({ items, at }: ExpressionOf<"call">, callee: Evaluate, values: readonly Evaluate[]): Evaluate {
  return (frame, run) => {
    const target = callee(frame, run);
    const given = values.map((value) => value(frame, run));
    const [args, keywords] = [[] as Value[], new Map<string, Value>()];
    run.calling = placeOf(at) ?? run.calling;
    try {
      for (const [n, value] of given.entries()) {
        const { star, keyword } = items[n] ?? {};
        if (keyword) keywords.set(keyword, value);
        else if (!star) args.push(value);
        else if (star === "*") for (const item of itemsOf(value, run)) args.push(item);
        else for (const [key, item] of pairsOf(value, run)) keywords.set(asText(key), item);
      }
    } catch (thrown) {
      if (!(thrown instanceof Unsure)) throw thrown;
      return call(thrown.unknown, [target, ...given], run);
    }
    return call(target, args, run, keywords);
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
  new Native("self name default", ([self, name, fallback = null], run) =>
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
    "* **",
    () => {
      throw new Abort("it writes to globals()");
    },
    "lenient",
  ),
});
