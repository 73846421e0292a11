import type { Expression, Handler, Source, Statement } from "./ast";
import { lowerArguments, lowerExpression, lowerParameters, lowerSequence } from "./lower-expressions";
import { commaSeparated, type Node, parseTree, spanOf, splitAt, textOf } from "./tree";
import { Abort } from "./unknown";

/** A keyword, what follows it, and the block after the colon. */
interface Part {
  readonly keyword: string;
  readonly header: Node[];
  readonly body: Statement[];
}

/** Throws `Abort` for bad syntax, and for syntax whose effects could not even be bounded. */
export function parseStatements(source: Source): Statement[] {
  return lowerBlock(parseTree(source));
}

/** The statements of a module, without those that are beyond us. */
export function parseModule(source: Source): Statement[] {
  const unlessAborted = (lower: () => Statement | Statement[]): Statement[] => {
    try {
      return [lower()].flat();
    } catch (thrown) {
      if (thrown instanceof Abort) return [];
      throw thrown;
    }
  };
  return unlessAborted(() => parseTree(source).children.flatMap((node) => unlessAborted(() => lowerStatement(node))));
}

function lowerBlock(block: Node | undefined): Statement[] {
  return block?.children.filter(({ name }) => name !== ":" && name !== ";").flatMap(lowerStatement) ?? [];
}

function lowerStatement(node: Node): Statement | Statement[] {
  const at = spanOf(node);
  const { children } = node;
  const rest = children.slice(1);
  switch (node.name) {
    case "StatementGroup":
      return lowerBlock(node);
    case "PassStatement":
    case "AssertStatement":
    case "PrintStatement":
      return [];
    case "ExpressionStatement":
      return { kind: "expression", value: lowerSequence(children) };
    case "AssignStatement": {
      const targets = splitAt(
        children.filter(({ name }) => name !== "TypeDef"),
        "AssignOp",
      ).map(lowerSequence);
      const value = targets.pop();
      return value && targets.length > 0 ? { kind: "assign", targets, value, at } : [];
    }
    case "UpdateStatement": {
      const [target, operator, ...value] = children;
      const text = operator ? textOf(operator).slice(0, -1) : "";
      return { kind: "update", target: lowerExpression(target), operator: text, value: lowerSequence(value), at };
    }
    case "DeleteStatement":
      return commaSeparated(rest).map((target) => ({ kind: "delete", target: lowerSequence(target), at }));
    case "ReturnStatement":
      return { kind: "return", value: lowerSequence(rest) };
    case "YieldStatement": {
      const value: Expression = rest[0]?.name === "from" ? lowerExpression(rest[1]) : one(rest, node);
      return { kind: "expression", value: { kind: "yield", value, at } };
    }
    case "RaiseStatement":
      return { kind: "raise", value: rest[0] && lowerExpression(rest[0]), at };
    case "BreakStatement":
      return { kind: "break" };
    case "ContinueStatement":
      return { kind: "continue" };
    case "ImportStatement":
      return lowerImport(node);
    case "ScopeStatement":
      return { kind: "nonlocal", names: commaSeparated(rest).flat().map(textOf), at };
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
  throw new Abort("this syntax is not evaluated", at);
}

/** A list of the one value that a plain `yield` gives. */
function one(nodes: readonly Node[], whole: Node): Expression {
  const value = lowerSequence(nodes.filter(({ from, to }) => from < to));
  return { kind: "display", type: "list", items: [{ value, star: undefined, keyword: undefined }], at: spanOf(whole) };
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
    case "with": {
      // No context manager is modelled, so each one is a value that is not known.
      const opened = commaSeparated(header).flatMap(([value, , target]): Statement[] => [
        { kind: "expression", value: lowerExpression(value) },
        { kind: "assign", targets: target ? [lowerExpression(target)] : [], value: { kind: "unsupported", at }, at },
      ]);
      return [...opened, ...body];
    }
    default:
      throw new Abort("this syntax is not evaluated", at);
  }
}

function lowerHandler({ header: [type, , name], body }: Part): Handler {
  return { type: type && lowerExpression(type), name: name && textOf(name), body };
}

function lowerDefinition(node: Node, decorators: Expression[]): Statement {
  const at = spanOf(node);
  const child = (wanted: string): Node | undefined => node.children.find(({ name }) => name === wanted);
  const name = textOf(child("VariableName") ?? node);
  const body = lowerBlock(child("Body"));
  if (node.name === "ClassDefinition")
    return { kind: "class", name, bases: lowerArguments(child("ArgList")), body, at };
  const parameters = lowerParameters(child("ParamList")?.children ?? []);
  return { kind: "def", code: { name, parameters, body, generator: yields(child("Body") ?? node) }, decorators, at };
}

/** The function that a decorator names, without the arguments that it is given. */
function lowerDecorator(node: Node): Expression {
  const at = spanOf(node);
  const [name = "", ...members] = textOf(node)
    .slice(1)
    .replace(/\([^]*/, "")
    .trim()
    .split(".");
  const root: Expression = { kind: "name", name, at };
  return members.reduce<Expression>((object, member) => ({ kind: "attribute", object, name: member, at }), root);
}

function yields(node: Node): boolean {
  return node.name === "YieldStatement" || (node.name !== "FunctionDefinition" && node.children.some(yields));
}

function lowerImport(node: Node): Statement[] {
  const [from = [], names = []] = splitAt(
    node.children.filter(({ name }) => name !== "(" && name !== ")"),
    "import",
  );
  const dotted = (nodes: readonly Node[]): string[] => (nodes.length > 0 ? nodes.map(textOf).join("").split(".") : []);
  return commaSeparated(names).map((run) => {
    const [imported = [], alias] = splitAt(run, "as");
    const path = [...dotted(from.slice(1)), ...dotted(imported)];
    if (alias || from.length > 0) return { kind: "import", name: dotted(alias ?? imported).join("."), path };
    return { kind: "import", name: path[0] ?? "", path: path.slice(0, 1) };
  });
}
