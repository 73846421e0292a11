import { call, callSpecial } from "../operations/calls";
import { isLess } from "../operations/comparisons";
import { as, asInteger, isTrue, itemsOf, iterate, membersOf, nextOf } from "../operations/conversions";
import { operate } from "../operations/operators";
import { List, type Next, PyIterator, PySet, Range, Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Native } from "../values/functions";
import { Instance, unexpected } from "../values/types";
import { Unsure } from "../values/unknown";
import { inOrder, keysOf } from "./containers";

export function range(args: readonly Argument[]): Range {
  const [start = 0, stop = 0, step = 1] = (args.length === 1 ? [0, ...args] : args).map(asInteger);
  if (step === 0) throw failure("ValueError", "the step of a range cannot be zero");
  return new Range(start, step, Math.max(Math.ceil((stop - start) / step), 0));
}

/** Gives a row with one item of each iterable, until the shortest ends. */
function rowsOf(iterables: readonly Argument[], start: Run): (run: Run) => Value[] | undefined {
  const columns = iterables.map((iterable) => iterate(iterable, start));
  return (run) => {
    const row: Value[] = [];
    run.budget.spend(columns.length);
    for (const next of columns) {
      const item = next(run);
      if (item === undefined) return undefined;
      row.push(item);
    }
    return row.length > 0 ? row : undefined;
  };
}

function mapped(
  iterables: Argument[],
  start: Run,
  convert: (row: Value[], run: Run) => Value,
  callee?: Argument,
): PyIterator {
  const rows = rowsOf(iterables, start);
  const next: Next = (run) => {
    const row = rows(run);
    return row && convert(row, run);
  };
  return new PyIterator(next, [callee, ...iterables]);
}

/** The first item that passes a test. */
function first(next: Next, run: Run, passes: (item: Value) => boolean): Value | undefined {
  for (let item = next(run); item !== undefined; item = next(run)) {
    run.budget.spend(1);
    if (passes(item)) return item;
  }
  return undefined;
}

function extreme(isLargest: boolean): Native {
  return new Native("first *args **kwargs", (args, run, keywords) => {
    const other = [...keywords.keys()].find((name) => name !== "key" && (name !== "default" || args.length > 1));
    if (other) throw new Unsure(`the argument ${other} is not evaluated`);
    const items = args.length > 1 ? (args as Value[]) : (keywords.has("key") ? itemsOf : membersOf)(args[0], run);
    const ranks = keysOf(items, keywords.get("key"), run);
    const beats = (a: Value = null, b: Value = null): boolean => (isLargest ? isLess(b, a, run) : isLess(a, b, run));
    const best = ranks.reduce<number>((best, rank, n) => (n > 0 && beats(rank, ranks[best]) ? n : best), 0);
    const result = items.length > 0 ? items[best] : keywords.get("default");
    if (result === undefined) throw failure("ValueError", "the sequence is empty");
    return result;
  });
}

/** It sees later changes of a list. */
function reversed([items]: Argument[], run: Run): PyIterator {
  if (items instanceof PySet || items instanceof PyIterator || items instanceof Instance)
    throw unexpected(items, "a sequence");
  if (!(items instanceof List)) return PyIterator.over([...itemsOf(items, run)].reverse(), [items]);
  let left = items.items.length;
  return new PyIterator(
    () => (left > 0 && left <= as(List, items).items.length ? items.items[--left] : void (left = 0)),
    [items],
  );
}

export const NEXT = new Native("iterator default= /", ([iterator = null, fallback], run) => {
  const [value = fallback] = [nextOf(iterator, run)];
  if (value === undefined) throw raised("StopIteration");
  return value;
});

/** The built-in functions that read or make an iterable. */
export const ITERATION: Members = {
  iter: new Native("iterable /", ([items = null], run) => {
    if (items instanceof PyIterator) return items;
    return (
      (items instanceof Instance && callSpecial(items, "__iter__", [], run)) ||
      new PyIterator(iterate(items, run), [items])
    );
  }),
  next: NEXT,
  reversed: new Native("sequence /", reversed),
  enumerate: new Native("iterable / start=", ([items, start = 0], run) => {
    let count = asInteger(start);
    return mapped([items], run, (row) => new Tuple([count++, ...row]));
  }),
  zip: new Native("*args", (iterables, run) => mapped(iterables, run, (row) => new Tuple(row))),
  map: new Native("function iterable *args /", ([callee = null, ...iterables], run) =>
    mapped(iterables, run, (row, now) => call(callee, row, now), callee),
  ),
  filter: new Native("function iterable /", ([callee, items], start) => {
    const next = iterate(items, start);
    return new PyIterator(
      (run) => first(next, run, (item) => isTrue(callee === null ? item : call(callee ?? null, [item], run), run)),
      [callee, items],
    );
  }),
  any: new Native(
    "iterable /",
    ([items], run) => first(iterate(items, run), run, (item) => isTrue(item, run)) !== undefined,
  ),
  all: new Native(
    "iterable /",
    ([items], run) => first(iterate(items, run), run, (item) => !isTrue(item, run)) === undefined,
  ),
  sum: new Native("iterable / start=", ([items, start = 0], run) => {
    if (typeof start === "string") throw failure("TypeError", "sum() does not join strings");
    return membersOf(items, run).reduce((total, item) => operate("+", total, item, run), start);
  }),
  min: extreme(false),
  max: extreme(true),
  sorted: new Native(
    "iterable / * key= reverse=",
    ([items, key, reverse], run) => new List(inOrder((key ? itemsOf : membersOf)(items, run), key, reverse, run)),
  ),
};
