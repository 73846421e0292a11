import {
  Dict,
  type Entry,
  List,
  type Next,
  PyIterator,
  PySet,
  Range,
  Sequence,
  Table,
  Tuple,
  View,
} from "../values/containers";
import { type Argument, current, PyClass, PyObject, type Run, type Value } from "../values/core";
import { failure, isRaised } from "../values/exceptions";
import { Bytes, Float, LIST, TUPLE, typeOf, unexpected } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { call, callSpecial } from "./calls";

export function asText(value: Argument): string {
  if (typeof value === "string") return value;
  throw unexpected(value, "a string");
}

export function asInteger(value: Argument): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  throw unexpected(value, "an integer");
}

export function asNumber(value: Argument): number | undefined {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  return value instanceof Float ? value.value : undefined;
}

/** The value, if it is an object of that kind and still exact. */
export function as<Kind extends PyObject>(kind: abstract new (...args: never[]) => Kind, value: Argument): Kind {
  if (value instanceof kind && !value.invalidated) return value;
  throw unexpected(value, "this argument");
}

const SURROGATE = /[\ud800-\udfff]/;

/** Python counts code points, and JavaScript halves of some. Most strings have none of those, and index alike. */
export function characters(text: string, run: Run): string | string[] {
  run.budget.spend(text.length >> 6);
  if (!SURROGATE.test(text)) return text;
  run.budget.spendOnItems(text.length);
  return [...text];
}

/** The items of a built-in container, which the caller must not change. `undefined` for any other iterable. */
function readyItems(value: Argument, run: Run): readonly Value[] | undefined {
  if (typeof value === "string") {
    run.budget.spendOnItems(value.length);
    return [...value];
  }
  if (!(value instanceof PyObject) || (!value.type.isBuiltIn && value.type.lookUp("__iter__"))) return undefined;
  if (value instanceof Sequence) return as(Sequence, value).items;
  if (value instanceof Bytes) return readyItems(value.latin1, run)?.map((byte) => asText(byte).charCodeAt(0));
  if (!(value instanceof Table || value instanceof View)) return undefined;
  const table = as(Table, value instanceof View ? value.dict : value);
  run.budget.spend(table.entries.size);
  if (value instanceof PySet) return inPythonsOrder(value.keys());
  return [...table.entries.values()].map((entry) => partOf(entry, value));
}

function partOf(entry: Entry, table: Table | View): Value {
  return table instanceof Table || table.part === "keys"
    ? entry[0]
    : table.part === "values"
      ? entry[1]
      : new Tuple([...entry]);
}

/** Strings and objects have no fixed order in a set. Numbers have one, which is plain only for the smallest. */
function inPythonsOrder(members: Value[]): Value[] {
  const hasFixedHash = (member: Value): boolean =>
    member instanceof Tuple ? member.items.every(hasFixedHash) : asNumber(member) !== undefined;
  if (members.length < 2 || !members.every(hasFixedHash)) return members;
  if (members.every((member) => typeof member === "number" && member >= 0 && member < 8)) return members.sort();
  throw new Unsure("the order of a set of numbers is not evaluated");
}

/** Like `itemsOf`, for a use in which the order of a set does not show. */
export function membersOf(value: Argument, run: Run): readonly Value[] {
  if (!(value instanceof PySet) || !value.type.isBuiltIn) return itemsOf(value, run);
  run.budget.spend(value.entries.size);
  return as(PySet, value).keys();
}

/** A loop sees later changes of a dict's values, and fails when its size changes. */
function iterateTable(value: Table | View, items: readonly Value[]): Next {
  const table = value instanceof View ? value.dict : value;
  const [entries, keys, live] = [table.entries, [...table.entries.keys()], table.entries.keys()];
  let next = 0;
  return () => {
    if (next > keys.length) return undefined;
    if (as(Table, table).entries.size !== keys.length) throw failure("RuntimeError", "its size changed in the loop");
    const key = keys[next++];
    if (table.entries !== entries || live.next().value !== key)
      throw new Unsure("a loop that replaces keys is not evaluated");
    const entry = entries.get(key);
    return table instanceof PySet ? items[next - 1] : entry && partOf(entry, value);
  };
}

/** Starts to go through an iterable. */
export function iterate(value: Argument, run: Run): Next {
  if (value instanceof PyIterator) return (now) => value.next(now);
  let next = 0;
  if (value instanceof Range) return () => (next < value.length ? value.start + value.step * next++ : undefined);
  const items = readyItems(value, run);
  // An iterator that has ended stays so, even if its list grows.
  if (items && value instanceof List)
    return () => (next < as(List, value).items.length ? value.items[next++] : void (next = Infinity));
  if (items && (value instanceof Table || value instanceof View)) return iterateTable(value, items);
  if (items) return () => items[next++];
  if (value === null || typeof value === "number")
    throw failure("TypeError", `'${typeOf(value).name}' object is not iterable`);

  const own = value instanceof PyClass ? value.lookUp("__class_iter__") : undefined;
  const iterator = own ? call(own, [value ?? null], run) : callSpecial(value ?? null, "__iter__", [], run);
  if (iterator instanceof PyIterator) return iterate(iterator, run);
  if (iterator === undefined || !typeOf(iterator).lookUp("__next__")) throw unexpected(value, "an iterable");
  return (now) => nextOf(iterator, now);
}

