import { walrusNames } from "./analysis";
import { callOf, type Collection, type Expression, methodCallOf, NONE, type Statement } from "./ast";
import type { Span } from "./source";
import { notPython } from "./tree";

// Constructs that are spelled out in simpler ones, so that the evaluator has fewer to follow through unknown values.

export interface Clause {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly conditions: Expression[];
}

const nameAt = (name: string, at: Span): Expression => ({ kind: "name", name, at });
const assignment = (target: Expression, value: Expression, at: Span): Statement => ({
  kind: "assign",
  targets: [target],
  value,
  at,
});
const when = (test: Expression, ...body: Statement[]): Statement => ({ kind: "if", test, body, otherwise: [] });

/** A function that is called at once with the first iterable. With no `type` it is a generator. */
export function comprehension(
  type: Collection | undefined,
  element: Expression,
  clauses: readonly Clause[],
  at: Span,
): Expression {
  const results = nameAt(".results", at);
  const innermost: Statement = type
    ? { kind: "expression", value: methodCallOf(results, "append", [element], at) }
    : { kind: "yield", value: element };
  const loops = clauses.reduceRight<Statement>(
    (inner, { target, iterable, conditions }, n) => ({
      kind: "for",
      target,
      iterable: n === 0 ? nameAt(".source", at) : iterable,
      body: [conditions.reduceRight<Statement>((body, test) => when(test, body), inner)],
      otherwise: [],
      at,
    }),
    innermost,
  );
  const shared = [element, ...clauses.flatMap(({ conditions }) => conditions)].flatMap(walrusNames);
  const body: Statement[] = [{ kind: "nonlocal", names: shared.filter((name) => !name.startsWith(".")) }, loops];
  if (type) {
    const all: Expression = { kind: "display", type, items: [{ value: results, star: "*" }], at };
    body.unshift(assignment(results, { kind: "display", type: "list", items: [], at }, at));
    body.push({ kind: "return", value: type === "list" ? results : all });
  }
  const code = { name: "<comprehension>", parameters: [{ name: ".source" }], body, source: at.source };
  const source = clauses[0]?.iterable ?? NONE;
  // A generator starts on its first iterable when it is made, and not when it is first read.
  return callOf({ kind: "function", code }, [type ? source : callOf(nameAt(".iter", at), [source], at)], at);
}

export function withStatement(
  value: Expression,
  target: Expression | undefined,
  body: Statement[],
  at: Span,
): Statement[] {
  const [manager, failed] = [nameAt(`.manager${at.from}`, at), nameAt(`.failed${at.from}`, at)];
  const error = nameAt(".error", at);
  const exit = (...args: Expression[]): Expression => methodCallOf(manager, "__exit__", args, at);
  const type: Expression = { kind: "attribute", object: error, name: "__class__", at };
  const handling = [
    assignment(failed, { kind: "constant", value: true }, at),
    when({ kind: "not", operand: exit(type, error, NONE) }, { kind: "raise", value: undefined, at }),
  ];
  return [
    assignment(manager, value, at),
    { kind: "assign", targets: target ? [target] : [], value: methodCallOf(manager, "__enter__", [], at), at },
    assignment(failed, { kind: "constant", value: false }, at),
    {
      kind: "try",
      body,
      handlers: [{ type: undefined, name: ".error", body: handling }],
      otherwise: [],
      always: [when({ kind: "not", operand: failed }, { kind: "expression", value: exit(NONE, NONE, NONE) })],
    },
  ];
}

/** `a[b] += c`, with `a` and `b` evaluated once. */
export function update(target: Expression, operator: string, value: Expression, at: Span): Statement[] {
  const before: Statement[] = [];
  const kept = (part: Expression): Expression => {
    const name = nameAt(`.part${before.length}`, at);
    before.push(assignment(name, part, at));
    return name;
  };
  if (target.kind === "attribute") target = { ...target, object: kept(target.object) };
  else if (target.kind === "index") target = { ...target, object: kept(target.object), index: kept(target.index) };
  else if (target.kind === "slice")
    target = { ...target, object: kept(target.object), bounds: target.bounds.map(kept) };
  else if (target.kind !== "name") throw notPython(at);
  const cleanUp = before.map((_, n) => assignment(nameAt(`.part${n}`, at), NONE, at));
  return [...before, { kind: "update", target, operator, value, at }, ...cleanUp];
}

export function assertion(test: Expression, message: Expression[], at: Span): Statement {
  return when(
    { kind: "not", operand: test },
    { kind: "raise", value: callOf(nameAt("AssertionError", at), message, at), at },
  );
}

export function yieldFrom(iterable: Expression, at: Span): Statement {
  const value = nameAt(".item", at);
  return { kind: "for", target: value, iterable, body: [{ kind: "yield", value }], otherwise: [], at };
}
