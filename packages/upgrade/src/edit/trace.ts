import { BBFetchException } from "@bb-fetch2/errors";
import type { MetadataStore, VariableChange } from "@bb-fetch2/recipe";
import type { Draft } from "./draft";
import { escaped, refusal } from "./refusal";

/** `${NAME}`, and a variable that inline Python reads. */
const REFERENCE = /\$\{([\w+./~:-]+)\}|getVar\(['"]([\w+./~:-]+)['"]/g;
/** An assignment's line, with the lines that backslashes join to it. */
const STATEMENT = /^((?:.*\\[ \t]*(?:\r\n?|\n))*.*)/;

/** A write that has a part in a value. With `word`, only that word of it has. */
export interface Origin extends VariableChange {
  readonly word?: string;
}

/** The writes that make a variable or one of its flags, and the variables that those refer to. */
export function originsOf(d: MetadataStore, name: string, flag?: string, seen = new Set<string>()): Origin[] {
  if (seen.has(name)) return [];
  if (flag === undefined) seen.add(name);
  const writes = d.history(name, flag).filter(({ tookEffect }) => tookEffect);
  return [...writes, ...writes.flatMap(({ value }) => referredBy(d, value, seen))];
}

/** Likewise for one word of a list, such as one URL of `SRC_URI`. */
export function originsOfWord(d: MetadataStore, list: string, expanded: string): Origin[] {
  const all = originsOf(d, list);
  const found = all.flatMap((origin) =>
    (origin.value.match(/(?:\$\{@(?:[^{}]|\{[^{}]*\})*\}|\S)+/g) ?? [])
      .filter((word) => expandsTo(d, word, expanded))
      .flatMap((word) => [{ ...origin, word }, ...referredBy(d, word, new Set([list]))]),
  );
  return found.length > 0 ? found : all;
}

function referredBy(d: MetadataStore, value: string, seen: Set<string>): Origin[] {
  return [...value.matchAll(REFERENCE)].flatMap(([, a, b]) => originsOf(d, a ?? b ?? "", undefined, seen));
}

function expandsTo(d: MetadataStore, word: string, expanded: string): boolean {
  try {
    return d.expand(word) === expanded;
  } catch (error) {
    if (error instanceof BBFetchException) return false;
    throw error;
  }
}

/** The origins in which something is spelt out, one for each line. */
export function spelling(origins: readonly Origin[], literal: RegExp): Origin[] {
  const found = origins.filter(({ word, value }) => (word ?? value).search(literal) >= 0);
  return found.filter((one, at) => found.findIndex(({ file, line }) => file === one.file && line === one.line) === at);
}

/** Replaces a value on the one line that spells it out, and refuses if there is no such line. */
export function replaceLiteral(
  draft: Draft,
  origins: readonly Origin[],
  literal: RegExp,
  text: string,
  what: string,
): void {
  const [origin, ...others] = spelling(origins, literal);
  if (!origin) {
    const places = origins
      .slice(0, 3)
      .map((each) => placeOf(each, draft))
      .join(", ");
    throw refusal(`${what} is not spelt out on any line${places && `. It comes from ${places}`}.`);
  }
  if (others.length > 0)
    throw refusal(
      `${what} stands in several places: ${[origin, ...others].map((each) => placeOf(each, draft)).join(", ")}.`,
    );
  editValue(draft, origin, what, (value) => {
    const replace = (part: string): string => part.replace(literal, () => text);
    return origin.word === undefined ? replace(value) : value.replace(wholeWord(origin.word), replace);
  });
}

export function wholeWord(word: string): RegExp {
  const bytes = Buffer.from(word).toString("latin1");
  return new RegExp(String.raw`(?<!\S)${escaped(bytes)}(?![^\s\\])`);
}

/** Changes what stands between the quotes of an assignment, as the file has it. */
export function editValue(draft: Draft, origin: Origin, what: string, edit: (value: string) => string): void {
  // A class or a configuration serves other recipes too.
  if (origin.by !== "file" || !/\.(bb|inc|bbappend)$/.test(origin.file)) {
    throw refusal(`${what} is set by ${placeOf(origin, draft)}, which is no line of the recipe.`);
  }
  const lines = draft.textOf(origin.file).split(/(?<=\n|\r(?!\n))/);
  const [above, rest] = [lines.slice(0, origin.line - 1).join(""), lines.slice(origin.line - 1).join("")];
  const statement = STATEMENT.exec(rest)?.[0] ?? "";
  const [start, end] = [statement.search(/["']/) + 1, statement.trimEnd().length - 1];
  const value = rest.slice(start, end);
  const edited = edit(value);
  if (edited === value) throw refusal(`${what} is not in one piece at ${placeOf(origin, draft)}.`);
  const addsNothing = /^[\s\\]*$/.test(edited) && (origin.operator === "+=" || origin.name.includes(":append"));
  const below = addsNothing
    ? rest.slice(statement.length).replace(/^\r?\n/, "")
    : rest.slice(0, start) + edited + rest.slice(end);
  draft.setText(origin.file, above + below);
}

function placeOf({ by, file: drafted, line }: Origin, draft: Draft): string {
  const file = draft.changes.find(({ to }) => to === drafted)?.from ?? drafted;
  if (by === "file") return `${file}:${line}`;
  return by === "python" ? `the Python at ${file}:${line}` : by === "environment" ? "the environment" : "a setting";
}
