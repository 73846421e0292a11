import type { Clause, Collection, Expression, FunctionCode, Item, Span } from "@bb-fetch2/python";
import { attributeOf, call, lose, NO_KEYWORDS } from "./calls";
import { asDict, asText, itemsOf, truth } from "./conversions";
import { formatField } from "./format";
import { getItem, getSlice, operate } from "./operators";
import { Frame, type Run } from "./run";
import { assign } from "./targets";
import { checkLength, concatenate, Unknown, Unsure } from "@bb-fetch2/python";
import { Closure, current, Dict, Float, List, type Value } from "./values";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export function evaluate(node: Expression, frame: Frame, run: Run): Value {
  switch (node.kind) {
    case "constant":
      return node.value;
    case "float":
      return new Float(node.value);
    case "name": {
      const value = frame.lookUp(node.name, run);
      if (value === undefined)
        return run.unsure(Unknown.because(`${node.name} is not defined, or not evaluated`, node.at));
      return current(value);
    }
    case "and":
    case "or": {
      const left = evaluate(node.left, frame, run);
      const holds = truth(left);
      if (holds instanceof Unknown) return either(holds, [node.right], frame, run, left);
      return holds === (node.kind === "and") ? evaluate(node.right, frame, run) : left;
    }
    case "not":
      return test(node, frame, run);
    case "conditional": {
      const holds = test(node.test, frame, run);
      if (holds instanceof Unknown) return either(holds, [node.then, node.otherwise], frame, run);
      return evaluate(holds ? node.then : node.otherwise, frame, run);
    }
    case "bind": {
      const value = evaluate(node.value, frame, run);
      frame.locals.set(node.name, run.doubt?.derived ?? value);
      return value;
    }
    case "function":
      return closureOf(node.code, frame, run);
    default:
      try {
        const value = operation(node, frame, run);
        return value instanceof Unknown ? run.unsure(value, node.at) : value;
      } catch (thrown) {
        return run.recover(thrown, node.at);
      }
  }
}

function operation(node: Extract<Expression, { at: Span }>, frame: Frame, run: Run): Value {
  switch (node.kind) {
    case "call":
      return evaluateCall(node, frame, run);
    case "attribute":
      return attributeOf(evaluate(node.object, frame, run), node.name, run);
    case "binary":
      return operate(node.operator, evaluate(node.left, frame, run), evaluate(node.right, frame, run));
    case "index": {
      const [object, index] = [evaluate(node.object, frame, run), evaluate(node.index, frame, run)];
      if (index instanceof Unknown) loseContents(object, index, run);
      return getItem(object, index);
    }
    case "slice":
      return getSlice(
        evaluate(node.object, frame, run),
        node.bounds.map((bound) => (bound ? evaluate(bound, frame, run) : null)),
      );
    case "display":
      return collect(node.type, spread(node.items, frame, run));
    case "comprehension":
      return comprehend(node, new Frame(frame), run);
    case "format":
      return concatenate(
        node.parts.map((part) =>
          typeof part === "string" ? part : formatField(evaluate(part.value, frame, run), part.conversion, part.spec),
        ),
      );
    case "yield": {
      const value = evaluate(node.value, frame, run);
      if (value instanceof Unknown || run.doubt) frame.mayHaveReturned ??= value instanceof Unknown ? value : run.doubt;
      else for (const item of itemsOf(value)) frame.yielded?.push(item);
      return null;
    }
    default:
      throw new Unsure("this syntax is not evaluated");
  }
}

/** The truth of a condition. `unknown and False` is false, although its value is not known. */
export function test(node: Expression, frame: Frame, run: Run): boolean | Unknown {
  if (node.kind === "not") {
    const holds = test(node.operand, frame, run);
    return holds instanceof Unknown ? holds : !holds;
  }
  if (node.kind !== "and" && node.kind !== "or") return truth(evaluate(node, frame, run));
  const decisive = node.kind === "or";
  const left = test(node.left, frame, run);
  if (!(left instanceof Unknown)) return left === decisive ? left : test(node.right, frame, run);
  return run.perhaps(left, () => test(node.right, frame, run)) === decisive ? decisive : left;
}

