import { BBFetchException } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";

/** Stands where a value could not be worked out. It becomes an error only if the value could change the answer. */
export interface Doubt {
  readonly isDoubt: true;
  readonly reason: string;
  readonly file: string;
  readonly line: number;
  readonly expression: string;
  /** What the value is known to start with. */
  readonly prefix?: string;
}

export type Maybe<Value> = Value | Doubt;

export function isDoubt(value: unknown): value is Doubt {
  return typeof value === "object" && value !== null && "isDoubt" in value;
}

/** What `read` gives, or why it gives nothing. A failure that names no place is put down to `file`. */
export function attempt<Value>(read: () => Value, file: string): Maybe<Value> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    if (!(error instanceof UnsupportedRecipeError && error.file)) return doubtAt(error.reason, file);
    const reason = error.reason.replace(`${error.file}:${error.line}: `, "");
    return { isDoubt: true, reason, file: error.file, line: error.line, expression: error.expression };
  }
}

export function doubtAt(reason: string, file: string, line = 0): Doubt {
  return { isDoubt: true, reason, file, line, expression: "" };
}

class Undecided extends Error {
  constructor(readonly doubt: Doubt) {
    super(doubt.reason);
  }
}

/** Gives up the `decide` that it is called in, if the value is not known. */
export function sure<Value>(value: Maybe<Value>): Value {
  if (isDoubt(value)) throw new Undecided(value);
  return value;
}

/** What `work` gives, or the first unknown value that it could not do without. */
export function decide<Value>(work: () => Value): Maybe<Value> {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided) return error.doubt;
    throw error;
  }
}
