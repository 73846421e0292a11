/** A piece of Python, and where its first line is. Inline expressions are shared between files and have no `file`. */
export interface Source {
  readonly text: string;
  readonly file: string | undefined;
  readonly line: number;
}

export interface Span {
  readonly source: Source;
  readonly from: number;
  readonly to: number;
}

/** An argument, or an element of a display. `star` is `*` or `**`. */
export interface Item {
  readonly value: Expression;
  readonly star: string | undefined;
  readonly keyword: string | undefined;
}

export interface Clause {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly conditions: Expression[];
}

export interface Parameter {
  readonly name: string;
  readonly star: string | undefined;
  readonly fallback: Expression | undefined;
}

export interface FunctionCode {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
  readonly generator: boolean;
}

export interface FormatField {
  readonly value: Expression;
  readonly conversion: string;
  readonly spec: string;
}

export type Collection = "list" | "tuple" | "set" | "dict" | "iterator";

export type Expression =
  | { kind: "constant"; value: null | boolean | number | string }
  | { kind: "float"; value: number }
  | { kind: "name"; name: string; at: Span }
  | { kind: "format"; parts: (string | FormatField)[]; at: Span }
  | { kind: "display"; type: Collection; items: Item[]; at: Span }
  | { kind: "comprehension"; type: Collection; element: Expression; clauses: Clause[]; at: Span }
  | { kind: "attribute"; object: Expression; name: string; at: Span }
  | { kind: "index"; object: Expression; index: Expression; at: Span }
  | { kind: "slice"; object: Expression; bounds: (Expression | undefined)[]; at: Span }
  | { kind: "call"; callee: Expression; items: Item[]; at: Span }
  | { kind: "binary"; operator: string; left: Expression; right: Expression; at: Span }
  | { kind: "and" | "or"; left: Expression; right: Expression }
  | { kind: "bind"; name: string; value: Expression }
  | { kind: "not"; operand: Expression }
  | { kind: "conditional"; test: Expression; then: Expression; otherwise: Expression }
  | { kind: "function"; code: FunctionCode }
  | { kind: "yield"; value: Expression; at: Span }
  | { kind: "unsupported"; at: Span };

export interface Handler {
  readonly type: Expression | undefined;
  readonly name: string | undefined;
  readonly body: Statement[];
}

export type Statement =
  | { kind: "expression"; value: Expression }
  | { kind: "assign"; targets: Expression[]; value: Expression; at: Span }
  | { kind: "update"; target: Expression; operator: string; value: Expression; at: Span }
  | { kind: "delete"; target: Expression; at: Span }
  | { kind: "if"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "for"; target: Expression; iterable: Expression; body: Statement[]; otherwise: Statement[]; at: Span }
  | { kind: "while"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "try"; body: Statement[]; handlers: Handler[]; otherwise: Statement[]; always: Statement[] }
  | { kind: "return"; value: Expression }
  | { kind: "raise"; value: Expression | undefined; at: Span }
  | { kind: "break" | "continue" }
  | { kind: "nonlocal"; names: string[]; at: Span }
  | { kind: "def"; code: FunctionCode; decorators: Expression[]; at: Span }
  | { kind: "class"; name: string; bases: Item[]; body: Statement[]; at: Span }
  | { kind: "import"; name: string; path: string[] };

/** The local names that the statements may bind anew. Functions, classes and imports bind the same thing each time. */
export function assignedNames(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => {
    switch (statement.kind) {
      case "assign":
        return statement.targets.flatMap(targetNames);
      case "update":
        return targetNames(statement.target);
      case "for":
        return [...targetNames(statement.target), ...assignedNames([...statement.body, ...statement.otherwise])];
      case "if":
      case "while":
        return assignedNames([...statement.body, ...statement.otherwise]);
      case "try": {
        const { body, handlers, otherwise, always } = statement;
        return assignedNames([...body, ...handlers.flatMap((handler) => handler.body), ...otherwise, ...always]);
      }
      default:
        return [];
    }
  });
}

function targetNames(target: Expression): string[] {
  if (target.kind === "name") return [target.name];
  return target.kind === "display" ? target.items.flatMap((item) => targetNames(item.value)) : [];
}
