import { dirname } from "node:path";
import { redact } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "../api/errors";
import type { Position } from "../api/errors";
import type { Span } from "@bb-fetch2/python";
import { textOf } from "@bb-fetch2/python";
import type { Cause } from "@bb-fetch2/python";
import { Unknown } from "@bb-fetch2/python";
import type { Statement } from "../syntax/statements";

/** Starts the inline expression that stands for an unknown value. No Python starts so. */
const MARK = "<unknown ";
const MARKER = /\$\{@<unknown (\d+)>\}/;

/** Why a value is not known, and the code that gave it that value. */
export interface UnknownValue {
  readonly cause: Cause;
  readonly site: Span | undefined;
}

/** A write to a variable, or to a flag, whose name is known only in part. */
export interface WildcardWrite extends UnknownValue {
  readonly name: string | Unknown;
  /** `undefined` for the value itself. */
  readonly flag: string | Unknown | undefined;
  /** It also acts on values that are set later. */
  readonly lasting?: boolean;
}

/**
 * An unknown value is stored as a marker: inline Python that refuses to be evaluated. So overrides, appends and later
 * assignments act on it as on any text, and it is in the way only of the values that really hold it.
 */
export class Markers {
  readonly #unknowns: UnknownValue[] = [];
  readonly #known = new Map<string, string>();

  for(unknown: UnknownValue): string {
    const key = [
      unknown.cause.why,
      ...[unknown.cause.at, unknown.site].flatMap((at) => [
        at?.source.file ?? at?.source.text,
        at?.source.line,
        at?.from,
      ]),
    ].join();
    const marker = this.#known.get(key) ?? `\${@${MARK}${this.#unknowns.push(unknown) - 1}>}`;
    this.#known.set(key, marker);
    return marker;
  }

  /** The unknown value that an inline expression stands for, if it is a marker. */
  behind(expression: string): UnknownValue | undefined {
    return expression.startsWith(MARK) ? this.#unknowns[parseInt(expression.slice(MARK.length))] : undefined;
  }

  /** The unknown value behind the first marker in an unexpanded text. */
  within(text: string | undefined): UnknownValue | undefined {
    return text?.includes(MARK) ? this.#unknowns[Number(MARKER.exec(text)?.[1])] : undefined;
  }
}

/** A text for people to read, without the markers' inner form. */
export function withPlainMarkers(text: string): string {
  return text.replace(new RegExp(MARKER, "g"), "<unknown>");
}

/** Whether a name that is known in part could be this one, or one of its overrides. */
export function mayBe(pattern: string | Unknown | undefined, name: string | undefined): boolean {
  if (!(pattern instanceof Unknown) || name === undefined) return pattern === name;
  const base = name.replace(/:.*/, "");
  if (pattern.prefix.includes(":")) return pattern.prefix.startsWith(`${base}:`);
  return base.startsWith(pattern.prefix) && (pattern.suffix.includes(":") || name.endsWith(pattern.suffix));
}

/** More would bury the rest of the message. */
const MOST_MASKS = 50;

/** Says how to hide some recipes. Each mask names the layer too, and needs no quotes in a shell. */
export function maskAdvice(recipes: readonly string[], layers: readonly string[]): string {
  if (recipes.length > MOST_MASKS)
    return `If you do not build these ${recipes.length} recipes, hide their folders with --set BBMASK+=/FOLDER/`;
  const flags = recipes.map((recipe) => {
    const [layer] = layers.filter((folder) => recipe.startsWith(`${folder}/`)).sort((a, b) => b.length - a.length);
    const tail = recipe.slice(dirname(layer ?? dirname(recipe)).replace(/^\/$/, "").length);
    return `--set BBMASK+=${tail.replace(/[^\w/-]/g, ".")}`;
  });
  const [which, them] = recipes.length === 1 ? ["this recipe", "it"] : [`these ${recipes.length} recipes`, "them"];
  return `If you do not build ${which}, hide ${them} with ${flags.join(" ")}`;
}

/** A hint without what `maskAdvice` has added to its end. */
export function withoutMaskAdvice(hint: string): string {
  return hint.replace(/ ?If you do not build .*$/, "");
}

/**
 * The error for a value that is not known.
 *
 * @param placeOf finds the assignment that holds an inline expression.
 * @param advice another way past it.
 */
export function refusal(
  what: string,
  { cause, site = cause.at }: UnknownValue,
  placeOf: (expression: string) => Position | undefined,
  advice = "",
): UnsupportedRecipeError {
  const place = (at: Span | undefined): Position & { expression: string } => {
    if (!at) return { file: "", line: 0, expression: "" };
    const { file, line, text } = at.source;
    const expression = redact(textOf(at))
      .trim()
      .replace(/\n[^]*/, " …");
    if (file === undefined) return { file: "", line: 0, ...placeOf(text), expression };
    return { file, line: line + text.slice(0, at.from).split("\n").length - 1, expression };
  };
  const [where, root] = [place(site), place(cause.at)];
  const elsewhere =
    root.file && (root.file !== where.file || root.line !== where.line)
      ? ` (${root.file}:${root.line}: ${root.expression})`
      : "";
  return new UnsupportedRecipeError(
    `${what} depends on Python that is not evaluated: ${where.expression}\nThe cause: ${cause.why}${elsewhere}.`,
    {
      ...where,
      hint: `Give the variable a value of your own, in a .bbappend or with --set NAME:forcevariable=VALUE. ${advice}`.trim(),
    },
  );
}

/** The last assignment that holds the expression, whose `${…}` parts have been filled in since. */
export function originOf(expression: string, variable: string, statements: readonly Statement[]): Position | undefined {
  const assignments = statements.filter((statement) => statement.kind === "assign");
  const holds = (value: string): boolean =>
    value
      .split("${@")
      .slice(1)
      .some((rest) => expression.startsWith(rest.replace(/\$\{[^]*|\}[^]*/, "").trim()));
  const base = variable.replace(/[:[].*/, "");
  const own = assignments.filter(({ name }) => name === base || name.startsWith(`${base}:`));
  const among = (some: typeof own): Position | undefined =>
    some.findLast(({ value }) => value.includes(expression)) ??
    some.findLast(({ value }) => value.includes("${@") && holds(value));
  const found = among(own) ?? among(assignments);
  return found && { file: found.file, line: found.line };
}
