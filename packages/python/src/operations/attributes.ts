import { Dict, Tuple } from "../values/containers";
import { current, invalidate, PyClass, PyObject, type Run, invalidatePermanently, type Value } from "../values/core";
import { failure, isRaised } from "../values/exceptions";
import { Descriptor } from "../values/functions";
import { Instance, typeOf } from "../values/types";
import { Unknown } from "../values/unknown";
import { bind, call, callSpecial } from "./calls";

export function getAttribute(object: Value, name: string, run: Run): Value {
  const found = findAttribute(object, name, run);
  if (found !== undefined) return found;
  throw failure("AttributeError", `'${typeOf(object).name}' object has no attribute '${name}'`);
}

/** Gives `undefined` only where Python surely has no such attribute. */
export function findAttribute(value: Value, name: string, run: Run): Value | undefined {
  const object = current(value);
  if (object instanceof Unknown)
    return run.host.methodOfUnknown?.(name, object) ?? (object.readOnly ? object : object.derived);
  const type = typeOf(object);
  if (object instanceof PyObject) {
    if (object.lacks?.(name, run)) return undefined;
    let own = object.attribute?.(name, run);
    if (own === undefined) own = object instanceof PyClass ? ofClass(object, name, run) : object.fields?.get(name);
    if (own !== undefined) return current(own);
  }
  const member = object instanceof PyClass ? undefined : type.lookUp(name);
  if (member !== undefined) return current(bind(member, object, type, run));
  if (name === "__class__") return type;
  if (name === "__dict__" && object instanceof Instance) return copyOfFields(object, run);

  const owner = object instanceof PyClass ? object : type;
  // Python, and modules such as `enum` and `abc`, give these to every class.
  if (owner.isPartial || /^_\w+_$/.test(name) || (owner === object && (name === "mro" || name === "register"))) {
    const unknown = Unknown.because(`${owner.name}.${name} is not evaluated`);
    invalidate(object, unknown, run, true);
    return unknown;
  }
  try {
    return callSpecial(object, "__getattr__", [name], run);
  } catch (thrown) {
    if (isRaised(thrown, "AttributeError")) return undefined;
    throw thrown;
  }
}

function ofClass(type: PyClass, name: string, run: Run): Value | undefined {
  if (name === "__name__") return type.members.get(name) ?? type.name;
  if (name === "__mro__") return new Tuple([...type.mro]);
  const member = type.lookUp(name);
  return member === undefined ? undefined : bind(member, undefined, type, run);
}

/** A write to the copy would not reach the object, so from here on only the copy is exact. */
function copyOfFields(object: Instance, run: Run): Dict {
  const copy = Dict.of(object.fields, run);
  object.invalidated = Unknown.because("an object whose __dict__ was taken is not evaluated", run.calling);
  return copy;
}

/** Sets an attribute, or with `undefined` deletes it. */
export function setAttribute(object: Value, name: string, value: Value | undefined, run: Run): void {
  if (object instanceof PyObject && !object.invalidated && !object.type.isBuiltIn) {
    const hook = object.type.mro.find((type) => !type.isBuiltIn && type.members.has("__setattr__"));
    if (hook && value !== undefined) return void callSpecial(object, "__setattr__", [name, value], run);
  }
  storeAttribute(object, name, value, run);
}

/** `object.__setattr__`. */
export function storeAttribute(object: Value, name: string, value: Value | undefined, run: Run): void {
  if (object === null) throw failure("AttributeError", `None cannot be given the attribute '${name}'`);
  const member = object instanceof PyObject ? object.type.lookUp(name) : undefined;
  if (member instanceof Descriptor && member.kind === "property" && value !== undefined) {
    if (member.setter === null) throw failure("AttributeError", `the property '${name}' has no setter`);
    return void call(member.setter, [object, value], run);
  }
  if (
    member instanceof Instance &&
    value !== undefined &&
    callSpecial(member, "__set__", [object, value], run) !== undefined
  )
    return;

  const table =
    object instanceof PyClass ? !object.isBuiltIn && object.members : object instanceof PyObject && object.fields;
  if (!table || !(object instanceof PyObject) || object.invalidated || name === "__class__" || name === "__dict__") {
    const now = current(object);
    const why = run.noteUnknown(
      now instanceof Unknown ? now : Unknown.because(`setting ${name} here is not evaluated`),
    );
    invalidatePermanently(object, why, run);
    return invalidate(value, why, run);
  }
  const uncertain = run.uncertainFor(object);
  run.budget.spend(2);
  if (uncertain) {
    if (table.get(name) === value) return;
    for (const either of [table.get(name), value]) invalidate(either, uncertain, run);
    if (!(table.get(name) instanceof Unknown)) run.invalidations++;
    table.set(name, uncertain);
  } else if (value !== undefined) table.set(name, value);
  else if (!table.delete(name)) throw failure("AttributeError", `there is no attribute '${name}' to delete`);
}
