import { Abort, Signal, type Span } from "../syntax/source";
import type { Budget } from "./budget";
import { Unknown, Unsure } from "./unknown";

// Values, classes and the state of a run are defined in terms of each other, so they share this file.

/** A `number` is an `int`. Nothing leads to a JavaScript object's properties: attributes come from tables. */
export type Value = null | boolean | number | string | Unknown | PyObject;
/** `undefined` is an argument that was left out. */
export type Argument = Value | undefined;
export type Keywords = ReadonlyMap<string, Value>;
export type Members = Readonly<Record<string, Value>>;

/** Orders the making of objects against the start of uncertain code. It reads 0 while a module is loaded. */
const clock = { now: 1, latest: 1 };

/** Runs an action whose objects outlive the evaluation. */
export function createLongLived<Result>(action: () => Result): Result {
  const { now } = clock;
  clock.now = 0;
  try {
    return action();
  } finally {
    clock.now = now;
  }
}

export abstract class PyObject {
  /** Set once code that was not followed exactly may have changed this. From then on it stands for the whole value. */
  declare invalidated: Unknown | undefined;
  /** The attributes of an object that can be given some. */
  declare fields: Map<string, Value> | undefined;
  declare createdAt: number;
  abstract readonly type: PyClass;

  // Field initializers in a class with so many children took 8% of the time of reading a recipe.
  constructor() {
    this.invalidated = undefined;
    this.fields = undefined;
    this.createdAt = clock.now;
  }

  /** The values that can be reached, and so changed, through this one. */
  contents(): readonly Value[] {
    return this.fields ? [...this.fields.values()] : [];
  }

  /** Takes over what `invalidate` does, for an object that is more than its contents. */
  onInvalidate?(why: Unknown, run: Run, isHandedOver: boolean): void;
  /** Takes over the look-up of attributes. `undefined` leaves it to the fields and the class. */
  attribute?(name: string, run: Run): Value | undefined;
  /** Whether Python surely has no such attribute, for an object of which we have only a part. */
  lacks?(name: string, run: Run): boolean;
  call?(args: Value[], run: Run, keywords: Keywords | undefined): Value;
}

export class PyClass extends PyObject {
  readonly members = new Map<string, Value>();
  /** The class and its ancestors, in the order in which attributes are looked for. */
  readonly mro: readonly PyClass[];
  /** For a built-in type: makes an object of it, or of a class that is derived from it. */
  construct: ((type: PyClass, args: Value[], run: Run, keywords: Keywords | undefined) => Value) | undefined;
  /** Python's own has attributes that this one lacks, so a missing one is unknown, and no `AttributeError`. */
  isPartial: boolean;

  constructor(
    readonly name: string,
    ancestors: readonly PyClass[],
    /** It is shared by all interpreters, and no program can change it. */
    readonly isBuiltIn = true,
  ) {
    super();
    this.mro = [this, ...ancestors];
    this.isPartial = isBuiltIn || ancestors.some(({ isPartial }) => isPartial);
    this.construct = ancestors.find(({ construct }) => construct)?.construct;
  }

  get type(): PyClass {
    return TYPE;
  }

