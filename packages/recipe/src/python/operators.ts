import { asDict, asInteger, asList, asNumber, asText, itemsOf, repr } from "./conversions";
import { percentFormat } from "./format";
import { checkLength, concatenate, Unknown, Unsure } from "@bb-fetch2/python";
import {
  type Argument,
  current,
  Dict,
  Float,
  Instance,
  List,
  raised,
  typeName,
  unexpected,
  type Value,
} from "./values";

export function operate(operator: string, left: Value, right: Value): Value {
  switch (operator) {
    case "==":
      return equals(left, right);
    case "!=":
      return !equals(left, right);
    case "is":
      return identical(left, right);
    case "is not":
      return !identical(left, right);
    case "in":
      return contains(right, left);
    case "not in":
      return !contains(right, left);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return ordered(operator, left, right);
  }
  if (operator === "%" && typeof left === "string") return percentFormat(left, right);
  if (operator === "+" && isTextual(left) && isTextual(right)) return concatenate([left, right]);
  const [a, b] = [asNumber(left), asNumber(right)];
  if (a !== undefined && b !== undefined)
    return arithmetic(operator, a, b, left instanceof Float || right instanceof Float);
  if (left instanceof Unknown || right instanceof Unknown) throw unexpected(left instanceof Unknown ? left : right, "");
  if (left === null || right === null) {
    throw raised("TypeError", `${operator} does not work on ${typeName(left)} and ${typeName(right)}`);
  }
  if (operator === "*") return a === undefined ? repeat(left, asInteger(right)) : repeat(right, asInteger(left));
  if (isSet(left) && isSet(right)) return combineSets(operator, left, right);
  if (operator === "+" && isSequence(left) && isSequence(right) && left.type === right.type) {
    checkLength(left.items.length + right.items.length);
    return new List(left.items.concat(right.items), left.type);
  }
  throw new Unsure(`${typeName(left)} ${operator} ${typeName(right)} is not evaluated`);
}

function isTextual(value: Value): value is string | Unknown {
  return typeof value === "string" || value instanceof Unknown;
}

function isSet(value: Value): value is Dict {
  return value instanceof Dict && asDict(value).type === "set";
}

function isSequence(value: Value): value is List {
  return value instanceof List && (asList(value).type === "list" || value.type === "tuple");
}

function identical(left: Value, right: Value): boolean {
  if (left instanceof Unknown || right instanceof Unknown) return equals(left, right);
  return left === right;
}

export function equals(first: Value, second: Value): boolean {
  if (typeof first === "string" && typeof second === "string") return first === second;
  const [left, right] = [current(first), current(second)];
  for (const side of [left, right]) {
    const opaque = side instanceof Instance || (side instanceof List && side.type === "view");
    if (side instanceof Unknown || (opaque && left !== null && right !== null)) throw unexpected(side, "a side of ==");
  }
  if (left === right) return true;
  if (left instanceof List && right instanceof List) {
    const { type, items } = right;
    return (
      left.type === type &&
      left.items.length === items.length &&
      left.items.every((is, n) => equals(is, items[n] ?? null))
    );
  }
  if (left instanceof Dict && right instanceof Dict) {
    if (left.type !== right.type || left.entries.size !== right.entries.size) return false;
    return [...left.entries.values()].every(([key, is]) => contains(right, key) && equals(is, right.get(key) ?? null));
  }
  return asNumber(left) !== undefined && asNumber(left) === asNumber(right);
}

export function contains(container: Value, item: Value): boolean {
  if (typeof container === "string") return container.includes(asText(item));
  if (container instanceof Dict) return asDict(container).get(item) !== undefined;
  return itemsOf(container).some((candidate) => equals(candidate, item));
}

/** Negative, zero or positive. */
export function compare(left: Value, right: Value): number {
  if (typeof left === "string" && typeof right === "string") return left < right ? -1 : Number(left > right);
  const [a, b] = [asNumber(left), asNumber(right)];
  if (a !== undefined && b !== undefined) return a - b;
  if (!isSequence(left) || !isSequence(right) || left.type !== right.type) {
    throw unexpected(right instanceof Unknown ? right : left, "something to order");
  }
  for (const [n, item] of left.items.entries()) {
    const other = right.items[n];
    if (other !== undefined && !equals(item, other)) return compare(item, other);
  }
  return left.items.length - right.items.length;
}

