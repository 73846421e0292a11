import type { Expression } from "@bb-fetch2/python";
import { lose } from "./calls";
import { asDict, asList, itemsOf } from "./conversions";
import { evaluate } from "./expressions";
import { position } from "./operators";
import type { Frame, Run } from "./run";
import { Abort, Unknown, Unsure } from "@bb-fetch2/python";
import { current, Dict, Instance, List, raised, unexpected, type Value } from "./values";

/** Binds what stands on the left of `=`, or after `for`. */
export function assign(target: Expression, value: Value, frame: Frame, run: Run): void {
  if (target.kind === "name") frame.locals.set(target.name, value);
  else if (target.kind === "display") unpack(target, current(value), frame, run);
  else change(target, value, frame, run);
}

export function remove(target: Expression, frame: Frame, run: Run): void {
  if (target.kind === "name") frame.locals.delete(target.name);
  else change(target, undefined, frame, run);
}

function unpack(
  { items: targets }: Extract<Expression, { kind: "display" }>,
  value: Value,
  frame: Frame,
  run: Run,
): void {
  if (value instanceof Unknown) return targets.forEach((target) => assign(target.value, value.derived, frame, run));
  const items = [...itemsOf(value)];
  const star = targets.findIndex((target) => target.star);
  if (star >= 0 && items.length >= targets.length - 1) {
    items.splice(star, 0, new List(items.splice(star, items.length - targets.length + 1)));
  }
  if (items.length !== targets.length) throw raised("ValueError", `${items.length} values for ${targets.length} names`);
  targets.forEach((target, n) => assign(target.value, items[n] ?? null, frame, run));
}

/** Sets, or with `undefined` deletes, an item or an attribute. */
function change(target: Expression, value: Value | undefined, frame: Frame, run: Run): void {
  if (!("object" in target)) throw new Abort("this cannot be assigned to", "at" in target ? target.at : undefined);
  const object = evaluate(target.object, frame, run);
  const key = target.kind === "index" ? evaluate(target.index, frame, run) : null;
  try {
    if (run.doubt) throw new Unsure(run.doubt);
    if (target.kind === "attribute" && object instanceof Instance && value !== undefined)
      object.fields.set(target.name, value);
    else if (target.kind !== "index") throw unexpected(object, "the target of this assignment");
    else if (object instanceof Dict) changeEntry(asDict(object), key, value);
    else
      asList(object).items.splice(
        position(key, asList(object).items.length),
        1,
        ...(value === undefined ? [] : [value]),
      );
  } catch (thrown) {
    const why = run.recover(thrown, target.at);
    lose(object, why, run, target.kind === "index");
    lose(value ?? null, why, run);
  }
}

function changeEntry(dict: Dict, key: Value, value: Value | undefined): void {
  if (value !== undefined) dict.set(key, value);
  else if (!dict.delete(key)) throw raised("KeyError", "no such key");
}
