import { call } from "../calls";
import { asDict, asInteger, asList, isTrue, itemsOf } from "../conversions";
import { collect } from "../expressions";
import { combineSets, compare, contains, equals, position } from "../operators";
import type { Run } from "../run";
import { checkLength } from "@bb-fetch2/python";
import { current, Dict, List, Native, raised, tuple } from "../values";
import type { Argument, Keywords, Members, Value } from "../values";

/** A method that changes its object. Where it gives nothing, Python gets `None`. */
function changing(parameters: string, body: (args: Argument[], run: Run, keywords: Keywords) => Value | void): Native {
  return new Native(`self ${parameters}`, (args, run, keywords) => body(args, run, keywords) ?? null, "mutates");
}

function indexIn(list: Argument, item: Argument): number {
  const at = asList(list).items.findIndex((candidate) => equals(candidate, item ?? null));
  if (at < 0) throw raised("ValueError", "the item is not in the list");
  return at;
}

/** The items in order, as `sorted` has them. */
export function inOrder(items: readonly Value[], key: Argument, reverse: Argument, run: Run): Value[] {
  const sign = isTrue(reverse) ? -1 : 1;
  const keyed = items.map((item) => ({ item, rank: key ? call(key, [item], run) : item }));
  return keyed.sort((a, b) => sign * compare(a.rank, b.rank)).map(({ item }) => item);
}

/** The pairs of a dict, or of a list of pairs, and then of keywords. */
export function pairsOf(source: Argument, keywords: Keywords): (readonly [Value, Value])[] {
  const dict = source instanceof Dict ? source : collect("dict", source === undefined ? [] : [...itemsOf(source)]);
  return [...asDict(dict).entries.values(), ...keywords];
}

const setOf = (items: Argument): Dict => Dict.setOf(itemsOf(items));
const combined = (operator: string, [self, ...others]: Argument[]): Dict =>
  others.reduce<Dict>((set, other) => combineSets(operator, set, setOf(other)), setOf(self));

function inPlace(operator: string): Native {
  return changing("*", (args) => {
    const [set, members] = [asDict(args[0]), combined(operator, args).keys()];
    set.entries.clear();
    for (const member of members) set.set(member, null);
  });
}

const SEQUENCE: Members = {
  index: new Native("self item", ([self, item]) => indexIn(self, item)),
  count: new Native("self item", ([self, item]) => asList(self).items.filter((is) => equals(is, item ?? null)).length),
};

export const CONTAINER_METHODS: Readonly<Record<string, Members>> = {
  tuple: SEQUENCE,
  list: {
    ...SEQUENCE,
    copy: new Native("self", ([self]) => new List([...asList(self).items])),
    append: changing("item", ([self, item]) => checkLength(asList(self).items.push(item ?? null))),
    extend: changing("items", ([self, items]) => {
      for (const item of [...itemsOf(items)]) checkLength(asList(self).items.push(item));
    }),
    insert: changing(
      "index item",
      ([self, index, item]) => void asList(self).items.splice(asInteger(index), 0, item ?? null),
    ),
    remove: changing("item", ([self, item]) => void asList(self).items.splice(indexIn(self, item), 1)),
    pop: changing(
      "index",
      ([self, index = -1]) => asList(self).items.splice(position(index, asList(self).items.length), 1)[0],
    ),
    reverse: changing("", ([self]) => void asList(self).items.reverse()),
    sort: changing(
      "key reverse",
      ([self, key, reverse], run) => void (asList(self).items = inOrder(asList(self).items, key, reverse, run)),
    ),
  },
  dict: {
    get: new Native(
      "self key default",
      ([self, key = null, fallback = null]) => {
        const value = asDict(self).get(key);
        return current(value === undefined ? fallback : value);
      },
      "lenient",
    ),
    keys: new Native("self", ([self]) => new List(asDict(self).keys(), "view")),
    values: new Native("self", ([self]) => new List(asDict(self).contents(), "view")),
    items: new Native(
      "self",
      ([self]) =>
        new List(
          [...asDict(self).entries.values()].map((entry) => tuple([...entry])),
          "view",
        ),
    ),
    copy: new Native("self", ([self]) => new Dict("dict", asDict(self).entries.values())),
    update: changing("other **", ([self, other], _, keywords) => {
      for (const [key, value] of pairsOf(other, keywords)) asDict(self).set(key, value);
    }),
    setdefault: changing("key default", ([self, key = null, fallback = null]) => {
      if (!contains(asDict(self), key)) asDict(self).set(key, fallback);
      return asDict(self).get(key);
    }),
    pop: changing("key default", ([self, key = null, fallback]) => {
      const value = asDict(self).get(key);
      if (!asDict(self).delete(key) && fallback === undefined) throw raised("KeyError", "no such key");
      return value === undefined ? fallback : value;
    }),
  },
  set: {
    copy: new Native("self", ([self]) => setOf(self)),
    add: changing("item", ([self, item = null]) => asDict(self).set(item, null)),
    discard: changing("item", ([self, item = null]) => void asDict(self).delete(item)),
    remove: changing("item", ([self, item = null]) => {
      if (!asDict(self).delete(item)) throw raised("KeyError", "no such member");
    }),
    update: inPlace("|"),
    difference_update: inPlace("-"),
    intersection_update: inPlace("&"),
    union: new Native("*", (args) => combined("|", args)),
    intersection: new Native("*", (args) => combined("&", args)),
    difference: new Native("*", (args) => combined("-", args)),
    issubset: new Native("self other", (args) => combined("-", args).entries.size === 0),
    issuperset: new Native("self other", ([self, other]) => combined("-", [other, self]).entries.size === 0),
    isdisjoint: new Native("self other", (args) => combined("&", args).entries.size === 0),
  },
};
