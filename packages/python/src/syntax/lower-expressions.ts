import { type Collection, type Expression, type Item, NONE, type Parameter } from "./ast";
import { isOperation, lowerOperation } from "./lower-operators";
import { lowerStrings } from "./lower-strings";
import { textOf } from "./source";
import { type Clause, comprehension } from "./sugar";
import { commaSeparated, type Node, notEvaluated, notPython, spanOf, splitAt } from "./tree";

export function lowerExpression(node: Node | undefined): Expression {
  if (!node) return NONE;
  if (isOperation(node)) return lowerOperation(node, lowerExpression);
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
      return lowerStrings(node, [node], lowerSequence);
    case "ContinuedString":
      return lowerStrings(node, node.children, lowerSequence);
    case "ParenthesizedExpression":
      return lowerSequence(inner);
    case "TupleExpression":
    case "ComprehensionExpression":
      return lowerDisplay("tuple", inner, node);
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
      if (/^\d+\./.test(textOf(node)) && first?.name === "Number" && !textOf(first).includes("."))
        throw notPython(node);
      if (third?.name === "PropertyName")
        return { kind: "attribute", object: lowerExpression(first), name: textOf(third), at };
      return lowerSubscript(lowerExpression(first), second?.children.slice(1, -1) ?? [], node);
    case "CallExpression":
      return { kind: "call", callee: lowerExpression(first), items: lowerArguments(second), at };
    case "LambdaExpression": {
      const body = [{ kind: "return" as const, value: lowerExpression(node.children.at(-1)) }];
      const parameters = lowerParameters(second?.name === "ParamList" ? second.children : []);
      return { kind: "function", code: { name: "<lambda>", parameters, body, source: at.source } };
    }
    case "NamedExpression":
      return { kind: "bind", name: textOf(first ?? node), value: lowerExpression(third) };
    case "Ellipsis":
      return { kind: "unsupported", at };
    default:
      throw notEvaluated(node);
  }
}

/** `a` alone, or the tuple `a, b`. */
export function lowerSequence(nodes: readonly Node[]): Expression {
  const [first] = nodes;
  if (!first || nodes.length === 1) return lowerExpression(first);
  if (!nodes.some(({ name }) => name === ",")) return lowerItem(nodes).value;
  return lowerDisplay("tuple", nodes, first);
}

export function lowerArguments(list: Node | undefined): Item[] {
  const nodes = list?.children.slice(1, -1) ?? [];
  if (!list) return [];
  if (nodes.some(({ name }) => name === "for")) return [{ value: lowerDisplay("tuple", nodes, list) }];
  const items = commaSeparated(nodes).map(lowerItem);
  const order = items.map(({ star, keyword }) => (keyword ? "k" : star === "**" ? "m" : star ? "s" : "p")).join("");
  if (/[km].*p|m.*s/.test(order) || hasRepeats(items.map(({ keyword }) => keyword))) throw notPython(list);
  return items;
}

function hasRepeats(names: readonly (string | undefined)[]): boolean {
  return names.some((name, n) => name && names.indexOf(name) < n);
}

export function lowerParameters(nodes: readonly Node[]): Parameter[] {
  // The tree has no node for the slash.
  const slash =
    nodes.find(({ name, source, to }) => name === "," && /^(\s|#.*\n)*\//.test(source.text.slice(to)))?.to ?? -1;
  const runs = commaSeparated(nodes.filter(({ name }) => !["(", ")", "TypeDef"].includes(name)));
  const parameters = runs.map((run): Parameter => {
    const [head = [], fallback] = splitAt(run, "AssignOp");
    const [first = "", second = ""] = head.map(textOf);
    const star = first.startsWith("*") ? first : undefined;
    const isPositionalOnly = run.some(({ from }) => from < slash);
    return { name: star ? second : first, star, fallback: fallback && lowerExpression(fallback[0]), isPositionalOnly };
  });
  const order = parameters
    .map(({ star, fallback }) => (star === "**" ? "m" : star ? "s" : fallback ? "d" : "p"))
    .join("");
  if (nodes[0] && (!/^p*d*(s[pd]*)?m?$/.test(order) || hasRepeats(parameters.map(({ name }) => name))))
    throw notPython(nodes[0]);
  return parameters;
}

function lowerItem(run: readonly Node[]): Item {
  const [first, second] = run;
  const value = lowerExpression(run.at(-1));
  if (!first || !second) return { value };
  if (run.length === 2) return { value, star: textOf(first) };
  if (textOf(second) === "=") return { value, keyword: textOf(first) };
  if (textOf(second) === ":=") return { value: { kind: "bind", name: textOf(first), value } };
  if (second.name !== ":") throw notEvaluated(second);
  const items = [{ value: lowerExpression(first) }, { value }];
  return { value: { kind: "display", type: "tuple", items, at: spanOf(first) } };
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
  const { value, star, keyword } = lowerItem(head);
  if (star || keyword || head.some(({ name }) => name === ",")) throw notPython(whole);
  return comprehension(type === "tuple" ? undefined : type, value, clauses, at);
}

function lowerSubscript(object: Expression, nodes: readonly Node[], whole: Node): Expression {
  const at = spanOf(whole);
  const [first] = nodes;
  if (first?.name !== "Slice" || nodes.length > 1) return { kind: "index", object, index: lowerSequence(nodes), at };
  return { kind: "slice", object, bounds: splitAt(first.children, ":").map(([bound]) => lowerExpression(bound)), at };
}

function lowerNumber(node: Node): Expression {
  const text = textOf(node).replaceAll("_", "");
  const value = Number(text);
  if (/^0+[1-9]\d*$/.test(text)) throw notPython(node);
  if (/^[\d.]+(e[-+]?\d+)?$/i.test(text) && /[.e]/i.test(text)) return { kind: "float", value };
  return Number.isSafeInteger(value) ? { kind: "constant", value } : { kind: "unsupported", at: spanOf(node) };
}
