import type { Clause, Collection, Expression, Item, Parameter } from "./ast";
import { lowerStrings } from "./lower-strings";
import { commaSeparated, type Node, spanOf, splitAt, textOf } from "./tree";
import { Abort } from "./unknown";

export const NONE: Expression = { kind: "constant", value: null };
const COMPARISON = /^([<>]=?|[=!]=|(not )?in|is( not)?)$/;

export function lowerExpression(node: Node | undefined): Expression {
  if (!node) return NONE;
  const at = spanOf(node);
  const [first, second, third] = node.children;
  const inner = node.children.slice(1, -1);
  switch (node.name) {
    case "VariableName":
      return { kind: "name", name: textOf(node), at };
    case "None":
      return NONE;
    case "Boolean":
      return { kind: "constant", value: textOf(node) === "True" };
    case "Number":
      return lowerNumber(node);
    case "String":
    case "FormatString":
      return lowerStrings(node, [node], lowerExpression);
    case "ContinuedString":
      return lowerStrings(node, node.children, lowerExpression);
    case "ParenthesizedExpression":
      return lowerSequence(inner);
    case "TupleExpression":
      return lowerDisplay("tuple", inner, node);
    case "ComprehensionExpression":
      return lowerDisplay("iterator", inner, node);
    case "ArrayExpression":
    case "ArrayComprehensionExpression":
      return lowerDisplay("list", inner, node);
    case "SetExpression":
    case "SetComprehensionExpression":
      return lowerDisplay("set", inner, node);
    case "DictionaryExpression":
    case "DictionaryComprehensionExpression":
      return lowerDisplay("dict", inner, node);
    case "MemberExpression":
      if (third?.name === "PropertyName")
        return { kind: "attribute", object: lowerExpression(first), name: textOf(third), at };
      return lowerSubscript(lowerExpression(first), second?.children.slice(1, -1) ?? [], node);
    case "CallExpression":
      return { kind: "call", callee: lowerExpression(first), items: lowerArguments(second), at };
    case "ConditionalExpression": {
      const [then, test, otherwise] = [first, third, node.children[4]];
      return {
        kind: "conditional",
        test: lowerExpression(test),
        then: lowerExpression(then),
        otherwise: lowerExpression(otherwise),
      };
    }
    case "LambdaExpression": {
      const body = [{ kind: "return" as const, value: lowerExpression(node.children.at(-1)) }];
      const parameters = lowerParameters(second?.name === "ParamList" ? second.children : []);
      return { kind: "function", code: { name: "<lambda>", parameters, body, generator: false } };
    }
    case "NamedExpression":
      return { kind: "bind", name: textOf(first ?? node), value: lowerExpression(third) };
    case "Ellipsis":
      return { kind: "unsupported", at };
    case "UnaryExpression":
    case "BinaryExpression":
      return isLogic(node) ? lowerLogic(node) : lowerOperator(node);
    default:
      throw new Abort("this syntax is not evaluated", at);
  }
}

/** `a` alone, or the tuple `a, b`. */
export function lowerSequence(nodes: readonly Node[]): Expression {
  const [first] = nodes;
  if (!first || nodes.length === 1) return lowerExpression(first);
  return lowerDisplay("tuple", nodes, first);
}

export function lowerArguments(list: Node | undefined): Item[] {
  const nodes = list?.children.slice(1, -1) ?? [];
  if (list && nodes.some(({ name }) => name === "for")) return [plain(lowerDisplay("iterator", nodes, list))];
  return commaSeparated(nodes).map(lowerItem);
}

export function lowerParameters(nodes: readonly Node[]): Parameter[] {
  return commaSeparated(nodes.filter(({ name }) => !["(", ")", "/", "TypeDef"].includes(name))).map((run) => {
    const [head = [], fallback] = splitAt(run, "AssignOp");
    const [first = "", second = ""] = head.map(textOf);
    const star = first.startsWith("*") ? first : undefined;
    return { name: star ? second : first, star, fallback: fallback && lowerExpression(fallback[0]) };
  });
}

function plain(value: Expression): Item {
  return { value, star: undefined, keyword: undefined };
}

