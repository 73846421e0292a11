import type { Source, Span } from "./source";

/** An argument, or an element of a display. `star` is `*` or `**`. */
export interface Item {
  readonly value: Expression;
  readonly star?: string;
  readonly keyword?: string;
}

export interface Parameter {
  readonly name: string;
  readonly star?: string;
  readonly fallback?: Expression;
  readonly isPositionalOnly?: boolean;
}

export interface FunctionCode {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
  readonly source: Source;
}

export interface FormatField {
  readonly value: Expression;
  readonly conversion: string;
  readonly spec: Expression;
}

export type Collection = "list" | "tuple" | "set" | "dict";

/** Names that the lowering makes up start with a dot, so that no program can use them. */
export type Expression =
  | { kind: "constant"; value: null | boolean | number | string }
  | { kind: "float"; value: number }
  | { kind: "bytes"; value: string }
  | { kind: "name"; name: string; at: Span }
  | { kind: "format"; parts: (string | FormatField)[]; at: Span }
  /** The items of a dict are pairs. */
  | { kind: "display"; type: Collection; items: Item[]; at: Span }
  | { kind: "attribute"; object: Expression; name: string; at: Span }
  | { kind: "index"; object: Expression; index: Expression; at: Span }
  | { kind: "slice"; object: Expression; bounds: Expression[]; at: Span }
  | { kind: "call"; callee: Expression; items: Item[]; at: Span }
  | { kind: "unary"; operator: string; operand: Expression; at: Span }
  | { kind: "binary"; operator: string; left: Expression; right: Expression; at: Span }
  | { kind: "and" | "or"; left: Expression; right: Expression }
  | { kind: "bind"; name: string; value: Expression }
  | { kind: "not"; operand: Expression }
  | { kind: "conditional"; test: Expression; then: Expression; otherwise: Expression }
  | { kind: "function"; code: FunctionCode }
  | { kind: "unsupported"; at: Span };

export interface Handler {
  readonly type: Expression | undefined;
  readonly name: string | undefined;
  readonly body: Statement[];
}

/** `with`, `assert`, `yield from` and comprehensions are lowered to these. */
export type Statement =
  | { kind: "expression"; value: Expression }
  | { kind: "assign"; targets: Expression[]; value: Expression; at: Span }
  | { kind: "annotate"; name: string }
  | { kind: "update"; target: Expression; operator: string; value: Expression; at: Span }
  | { kind: "delete"; target: Expression; at: Span }
  | { kind: "if"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "for"; target: Expression; iterable: Expression; body: Statement[]; otherwise: Statement[]; at: Span }
  | { kind: "while"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "try"; body: Statement[]; handlers: Handler[]; otherwise: Statement[]; always: Statement[] }
  | { kind: "return" | "yield"; value: Expression }
  | { kind: "raise"; value: Expression | undefined; at: Span }
  | { kind: "break" | "continue" }
  | { kind: "global" | "nonlocal"; names: string[] }
  | { kind: "def"; name: string; code: FunctionCode; decorators: Expression[]; at: Span }
  | { kind: "class"; name: string; bases: Item[]; body: Statement[]; decorators: Expression[]; at: Span }
  /** Binds `name` to the module, to its `member`, or with `top` to its outermost package. The member may be `*`. */
  | { kind: "import"; name: string; module: string; member?: string; top?: boolean; at: Span };

export type ExpressionOf<Kind> = Expression & { kind: Kind };
export type StatementOf<Kind> = Statement & { kind: Kind };

export const NONE: Expression = { kind: "constant", value: null };

export function callOf(callee: Expression, args: readonly Expression[], at: Span): Expression {
  return { kind: "call", callee, items: args.map((value) => ({ value })), at };
}

export function methodCallOf(object: Expression, name: string, args: readonly Expression[], at: Span): Expression {
  return callOf({ kind: "attribute", object, name, at }, args, at);
}
