import { type Keywords, invalidate, OBJECT, PyClass, PyObject, type Run, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Bound, Descriptor, Native, PyFunction } from "../values/functions";
import { Instance, typeOf } from "../values/types";
import { Unknown } from "../values/unknown";

export function call(callee: Value, args: Value[], run: Run, keywords?: Keywords): Value {
  if (callee instanceof PyObject && !callee.invalidated) {
    if (callee.call) return callee.call(args, run, keywords);
    if (callee instanceof PyClass) return instantiate(callee, args, run, keywords);
    const method = callee.type.lookUp("__call__");
    if (method) return call(method, [callee, ...args], run, keywords);
  }
  if (callee === null) throw failure("TypeError", "None is called");
  const unknown = callee instanceof PyObject ? callee.invalidated : callee instanceof Unknown ? callee : undefined;
  return callUnknown(
    unknown ?? Unknown.because(`calling ${typeOf(callee).name} is not evaluated`),
    args,
    run,
    keywords,
  );
}

function callUnknown(callee: Unknown, args: readonly Value[], run: Run, keywords?: Keywords): Unknown {
  const { calling } = run;
  const { why, at } = run.noteUnknown(callee, calling).cause;
  // A report that points at `subprocess.run` is better with the whole call.
  const startsCall = at !== calling && at?.source === calling?.source && at?.from === calling?.from;
  const result = new Unknown(startsCall ? { why, at: calling } : callee.cause, "", "", callee.readOnly);
  for (const argument of [...args, ...(keywords?.values() ?? [])]) invalidate(argument, result, run, !callee.readOnly);
  return result;
}

/** Calls a special method, such as `__len__`. Gives `undefined` if the value's class has none. */
export function callSpecial(value: Value, name: string, args: Value[], run: Run): Value | undefined {
  const method = typeOf(value).lookUp(name);
  return method === undefined || method === null ? undefined : call(method, [value, ...args], run);
}

/** What a member of a class is when it is read through an object of that class, or with no object, from the class. */
export function bind(member: Value, object: Value | undefined, type: PyClass, run: Run): Value {
  if (member instanceof PyFunction || member instanceof Native)
    return object === undefined ? member : new Bound(member, object);
  if (member instanceof Descriptor) {
    if (member.kind === "static") return member.getter;
    if (member.kind === "class") return new Bound(member.getter, type);
    return object === undefined ? member : call(member.getter, [object], run);
  }
  const own =
    member instanceof Instance && !member.invalidated
      ? callSpecial(member, "__get__", [object ?? null, type], run)
      : undefined;
  return own === undefined ? member : own;
}

/** `object.__new__` and its kin. */
export function allocate(type: PyClass, args: Value[], run: Run, keywords?: Keywords): Value {
  run.budget.spend(6);
  if (type.construct) return type.construct(type, args, run, keywords);
  if (type === OBJECT || !type.isBuiltIn) return new Instance(type);
  return callUnknown(Unknown.because(`making a ${type.name} is not evaluated`), args, run, keywords);
}

function instantiate(type: PyClass, args: Value[], run: Run, keywords?: Keywords): Value {
  const maker = type.isBuiltIn ? undefined : type.mro.find((is) => !is.isBuiltIn && is.members.has("__new__"));
  const object = maker
    ? call(bind(maker.lookUp("__new__") ?? null, undefined, type, run), [type, ...args], run, keywords)
    : allocate(type, args, run, keywords);
  if (!(object instanceof PyObject) || !object.type.mro.includes(type)) return object;
  const initializer = type.lookUp("__init__");
  if (initializer && initializer !== OBJECT.members.get("__init__"))
    call(initializer, [object, ...args], run, keywords);
  else if (!maker && !type.construct && (args.length > 0 || keywords?.size))
    throw failure("TypeError", `${type.name}() takes no arguments`);
  return object.invalidated ?? object;
}