  lookUp(name: string): Value | undefined {
    for (let n = 0; n < this.mro.length; n++) {
      const found = (this.mro[n] as PyClass).members.get(name);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  define(members: Members): this {
    for (const [name, value] of Object.entries(members)) this.members.set(name, value);
    return this;
  }

  override onInvalidate(): void {
    // Code that is given a class is taken to use it, and not to change it.
  }
}

export const OBJECT = new PyClass("object", []);
OBJECT.isPartial = false;
export const TYPE = new PyClass("type", [OBJECT]);

/** A Python exception on its way up. It is raised only where Python surely raises it. */
export class Raised extends Signal {
  at: Span | undefined;
  /** An operation was given the wrong kind of thing. Within one of our library modules, the fault may be ours. */
  isMisuse = false;
  /** Something is raised, but it may be of another class, or caught by a handler whose class is not known. */
  isInDoubt = false;

  constructor(readonly exception: PyObject) {
    super();
    const [first] = exception.fields?.get("args") instanceof PyObject ? argumentsOf(exception) : [];
    this.message = typeof first === "string" ? first : first instanceof Unknown ? `${first.prefix}…` : "";
  }

  get why(): string {
    return `it raises ${this.exception.type.name}${this.message && `: ${this.message}`}`;
  }
}

export function argumentsOf(exception: PyObject): readonly Value[] {
  const args = exception.fields?.get("args");
  return args instanceof PyObject ? args.contents() : [];
}

/** What the program that embeds the evaluator adds to one run. */
export interface Host {
  /** Told of a `raise` that surely happens and that nothing catches. If it returns true, the code goes on. */
  continuesAfter?(raised: Raised, run: Run): boolean;
  /** A method of an object that is not known, and may be one of the host's. */
  methodOfUnknown?(name: string, object: Unknown): Value | undefined;
  /** Gives the time to code that asks for the day or the time of day, and whose result may so be another later. */
  readsClock?(clock: "day" | "time"): Date;
  /** Told that the code changes an object which outlives the evaluation, so that later ones may see it. */
  changesLongLived?(): void;
}

/** Why code might not run in Python, and the time from which that is so. */
export class Uncertainty {
  readonly since = (clock.now = ++clock.latest);
  constructor(readonly why: Unknown) {}
}

/**
 * The state of one evaluation. Where a condition is unknown, every way on is followed as uncertain code: whatever
 * such code writes becomes unknown, and everything else stays exact.
 */
export class Run {
  /** Set under an unknown condition, and after a `return` or a `break` that may have happened. */
  branch: Uncertainty | undefined = undefined;
  /** Inside `try`, anything unknown might have raised, and so skipped the rest of the block. */
  raising: Uncertainty | undefined = undefined;
  /** How many `try` blocks with handlers are open. */
  tryDepth = 0;
  /** Counts the values that became unknown, so that a loop knows when another round could differ. */
  invalidations = 0;
  hasMetUnknown = false;
  /** The call that is being made, for the record of what it makes unknown. */
  calling: Span | undefined = undefined;
  /** The exception that a bare `raise` raises again. */
  handling: Raised | undefined = undefined;
  /** The exceptions that uncertain code raised, and that no handler was there for. */
  possibleRaises: { readonly raised: Raised; readonly why: Unknown }[] = [];

  constructor(
    readonly budget: Budget,
    readonly host: Host = {},
  ) {}

  /** Why the code that runs now might not run in Python. */
  get uncertain(): Unknown | undefined {
    return (this.branch ?? this.raising)?.why;
  }

  /** The same, but an object that the uncertain code made itself exists only if that code runs, and stays exact. */
  uncertainFor({ createdAt }: PyObject): Unknown | undefined {
    // Each change of an object asks this first.
    if (createdAt === 0) this.host.changesLongLived?.();
    if (this.branch && createdAt < this.branch.since) return this.branch.why;
    return this.raising && createdAt < this.raising.since ? this.raising.why : undefined;
  }

  /** Notes that an operation gave an unknown value, and returns it. */
  noteUnknown(unknown: Unknown, at?: Span): Unknown {
    unknown.cause.at ??= at;
    this.hasMetUnknown = true;
    if (this.tryDepth > 0) this.raising ??= new Uncertainty(unknown.derived);
    return unknown;
  }

  /** Turns an `Unsure` into its value. Anything else is thrown on, with the place where it was first seen. */
  recover(thrown: unknown, at: Span | undefined): Unknown {
    if (thrown instanceof Unsure) return this.noteUnknown(thrown.unknown, at);
    if (thrown instanceof Raised && thrown.isMisuse && !at && !thrown.at)
      return this.noteUnknown(Unknown.because(`this use of a library is not evaluated (${thrown.why})`));
    if (thrown instanceof Raised || thrown instanceof Abort) thrown.at ??= at;
    throw thrown;
  }

  /** Follows code that may or may not run. If it raises, that way ends there, and the result is `undefined`. */
  speculate<Result>(why: Unknown, action: () => Result): Result | undefined {
    const outer = this.branch;
    this.branch = new Uncertainty(why.derived);
    try {
      return action();
    } catch (thrown) {
      this.mayRaise(thrown, why);
      return undefined;
    } finally {
      this.branch = outer;
    }
  }

  /** Notes an exception of uncertain code. Anything else is thrown on. */
  mayRaise(thrown: unknown, why: Unknown): void {
    if (!(thrown instanceof Raised)) throw thrown;
    this.possibleRaises.push({ raised: thrown, why });
    this.noteUnknown(why);
  }
}

/** The value, or the unknown one that has taken its place. */
export function current(value: Value): Value {
  return (typeof value === "object" && value instanceof PyObject && value.invalidated) || value;
}

/**
 * Marks a value as unknown, with all that it holds, because code that we cannot follow may change it.
 *
 * @param isHandedOver the value is handed to that code, so that the host's objects in it may be written to as well.
 */
export function invalidate(value: Argument, why: Unknown, run: Run, isHandedOver = false): void {
  if (!(value instanceof PyObject) || value.invalidated) return;
  run.budget.spend(1);
  if (value.onInvalidate) return value.onInvalidate(why, run, isHandedOver);
  value.invalidated = why.derived;
  run.invalidations++;
  // A module's tables serve later evaluations too, and for those only a write that was seen counts.
  if (value.createdAt === 0) run.budget.onFinish(() => (value.invalidated = permanentlyInvalid.get(value)));
  invalidateContents(value, why, run, isHandedOver);
}

export function invalidateContents(value: Argument, why: Unknown, run: Run, isHandedOver = false): void {
  if (!(value instanceof PyObject)) return;
  const contents = value.contents();
  run.budget.spendOnItems(contents.length);
  for (const item of contents) invalidate(item, why, run, isHandedOver);
}

const permanentlyInvalid = new WeakMap<PyObject, Unknown>();

/** Invalidates, for later evaluations too, an object that is written to in a way that cannot be followed. */
export function invalidatePermanently(value: Argument, why: Unknown, run: Run, isHandedOver = false): void {
  if (value instanceof PyObject && !value.onInvalidate) permanentlyInvalid.set(value, why.derived);
  invalidate(value, why, run, isHandedOver);
}
