import { BBFetchException, shareAcrossCopies } from "@bb-fetch2/errors";

/** A value cannot be expanded: it refers to itself, passes a limit, or holds Python that nothing evaluates. */
export class ExpansionError extends BBFetchException {
  protected static override readonly defaultCode: string = "EXPANSION_FAILED";
}
shareAcrossCopies({ ExpansionError });

/** Bounds on `${VAR}` expansion. Past one, reading the value throws an `ExpansionError`. */
export interface ExpansionLimits {
  /** How deep variables may refer to variables. Default: 100. */
  readonly maxDepth?: number;
  /** How many characters an expanded value may have. Default: 16,777,216. */
  readonly maxLength?: number;
}

export const DEFAULT_LIMITS: Required<ExpansionLimits> = { maxDepth: 100, maxLength: 2 ** 24 };

/** Gives the text for a reference or an expression; `undefined` leaves it as written. */
type Substitute = (inner: string) => string | undefined;

/** Sticky, so that it tests one place. */
const REFERENCE = /\$\{[\w\-+./~:]+\}/y;

/** Replaces references, then inline Python, until nothing changes: either may produce more of both. */
export function expandText(
  text: string,
  what: string,
  limits: Required<ExpansionLimits>,
  variable: Substitute,
  python: Substitute,
): string {
  for (let round = 0; text.includes("${"); round++) {
    if (round > limits.maxDepth) throw tooDeep(what, limits.maxDepth);
    const before = text;
    text = replaceReferences(text, what, limits.maxLength, variable);
    if (text.includes("${@")) {
      let { length } = text;
      text = replaceInlinePython(text, (written) => {
        const value = python(written.slice(3, -1)) ?? written;
        length += value.length - written.length;
        if (length > limits.maxLength) throw tooLong(what, limits.maxLength);
        return value;
      });
    }
    if (text === before) break;
  }
  return text;
}

function replaceReferences(text: string, what: string, maxLength: number, variable: Substitute): string {
  let result = "";
  let done = 0;
  for (let start = text.indexOf("${"); start >= 0; start = text.indexOf("${", start + 2)) {
    REFERENCE.lastIndex = start;
    if (!REFERENCE.test(text)) continue;
    const end = REFERENCE.lastIndex;
    const value = variable(text.slice(start + 2, end - 1));
    if (value === undefined) continue;
    result += text.slice(done, start) + value;
    done = end;
    if (result.length + text.length - done > maxLength) throw tooLong(what, maxLength);
  }
  return result + text.slice(done);
}

function replaceInlinePython(text: string, replace: (written: string) => string): string {
  if (!text.includes("${@")) return text;
  if (text.includes("\n")) return text.replace(/.+/g, (line) => replaceInlinePython(line, replace));
  const lastBrace = text.lastIndexOf("}");
  let result = "";
  let done = 0;
  for (let start = text.indexOf("${@"); start >= 0 && start + 3 < lastBrace; start = text.indexOf("${@", done)) {
    const end = closingBrace(text, start + 3, lastBrace) + 1;
    result += text.slice(done, start) + replace(text.slice(start, end));
    done = end;
  }
  return result + text.slice(done);
}

/** BitBake steps over `{…}` pairs, one deep, and knows nothing of Python's quotes. */
function closingBrace(text: string, start: number, lastBrace: number): number {
  let at = start;
  do at = text[at] === "{" ? Math.min(text.indexOf("}", at) + 1, lastBrace) : at + 1;
  while (text[at] !== "}");
  return at;
}

export function tooDeep(what: string, maxDepth: number): ExpansionError {
  return new ExpansionError(`Expanding ${what} goes more than ${maxDepth} variables deep.`, {
    code: "EXPANSION_LIMIT",
    hint: "If that is meant, raise the limit: new DataStore(vars, { maxDepth }).",
  });
}

function tooLong(what: string, maxLength: number): ExpansionError {
  return new ExpansionError(`Expanding ${what} gives more than ${maxLength} characters.`, {
    code: "EXPANSION_LIMIT",
    hint: "If that is meant, raise the limit: new DataStore(vars, { maxLength }).",
  });
}

export function cycle(path: readonly string[]): ExpansionError {
  return new ExpansionError(`${path[0]} refers to itself: ${path.join(" -> ")}.`, {
    code: "EXPANSION_CYCLE",
    hint: "To add to a variable, use appendVar, += or :append.",
  });
}
