import { checkLength } from "../values/budget";
import { Dict, List, invalidateItems, PySet, Sequence, Tuple, View } from "../values/containers";
import { current, PyObject, type Run, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Bytes, Float, FROZENSET, SET, typeOf, unexpected } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { callSpecial } from "./calls";
import { contains, equals, identical, isLess, overloaded } from "./comparisons";
import { asInteger, asNumber, concatenate, isTrue, membersOf, pairsOf } from "./conversions";
import { percentFormat } from "./format";

export type Operator = (left: Value, right: Value, run: Run) => Value;

const COMPARISONS: Readonly<Record<string, Operator>> = {
  "==": equals,
  "!=": (left, right, run) => {
    const own = overloaded(left, "__ne__", right, "__ne__", run);
    return own === undefined ? !equals(left, right, run) : isTrue(own, run);
  },
  is: identical,
  "is not": (left, right) => !identical(left, right),
  in: (left, right, run) => contains(right, left, run),
  "not in": (left, right, run) => !contains(right, left, run),
  "<": (left, right, run) => isLess(left, right, run),
  "<=": (left, right, run) => isLess(left, right, run, true),
  ">": (left, right, run) => overloaded(left, "__gt__", right, "__lt__", run) ?? isLess(right, left, run),
  ">=": (left, right, run) => overloaded(left, "__ge__", right, "__le__", run) ?? isLess(right, left, run, true),
};

const remainder = (a: number, b: number): number => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b);

/** Each operator's special method without its underscores, and what it does to numbers. */
const ARITHMETIC: Readonly<Record<string, readonly [string, (a: number, b: number) => number]>> = {
  "+": ["add", (a, b) => a + b],
  "-": ["sub", (a, b) => a - b],
  "*": ["mul", (a, b) => a * b],
  "/": ["truediv", (a, b) => a / b],
  "//": ["floordiv", (a, b) => Number((BigInt(a) - BigInt(remainder(a, b))) / BigInt(b))],
  "%": ["mod", remainder],
  "**": ["pow", (a, b) => (Math.abs(a ** b) < 2 ** 54 && b < 64 ? Number(BigInt(a) ** BigInt(b)) : a ** b)],
  "<<": ["lshift", (a, b) => a * 2 ** b],
  ">>": ["rshift", (a, b) => Math.floor(a / 2 ** Math.min(b, 64))],
  "&": ["and", (a, b) => Number(BigInt(a) & BigInt(b))],
  "|": ["or", (a, b) => Number(BigInt(a) | BigInt(b))],
  "^": ["xor", (a, b) => Number(BigInt(a) ^ BigInt(b))],
};

/** The function behind a binary operator. */
export function operatorOf(operator: string): Operator {
  return COMPARISONS[operator] ?? ((left, right, run) => operate(operator, left, right, run));
}

/** `left += right` and its kin. */
export function operateInPlace(operator: string, left: Value, right: Value, run: Run): Value {
  const own =
    left instanceof PyObject ? callSpecial(left, `__i${ARITHMETIC[operator]?.[0]}__`, [right], run) : undefined;
  return own === undefined ? operate(operator, left, right, run) : own;
}

export function operate(operator: string, left: Value, right: Value, run: Run): Value {
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    // The engine copies nothing until the result is read, and reading is paid for.
    checkLength(left.length + right.length);
    run.budget.spend(Math.min(left.length, right.length) >> 4);
    return left + right;
  }
  if (operator === "%" && typeof left === "string") return percentFormat(left, right, run);
  if (operator === "+" && isTextual(left) && isTextual(right)) return concatenate([left, right], run);
  const a = asNumber(left);
  const b = asNumber(right);
  if (a === undefined || b === undefined) return operateOnObjects(operator, left, right, run);
  const result = arithmetic(operator, a, b, left instanceof Float || right instanceof Float);
  return typeof left === "boolean" && typeof right === "boolean" && "&|^".includes(operator) ? result === 1 : result;
}

