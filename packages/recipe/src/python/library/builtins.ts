import { call, lose } from "../calls";
import {
  asDict,
  asInteger,
  asList,
  asNumber,
  asText,
  isTrue,
  itemsOf,
  repr,
  strOrUnknown,
  truth,
} from "../conversions";
import { operate } from "../operators";
import type { Run } from "../run";
import { checkLength, Unknown, Unsure } from "@bb-fetch2/python";
import {
  Dict,
  exceptionClass,
  Float,
  Instance,
  List,
  Native,
  PyClass,
  raised,
  tuple,
  typeName,
  unexpected,
} from "../values";
import type { Argument, Members, Value } from "../values";
import { inOrder, pairsOf } from "./containers";
import { STRING_METHODS } from "./strings";

const EXCEPTIONS = `BaseException Exception LookupError KeyError IndexError ValueError TypeError AttributeError NameError
  RuntimeError ZeroDivisionError StopIteration OSError IOError FileNotFoundError ImportError NotImplementedError`;

const type = (name: string, construct: Native): PyClass => new PyClass(name, undefined, undefined, construct);
const iterator = (items: Value[]): List => new List(items, "iterator");
const itemsOrNone = (value: Argument): Value[] => (value === undefined ? [] : [...itemsOf(value)]);

function toInteger([value = 0, base = 10]: Argument[]): number {
  if (typeof value !== "string") {
    const number = asNumber(value);
    if (number === undefined) throw unexpected(value, "an integer");
    return Math.trunc(number);
  }
  const radix = asInteger(base);
  const digits = value
    .trim()
    .toLowerCase()
    .replace(radix === 16 ? /^0x/ : /^/, "")
    .replace(/(?<=\w)_(?=\w)/g, "");
  const isValid =
    /^[-+]?\w+$/.test(digits) && [...digits.replace(/^[-+]/, "")].every((digit) => parseInt(digit, 36) < radix);
  if (radix < 2 || /[^ -~]/.test(digits)) throw new Unsure("this number is not evaluated");
  if (!isValid) throw raised("ValueError", `'${value}' is not an integer`);
  if (!Number.isSafeInteger(parseInt(digits, radix))) throw new Unsure("so large a number is not evaluated");
  return parseInt(digits, radix) + 0;
}

function range(args: Argument[]): List {
  const [start = 0, stop = 0, step = 1] = (args.length === 1 ? [0, ...args] : args).map(asInteger);
  if (step === 0) throw raised("ValueError", "the step of a range cannot be zero");
  const length = Math.max(Math.ceil((stop - start) / step), 0);
  checkLength(length);
  return new List(
    Array.from({ length }, (_, n) => start + n * step),
    "view",
  );
}

function zip(lists: Argument[]): Value[][] {
  const columns = lists.map(itemsOf);
  const length = columns.length > 0 ? Math.min(...columns.map((column) => column.length)) : 0;
  return Array.from({ length }, (_, n) => columns.map((column) => column[n] ?? null));
}

function isInstance(value: Value, wanted: Argument): boolean {
  if (wanted instanceof List) return wanted.items.some((one) => isInstance(value, one));
  if (!(wanted instanceof PyClass)) throw unexpected(wanted, "a class");
  if (value instanceof Instance) return value.type.extends(wanted.name);
  return typeName(value) === wanted.name || (typeof value === "boolean" && wanted.name === "int");
}

/** A function that takes another, which may have effects even where the items are unknown. */
function higherOrder(parameters: string, body: (args: Argument[], run: Run) => Value): Native {
  return new Native(
    parameters,
    (args, run) => {
      try {
        return body(args, run);
      } catch (thrown) {
        if (thrown instanceof Unsure) for (const argument of args) lose(argument ?? null, thrown.unknown, run);
        throw thrown;
      }
    },
    "lenient",
  );
}