/** One of several values, and nobody knows which. */
function either(doubt: Unknown, nodes: readonly Expression[], frame: Frame, run: Run, first: Value = null): Unknown {
  const values = nodes.map((node) => run.perhaps(doubt, () => evaluate(node, frame, run)) ?? null);
  for (const value of [first, ...values]) lose(value, doubt, run);
  return doubt;
}

/** An item that was picked by an unknown key may be changed through the result. */
function loseContents(object: Value, why: Unknown, run: Run): void {
  if (object instanceof List || object instanceof Dict) for (const item of object.contents()) lose(item, why, run);
}

export function closureOf(code: FunctionCode, frame: Frame, run: Run): Closure {
  return new Closure(
    code,
    code.parameters.map(({ fallback }) => fallback && evaluate(fallback, frame, run)),
    frame,
  );
}

function evaluateCall(node: Of<"call">, frame: Frame, run: Run): Value {
  let callee = evaluate(node.callee, frame, run);
  const args: Value[] = [];
  let keywords: Map<string, Value> | undefined;
  for (const { value: expression, star, keyword } of node.items) {
    const value = evaluate(expression, frame, run);
    if (keyword) (keywords ??= new Map()).set(keyword, value);
    else if (!star) args.push(value);
    else if (value instanceof Unknown) [callee, args[args.length]] = [value.derived, callee];
    else if (star === "*") for (const item of itemsOf(value)) args.push(item);
    else for (const [key, item] of asDict(value).entries.values()) (keywords ??= new Map()).set(asText(key), item);
  }
  run.calling = node.at;
  return call(callee, args, run, keywords ?? NO_KEYWORDS);
}

function spread(items: readonly Item[], frame: Frame, run: Run): Value[] {
  return items.flatMap(({ value: expression, star }) => {
    const value = evaluate(expression, frame, run);
    if (star === "**") return [...asDict(value).entries.values()].map((entry) => new List([...entry], "tuple"));
    return star ? itemsOf(value) : [value];
  });
}

/** The items of a dict are pairs. */
export function collect(type: Collection, items: Value[]): Value {
  if (type === "set") return Dict.setOf(items);
  if (type !== "dict") return new List(items, type);
  return new Dict("dict", items.map(pairOf));
}

function pairOf(item: Value): [Value, Value] {
  const [key, value, extra] = itemsOf(item);
  if (key === undefined || value === undefined || extra !== undefined) throw new Unsure("a dict is made of pairs");
  return [key, value];
}

function comprehend(node: Of<"comprehension">, frame: Frame, run: Run): Value {
  const items: Value[] = [];
  let doubt: Unknown | undefined;
  const inDoubt = (why: Unknown, action: () => void): void => void run.perhaps((doubt ??= why.derived), action);
  const filter = (clause: Clause, depth: number, condition: number): void => {
    const next = clause.conditions[condition];
    if (!next) return loop(depth + 1);
    const holds = test(next, frame, run);
    if (holds instanceof Unknown) inDoubt(holds, () => filter(clause, depth, condition + 1));
    else if (holds) filter(clause, depth, condition + 1);
  };
  const loop = (depth: number): void => {
    const clause = node.clauses[depth];
    if (!clause) return checkLength(items.push(evaluate(node.element, frame, run)));
    const visit = (item: Value): void => {
      run.interpreter.step();
      assign(clause.target, item, frame, run);
      filter(clause, depth, 0);
    };
    const iterable = evaluate(clause.iterable, frame, run);
    if (iterable instanceof Unknown) inDoubt(iterable, () => visit(iterable.derived));
    else itemsOf(iterable).forEach(visit);
  };
  loop(0);
  if (!doubt) return collect(node.type, items);
  lose(new List(items), doubt, run);
  return doubt;
}
