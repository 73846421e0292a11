import { BBFetchException } from "@bb-fetch2/errors";
import type { ErrorDetails } from "@bb-fetch2/errors";

/** A place in a metadata file. */
export interface Position {
  readonly file: string;
  readonly line: number;
}

/** A metadata file is missing or cannot be parsed. The message starts with `file:line`. */
export class RecipeSyntaxError extends BBFetchException {
  protected static override readonly defaultCode: string = "RECIPE_SYNTAX";
  readonly file: string;
  /** 0 where the fault is with the whole file. */
  readonly line: number;

  constructor(reason: string, { file, line, ...details }: Position & ErrorDetails) {
    super(`${file}${line > 0 ? `:${line}` : ""}: ${reason}`, details);
    this.file = file;
    this.line = line;
  }
}

/** A value depends on Python that is not evaluated. The message starts with `file:line`. */
export class UnsupportedRecipeError extends BBFetchException {
  protected static override readonly defaultCode: string = "UNSUPPORTED_RECIPE";
  /** Empty where the expression came from a program, and not from a file. */
  readonly file: string;
  readonly line: number;
  readonly expression: string;

  constructor(
    reason: string,
    { file, line, expression, ...details }: Position & { expression: string } & ErrorDetails,
  ) {
    super(`${file && `${file}:${line}: `}${reason}`, details);
    this.file = file;
    this.line = line;
    this.expression = expression;
  }
}
