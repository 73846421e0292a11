import { setAttribute } from "../operations/attributes";
import { itemsOf, iterate } from "../operations/conversions";
import { setItem, setSlice } from "../operations/items";
import type { Expression, ExpressionOf } from "../syntax/ast";
import { Abort } from "../syntax/source";
import { notPython } from "../syntax/tree";
import { List, invalidateItems } from "../values/containers";
import type { Run, Value } from "../values/core";
import { failure } from "../values/exceptions";
import { compileExpression } from "./expressions";
import type { Assign } from "./frame";
import { placeOf, type Scope } from "./scope";

/** Compiles what stands on the left of `=`, or after `for` or `del`. */
export function compileTarget(target: Expression, scope: Scope): Assign {
  if (target.kind === "name") return scope.writer(target.name);
  if (target.kind === "display") return compileUnpacking(target, scope);
  if (!("object" in target)) throw new Abort("this cannot be assigned to", "at" in target ? target.at : undefined);
  const owner = compileExpression(target.object, scope);
  const keys = (target.kind === "index" ? [target.index] : target.kind === "slice" ? target.bounds : []).map((key) =>
    compileExpression(key, scope),
  );
  const name = target.kind === "attribute" ? scope.mangle(target.name) : "";
  return (value, frame, run) => {
    const [object, given] = [owner(frame, run), keys.map((key) => key(frame, run))];
    try {
      if (target.kind === "attribute") setAttribute(object, name, value, run);
      else if (target.kind === "index") setItem(object, given[0] ?? null, value, run);
      else setSlice(object, given, value, run);
    } catch (thrown) {
      run.recover(thrown, placeOf(target.at));
    }
  };
}

function compileUnpacking({ items, at }: ExpressionOf<"display">, scope: Scope): Assign {
  const targets = items.map(({ value }) => compileTarget(value, scope));
  const star = items.findIndex((item) => item.star);
  if (items.findLastIndex((item) => item.star) !== star) throw notPython(at);
  return (value, frame, run) => {
    if (value === undefined) return targets.forEach((remove) => remove(undefined, frame, run));
    let values: Value[];
    try {
      values = star >= 0 ? [...itemsOf(value, run)] : firstItems(value, targets.length + 1, run);
      if (star >= 0 ? values.length < targets.length - 1 : values.length !== targets.length)
        throw failure("ValueError", `the values do not fit ${targets.length} names`);
    } catch (thrown) {
      const why = run.recover(thrown, placeOf(at));
      invalidateItems(value, why, run);
      return targets.forEach((assign) => assign(why, frame, run));
    }
    if (star >= 0) values.splice(star, 0, new List(values.splice(star, values.length - targets.length + 1)));
    targets.forEach((assign, n) => assign(values[n] ?? null, frame, run));
  };
}

function firstItems(iterable: Value, most: number, run: Run): Value[] {
  const [next, items] = [iterate(iterable, run), [] as Value[]];
  for (let item; items.length < most && (item = next(run)) !== undefined;) items.push(item);
  run.budget.spendOnItems(items.length);
  return items;
}