function ordered(operator: string, left: Value, right: Value): boolean {
  const [low, high] = operator.startsWith("<") ? [left, right] : [right, left];
  const orEqual = operator.endsWith("=");
  if (isSet(low) && isSet(high)) {
    return low.keys().every((key) => contains(high, key)) && (orEqual || low.entries.size < high.entries.size);
  }
  return orEqual ? compare(low, high) <= 0 : compare(low, high) < 0;
}

export function combineSets(operator: string, left: Dict, right: Dict): Dict {
  const only = (of: Dict, not: Dict): Value[] => of.keys().filter((key) => !contains(not, key));
  if (operator === "|") return Dict.setOf([...left.keys(), ...right.keys()]);
  if (operator === "&") return Dict.setOf(left.keys().filter((key) => contains(right, key)));
  if (operator === "-") return Dict.setOf(only(left, right));
  if (operator === "^") return Dict.setOf([...only(left, right), ...only(right, left)]);
  throw new Unsure(`set ${operator} set is not evaluated`);
}

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": (a, b) => Math.floor(a / b),
  "%": (a, b) => a - b * Math.floor(a / b),
  "**": (a, b) => a ** b,
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
  "&": (a, b) => Number(BigInt(a) & BigInt(b)),
  "|": (a, b) => Number(BigInt(a) | BigInt(b)),
  "^": (a, b) => Number(BigInt(a) ^ BigInt(b)),
};

function arithmetic(operator: string, a: number, b: number, float: boolean): Value {
  if (b === 0 && /^(\/|\/\/|%)$/.test(operator)) throw raised("ZeroDivisionError", "division by zero");
  const result = float && !/^[-+*/]$/.test(operator) ? undefined : ARITHMETIC[operator]?.(a, b);
  if (result !== undefined && (float || operator === "/")) return new Float(result);
  if (result !== undefined && Number.isSafeInteger(result) && !(b < 0 && /\*\*|<<|>>/.test(operator)))
    return result + 0;
  throw new Unsure(`${a} ${operator} ${b} is not evaluated`);
}

function repeat(sequence: Value, times: number): Value {
  const { length } = typeof sequence === "string" ? sequence : asList(sequence).items;
  const count = length === 0 ? 0 : Math.max(times, 0);
  checkLength(length * count);
  if (typeof sequence === "string") return sequence.repeat(count);
  const { items, type } = asList(sequence);
  return new List(
    Array.from({ length: length * count }, (_, n) => items[n % length] ?? null),
    type,
  );
}

/** The index counted from the start. */
export function position(index: Argument, length: number): number {
  const at = asInteger(index);
  if (at >= length || at < -length) throw raised("IndexError", "index out of range");
  return at < 0 ? at + length : at;
}

export function getItem(object: Value, index: Value): Value {
  if (object === null) throw raised("TypeError", "'NoneType' object is not subscriptable");
  if (object instanceof Dict) {
    const value = asDict(object).get(index);
    if (value === undefined) throw raised("KeyError", repr(index));
    return current(value);
  }
  const items = typeof object === "string" ? [...object] : asList(object).items;
  return current(items[position(index, items.length)] ?? null);
}

export function getSlice(object: Value, [start, stop, stride]: readonly Value[]): Value {
  const items = typeof object === "string" ? [...object] : asList(object).items;
  const step = asInteger(stride ?? 1);
  if (step === 0) throw raised("ValueError", "slice step cannot be zero");
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (bound: Argument, fallback: number): number => {
    if (bound === null || bound === undefined) return fallback;
    const at = asInteger(bound);
    return Math.min(Math.max(at < 0 ? at + items.length : at, lowest), highest);
  };
  const end = clamp(stop, step > 0 ? highest : lowest);
  const picked: Value[] = [];
  for (let at = clamp(start, step > 0 ? lowest : highest); (end - at) * step > 0; at += step)
    picked.push(items[at] ?? null);
  return typeof object === "string" ? picked.map(asText).join("") : new List(picked, asList(object).type);
}
