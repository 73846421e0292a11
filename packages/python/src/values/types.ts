import { type Argument, current, OBJECT, PyClass, PyObject, type Value } from "./core";
import { Unknown, Unsure } from "./unknown";

/** A type that the evaluator or its host implements. */
export function builtInType(name: string, base = OBJECT): PyClass {
  return new PyClass(name, base.mro);
}

// The folder `builtins` gives these their methods.
export const NONE_TYPE = builtInType("NoneType");
NONE_TYPE.isPartial = false;
export const INT = builtInType("int");
export const BOOL = builtInType("bool", INT);
export const FLOAT = builtInType("float");
export const STR = builtInType("str");
export const BYTES = builtInType("bytes");
export const LIST = builtInType("list");
export const TUPLE = builtInType("tuple");
export const RANGE = builtInType("range");
export const DICT = builtInType("dict");
export const VIEW = builtInType("dict_view");
export const SET = builtInType("set");
export const FROZENSET = builtInType("frozenset");
export const ITERATOR = builtInType("iterator");
export const FUNCTION = builtInType("function");
FUNCTION.isPartial = false;
export const METHOD = builtInType("method");

/** Throws `Unsure` for a value that is not known. */
export function typeOf(value: Argument): PyClass {
  if (typeof value === "string") return STR;
  if (value instanceof PyObject && !value.invalidated) return value.type;
  if (value === null || value === undefined) return NONE_TYPE;
  if (typeof value === "object") throw unexpected(value, "");
  return typeof value === "number" ? INT : BOOL;
}

/** For a value that an operation has no rule for. Python may have one, so this is not a `TypeError`. */
export function unexpected(value: Argument, role: string): Unsure {
  const now = current(value ?? null);
  return new Unsure(now instanceof Unknown ? now : `${typeOf(value).name} as ${role} is not evaluated`);
}

/** An object of a class that has nothing but attributes. */
export class Instance extends PyObject {
  override fields: Map<string, Value>;

  constructor(
    readonly type: PyClass,
    fields?: Readonly<Record<string, Value>>,
  ) {
    super();
    this.fields = new Map(fields && Object.entries(fields));
  }
}

/** An object that nothing can change. */
export abstract class Immutable extends PyObject {
  override onInvalidate(): void {
    // There is nothing to invalidate.
  }
}

export class Float extends Immutable {
  readonly type = FLOAT;

  constructor(readonly value: number) {
    super();
  }
}

export class Bytes extends Immutable {
  readonly type = BYTES;

  /** @param latin1 has one character for each byte. */
  constructor(readonly latin1: string) {
    super();
  }
}
