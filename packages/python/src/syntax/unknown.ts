import type { Span } from "./ast";

/** Why something is not known. `at` is filled in by the first expression that sees the cause. */
export interface Cause {
  readonly why: string;
  at: Span | undefined;
}

/**
 * A value that only real Python could work out. It flows through whatever uses it, so that code which does not
 * depend on it still gives exact results. Of a string, the start and the end may be known.
 */
export class Unknown {
  constructor(
    readonly cause: Cause,
    readonly prefix = "",
    readonly suffix = "",
    /** For a function that is not modelled: it is known to leave a datastore that it is given alone. */
    readonly readOnly = false,
  ) {}

  static because(why: string, at?: Span): Unknown {
    return new Unknown({ why, at });
  }

  /** Some other value that is not known for the same reason. */
  get derived(): Unknown {
    return this.prefix || this.suffix || this.readOnly ? new Unknown(this.cause) : this;
  }
}

/** Thrown and caught within the evaluator, and so often that a stack trace for each would be most of its time. */
export class Signal extends Error {
  constructor(message?: string) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Ends a call that has no effects, once too much of it is in doubt for its result to be known. */
export class GiveUp extends Signal {
  constructor(readonly unknown: Unknown) {
    super();
  }
}

/** Thrown from deep inside an operation to make its result unknown. */
export class Unsure extends Signal {
  readonly unknown: Unknown;

  constructor(reason: Unknown | string) {
    super();
    this.unknown = typeof reason === "string" ? Unknown.because(reason) : reason.derived;
  }
}

/** Evaluation cannot go on at all: bad syntax, or a limit. No `except` catches it. */
export class Abort extends Signal implements Cause {
  constructor(
    readonly why: string,
    public at: Span | undefined = undefined,
  ) {
    super(why);
  }
}

const MAX_LENGTH = 2 ** 24;

/** Call before making a string or a list whose length the code chooses. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new Abort(`it makes a value of more than ${MAX_LENGTH} items`);
}

/** Joins strings, and keeps what is known of both ends. */
export function concatenate(parts: readonly (string | Unknown)[]): string | Unknown {
  let known = "";
  let first: Unknown | undefined;
  let prefix = "";
  for (const part of parts) {
    if (typeof part === "string") {
      checkLength(known.length + part.length);
      known += part;
      continue;
    }
    if (!first) prefix = known + part.prefix;
    first ??= part;
    known = part.suffix;
  }
  return first ? new Unknown(first.cause, prefix, known) : known;
}
