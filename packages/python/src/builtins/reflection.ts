import { findAttribute, getAttribute, setAttribute, storeAttribute } from "../operations/attributes";
import { allocate, bind } from "../operations/calls";
import { as, asText } from "../operations/conversions";
import { Abort } from "../syntax/source";
import { List, Tuple } from "../values/containers";
import {
  type Argument,
  type Members,
  PyClass,
  PyObject,
  type Run,
  invalidatePermanently,
  type Value,
} from "../values/core";
import { Descriptor, Native } from "../values/functions";
import { builtInType, Instance, typeOf, unexpected } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { ITEM_ACCESS } from "./containers";

/** What `super()` gives: the attributes of the classes that follow one in an object's line of ancestors. */
class Super extends PyObject {
  readonly type = SUPER;

  constructor(
    private readonly after: PyClass,
    private readonly object: PyObject,
  ) {
    super();
  }

  override contents(): Value[] {
    return [this.object];
  }

  override attribute(name: string, run: Run): Value | undefined {
    const { object } = this;
    const type = object instanceof PyClass ? object : object.type;
    const member = type.mro
      .slice(type.mro.indexOf(this.after) + 1)
      .find(({ members }) => members.has(name))
      ?.members.get(name);
    const found = member === undefined && Object.hasOwn(ITEM_ACCESS, name) ? ITEM_ACCESS[name] : member;
    return found === undefined ? undefined : bind(found, object === type ? undefined : object, type, run);
  }
}

const SUPER = builtInType("super");
/** `collections.abc.Callable`, of which every callable object is an instance. */
export const CALLABLE = builtInType("Callable");

function isSubclass(type: PyClass, wanted: Argument, run: Run): boolean {
  run.budget.spend(1);
  if (wanted instanceof Tuple) return wanted.items.some((one) => isSubclass(type, one, run));
  return type.mro.includes(as(PyClass, wanted));
}

export function isCallable(value: Argument): boolean {
  return (
    value instanceof PyClass ||
    (value instanceof PyObject && value.call !== undefined) ||
    Boolean(typeOf(value).lookUp("__call__"))
  );
}

function isInstance(value: Argument, wanted: Argument, run: Run): boolean {
  if (wanted === CALLABLE) return isCallable(value);
  if (wanted instanceof Tuple) return wanted.items.some((one) => (run.budget.spend(1), isInstance(value, one, run)));
  return isSubclass(typeOf(value), wanted, run);
}

/** The name may be unknown, and then any attribute may have been set. */
function setter(set: typeof setAttribute, deletes = false): Native {
  return new Native(
    "object name value= /",
    ([object = null, name, value = null], run) => {
      if (name instanceof Unknown) invalidatePermanently(object, name, run, true);
      set(object, asText(name), deletes ? undefined : value, run);
      return null;
    },
    "lenient",
  );
}

const IGNORED = new Native("*args **kwargs", () => null, "lenient");
/** These see the caller's variables, so there is no telling what they change. */
const reachesEverything = (name: string): Native =>
  new Native(
    "*args **kwargs",
    () => {
      throw new Abort(`${name}() is not evaluated`);
    },
    "lenient",
  );

export const OBJECT_METHODS: Members = {
  __init__: IGNORED,
  __init_subclass__: new Descriptor("class", IGNORED),
  __new__: new Descriptor(
    "static",
    new Native("*args **kwargs", ([type, ...args], run, keywords) =>
      allocate(as(PyClass, type), args as Value[], run, keywords),
    ),
  ),
  __setattr__: setter(storeAttribute),
};

export const PROPERTY_METHODS: Members = {
  setter: new Native("self function", ([self, set]) => new Descriptor("property", as(Descriptor, self).getter, set)),
};

/** The built-in functions that look at classes and attributes. */
export const REFLECTION: Members = {
  isinstance: new Native("object class", (args, run) => isInstance(args[0], args[1], run)),
  issubclass: new Native("class parent", ([type, wanted], run) => isSubclass(as(PyClass, type), wanted, run)),
  callable: new Native("object /", ([value]) => isCallable(value)),
  getattr: new Native("object name default= /", ([object = null, name, fallback], run) => {
    const [value = fallback] = [findAttribute(object, asText(name), run)];
    return value === undefined ? getAttribute(object, asText(name), run) : value;
  }),
  hasattr: new Native("object name /", ([object = null, name], run) => {
    const value = findAttribute(object, asText(name), run);
    return value instanceof Unknown ? value.derived : value !== undefined;
  }),
  setattr: setter(setAttribute),
  delattr: setter(setAttribute, true),
  dir: new Native("object /", ([object], run) => {
    const names =
      object instanceof PyObject && !(object instanceof Instance) ? object.attribute?.("__dir__", run) : undefined;
    if (!(names instanceof List)) throw unexpected(object, "the argument of dir()");
    return names;
  }),
  super: new Native("type object", ([after, object]) => {
    if (!(object instanceof PyObject)) throw new Unsure("this use of super() is not evaluated");
    return new Super(as(PyClass, after), object);
  }),
  staticmethod: new Native("function", ([body = null]) => new Descriptor("static", body)),
  classmethod: new Native("function", ([body = null]) => new Descriptor("class", body)),
  property: new Native("fget= fset=", ([get = null, set]) => new Descriptor("property", get, set)),
  print: IGNORED,
  ...Object.fromEntries(["eval", "exec", "locals", "vars"].map((name) => [name, reachesEverything(name)])),
};
