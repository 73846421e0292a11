import { call } from "../operations/calls";
import { contains, equals, isLess, sortedBy } from "../operations/comparisons";
import { as, asInteger, itemsOf, iterate, membersOf, pairsOf } from "../operations/conversions";
import { getOwnItem, position, setOwnItem } from "../operations/items";
import { combineSets } from "../operations/operators";
import { checkLength } from "../values/budget";
import { Dict, type Entry, List, PyIterator, PySet, Sequence, Tuple, View } from "../values/containers";
import {
  type Argument,
  current,
  type Keywords,
  type Members,
  type PyObject,
  type Run,
  type Value,
} from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Descriptor, Native, type NativeKind } from "../values/functions";
import { unexpected } from "../values/types";

type Body<Self> = (self: Self, args: Argument[], run: Run, keywords: Keywords) => Value | void;

function methodsOf<Self extends PyObject>(
  kind: abstract new (...args: never[]) => Self,
  effect: NativeKind,
): (parameters: string, body: Body<Self>) => Native {
  return (parameters, body) =>
    new Native(
      `self ${parameters}${parameters.startsWith("* ") ? "" : " /"}`,
      (args, run, keywords) => body(as(kind, args[0]), args.slice(1), run, keywords) ?? null,
      effect,
    );
}

const readsSequence = methodsOf(Sequence, "pure");
const changesList = methodsOf(List, "mutates");
const readsDict = methodsOf(Dict, "pure");
const changesDict = methodsOf(Dict, "mutates");
const readsSet = methodsOf(PySet, "pure");
const changesSet = methodsOf(PySet, "mutates");

export function inOrder(items: readonly Value[], key: Argument, reverse: Argument, run: Run): Value[] {
  const isReversed = reverse !== undefined && asInteger(reverse) !== 0;
  return sortedBy(items, keysOf(items, key, run), isReversed, run);
}

/** What the argument `key` of `sorted`, `min` and `max` makes of the items. */
export function keysOf(items: readonly Value[], key: Argument, run: Run): readonly Value[] {
  return key === undefined || key === null ? items : items.map((item) => call(key, [item], run));
}

function indexOf({ items }: Sequence, wanted: Argument, run: Run, from: Argument = 0): number {
  const start = asInteger(from) < 0 ? asInteger(from) + items.length : asInteger(from);
  run.budget.spendOnItems(items.length);
  const at = items.findIndex((item, n) => n >= start && equals(item, wanted ?? null, run));
  if (at < 0) throw failure("ValueError", "the value is not in the list");
  return at;
}

function extend(list: List, [iterable]: Argument[], run: Run): void {
  // An iterator may be reading this very list.
  const next = iterate(iterable instanceof PyIterator ? iterable : new Tuple([...itemsOf(iterable, run)]), run);
  for (let item = next(run); item !== undefined; item = next(run)) checkLength(list.items.push(item));
}

/** Takes some items out and puts others in, which moves all that follow. */
function splice({ items }: List, run: Run, at: number, count: number, ...added: Value[]): Value {
  run.budget.spend((items.length - at) >> 5);
  return current(items.splice(at, count, ...added)[0] ?? null);
}

/** Classes that are derived from a container reach its own behaviour through `super()`. */
export const ITEM_ACCESS: Members = {
  __getitem__: new Native("self key", ([self = null, key = null], run) => getOwnItem(self, key, run)),
  __setitem__: new Native(
    "self key value",
    ([self, key = null, value], run) => setOwnItem(self, key, value, run),
    "mutates",
  ),
  __delitem__: new Native("self key", ([self, key = null], run) => setOwnItem(self, key, undefined, run), "mutates"),
};

export const TUPLE_METHODS: Members = {
  index: readsSequence("value start=", (self, [value, start], run) => indexOf(self, value, run, start)),
  count: readsSequence(
    "value",
    (self, [value = null], run) => itemsOf(self, run).filter((item) => equals(item, value, run)).length,
  ),
};

export const LIST_METHODS: Members = {
  ...TUPLE_METHODS,
  __init__: changesList(
    "iterable=",
    (self, [items], run) => void (self.items = items === undefined ? [] : [...itemsOf(items, run)]),
  ),
  __iadd__: changesList("other", (self, args, run) => (extend(self, args, run), self)),
  __imul__: changesList("times", (self, [times], run) => {
    const [count, once] = [asInteger(times), new Tuple(self.items.splice(0))];
    for (let n = 0; n < count && once.items.length > 0; n++) extend(self, [once], run);
    return self;
  }),
  append: changesList("object", (self, [item = null]) => void self.items.push(item)),
  extend: changesList("iterable", extend),
  insert: changesList(
    "index object",
    (self, [at, item = null], run) => void splice(self, run, Math.min(asInteger(at), self.items.length), 0, item),
  ),
  remove: changesList("value", (self, [item], run) => void splice(self, run, indexOf(self, item, run), 1)),
  pop: changesList("index=", (self, [at = -1], run) => splice(self, run, position(at, self.items.length), 1)),
  clear: changesList("", (self) => void (self.items = [])),
  reverse: changesList("", (self, _, run) => run.budget.spendOnItems(self.items.reverse().length)),
  sort: changesList(
    "* key= reverse=",
    (self, [key, reverse], run) => void (self.items = inOrder(self.items, key, reverse, run)),
  ),
  copy: readsSequence("", (self, _, run) => new List([...itemsOf(self, run)])),
};

