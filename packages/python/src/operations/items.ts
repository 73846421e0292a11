import { Dict, List, Range, Sequence, Tuple } from "../values/containers";
import {
  type Argument,
  current,
  invalidate,
  PyClass,
  PyObject,
  type Run,
  invalidatePermanently,
  type Value,
} from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Bytes, typeOf, unexpected } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { call, callSpecial } from "./calls";
import { as, asInteger, characters, isPlainSequence, itemsOf } from "./conversions";

/** The index counted from the start. */
export function position(index: Argument, length: number): number {
  const at = asInteger(index);
  if (at >= length || at < -length) throw failure("IndexError", "index out of range");
  return at < 0 ? at + length : at;
}

export function getItem(object: Value, index: Value, run: Run): Value {
  if (typeof object === "string") {
    const all = characters(object, run);
    return all[position(index, all.length)] ?? "";
  }
  if (object === null) throw failure("TypeError", "'NoneType' object is not subscriptable");
  if (isPlainSequence(object)) return current(object.items[position(index, object.items.length)] ?? null);
  const method = object instanceof PyClass ? object.lookUp("__class_getitem__") : typeOf(object).lookUp("__getitem__");
  return method ? call(method, [object, index], run) : getOwnItem(object, index, run);
}

/** What a built-in container gives, whatever a class that is derived from it does. */
export function getOwnItem(object: Value, index: Value, run: Run): Value {
  if (object instanceof Range) return object.start + object.step * position(index, object.length);
  if (object instanceof Bytes) return object.latin1.charCodeAt(position(index, object.latin1.length));
  if (object instanceof Sequence) return current(object.items[position(index, object.items.length)] ?? null);
  let value = as(Dict, object).get(index, run);
  if (value === undefined) value = callSpecial(object, "__missing__", [index], run);
  if (value === undefined) throw raised("KeyError", index);
  return current(value);
}

/** The first index, the index to stop before, and the step. */
export function sliceBounds([start, stop, stride]: readonly Argument[], length: number): [number, number, number] {
  const step = asInteger(stride ?? 1);
  if (step === 0) throw failure("ValueError", "slice step cannot be zero");
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: Argument, fallback: number): number => {
    if (bound === null || bound === undefined) return fallback;
    const at = asInteger(bound);
    return Math.min(Math.max(at < 0 ? at + length : at, lowest), highest);
  };
  return [clamp(start, step > 0 ? lowest : highest), clamp(stop, step > 0 ? highest : lowest), step];
}

function pick<Item>(items: ArrayLike<Item>, bounds: readonly Argument[], run: Run): Item[] {
  const [start, end, step] = sliceBounds(bounds, items.length);
  run.budget.spendOnItems(Math.max((end - start) / step, 0));
  const picked: Item[] = [];
  for (let at = start; (end - at) * step > 0; at += step) picked.push(items[at] as Item);
  return picked;
}

export function sliceText(text: string, bounds: readonly Argument[], run: Run): string {
  const all = characters(text, run);
  const [start, end, step] = sliceBounds(bounds, all.length);
  return typeof all === "string" && step === 1 ? all.slice(start, end) : pick(all, bounds, run).join("");
}

export function getSlice(object: Value, bounds: readonly Value[], run: Run): Value {
  if (typeof object === "string") return sliceText(object, bounds, run);
  if (object === null) throw failure("TypeError", "'NoneType' object is not subscriptable");
  if (object instanceof Bytes) return new Bytes(sliceText(object.latin1, bounds, run));
  if (typeOf(object).mro.some((type) => !type.isBuiltIn && type.members.has("__getitem__")))
    throw unexpected(object, "something to slice");
  const picked = pick(as(Sequence, object).items, bounds, run);
  return object instanceof List ? new List(picked) : new Tuple(picked);
}

/** Makes a change, or else invalidates the object and what would have been put into it. */
function change(object: Value, value: Argument, run: Run, action: () => void): void {
  try {
    const uncertain = object instanceof PyObject ? run.uncertainFor(object) : undefined;
    if (uncertain) throw new Unsure(uncertain);
    action();
  } catch (thrown) {
    if (thrown instanceof Unsure) {
      invalidatePermanently(object, thrown.unknown, run, true);
      invalidate(value, thrown.unknown, run);
    }
    throw thrown;
  }
}

/** Sets an item, or with `undefined` deletes it. */
export function setItem(object: Value, index: Value, value: Argument, run: Run): void {
  if (object === null || typeof object === "string" || object instanceof Tuple)
    throw failure("TypeError", `the items of a ${typeOf(object).name} cannot be changed`);
  const method =
    current(object) instanceof Unknown
      ? undefined
      : typeOf(object).lookUp(value === undefined ? "__delitem__" : "__setitem__");
  if (method) call(method, value === undefined ? [object, index] : [object, index, value], run);
  else change(object, value, run, () => setOwnItem(object, index, value, run));
}

export function setOwnItem(object: Argument, index: Value, value: Argument, run: Run): null {
  if (object instanceof Dict) {
    if (value !== undefined) as(Dict, object).set(index, value, run);
    else if (!as(Dict, object).delete(index, run)) throw raised("KeyError", index);
    return null;
  }
  const { items } = as(List, object);
  if (value !== undefined) items[position(index, items.length)] = value;
  else run.budget.spend(items.splice(position(index, items.length), 1).length + (items.length >> 4));
  return null;
}

export function setSlice(object: Value, bounds: readonly Value[], value: Argument, run: Run): void {
  change(object, value, run, () => {
    const list = as(List, object);
    const [start, end, step] = sliceBounds(bounds, list.items.length);
    if (step !== 1) throw new Unsure("assigning to a slice with a step is not evaluated");
    const added = value === undefined ? [] : itemsOf(value, run);
    run.budget.spendOnItems(list.items.length + added.length);
    list.items = list.items.slice(0, start).concat(added, list.items.slice(Math.max(start, end)));
  });
}
