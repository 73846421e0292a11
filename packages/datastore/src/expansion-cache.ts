/** Something that expanded values depend on: a variable with its overrides and flags, or the list of overrides. */
export class Dependency {
  /** Goes up with each change, which puts the values that were stored under it out of date. */
  version = 0;
  #readers: Dependency[] | undefined;

  constructor(readonly cache: ExpansionCache) {}

  addReader(reader: Dependency): void {
    if (!this.#readers) this.#readers = [reader];
    else if (!this.#readers.includes(reader)) this.#readers.push(reader);
  }

  get readers(): readonly Dependency[] {
    return this.#readers ?? [];
  }

  change(): void {
    this.version++;
    const readers = this.#readers;
    if (!readers) return;
    this.#readers = undefined;
    for (let at = 0; at < readers.length; at++) readers[at]?.change();
  }
}

export interface Expanded {
  readonly dependency: Dependency;
  version: number;
  value: string | undefined;
}

/** What a store and its copies are expanding now, innermost last. Inline Python in one may read another. */
export type ExpansionStack = Dependency[];

/**
 * The expanded values of one store. A write puts out of date only the values that read that variable, so that Python
 * which reads and writes in turn does not expand everything again each time.
 */
export class ExpansionCache {
  readonly overrides = new Dependency(this);
  /** For a value whose inputs cannot be named. */
  readonly #anyWrite = new Dependency(this);
  readonly #values = new Map<string, Expanded>();
  #hasReadUnnamed = false;

  constructor(private readonly stack: ExpansionStack) {}

  /** The place for the value of `name`, or of a flag under `key`. It is current while its version is its dependency's. */
  entry(name: string, key = name): Expanded {
    let entry = this.#values.get(key);
    if (entry) return entry;
    const base = baseName(name);
    const dependency = base === key ? new Dependency(this) : this.entry(base).dependency;
    this.#values.set(key, (entry = { dependency, version: -1, value: undefined }));
    return entry;
  }

  /** Like `entry`, but it makes none. */
  find(name: string): Expanded | undefined {
    return this.#values.get(name);
  }

  variable(name: string): Dependency {
    return this.entry(baseName(name)).dependency;
  }

  /** Notes that the value that is being expanded depends on this. */
  read(dependency: Dependency): void {
    if (this.stack.length === 0) return;
    const reader = this.stack[this.stack.length - 1] as Dependency;
    if (reader.cache === this) dependency.addReader(reader);
    else this.readUnnamed();
  }

  /** Makes all that is being expanded last only until the next write. */
  readUnnamed(): void {
    for (const reader of this.stack) {
      reader.cache.#anyWrite.addReader(reader);
      reader.cache.#hasReadUnnamed = true;
    }
  }

  /** @param base a name without its overrides. */
  mayHaveRead(base: string): boolean {
    return this.#hasReadUnnamed || this.#values.has(base);
  }

  /** Whether a write would put any of some other variables out of date. */
  leadsTo(base: string, others: readonly string[]): boolean {
    const own = this.#values.get(base)?.dependency;
    const reached = new Set([...(own?.readers ?? []), ...this.#anyWrite.readers]);
    for (const { readers } of reached) for (const reader of readers) reached.add(reader);
    if (own) reached.delete(own);
    return reached.size > 0 && others.some((name) => reached.has(this.variable(name)));
  }

  written(base: string): void {
    this.#values.get(base)?.dependency.change();
    this.#anyWrite.change();
    // A write from inline Python has just cut the links to the values that it is part of.
    if (this.stack.length > 0) this.readUnnamed();
  }

  clear(): void {
    this.#values.forEach(({ dependency }) => dependency.change());
    this.readUnnamed();
  }
}

export function baseName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(0, colon);
}
