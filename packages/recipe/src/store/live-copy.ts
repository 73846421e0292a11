import { Unknown } from "@bb-fetch2/python";
import type { Span } from "@bb-fetch2/python";
import { withoutOverrides } from "../syntax/words";

/** What a live copy asks of its own store and of the original's. */
export interface Linkable<Self> {
  /** The names that have been written since the first live copy was made. */
  writeLog: string[] | undefined;
  readonly link: { catchUp(): void } | undefined;
  overrideSuffixes(name: string): readonly string[];
  mayAffect(written: string, read: readonly string[]): boolean;
  adopt(name: string, original: Self): void;
  adoptUnknowns(original: Self): void;
  makeUnknown(name: string, why: Unknown): void;
}

const OPERATION = /:(append|prepend|remove)(:[^A-Z]*)?$/;

/**
 * In Python, a copy of `d` reads through to its original, and so sees later writes to the variables that it has not
 * written itself. BitBake does not tell the copy of such a write, so where the copy may have cached the old value, the
 * variable is unknown.
 */
export class LiveCopy<Data extends Linkable<Data>> {
  readonly #log: readonly string[];
  #done: number;
  readonly #read = new Set<string>();
  /** By the variable: the names, with their overrides, that the copy has written. */
  readonly #written = new Map<string, Set<string>>();
  /** Each write of its own empties BitBake's cache of the copy. */
  #hasCache = false;
  #isCatchingUp = false;

  constructor(
    private readonly copy: Data,
    private readonly original: Data,
    private readonly site: Span | undefined,
  ) {
    this.#log = original.writeLog ??= [];
    this.#done = this.#log.length;
  }

  noteRead(name: string): void {
    this.#read.add(withoutOverrides(name));
    this.#hasCache = true;
  }

  beforeWrite(): void {
    this.#hasCache = false;
  }

  noteWrite(name: string): void {
    if (this.#isCatchingUp) return;
    const base = withoutOverrides(name);
    this.#written.set(base, (this.#written.get(base) ?? new Set<string>()).add(name.replace(OPERATION, "")));
  }

  /** Takes over what has been written to the original since the last call. */
  catchUp(): void {
    this.original.link?.catchUp();
    if (this.#done === this.#log.length) return;
    const names = new Set(this.#log.slice(this.#done).map((name) => name.replace(OPERATION, "")));
    [this.#done, this.#isCatchingUp] = [this.#log.length, true];
    this.copy.adoptUnknowns(this.original);
    for (const name of names) this.#takeOver(name);
    this.#isCatchingUp = false;
  }

  #takeOver(name: string): void {
    const { copy, original } = this;
    const base = withoutOverrides(name);
    const family = (of: string): string[] => [
      of,
      ...[copy, original].flatMap((d) => d.overrideSuffixes(of).map((suffix) => `${of}:${suffix}`)),
    ];
    const own = this.#written.get(base);
    if (own?.has(name) && own.size === 1 && family(name).length === 1) return;
    const isUsed = this.#read.size + this.#written.size > 0;
    if (own || (this.#hasCache && this.#read.has(base)) || (isUsed && copy.mayAffect(base, [])))
      copy.makeUnknown(
        base,
        Unknown.because(`${base} changes in a datastore after a copy of it has used it`, this.site),
      );
    else for (const member of family(name)) copy.adopt(member, original);
  }
}
