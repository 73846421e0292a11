import { BBFetchException, redact } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";

/** Stands where a value could not be worked out. It becomes an error only if the value could change the answer. */
export interface Uncertainty {
  readonly isUncertain: true;
  readonly reason: string;
  readonly file: string;
  readonly line: number;
  readonly expression: string;
  readonly hint?: string;
  /** What the value is known to start with. */
  readonly prefix?: string;
}

export type Maybe<Value> = Value | Uncertainty;

export function isUncertain(value: unknown): value is Uncertainty {
  return typeof value === "object" && value !== null && "isUncertain" in value;
}

/** What `read` gives, or why it gives nothing. A failure that names no place is put down to `file`. */
export function attempt<Value>(read: () => Value, file: string): Maybe<Value> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    if (!(error instanceof UnsupportedRecipeError && error.file)) return uncertainAt(error.reason, file);
    const reason = error.reason.replace(`${error.file}:${error.line}: `, "");
    const hint = error.hint && { hint: redact(error.hint) };
    return { ...uncertainAt(reason, error.file, error.line), expression: redact(error.expression), ...hint };
  }
}

/** Passwords are masked here already, since summaries are kept in `DL_DIR`. */
export function uncertainAt(reason: string, file: string, line = 0): Uncertainty {
  return { isUncertain: true, reason: redact(reason), file, line, expression: "" };
}

class Undecided extends Error {
  constructor(readonly uncertainty: Uncertainty) {
    super(uncertainty.reason);
  }
}

/** Gives up the `decide` that it is called in, if the value is not known. */
export function sure<Value>(value: Maybe<Value>): Value {
  if (isUncertain(value)) throw new Undecided(value);
  return value;
}

/** What `work` gives, or the first unknown value that it could not do without. */
export function decide<Value>(work: () => Value): Maybe<Value> {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided) return error.uncertainty;
    throw error;
  }
}