function lowerItem(run: readonly Node[]): Item {
  const [first, second] = run;
  const value = lowerExpression(run.at(-1));
  if (!first || !second) return plain(value);
  if (run.length === 2) return { ...plain(value), star: textOf(first) };
  if (textOf(second) === "=") return { ...plain(value), keyword: textOf(first) };
  if (second.name !== ":") throw new Abort("this syntax is not evaluated", spanOf(second));
  return plain({
    kind: "display",
    type: "tuple",
    items: [lowerExpression(first), value].map(plain),
    at: spanOf(first),
  });
}

function lowerDisplay(type: Collection, nodes: readonly Node[], whole: Node): Expression {
  const at = spanOf(whole);
  const [head = [], ...loops] = splitAt(nodes, "for");
  if (loops.length === 0) return { kind: "display", type, items: commaSeparated(head).map(lowerItem), at };
  const clauses = loops.map((loop): Clause => {
    const [header = [], ...conditions] = splitAt(loop, "if");
    const [target = [], iterable = []] = splitAt(header, "in");
    return {
      target: lowerSequence(target),
      iterable: lowerSequence(iterable),
      conditions: conditions.map(lowerSequence),
    };
  });
  return { kind: "comprehension", type, element: lowerItem(head).value, clauses, at };
}

function lowerSubscript(object: Expression, nodes: readonly Node[], whole: Node): Expression {
  const at = spanOf(whole);
  const [first] = nodes;
  if (first?.name !== "Slice" || nodes.length > 1) return { kind: "index", object, index: lowerSequence(nodes), at };
  return {
    kind: "slice",
    object,
    bounds: splitAt(first.children, ":").map(([bound]) => bound && lowerExpression(bound)),
    at,
  };
}

function lowerNumber(node: Node): Expression {
  const text = textOf(node).replaceAll("_", "");
  const value = Number(text);
  if (/^[\d.]+(e[-+]?\d+)?$/i.test(text) && /[.e]/i.test(text)) return { kind: "float", value };
  return Number.isSafeInteger(value) ? { kind: "constant", value } : { kind: "unsupported", at: spanOf(node) };
}

function operatorOf(node: Node): string {
  const { children } = node;
  return (node.name === "UnaryExpression" ? children.slice(0, 1) : children.slice(1, -1)).map(textOf).join(" ");
}

function lowerOperator(node: Node): Expression {
  const at = spanOf(node);
  const operator = operatorOf(node);
  const [first] = node.children;
  const right = lowerExpression(node.children.at(-1));
  if (node.name === "UnaryExpression") {
    const left: Expression = { kind: "constant", value: operator === "~" ? -1 : 0 };
    return { kind: "binary", operator: operator === "+" ? "+" : "-", left, right, at };
  }
  const left = lowerExpression(first);
  if (first?.name !== "BinaryExpression" || !COMPARISON.test(operator) || !COMPARISON.test(operatorOf(first))) {
    return { kind: "binary", operator, left, right, at };
  }
  // `a < b < c` is `a < b and b < c`.
  const middle = lowerExpression(first.children.at(-1));
  return { kind: "and", left, right: { kind: "binary", operator, left: middle, right, at } };
}

function isLogic(node: Node): boolean {
  return /^(Unary|Binary)Expression$/.test(node.name) && /^(and|or|not)$/.test(operatorOf(node));
}

/** The parser reads `not a and b` as `not (a and b)`, so the operators are laid out flat and grouped again. */
function lowerLogic(node: Node): Expression {
  const flatten = (part: Node): Node[] => (isLogic(part) ? part.children.flatMap(flatten) : [part]);
  const join = (kind: "and" | "or", operands: Expression[]): Expression =>
    operands.reduceRight((right, left) => ({ kind, left, right }));
  const negated = ([first, ...rest]: Node[]): Expression =>
    first?.name === "not" ? { kind: "not", operand: negated(rest) } : lowerExpression(first);
  const alternatives = splitAt(flatten(node), "or").map((run) => join("and", splitAt(run, "and").map(negated)));
  return join("or", alternatives);
}
