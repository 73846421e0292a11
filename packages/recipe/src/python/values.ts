import type { FunctionCode, Span } from "@bb-fetch2/python";
import type { Frame, Run } from "./run";
import { Signal, Unknown, Unsure } from "@bb-fetch2/python";

/** A `number` is an `int`. Nothing here leads to a JavaScript object's properties: attributes come from tables. */
export type Value =
  null | boolean | number | string | Float | List | Dict | Unknown | Native | Closure | Bound | PyObject;
/** `undefined` is an argument that was left out. */
export type Argument = Value | undefined;
export type Keywords = ReadonlyMap<string, Value>;

export class Float {
  constructor(readonly value: number) {}
}

export abstract class Mutable {
  /** Set once code that was not followed exactly may have changed this. From then on it stands for the whole value. */
  lost: Unknown | undefined;
  abstract contents(): Value[];
}

export class List extends Mutable {
  constructor(
    public items: Value[],
    /** An `iterator` was worked out in advance, and is used up by reading it. A `view` is `dict.keys()` and the like. */
    readonly type: "list" | "tuple" | "iterator" | "view" = "list",
  ) {
    super();
  }

  contents(): Value[] {
    return this.items;
  }
}

/** A dict, or a set: a dict whose values mean nothing. */
export class Dict extends Mutable {
  readonly entries = new Map<string, readonly [key: Value, value: Value]>();

  constructor(
    readonly type: "dict" | "set",
    entries: Iterable<readonly [Value, Value]> = [],
  ) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  static setOf(members: readonly Value[]): Dict {
    const set = new Dict("set");
    for (const member of members) set.set(member, null);
    return set;
  }

  get(key: Value): Value | undefined {
    return this.entries.get(hash(key))?.[1];
  }

  set(key: Value, value: Value): void {
    this.entries.set(hash(key), [key, value]);
  }

  delete(key: Value): boolean {
    return this.entries.delete(hash(key));
  }

  keys(): Value[] {
    return [...this.entries.values()].map(([key]) => key);
  }

  contents(): Value[] {
    return [...this.entries.values()].map(([, value]) => value);
  }
}

function hash(key: Value): string {
  if (typeof key === "string") return key.startsWith("\0") ? `\0${key}` : key;
  if (key === null || typeof key !== "object") return `\0#${key === null ? "None" : Number(key)}`;
  if (key instanceof List && key.type === "tuple") return `\0${JSON.stringify(key.items.map(hash))}`;
  throw unexpected(key, "a key");
}

/** A function of our own. A method gets its object as the first argument. */
export class Native {
  readonly parameters: readonly string[];

  constructor(
    /** Separated by spaces. `*` takes any number of arguments, and `**` any keywords. */
    parameters: string,
    readonly body: (args: Argument[], run: Run, keywords: Keywords) => Value,
    /** A `pure` one is not called with unknown arguments. One that `mutates` changes its first argument. */
    readonly kind: "pure" | "lenient" | "mutates" = "pure",
  ) {
    this.parameters = parameters.split(" ").filter(Boolean);
  }
}

export type Members = Readonly<Record<string, Value>>;

export function memberOf(members: Members, name: string): Value | undefined {
  return Object.hasOwn(members, name) ? members[name] : undefined;
}

/** A `def` or a `lambda`. */
export class Closure {
  /** How many calls of it are under way in code that might not run. */
  doubtfulCalls = 0;

  constructor(
    readonly code: FunctionCode,
    readonly fallbacks: readonly Argument[],
    readonly outer: Frame,
  ) {}
}

export class Bound {
  constructor(
    readonly method: Native | Closure,
    readonly self: Value,
  ) {}
}

/** Anything with attributes of its own: a module, a class, an instance, `d`. */
export abstract class PyObject extends Mutable {
  /** `undefined` for an attribute that is not modelled. */
  abstract attribute(name: string, run: Run): Value | undefined;

  contents(): Value[] {
    return [];
  }
}

export class PyClass extends PyObject {
  constructor(
    readonly name: string,
    readonly base?: PyClass,
    readonly members: ReadonlyMap<string, Value> = new Map(),
    /** What calling a built-in type does. */
    readonly construct?: Native,
  ) {
    super();
  }

  attribute(name: string): Value | undefined {
    return name === "__name__" ? this.name : (this.members.get(name) ?? this.base?.attribute(name));
  }

  extends(name: string): boolean {
    return this.name === name || (this.base?.extends(name) ?? false);
  }
}

export class Instance extends PyObject {
  readonly fields: Map<string, Value>;

  constructor(
    readonly type: PyClass,
    fields: Members = {},
  ) {
    super();
    this.fields = new Map(Object.entries(fields));
  }

  attribute(name: string): Value | undefined {
    if (this.fields.has(name)) return this.fields.get(name);
    const member = this.type.attribute(name);
    return member instanceof Closure || member instanceof Native ? new Bound(member, this) : member;
  }

  override contents(): Value[] {
    return [...this.fields.values()];
  }
}

/** A Python exception on its way up. It is raised only where Python surely raises it. */
export class Raised extends Signal {
  at: Span | undefined;

  constructor(readonly exception: Instance) {
    const args = exception.fields.get("args");
    super(args instanceof List && typeof args.items[0] === "string" ? args.items[0] : "");
  }

  get why(): string {
    return `it raises ${this.exception.type.name}${this.message && `: ${this.message}`}`;
  }
}

export function exceptionClass(name: string): PyClass {
  if (name === "BaseException") return new PyClass(name);
  const parent = /^(Key|Index)Error$/.test(name) ? "LookupError" : name === "Exception" ? "BaseException" : "Exception";
  return new PyClass(name, exceptionClass(parent));
}

export function raised(type: string, message: string): Raised {
  return new Raised(new Instance(exceptionClass(type), { args: tuple([message]) }));
}

export function tuple(items: Value[]): List {
  return new List(items, "tuple");
}

/** The value, or the unknown one that has taken its place. */
export function current(value: Value): Value {
  return (value instanceof Mutable && value.lost) || value;
}

export function typeName(value: Argument): string {
  if (value === null || value === undefined) return "NoneType";
  if (typeof value !== "object") return typeof value === "string" ? "str" : typeof value === "number" ? "int" : "bool";
  if (value instanceof List || value instanceof Dict) return value.type;
  return value instanceof Instance ? value.type.name : value instanceof Float ? "float" : "object";
}

/** For a value that an operation has no rule for. Python may have one, so this is not a `TypeError`. */
export function unexpected(value: Argument, role: string): Unsure {
  const now = current(value ?? null);
  return new Unsure(now instanceof Unknown ? now : `${typeName(value)} as ${role} is not evaluated`);
}