function extreme(largest: boolean): Native {
  return new Native("* **", (args, run, keywords) => {
    const [first = keywords.get("default")] = inOrder(
      args.length === 1 ? itemsOf(args[0]) : (args as Value[]),
      keywords.get("key"),
      largest,
      run,
    );
    if (first === undefined) throw raised("ValueError", "the sequence is empty");
    return first;
  });
}

export const BUILTINS: Members = {
  ...Object.fromEntries(EXCEPTIONS.split(/\s+/).map((name) => [name, exceptionClass(name)])),
  object: new PyClass("object"),
  str: new PyClass(
    "str",
    undefined,
    new Map(Object.entries(STRING_METHODS)),
    new Native("object", ([value = ""]) => strOrUnknown(value), "lenient"),
  ),
  int: type("int", new Native("x base", toInteger)),
  bool: type("bool", new Native("x", ([value]) => truth(value))),
  list: type("list", new Native("iterable", ([items]) => new List(itemsOrNone(items)))),
  tuple: type("tuple", new Native("iterable", ([items]) => tuple(itemsOrNone(items)))),
  set: type("set", new Native("iterable", ([items]) => Dict.setOf(itemsOrNone(items)))),
  dict: type("dict", new Native("source **", ([source], _, keywords) => new Dict("dict", pairsOf(source, keywords)))),
  float: type(
    "float",
    new Native("x", ([value]) => {
      const number = typeof value === "string" && /^\d+(\.\d+)?$/.test(value) ? Number(value) : asNumber(value);
      return number === undefined ? Unknown.because("this number is not evaluated") : new Float(number);
    }),
  ),
  frozenset: new Native("iterable", ([items]) => Dict.setOf(itemsOrNone(items))),
  len: new Native("object", ([value]) =>
    typeof value === "string"
      ? [...value].length
      : value instanceof Dict
        ? asDict(value).entries.size
        : asList(value).items.length,
  ),
  repr: new Native("object", ([value]) => repr(value)),
  abs: new Native("x", ([value]) => Math.abs(asInteger(value))),
  ord: new Native("c", ([letter]) => asText(letter).codePointAt(0) ?? 0),
  chr: new Native("i", ([code]) => String.fromCodePoint(asInteger(code))),
  range: new Native("*", range),
  iter: new Native("iterable", ([items]) => iterator([...itemsOf(items)])),
  reversed: new Native("sequence", ([items]) => iterator([...itemsOf(items)].reverse())),
  enumerate: new Native("iterable start", ([items, start = 0]) =>
    iterator(itemsOf(items).map((item, n) => tuple([n + asInteger(start), item]))),
  ),
  zip: new Native("*", (lists) => iterator(zip(lists).map(tuple))),
  any: new Native("iterable", ([items]) => itemsOf(items).some(isTrue)),
  all: new Native("iterable", ([items]) => itemsOf(items).every(isTrue)),
  sum: new Native("iterable start", ([items, start = 0]) =>
    itemsOf(items).reduce((total, item) => operate("+", total, item), start),
  ),
  min: extreme(false),
  max: extreme(true),
  sorted: higherOrder(
    "iterable key reverse",
    ([items, key, reverse], run) => new List(inOrder(itemsOf(items), key, reverse, run)),
  ),
  map: higherOrder("*", ([callee = null, ...lists], run) =>
    iterator(zip(lists).map((args) => call(callee, args, run))),
  ),
  filter: higherOrder("function iterable", ([callee, items], run) =>
    iterator(itemsOf(items).filter((item) => isTrue(callee ? call(callee, [item], run) : item))),
  ),
  next: new Native(
    "iterator default",
    ([items, fallback]) => {
      const [value = fallback] = asList(items).items.splice(0, 1);
      if (value === undefined) throw raised("StopIteration", "");
      return value;
    },
    "mutates",
  ),
  isinstance: new Native("object class", ([value = null, wanted]) => isInstance(value, wanted)),
  print: new Native("* **", () => null, "lenient"),
};
