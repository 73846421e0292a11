import { PyGenerator } from "../compile/generators";
import { NOT_IMPLEMENTED } from "../operations/comparisons";
import { as, asText, itemsOf, lengthOf, membersOf, truth } from "../operations/conversions";
import { formatField } from "../operations/format";
import { exceptionText, repr, strOrUnknown } from "../operations/text";
import { Dict, List, PySet, Tuple } from "../values/containers";
import { type Argument, OBJECT, type PyClass, PyObject, Raised, type Run, TYPE, type Value } from "../values/core";
import { BASE_EXCEPTION, builtInException, EXCEPTIONS, raised } from "../values/exceptions";
import { DESCRIPTOR, Native } from "../values/functions";
import {
  BOOL,
  BYTES,
  Bytes,
  DICT,
  FLOAT,
  FROZENSET,
  INT,
  ITERATOR,
  LIST,
  RANGE,
  SET,
  STR,
  TUPLE,
  typeOf,
} from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { DICT_METHODS, FROZENSET_METHODS, LIST_METHODS, SET_METHODS, TUPLE_METHODS } from "./containers";
import { ITERATION, NEXT, range } from "./iteration";
import { NUMBERS, toFloat, toInteger } from "./numbers";
import { OBJECT_METHODS, PROPERTY_METHODS, REFLECTION } from "./reflection";
import { BYTES_METHODS, decode, STRING_METHODS } from "./strings";

const itemsOrNone = (value: Argument, run: Run): Value[] => (value === undefined ? [] : [...itemsOf(value, run)]);

/** A type whose objects are whole once they are made. */
function converting(type: PyClass, convert: Native): PyClass {
  type.construct = (_, args, run, keywords) => convert.call(args, run, keywords);
  return type;
}

/** A container starts empty, and `__init__` fills it. One of a derived class can be given attributes. */
function container(type: PyClass, create: (type: PyClass, args: Value[], run: Run) => PyObject): PyClass {
  const creation = new Native(
    "*args **kwargs",
    ([wanted, ...args], run) => {
      const object = create(wanted as PyClass, args as Value[], run);
      if (wanted !== type) object.fields = new Map();
      return object;
    },
    type === TUPLE ? "pure" : "lenient",
  );
  type.construct = (wanted, args, run, keywords) =>
    wanted === TUPLE && (args.length > 1 || keywords?.size)
      ? Unknown.because("tuple() with these arguments is not evaluated")
      : creation.call([wanted, ...args], run);
  return type;
}

OBJECT.define(OBJECT_METHODS);
DESCRIPTOR.define(PROPERTY_METHODS);
BASE_EXCEPTION.define({
  __init__: new Native(
    "self *args **kwargs",
    ([self, ...args]) => {
      as(PyObject, self).fields?.set("args", new Tuple(args as Value[]));
      return null;
    },
    "mutates",
  ),
  __str__: new Native("self", ([self], run) => exceptionText(as(PyObject, self), run)),
});
ITERATOR.define({
  __next__: NEXT,
  throw: new Native(
    "self exception",
    ([self, exception], run) => {
      const value = as(PyGenerator, self).throwInto(new Raised(as(PyObject, exception)), run);
      if (value === undefined) throw raised("StopIteration");
      return value;
    },
    "mutates",
  ),
});

const TYPES = [
  OBJECT,
  converting(TYPE, new Native("object /", ([value]) => typeOf(value))),
  converting(
    STR.define(STRING_METHODS),
    new Native(
      "object= encoding=",
      ([value = "", encoding], run) =>
        encoding === undefined
          ? strOrUnknown(value, run)
          : decode(Buffer.from(as(Bytes, value).latin1, "latin1"), encoding),
      "lenient",
    ),
  ),
  converting(
    BYTES.define(BYTES_METHODS),
    new Native("source= encoding=", ([text, encoding]) => {
      if (text === undefined) return new Bytes("");
      if (!/^utf-?8$/i.test(asText(encoding))) throw new Unsure("this encoding is not evaluated");
      return new Bytes(Buffer.from(asText(text)).toString("latin1"));
    }),
  ),
  converting(INT, new Native("x= / base=", toInteger)),
  converting(BOOL, new Native("x= /", ([value], run) => truth(value, run), "lenient")),
  converting(FLOAT, new Native("x= /", toFloat)),
  converting(RANGE, new Native("start stop= step= /", range)),
  converting(
    FROZENSET.define(FROZENSET_METHODS),
    new Native("iterable= /", ([items], run) =>
      PySet.of(items === undefined ? [] : membersOf(items, run), run, FROZENSET),
    ),
  ),
  container(TUPLE.define(TUPLE_METHODS), (type, [items], run) => new Tuple(itemsOrNone(items, run), type)),
  container(LIST.define(LIST_METHODS), (type) => new List([], type)),
  container(DICT.define(DICT_METHODS), (type) => new Dict(type)),
  container(SET.define(SET_METHODS), (type) => new PySet(type)),
];

/** The names that every module has without an import. */
export const BUILTINS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ...EXCEPTIONS,
  ...TYPES.map((type) => [type.name, type] as const),
  ...Object.entries({
    ...ITERATION,
    ".iter": ITERATION.iter ?? null,
    ...NUMBERS,
    ...REFLECTION,
    IOError: builtInException("OSError"),
    EnvironmentError: builtInException("OSError"),
    NotImplemented: NOT_IMPLEMENTED,
    len: new Native("object /", (args, run) => lengthOf(args[0], run)),
    repr: new Native("object /", ([value], run) => repr(value, run)),
    format: new Native("value spec= /", ([value = null, spec = ""], run) => formatField(value, "", asText(spec), run)),
  }),
]);