function update(dict: Dict, [source]: Argument[], run: Run, keywords: Keywords): void {
  // An iterator may be reading this very dict, so each pair is stored before the next is asked for.
  const add = (pairs: Iterable<Entry>): void => [...pairs].forEach(([key, value]) => dict.set(key, value, run));
  if (!(source instanceof PyIterator)) add(pairsOf(source, run));
  else for (let pair; (pair = source.next(run)) !== undefined;) add(pairsOf(new Tuple([pair]), run));
  add(keywords);
}

export const DICT_METHODS: Members = {
  __init__: changesDict("source= **kwargs", update),
  __ior__: changesDict("other", (self, args, run, keywords) => (update(self, args, run, keywords), self)),
  update: changesDict("source= **kwargs", update),
  get: readsDict("key default=", (self, [key = null, fallback = null], run) => {
    const [value = fallback] = [self.get(key, run)];
    return current(value);
  }),
  keys: readsDict("", (self) => new View(self, "keys")),
  values: readsDict("", (self) => new View(self, "values")),
  items: readsDict("", (self) => new View(self, "items")),
  copy: readsDict("", (self, _, run) => Dict.of(self.entries.values(), run)),
  fromkeys: new Descriptor(
    "static",
    new Native("iterable value=", ([keys, value = null], run) =>
      Dict.of(
        itemsOf(keys, run).map((key) => [key, value]),
        run,
      ),
    ),
  ),
  setdefault: changesDict("key default=", (self, [key = null, fallback = null], run) => {
    if (self.get(key, run) === undefined) self.set(key, fallback, run);
    return current(self.get(key, run) ?? null);
  }),
  pop: changesDict("key default=", (self, [key = null, fallback], run) => {
    const [value = fallback] = [self.get(key, run)];
    if (value === undefined) throw raised("KeyError", key);
    self.delete(key, run);
    return current(value);
  }),
  clear: changesDict("", (self) => self.entries.clear()),
};

const combined =
  (operator: string): Body<PySet> =>
  (self, others, run) =>
    others.reduce<PySet>(
      (set, other) => combineSets(operator, set, other ?? null, run),
      combineSets("|", self, "", run),
    );
const combinedInPlace = (operator: string, givesSelf = false): Native =>
  changesSet("*args", (self, others, run, keywords) => {
    if (givesSelf && !(others[0] instanceof PySet)) throw unexpected(others[0], `a side of ${operator}=`);
    if (operator === "|")
      for (const item of others.flatMap((other) => membersOf(other, run))) self.set(item, null, run);
    else self.entries = as(PySet, combined(operator)(self, others, run, keywords) ?? null).entries;
    return givesSelf ? self : null;
  });

export const FROZENSET_METHODS: Members = {
  union: readsSet("*args", combined("|")),
  intersection: readsSet("*args", combined("&")),
  difference: readsSet("*args", combined("-")),
  symmetric_difference: readsSet("other", combined("^")),
  copy: readsSet("", combined("|")),
  issubset: readsSet("other", (self, [other], run) => isLess(self, PySet.of(membersOf(other, run), run), run, true)),
  issuperset: readsSet("other", (self, [other], run) =>
    membersOf(other, run).every((item) => contains(self, item, run)),
  ),
  isdisjoint: readsSet(
    "other",
    (self, [other], run) => !membersOf(other, run).some((item) => contains(self, item, run)),
  ),
};

export const SET_METHODS: Members = {
  ...FROZENSET_METHODS,
  __init__: combinedInPlace("|"),
  __ior__: combinedInPlace("|", true),
  __iand__: combinedInPlace("&", true),
  __isub__: combinedInPlace("-", true),
  __ixor__: combinedInPlace("^", true),
  update: combinedInPlace("|"),
  intersection_update: combinedInPlace("&"),
  difference_update: combinedInPlace("-"),
  add: changesSet("element", (self, [item = null], run) => self.set(item, null, run)),
  discard: changesSet("element", (self, [item = null], run) => void self.delete(item, run)),
  remove: changesSet("element", (self, [item = null], run) => {
    if (!self.delete(item, run)) throw raised("KeyError", item);
  }),
  pop: changesSet("", (self, _, run) => {
    const [first] = itemsOf(self, run);
    if (first === undefined) throw failure("KeyError", "pop from an empty set");
    self.delete(first, run);
    return first;
  }),
  clear: changesSet("", (self) => self.entries.clear()),
};
