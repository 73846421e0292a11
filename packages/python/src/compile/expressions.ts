import { getAttribute } from "../operations/attributes";
import { as, asText, concatenate, itemsOf, membersOf, pairsOf, truth } from "../operations/conversions";
import { formatField } from "../operations/format";
import { getItem, getSlice } from "../operations/items";
import { operateUnary, operatorOf } from "../operations/operators";
import type { Expression, ExpressionOf } from "../syntax/ast";
import type { Span } from "../syntax/source";
import { Dict, List, invalidateItems, PySet, Tuple } from "../values/containers";
import { invalidate, type Run, type Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Bytes, Float } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { compileCall } from "./call-expression";
import type { Evaluate, Frame, Test } from "./frame";
import { placeOf, type Scope } from "./scope";
import { merge } from "./uncertain";

export function compileExpression(node: Expression, scope: Scope): Evaluate {
  switch (node.kind) {
    case "constant":
    case "float":
    case "bytes": {
      const value =
        node.kind === "float" ? new Float(node.value) : node.kind === "bytes" ? new Bytes(node.value) : node.value;
      return constant(value);
    }
    case "name":
      return scope.reader(node.name, node.at);
    case "and":
    case "or": {
      const [left, right] = [compileExpression(node.left, scope), compileExpression(node.right, scope)];
      const goesOn = node.kind === "and";
      return (frame, run) => {
        const value = left(frame, run);
        const holds = truth(value, run);
        if (typeof holds !== "boolean") return either(holds, constant(value), right, frame, run);
        return holds === goesOn ? right(frame, run) : value;
      };
    }
    case "not":
      return compileTest(node, scope);
    case "conditional": {
      const test = compileTest(node.test, scope);
      const [then, otherwise] = [compileExpression(node.then, scope), compileExpression(node.otherwise, scope)];
      return (frame, run) => {
        const holds = test(frame, run);
        if (typeof holds !== "boolean") return either(holds, then, otherwise, frame, run);
        return holds ? then(frame, run) : otherwise(frame, run);
      };
    }
    case "bind": {
      const [evaluate, assign] = [compileExpression(node.value, scope), scope.writer(node.name)];
      const isTemporary = node.name.startsWith(".");
      return (frame, run) => {
        const value = evaluate(frame, run);
        const uncertain = isTemporary ? undefined : run.uncertain;
        if (uncertain) invalidate(value, uncertain, run);
        assign(uncertain ?? value, frame, run);
        return value;
      };
    }
    case "function":
      return scope.details.compileFunction(node.code, scope);
    case "call": {
      const compile = (inner: Expression): Evaluate => compileExpression(inner, scope);
      return reporting(compileCall(node, scope, compile), placeOf(node.at));
    }
    default:
      return reporting(compileOperation(node, scope), placeOf(node.at));
  }
}

function constant(value: Value): Evaluate {
  return () => value;
}

/** Makes an operation give an unknown value where it cannot go on, and notes the place. */
function reporting(operation: Evaluate, at: Span | undefined): Evaluate {
  return (frame, run) => {
    try {
      const value = operation(frame, run);
      return typeof value === "object" && value instanceof Unknown ? run.noteUnknown(value, at) : value;
    } catch (thrown) {
      return run.recover(thrown, at);
    }
  };
}

function compileOperation(node: Expression, scope: Scope): Evaluate {
  const compile = (inner: Expression): Evaluate => compileExpression(inner, scope);
  switch (node.kind) {
    case "attribute": {
      const [object, name] = [compile(node.object), scope.mangle(node.name)];
      return (frame, run) => getAttribute(object(frame, run), name, run);
    }
    case "binary": {
      const [left, right, operate] = [compile(node.left), compile(node.right), operatorOf(node.operator)];
      return (frame, run) => operate(left(frame, run), right(frame, run), run);
    }
    case "unary": {
      const operand = compile(node.operand);
      return (frame, run) => operateUnary(node.operator, operand(frame, run), run);
    }
    case "index": {
      const [object, index] = [compile(node.object), compile(node.index)];
      return picking(object, (value, frame, run) => getItem(value, index(frame, run), run));
    }
    case "slice": {
      const bounds = node.bounds.map(compile);
      return picking(compile(node.object), (value, frame, run) =>
        getSlice(
          value,
          bounds.map((bound) => bound(frame, run)),
          run,
        ),
      );
    }
    case "display":
      return compileDisplay(node, scope);
    case "format": {
      const parts = node.parts.map((part): ((frame: Frame, run: Run) => string | Unknown) => {
        if (typeof part === "string") return () => part;
        const [value, spec] = [compile(part.value), compile(part.spec)];
        return (frame, run) => formatField(value(frame, run), part.conversion, asText(spec(frame, run)), run);
      });
      return (frame, run) =>
        concatenate(
          parts.map((part) => part(frame, run)),
          run,
        );
    }
    default:
      return () => Unknown.because("this syntax is not evaluated");
  }
}

