/** What can be asked of a path. `names` is a folder's sorted names, and `entries` the same in the order of the disk. */
export type Question = "content" | "names" | "entries" | "type" | "own type" | "size" | "real path" | "link";

/** One fact from outside on which a result rests. It is plain data. */
export interface Input {
  /** `state` says that the work changed an object which outlives it, such as a table of a module. */
  readonly kind: Question | "variable" | "day" | "time" | "state";
  /** A path, or a variable of the environment. */
  readonly name: string;
  /** The answer, a hash of it, or the code of its error. */
  readonly found: string;
  /** For a content: the file's size, times and inode, if they can vouch for it. */
  stamp?: string | undefined;
}

/** A result that is remembered, with what it rests on. */
export interface Remembered<Result> {
  readonly result: Result;
  readonly inputs: ReadonlySet<Input>;
}

/** Tells which inputs each piece of work has used. */
export class Recorder {
  /** What is loaded once and then serves whoever comes, so that any later result may rest on it. */
  readonly common = new Set<Input>();
  readonly #known = new Map<string, Input>();
  #current: Set<Input> | undefined;

  /** Every input so far. */
  all(): Input[] {
    return [...this.#known.values()];
  }

  note(kind: Input["kind"], name: string, found: string, stamp?: string): void {
    if (kind === "state" && this.#current === this.common) return;
    const input = this.intern({ kind, name, found, stamp });
    this.#current?.add(input);
  }

  /** Gives the same object for the same fact. */
  intern(input: Input): Input {
    const key = `${input.kind} ${input.found} ${input.name}`;
    const known = this.#known.get(key);
    if (!known) this.#known.set(key, input);
    else if (input.stamp) known.stamp = input.stamp;
    return known ?? input;
  }

  /** Adds what the work uses to a set. The work must not wait for anything, or another's inputs would mix in. */
  recording<Result>(inputs: Set<Input>, work: () => Result): Result {
    const outer = this.#current;
    this.#current = inputs;
    try {
      return work();
    } finally {
      this.#current = outer;
    }
  }

  /** Does the work once for each key. Whoever is given its result uses its inputs too, also where it throws. */
  once<Key, Result>(table: Map<Key, Remembered<Result>>, key: Key, work: () => Result): Result {
    const known = table.get(key);
    const inputs = (known?.inputs as Set<Input> | undefined) ?? new Set();
    try {
      if (known) return known.result;
      const result = this.recording(inputs, work);
      table.set(key, { result, inputs });
      return result;
    } finally {
      for (const input of inputs) this.#current?.add(input);
    }
  }
}