function operateOnObjects(operator: string, left: Value, right: Value, run: Run): Value {
  const [a, b] = [asNumber(left), asNumber(right)];
  const unknown = [current(left), current(right)].find((side) => side instanceof Unknown);
  if (unknown) {
    for (const side of [left, right]) invalidateItems(side, unknown, run);
    return unknown.derived;
  }
  const name = ARITHMETIC[operator]?.[0];
  const result = overloaded(left, `__${name}__`, right, `__r${name}__`, run);
  if (result !== undefined) return result;
  if (operator === "*" && (typeof left === "number" || typeof right === "number") && left !== null && right !== null)
    return a === undefined ? repeat(left, asInteger(right), run) : repeat(right, a, run);
  if (left instanceof PyObject && right instanceof PyObject) return combine(operator, left, right, run);
  if (operator === "*" && (typeof left === "boolean" || typeof right === "boolean"))
    return operate(operator, a ?? left, b ?? right, run);
  if ([left, right].some((side) => side instanceof PyObject && !(side instanceof Sequence)))
    throw unexpected(left, `a side of ${operator}`);
  throw failure("TypeError", `${operator} does not work on ${typeOf(left).name} and ${typeOf(right).name}`);
}

function isTextual(value: Value): value is string | Unknown {
  return typeof value === "string" || value instanceof Unknown;
}

function combine(operator: string, left: PyObject, right: PyObject, run: Run): Value {
  const isSetLike = (side: PyObject): boolean =>
    side instanceof PySet || (side instanceof View && side.part !== "values");
  if (isSetLike(left) && isSetLike(right)) return combineSets(operator, left, right, run);
  if (operator === "|" && left instanceof Dict && right instanceof Dict)
    return Dict.of([...pairsOf(left, run), ...pairsOf(right, run)], run);
  if (operator === "+" && left instanceof Bytes && right instanceof Bytes) {
    run.budget.spendOnText(left.latin1.length + right.latin1.length);
    return new Bytes(left.latin1 + right.latin1);
  }
  if (operator === "+" && left instanceof Sequence && right instanceof Sequence) {
    if (left instanceof List !== right instanceof List)
      throw failure("TypeError", "a list and a tuple cannot be joined");
    run.budget.spendOnItems(left.items.length + right.items.length);
    return new (left instanceof List ? List : Tuple)(left.items.concat(right.items));
  }
  throw new Unsure(`${left.type.name} ${operator} ${right.type.name} is not evaluated`);
}

export function combineSets(operator: string, left: PyObject, right: Value, run: Run): PySet {
  const [a, b] = [PySet.of(membersOf(left, run), run), PySet.of(membersOf(right, run), run)];
  const only = (of: PySet, other: PySet, isIn: boolean): Value[] =>
    of.keys().filter((key) => contains(other, key, run) === isIn);
  const setOf = (members: Value[]): PySet => PySet.of(members, run, left.type === FROZENSET ? FROZENSET : SET);
  if (operator === "|") return setOf([...a.keys(), ...b.keys()]);
  if (operator === "&" || operator === "-") return setOf(only(a, b, operator === "&"));
  if (operator === "^") return setOf([...only(a, b, false), ...only(b, a, false)]);
  throw new Unsure(`set ${operator} set is not evaluated`);
}

function arithmetic(operator: string, a: number, b: number, isFloat: boolean): Value {
  if (b === 0 && (operator === "/" || operator === "//" || operator === "%"))
    throw failure("ZeroDivisionError", "division by zero");
  const isModelled = isFloat
    ? operator.length === 1 && "+-*/".includes(operator)
    : b >= 0 || !/\*\*|<<|>>/.test(operator);
  const result = isModelled ? ARITHMETIC[operator]?.[1](a, b) : undefined;
  if (result !== undefined && Number.isFinite(result) && (isFloat || operator === "/")) return new Float(result);
  if (result !== undefined && Number.isSafeInteger(result)) return result + 0;
  throw new Unsure(`${a} ${operator} ${b} is not evaluated`);
}

export function operateUnary(operator: string, value: Value, run: Run): Value {
  if (value instanceof Float && operator !== "~") return operator === "-" ? new Float(-value.value) : value;
  const name = operator === "-" ? "__neg__" : operator === "+" ? "__pos__" : "__invert__";
  const own = callSpecial(value, name, [], run);
  if (own !== undefined) return own;
  return operator === "+" ? asInteger(value) : arithmetic("-", operator === "-" ? 0 : -1, asInteger(value), false);
}

function repeat(sequence: Value, times: number, run: Run): Value {
  const count = Math.max(times, 0);
  if (typeof sequence === "string") {
    run.budget.spendOnText(sequence.length * count);
    return sequence && sequence.repeat(count);
  }
  if (!(sequence instanceof Sequence)) throw unexpected(sequence, "something to repeat");
  const { items } = sequence;
  run.budget.spendOnItems(items.length * count);
  const all = Array.from({ length: items.length * count }, (_, n) => items[n % items.length] ?? null);
  return sequence instanceof List ? new List(all) : new Tuple(all);
}
