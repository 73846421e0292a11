import { jumpsOutsideLoop } from "./analysis";
import type { Expression, Handler, Statement } from "./ast";
import { lowerArguments, lowerExpression, lowerParameters, lowerSequence } from "./lower-expressions";
import { type Source, textOf } from "./source";
import { assertion, update, withStatement, yieldFrom } from "./sugar";
import { commaSeparated, type Node, notEvaluated, notPython, parseTree, spanOf, splitAt } from "./tree";

/** A keyword, what follows it, and the block after the colon. */
interface Part {
  readonly keyword: string;
  readonly header: Node[];
  readonly body: Statement[];
}

/** Throws `Abort` for bad syntax, and for syntax whose effects could not even be bounded. */
export function parseStatements(source: Source): Statement[] {
  const tree = parseTree(source);
  const statements = lowerBlock(tree);
  if (jumpsOutsideLoop(statements)) throw notPython(tree);
  return statements;
}

function lowerBlock(block: Node | undefined): Statement[] {
  return block?.children.filter(({ name }) => name !== ":" && name !== ";").flatMap(lowerStatement) ?? [];
}

function lowerStatement(node: Node): Statement | Statement[] {
  const at = spanOf(node);
  const { children } = node;
  const [first, ...rest] = children;
  switch (node.name) {
    case "StatementGroup":
      return lowerBlock(node);
    case "PassStatement":
      return [];
    case "AssertStatement": {
      const [test = [], ...message] = commaSeparated(rest);
      return assertion(lowerSequence(test), message.map(lowerSequence), at);
    }
    case "ExpressionStatement":
      return { kind: "expression", value: lowerSequence(children) };
    case "AssignStatement":
      return lowerAssignment(node);
    case "UpdateStatement": {
      const [operator = node, ...value] = rest;
      return update(lowerExpression(first), textOf(operator).slice(0, -1), lowerSequence(value), at);
    }
    case "DeleteStatement":
      return commaSeparated(rest).map((target) => ({ kind: "delete", target: lowerSequence(target), at }));
    case "ReturnStatement":
      return { kind: "return", value: lowerSequence(rest) };
    case "YieldStatement":
      if (rest[0]?.name === "from") return yieldFrom(lowerExpression(rest[1]), at);
      return { kind: "yield", value: lowerSequence(rest.filter(({ from, to }) => from < to)) };
    case "RaiseStatement":
      return { kind: "raise", value: rest[0] && lowerExpression(rest[0]), at };
    case "BreakStatement":
      return { kind: "break" };
    case "ContinueStatement":
      return { kind: "continue" };
    case "ImportStatement":
      return lowerImport(node);
    case "ScopeStatement":
      return { kind: first?.name === "global" ? "global" : "nonlocal", names: commaSeparated(rest).flat().map(textOf) };
    case "FunctionDefinition":
    case "ClassDefinition":
      return lowerDefinition(node, []);
    case "DecoratedStatement":
      return lowerDefinition(children.at(-1) ?? node, children.slice(0, -1).map(lowerDecorator));
    case "IfStatement":
    case "ForStatement":
    case "WhileStatement":
    case "TryStatement":
    case "WithStatement":
      return lowerCompound(node);
  }
  throw notEvaluated(node);
}

function lowerAssignment(node: Node): Statement[] {
  const nodes = node.children.filter(({ name }) => name !== "TypeDef");
  const targets = splitAt(nodes, "AssignOp").map(lowerSequence);
  const [first] = targets;
  const value = targets.pop();
  const statements: Statement[] =
    value && targets.length > 0 ? [{ kind: "assign", targets, value, at: spanOf(node) }] : [];
  if (nodes.length < node.children.length && first?.kind === "name")
    statements.push({ kind: "annotate", name: first.name });
  return statements;
}

function lowerCompound(node: Node): Statement | Statement[] {
  const at = spanOf(node);
  const blocks = node.children.filter(({ name }) => name === "Body");
  const parts = splitAt(node.children, "Body")
    .slice(0, -1)
    .map(([keyword, ...header], n): Part => ({ keyword: keyword?.name ?? "", header, body: lowerBlock(blocks[n]) }));
  const bodyOf = (keyword: string): Statement[] => parts.find((part) => part.keyword === keyword)?.body ?? [];
  const { keyword = "", header = [], body = [] } = parts[0] ?? {};
  const otherwise = bodyOf("else");
  switch (keyword) {
    case "if":
      return parts
        .filter((part) => part.keyword !== "else")
        .reduceRight<Statement[]>(
          (rest, part) => [{ kind: "if", test: lowerSequence(part.header), body: part.body, otherwise: rest }],
          otherwise,
        );
    case "while":
      return { kind: "while", test: lowerSequence(header), body, otherwise };
    case "for": {
      const [target = [], iterable = []] = splitAt(header, "in");
      return { kind: "for", target: lowerSequence(target), iterable: lowerSequence(iterable), body, otherwise, at };
    }
    case "try": {
      const handlers = parts.filter((part) => part.keyword === "except").map(lowerHandler);
      return { kind: "try", body, handlers, otherwise, always: bodyOf("finally") };
    }
    case "with":
      return commaSeparated(header.filter(({ name }) => name !== "(" && name !== ")")).reduceRight(
        (inner, [value = node, , target]) =>
          withStatement(lowerExpression(value), target && lowerExpression(target), inner, spanOf(value)),
        body,
      );
    default:
      throw notEvaluated(node);
  }
}

function lowerHandler({ header: [type, separator, name], body }: Part): Handler {
  if (separator && separator.name !== "as") throw notPython(separator);
  return { type: type && lowerExpression(type), name: name && textOf(name), body };
}

function lowerDefinition(node: Node, decorators: Expression[]): Statement {
  const at = spanOf(node);
  const child = (wanted: string): Node | undefined => node.children.find(({ name }) => name === wanted);
  if (child("async")) throw notEvaluated(node);
  const name = textOf(child("VariableName") ?? node);
  const body = lowerBlock(child("Body"));
  if (jumpsOutsideLoop(body)) throw notPython(node);
  if (node.name === "ClassDefinition")
    return { kind: "class", name, bases: lowerArguments(child("ArgList")), body, decorators, at };
  const parameters = lowerParameters(child("ParamList")?.children ?? []);
  return { kind: "def", name, code: { name, parameters, body, source: at.source }, decorators, at };
}

function lowerDecorator(node: Node): Expression {
  const at = spanOf(node);
  const [first, ...rest] = node.children.filter(({ name }) => name !== "At" && name !== ".");
  return rest.reduce<Expression>(
    (object, part) =>
      part.name === "ArgList"
        ? { kind: "call", callee: object, items: lowerArguments(part), at }
        : { kind: "attribute", object, name: textOf(part), at },
    lowerExpression(first),
  );
}

function lowerImport(node: Node): Statement[] {
  const at = spanOf(node);
  const [from = [], names = []] = splitAt(
    node.children.filter(({ name }) => name !== "(" && name !== ")"),
    "import",
  );
  const dotted = (nodes: readonly Node[]): string => nodes.map(textOf).join("");
  return commaSeparated(names).map((run) => {
    const [imported = "", alias] = splitAt(run, "as").map(dotted);
    if (from.length > 0)
      return { kind: "import", name: alias ?? imported, module: dotted(from.slice(1)), member: imported, at };
    return { kind: "import", name: alias ?? imported.replace(/\..*/, ""), module: imported, top: !alias, at };
  });
}
