import { Dict, List, PySet, Range, Sequence, Table, Tuple, View } from "../values/containers";
import { current, PyObject, type Run, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Bound } from "../values/functions";
import { builtInType, Bytes, Float, FROZENSET, Instance, typeOf, unexpected } from "../values/types";
import { Unknown } from "../values/unknown";
import { callSpecial } from "./calls";
import { as, asNumber, asText, isTrue, itemsOf, iterate, membersOf } from "./conversions";

export const NOT_IMPLEMENTED = new Instance(builtInType("NotImplementedType"));

/** Asks the left operand's method, and then the right one's. */
export function overloaded(left: Value, method: string, right: Value, reflected: string, run: Run): Value | undefined {
  const first = left instanceof PyObject ? callSpecial(left, method, [right], run) : undefined;
  if (first !== undefined && first !== NOT_IMPLEMENTED) return first;
  const second = right instanceof PyObject ? callSpecial(right, reflected, [left], run) : undefined;
  return second === NOT_IMPLEMENTED ? undefined : second;
}

/** Whether what is known of a string's ends is enough to tell it from another value. */
function differs(unknown: Value, other: Value): boolean {
  if (!(unknown instanceof Unknown) || !(unknown.prefix || unknown.suffix)) return false;
  return (
    other === null ||
    (typeof other === "string" && !(other.startsWith(unknown.prefix) && other.endsWith(unknown.suffix)))
  );
}

/** Whether two equal strings, numbers or tuples are one object depends on where each came from. */
export function identical(left: Value, right: Value): boolean {
  if (differs(left, right) || differs(right, left)) return false;
  if (left instanceof Unknown) throw unexpected(left, "");
  if (right instanceof Unknown) throw unexpected(right, "");
  const isShared = typeof left === "string" ? left === "" : typeof left !== "number" || (left >= -5 && left <= 256);
  const mayBeMerged = (side: Value): boolean =>
    side instanceof Tuple || side instanceof Float || side instanceof Bytes || typeOf(side) === FROZENSET;
  if (left === right ? !isShared : mayBeMerged(left) && typeOf(left) === typeOf(right))
    throw unexpected(left, 'a side of "is"');
  return left === right;
}

export function equals(first: Value, second: Value, run: Run): boolean {
  if (typeof first === "string" && typeof second === "string") {
    if (first.length === second.length) run.budget.spend(first.length >> 6);
    return first === second;
  }
  run.budget.spend(1);
  if (isPrimitive(first) && isPrimitive(second) && typeof first === typeof second) return first === second;
  return equalObjects(current(first), current(second), run);
}

function isPrimitive(value: Value): boolean {
  return typeof value !== "object" || value === null;
}

function equalObjects(left: Value, right: Value, run: Run): boolean {
  if (left instanceof Unknown || right instanceof Unknown) return identical(left, right);
  const own = overloaded(left, "__eq__", right, "__eq__", run);
  if (own !== undefined) return isTrue(own, run);
  if (left === right) return true;
  if (left instanceof Sequence && right instanceof Sequence) {
    return (
      left instanceof List === right instanceof List &&
      left.items.length === right.items.length &&
      left.items.every((item, n) => equals(item, right.items[n] ?? null, run))
    );
  }
  if (left instanceof Table && right instanceof Table) {
    if (left instanceof Dict !== right instanceof Dict || left.entries.size !== right.entries.size) return false;
    return [...left.entries].every(([key, [, value]]) => {
      const other = right.entries.get(key);
      return other !== undefined && equals(value, other[1], run);
    });
  }
  if (left instanceof Bytes && right instanceof Bytes) return equals(left.latin1, right.latin1, run);
  if (left instanceof PyObject && right instanceof PyObject) {
    const isOpaque = (side: PyObject): boolean =>
      side instanceof View ||
      side instanceof Range ||
      side instanceof Bound ||
      (side instanceof Instance && side.type.isPartial);
    if (isOpaque(left) || isOpaque(right)) throw unexpected(left, "a side of ==");
  }
  return asNumber(left) !== undefined && asNumber(left) === asNumber(right);
}

export function contains(container: Value, item: Value, run: Run): boolean {
  if (typeof container === "string") {
    if (item === null) throw failure("TypeError", "None is looked for in a string");
    run.budget.spendOnText(container.length);
    return container.includes(asText(item));
  }
  const own = callSpecial(container, "__contains__", [item], run);
  if (own !== undefined) return isTrue(own, run);
  if (container instanceof Bytes) return contains(container.latin1, as(Bytes, item).latin1, run);
  if (container instanceof View && container.part === "keys") return contains(container.dict, item, run);
  if (container instanceof Table && container.entries.size === 0 && item instanceof Unknown) return false;
  if (container instanceof Table) return container.get(item, run) !== undefined;
  if (container instanceof Sequence) return itemsOf(container, run).some((one) => equals(one, item, run));
  const next = iterate(container, run);
  for (let one = next(run); one !== undefined; one = next(run)) if (equals(one, item, run)) return true;
  return false;
}

/** `left < right`, or with `orEqual`, `left <= right`. */
export function isLess(left: Value, right: Value, run: Run, orEqual = false): boolean {
  run.budget.spend(1);
  if (typeof left === "string" && typeof right === "string") {
    run.budget.spend(Math.min(left.length, right.length) >> 6);
    return orEqual ? left <= right : left < right;
  }
  const a = asNumber(left);
  const b = asNumber(right);
  if (a !== undefined && b !== undefined) return orEqual ? a <= b : a < b;
  return isLessObject(left, right, run, orEqual);
}

function isLessObject(left: Value, right: Value, run: Run, orEqual: boolean): boolean {
  const names = `${typeOf(left).name} and ${typeOf(right).name}`;
  const own = overloaded(left, orEqual ? "__le__" : "__lt__", right, orEqual ? "__ge__" : "__gt__", run);
  if (own !== undefined) return isTrue(own, run);
  if (left instanceof PySet && right instanceof PySet) {
    const isSubset = membersOf(left, run).every((key) => contains(right, key, run));
    return isSubset && (orEqual || left.entries.size < right.entries.size);
  }
  if (left instanceof Sequence && right instanceof Sequence && left instanceof List === right instanceof List) {
    for (const [n, item] of left.items.entries()) {
      const other = right.items[n];
      if (other !== undefined && !equals(item, other, run)) return isLess(item, other, run, orEqual);
    }
    return isLess(left.items.length, right.items.length, run, orEqual);
  }
  if (left instanceof PyObject && right instanceof PyObject) throw unexpected(left, "something to order");
  throw failure("TypeError", `${names} have no order`);
}

export function sortedBy(items: readonly Value[], keys: readonly Value[], reverse: boolean, run: Run): Value[] {
  // Sets have no total order, so the result would depend on the steps of Python's sort.
  if (keys.length > 1 && keys[0] instanceof PySet) throw unexpected(keys[0], "something to sort");
  const order = keys.map((_, n) => n);
  // Like Python's, this sort is stable, and asks only whether one item is less than another.
  order.sort((a, b) => (isLess(keys[reverse ? b : a] ?? null, keys[reverse ? a : b] ?? null, run) ? -1 : 0));
  return order.map((n) => items[n] ?? null);
}
