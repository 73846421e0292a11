import type { Expression } from "../syntax/ast";
import { intern } from "../syntax/intern";
import type { Run, Value } from "../values/core";
import type { Evaluate, Frame } from "./frame";
import type { Scope } from "./scope";

/**
 * A part of an expression. Most are constants or local names, and calling a compiled function for each of those would
 * take longer than all else that the expression does.
 */
export interface Operand {
  readonly constant: Value | undefined;
  /** -1 unless it is a local name. */
  readonly slot: number;
  readonly evaluate: Evaluate;
}

export function operandOf(node: Expression, scope: Scope, evaluate: Evaluate): Operand {
  const constant = node.kind === "constant" ? node.value : undefined;
  return {
    constant: typeof constant === "string" ? intern(constant) : constant,
    slot: (node.kind === "name" ? scope.ownSlot(node.name) : undefined) ?? -1,
    evaluate,
  };
}

export function valueOf(operand: Operand, frame: Frame, run: Run): Value {
  if (operand.constant !== undefined) return operand.constant;
  const local = operand.slot >= 0 ? frame.slots[operand.slot] : undefined;
  return typeof local === "string" ? local : operand.evaluate(frame, run);
}

/** The values of some operands, after `first` if it is given. The list is made at its final size. */
export function valuesOf(first: Value | undefined, operands: readonly Operand[], frame: Frame, run: Run): Value[] {
  const start = first === undefined ? 0 : 1;
  const values = new Array<Value>(start + operands.length);
  if (first !== undefined) values[0] = first;
  for (let n = 0; n < operands.length; n++) values[start + n] = valueOf(operands[n] as Operand, frame, run);
  return values;
}
