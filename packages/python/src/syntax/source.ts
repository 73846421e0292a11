/** A piece of Python, and where its first line is. Code that has no file of its own has no `file`. */
export interface Source {
  readonly text: string;
  readonly file: string | undefined;
  readonly line: number;
  /** It stands in for a library, so a report points at its caller and not into it. */
  readonly isLibrary?: boolean;
}

export interface Span {
  readonly source: Source;
  readonly from: number;
  readonly to: number;
}

export function textOf({ source, from, to }: Span): string {
  return source.text.slice(from, to);
}

export function wholeOf(source: Source): Span {
  return { source, from: 0, to: source.text.length };
}

/** Thrown and caught within the evaluator, and so often that making a real `Error` each time would be felt. */
export const Signal = class {
  constructor(public message = "") {}
} as unknown as new (message?: string) => Error;

/** Evaluation cannot go on at all: bad syntax, or a limit. No `except` catches it. */
export class Abort extends Signal {
  constructor(
    readonly why: string,
    public at: Span | undefined = undefined,
  ) {
    super(why);
  }
}
