import { Signal, type Span } from "../syntax/source";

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
    /** For a function that is not modelled: it is known to leave the host's objects alone. */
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

/** Thrown from deep inside an operation to make its result unknown. */
export class Unsure extends Signal {
  readonly unknown: Unknown;

  constructor(reason: Unknown | string) {
    super();
    this.unknown = typeof reason === "string" ? Unknown.because(reason) : reason.derived;
  }
}
