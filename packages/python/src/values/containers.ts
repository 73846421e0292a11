import { type Argument, invalidateContents, invalidate, type PyClass, PyObject, type Run, type Value } from "./core";
import { Bytes, DICT, Float, FROZENSET, Immutable, ITERATOR, LIST, RANGE, SET, TUPLE, unexpected, VIEW } from "./types";
import { type Unknown, Unsure } from "./unknown";

export abstract class Sequence extends PyObject {
  constructor(
    public items: Value[],
    readonly type: PyClass,
  ) {
    super();
  }

  override contents(): readonly Value[] {
    return this.fields ? [...this.items, ...this.fields.values()] : this.items;
  }
}

export class List extends Sequence {
  constructor(items: Value[], type = LIST) {
    super(items, type);
  }
}

export class Tuple extends Sequence {
  constructor(items: Value[], type = TUPLE) {
    super(items, type);
  }

  override onInvalidate(why: Unknown, run: Run, isHandedOver: boolean): void {
    invalidateContents(this, why, run, isHandedOver);
  }
}

export class Range extends Immutable {
  readonly type = RANGE;

  constructor(
    readonly start: number,
    readonly step: number,
    readonly length: number,
  ) {
    super();
  }
}

export type Entry = readonly [key: Value, value: Value];

/** What a dict and a set have in common. A set keeps the order in which its members were added. */
export abstract class Table extends PyObject {
  #entries: Map<unknown, Entry> | undefined;

  constructor(readonly type: PyClass) {
    super();
  }

  get entries(): Map<unknown, Entry> {
    return (this.#entries ??= this.firstEntries());
  }

  set entries(entries: Map<unknown, Entry>) {
    this.#entries = entries;
  }

  /** Lets a table be filled when it is first needed. */
  protected firstEntries(): Map<unknown, Entry> {
    return new Map();
  }

  get(key: Value, run: Run): Value | undefined {
    return this.entries.get(hash(key, run))?.[1];
  }

  set(key: Value, value: Value, run: Run): void {
    const hashed = hash(key, run);
    run.budget.spend(2);
    this.entries.set(hashed, [typeof key === "string" ? key : (this.entries.get(hashed)?.[0] ?? key), value]);
  }

  delete(key: Value, run: Run): boolean {
    return this.entries.delete(hash(key, run));
  }

  keys(): Value[] {
    const keys: Value[] = [];
    for (const entry of this.entries.values()) keys.push(entry[0]);
    return keys;
  }

  override contents(): readonly Value[] {
    return [...[...this.entries.values()].flat(), ...super.contents()];
  }
}

export class Dict extends Table {
  constructor(type = DICT) {
    super(type);
  }

  static of(entries: Iterable<Entry>, run: Run): Dict {
    const dict = new Dict();
    run.budget.spend(4);
    for (const [key, value] of entries) dict.set(key, value, run);
    return dict;
  }
}

export class PySet extends Table {
  static of(members: readonly Value[], run: Run, type = SET): PySet {
    const set = new PySet(type);
    run.budget.spend(4);
    for (const member of members) set.set(member, null, run);
    return set;
  }
}

/** What `keys()`, `values()` and `items()` give. It shows later changes of its dict. */
export class View extends PyObject {
  readonly type = VIEW;

  constructor(
    readonly dict: Dict,
    readonly part: "keys" | "values" | "items",
  ) {
    super();
  }

  override contents(): readonly Value[] {
    return this.dict.contents();
  }

  override onInvalidate(why: Unknown, run: Run, isHandedOver: boolean): void {
    invalidateContents(this, why, run, isHandedOver);
  }
}

/** Gives the next item, or `undefined` at the end. It throws `Unsure` where that is not known. */
export type Next = (run: Run) => Value | undefined;

export class PyIterator extends PyObject {
  readonly type = ITERATOR;

  constructor(
    private readonly advance: Next,
    /** The iterables that it reads, and the functions that it calls. */
    private readonly sources: readonly Argument[] = [],
  ) {
    super();
  }

  static over(items: readonly Value[], sources?: readonly Argument[]): PyIterator {
    let next = 0;
    return new PyIterator(() => items[next++], sources);
  }

  next(run: Run): Value | undefined {
    const uncertain = this.invalidated ?? run.uncertainFor(this);
    run.budget.spend(1);
    try {
      if (uncertain) throw new Unsure(uncertain);
      return this.advance(run);
    } catch (thrown) {
      if (thrown instanceof Unsure) invalidate(this, thrown.unknown, run);
      throw thrown;
    }
  }

  override onInvalidate(why: Unknown, run: Run, isHandedOver: boolean): void {
    this.invalidated = why.derived;
    for (const source of this.sources) invalidateItems(source, why, run, isHandedOver);
  }
}

/** For a value that was only read, with an unknown result. That result may be one of its items. */
export function invalidateItems(value: Argument, why: Unknown, run: Run, isHandedOver = false): void {
  if (value instanceof Sequence || value instanceof Table) invalidateContents(value, why, run, isHandedOver);
  else invalidate(value, why, run, isHandedOver);
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A key of a JavaScript map that is the same for values that are equal. */
function hash(key: Value, run: Run): unknown {
  if (typeof key === "string") {
    if (key.length > 64) run.budget.spendOnText(key.length);
    return key.charCodeAt(0) === 0 ? `\0${key}` : key;
  }
  if (typeof key !== "object") return Number(key);
  if (key === null) return key;
  if (key instanceof Float) return key.value;
  if (key instanceof Bytes) return hash(new Tuple([key.type, key.latin1]), run);
  if (key instanceof Tuple) return `\0(${hashAll(key.items, run).join()})`;
  if (key instanceof PySet && key.type === FROZENSET) return `\0{${hashAll(key.keys(), run).sort().join()}}`;
  const isPlain =
    key instanceof PyObject &&
    !(key instanceof List || key instanceof Table || key instanceof Range || key instanceof View);
  if (isPlain && !key.type.lookUp("__eq__")) return key;
  throw unexpected(key, "a key");
}

function hashAll(keys: readonly Value[], run: Run): string[] {
  run.budget.spend(keys.length);
  return keys.map((key) => {
    const hashed = hash(key, run);
    if (typeof hashed === "string") run.budget.spendOnText(hashed.length);
    if (!(hashed instanceof PyObject))
      return typeof hashed === "string" ? `${hashed.length}:${hashed}` : String(hashed);
    if (!identities.has(hashed)) identities.set(hashed, ++lastIdentity);
    return `#${identities.get(hashed)}`;
  });
}
