import type { Expression } from "./ast";
import { type Span, textOf } from "./source";
import { type Node, notEvaluated, notPython } from "./tree";

const OPERATIONS = new Set(["UnaryExpression", "BinaryExpression", "ConditionalExpression"]);
/** From the loosest to the tightest. */
const LEVELS = [
  "if",
  "or",
  "and",
  "not",
  "< > <= >= == != in is",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / // % @",
  "",
  "**",
];
const [NOT, COMPARISON, SIGN] = [3, 4, 11];
const LEVEL_OF = new Map(LEVELS.flatMap((row, level) => row.split(" ").map((operator) => [operator, level] as const)));

export function isOperation(node: Node): boolean {
  return OPERATIONS.has(node.name);
}

/** The parser reads `not a and b` as `not (a and b)`, so operators are laid out flat and grouped again. */
export function lowerOperation(whole: Node, lower: (node: Node) => Expression): Expression {
  const flatten = (node: Node): Node[] => (isOperation(node) ? node.children.flatMap(flatten) : [node]);
  const tokens = flatten(whole);
  let next = 0;
  const peek = (): string => {
    const token = tokens[next];
    return token && /^[a-z]|Op$/.test(token.name) ? textOf(token) : "";
  };
  const take = (): Node => {
    const token = tokens[next++];
    if (!token) throw notEvaluated(whole);
    return token;
  };
  const since = (start: number): Span => ({
    source: whole.source,
    from: tokens[start]?.from ?? whole.from,
    to: tokens[next - 1]?.to ?? whole.to,
  });
  const levelAhead = (): number => (peek() === "not" ? COMPARISON : peek() ? (LEVEL_OF.get(peek()) ?? -1) : -1);

  const operand = (lowest: number): Expression => {
    const [start, operator] = [next, peek()];
    if (operator === "not" && lowest > NOT) throw notPython(whole);
    const token = take();
    if (!operator) return lower(token);
    if (operator === "not") return { kind: "not", operand: expression(NOT) };
    return { kind: "unary", operator, operand: expression(SIGN), at: since(start) };
  };

  /** `a < b < c` is `a < (m := b) and m < c`. */
  const comparison = (left: Expression, start: number): Expression => {
    let operator = textOf(take());
    if (operator === "not" || (operator === "is" && peek() === "not")) operator += ` ${textOf(take())}`;
    if (operator === "<>") throw notPython(whole);
    const right = expression(COMPARISON + 1);
    const at = since(start);
    if (levelAhead() !== COMPARISON) return { kind: "binary", operator, left, right, at };
    const name = `.${at.to}`;
    const first: Expression = { kind: "binary", operator, left, right: { kind: "bind", name, value: right }, at };
    return { kind: "and", left: first, right: comparison({ kind: "name", name, at }, start) };
  };

  const expression = (lowest: number): Expression => {
    const start = next;
    let left = operand(lowest);
    for (let level = levelAhead(); level >= lowest; level = levelAhead()) {
      if (level === COMPARISON) {
        left = comparison(left, start);
        continue;
      }
      const operator = textOf(take());
      const right = expression(operator === "**" ? SIGN : level + 1);
      if (operator === "if") {
        take();
        left = { kind: "conditional", test: right, then: left, otherwise: expression(0) };
      } else if (operator === "and" || operator === "or") left = { kind: operator, left, right };
      else left = { kind: "binary", operator, left, right, at: since(start) };
    }
    return left;
  };

  const result = expression(0);
  if (next < tokens.length) throw notEvaluated(whole);
  return result;
}