/** An item that was picked by an unknown key may be changed through the result. */
function picking(object: Evaluate, pick: (value: Value, frame: Frame, run: Run) => Value): Evaluate {
  return (frame, run) => {
    const value = object(frame, run);
    try {
      return pick(value, frame, run);
    } catch (thrown) {
      if (thrown instanceof Unsure) invalidateItems(value, thrown.unknown, run);
      throw thrown;
    }
  };
}

function compileDisplay({ type, items }: ExpressionOf<"display">, scope: Scope): Evaluate {
  const parts = items.map(({ value }) => compileExpression(value, scope));
  const hasStar = items.some(({ star }) => star);
  return (frame, run) => {
    run.budget.spend(1 + parts.length);
    if (!hasStar && type === "list") return new List(parts.map((part) => part(frame, run)));
    if (!hasStar && type === "tuple") return new Tuple(parts.map((part) => part(frame, run)));
    const given: Value[] = [];
    let unsure: Unsure | undefined;
    // Each is unpacked before the next is evaluated.
    const values = parts.flatMap((part, n): readonly Value[] => {
      const [value, star] = [part(frame, run), items[n]?.star];
      given.push(value);
      try {
        if (!star || unsure) return [value];
        if (star === "**" && (value instanceof List || typeof value !== "object"))
          throw failure("TypeError", "it is no mapping");
        if (star === "**") return pairsOf(as(Dict, value), run).map((pair) => new Tuple(pair));
        return (type === "set" ? membersOf : itemsOf)(value, run);
      } catch (thrown) {
        if (!(thrown instanceof Unsure)) throw thrown;
        unsure = thrown;
        return [];
      }
    });
    try {
      if (unsure) throw unsure;
      if (type === "dict") return Dict.of(pairsOf(new List(values), run), run);
      return type === "set" ? PySet.of(values, run) : type === "list" ? new List(values) : new Tuple(values);
    } catch (thrown) {
      if (thrown instanceof Unsure) invalidate(new Tuple(given), thrown.unknown, run);
      throw thrown;
    }
  };
}

/** The truth of a condition. `unknown and False` is false, although its value is not known. */
export function compileTest(node: Expression, scope: Scope): Test {
  if (node.kind === "not") {
    const operand = compileTest(node.operand, scope);
    return (frame, run) => {
      const holds = operand(frame, run);
      return typeof holds === "boolean" ? !holds : holds;
    };
  }
  if (node.kind !== "and" && node.kind !== "or") {
    const evaluate = compileExpression(node, scope);
    return (frame, run) => {
      const value = evaluate(frame, run);
      return typeof value === "boolean" ? value : truth(value, run);
    };
  }
  const [left, right, decisive] = [compileTest(node.left, scope), compileTest(node.right, scope), node.kind === "or"];
  return (frame, run) => {
    const holds = left(frame, run);
    if (typeof holds === "boolean") return holds === decisive ? holds : right(frame, run);
    return run.speculate(holds, () => right(frame, run)) === decisive ? decisive : holds;
  };
}

/** One of two values, and nobody knows which. */
function either(why: Unknown, first: Evaluate, second: Evaluate, frame: Frame, run: Run): Value {
  const [a = why, b = why] = [first, second].map((way) => run.speculate(why, () => way(frame, run)));
  return merge(a, b, why, run);
}