export function nextOf(iterator: Value, run: Run): Value | undefined {
  if (iterator instanceof PyIterator) return iterator.next(run);
  try {
    const item = callSpecial(iterator, "__next__", [], run);
    // An unknown result might as well have been the end.
    if (item === undefined || item instanceof Unknown) throw unexpected(item ?? iterator, "an iterator");
    return item;
  } catch (thrown) {
    if (isRaised(thrown, "StopIteration")) return undefined;
    throw thrown;
  }
}

/** All items of an iterable, in an array that the caller must not change. */
export function itemsOf(value: Argument, run: Run): readonly Value[] {
  const ready = readyItems(value, run);
  run.budget.spendOnItems(ready?.length ?? (value instanceof Range ? value.length : 0));
  if (ready) return ready;
  const items: Value[] = [];
  const next = iterate(value, run);
  for (let item = next(run); item !== undefined; item = next(run)) items.push(item);
  return items;
}

export function lengthOf(value: Argument, run: Run): number {
  if (typeof value === "string") return characters(value, run).length;
  if (value === null) throw failure("TypeError", "None has no len()");
  const length = ownLength(value, run);
  if (length === undefined) throw unexpected(value, "something with a length");
  return length;
}

function ownLength(value: Argument, run: Run): number | undefined {
  if (isPlainSequence(value)) return value.items.length;
  const own = callSpecial(value ?? null, "__len__", [], run);
  if (own !== undefined) return asInteger(own);
  if (value instanceof Sequence) return value.items.length;
  if (value instanceof Table) return value.entries.size;
  if (value instanceof View) return as(Dict, value.dict).entries.size;
  return value instanceof Range ? value.length : value instanceof Bytes ? value.latin1.length : undefined;
}

/** A list or a tuple that is exact, and of no derived class, so that no special method has a say. */
export function isPlainSequence(value: Argument): value is Sequence & { readonly invalidated: undefined } {
  return value instanceof Sequence && (value.type === LIST || value.type === TUPLE) && !value.invalidated;
}

export function truth(value: Argument, run: Run): boolean | Unknown {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (isPlainSequence(value)) return value.items.length > 0;
  const now = current(value);
  if (now instanceof Unknown) return now.prefix || now.suffix ? true : now.derived;
  if (now instanceof Float) return now.value !== 0;
  try {
    const own = callSpecial(now, "__bool__", [], run);
    return own === undefined ? ownLength(now, run) !== 0 : truth(own, run);
  } catch (thrown) {
    return run.recover(thrown, undefined);
  }
}

export function isTrue(value: Argument, run: Run): boolean {
  const result = truth(value, run);
  if (result instanceof Unknown) throw new Unsure(result);
  return result;
}

/** The entries of a mapping or of a list of pairs, as `dict()` reads them. */
export function pairsOf(source: Argument, run: Run): [Value, Value][] {
  if (source === undefined) return [];
  if (source instanceof Dict) {
    run.budget.spend(source.entries.size);
    return [...as(Dict, source).entries.values()].map(([key, value]) => [key, value]);
  }
  if (typeOf(source).lookUp("keys")) throw unexpected(source, "a mapping");
  return itemsOf(source, run).map((item) => {
    const [key, value, extra] = itemsOf(item, run);
    if (key === undefined || value === undefined || extra !== undefined)
      throw failure("ValueError", "a dict is made of pairs");
    return [key, value];
  });
}

/** Joins strings, and keeps what is known of both ends. */
export function concatenate(parts: readonly (string | Unknown)[], run: Run): string | Unknown {
  let known = "";
  let prefix = "";
  let length = 0;
  let first: Unknown | undefined;
  for (let n = 0; n < parts.length; n++) {
    const part = parts[n] as string | Unknown;
    length += typeof part === "string" ? part.length : part.prefix.length + part.suffix.length;
  }
  run.budget.spendOnText(length);
  for (let n = 0; n < parts.length; n++) {
    const part = parts[n] as string | Unknown;
    if (typeof part === "string") {
      known += part;
      continue;
    }
    if (!first) prefix = known + part.prefix;
    first ??= part;
    known = part.suffix;
  }
  return first ? new Unknown(first.cause, prefix, known) : known;
}

const SPACE = "\\t-\\r\\x1c- \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";
export const WHITESPACE = new RegExp(`[${SPACE}]`);
export const WORD = new RegExp(`[^${SPACE}]+`, "g");

/** What `str.split()` gives. */
export function words(text: string | null | undefined): string[] {
  return text?.match(WORD) ?? [];
}
