import { escapePythonRegex, PythonRegex } from "@bb-fetch2/conventions";
import { call } from "../calls";
import { asInteger, asText } from "../conversions";
import type { Run } from "../run";
import { Unsure } from "@bb-fetch2/python";
import { Dict, List, Native, PyObject, raised, tuple } from "../values";
import type { Argument, Members, Value } from "../values";

const FLAGS = { I: 2, IGNORECASE: 2, M: 8, MULTILINE: 8, S: 16, DOTALL: 16 };
const LETTERS = Object.entries({ i: FLAGS.I, m: FLAGS.M, s: FLAGS.S });

class Match extends PyObject {
  constructor(private readonly found: RegExpExecArray) {
    super();
  }

  attribute(name: string): Value | undefined {
    const { found } = this;
    switch (name) {
      case "group":
        return new Native("*", (keys) =>
          keys.length > 1 ? tuple(keys.map((key) => this.#group(key))) : this.#group(keys[0]),
        );
      case "groups":
        return new Native("default", ([fallback = null]) => tuple(found.slice(1).map((text) => text ?? fallback)));
      case "groupdict":
        return new Native(
          "",
          () =>
            new Dict(
              "dict",
              Object.entries(found.groups ?? {}).map(([key, text]) => [key, text ?? null]),
            ),
        );
      case "start":
        return new Native("", () => found.index);
      case "end":
        return new Native("", () => found.index + found[0].length);
      default:
        return undefined;
    }
  }

  #group(key: Argument = 0): Value {
    const { found } = this;
    const exists = typeof key === "string" ? key in (found.groups ?? {}) : asInteger(key) < found.length;
    if (!exists) throw raised("IndexError", "no such group");
    return (typeof key === "string" ? found.groups?.[key] : found[asInteger(key)]) ?? null;
  }
}

class Pattern extends PyObject {
  constructor(
    readonly text: string,
    readonly flags: number,
  ) {
    super();
  }

  attribute(name: string): Value | undefined {
    if (name === "pattern") return this.text;
    const [parameters, body] = Object.hasOwn(OPERATIONS, name) ? (OPERATIONS[name] ?? []) : [];
    return parameters && body ? new Native(parameters, (args, run) => body(this, args, run)) : undefined;
  }

  compiled(text = this.text): PythonRegex {
    const letters = LETTERS.flatMap(([letter, bit]) => (this.flags & bit ? letter : [])).join("");
    try {
      return new PythonRegex(text, letters);
    } catch {
      throw new Unsure(`the regular expression ${this.text} is not evaluated`);
    }
  }
}

const matchOrNone = (found: RegExpExecArray | null): Value => found && new Match(found);

/** Cuts a text at its matches, and puts what `between` gives in the place of each. */
function cut(pattern: Pattern, text: string, limit: Argument, between: (found: RegExpExecArray) => Value[]): Value[] {
  const pieces: Value[] = [];
  let end = 0;
  for (const found of pattern
    .compiled()
    .findAll(text)
    .slice(0, asInteger(limit ?? 0) || undefined)) {
    pieces.push(text.slice(end, found.index), ...between(found));
    end = found.index + found[0].length;
  }
  return [...pieces, text.slice(end)];
}

/** Each is a method of a compiled pattern, and a function of the module that takes the pattern first. */
const OPERATIONS: Readonly<Record<string, [string, (pattern: Pattern, args: Argument[], run: Run) => Value]>> = {
  match: ["string", (pattern, [text]) => matchOrNone(pattern.compiled().match(asText(text)))],
  search: ["string", (pattern, [text]) => matchOrNone(pattern.compiled().search(asText(text)))],
  fullmatch: [
    "string",
    (pattern, [text]) => matchOrNone(pattern.compiled(`(?:${pattern.text})\\Z`).match(asText(text))),
  ],
  findall: [
    "string",
    (pattern, [text]) => {
      const groups = pattern
        .compiled()
        .findAll(asText(text))
        .map((found) => found.slice(found.length > 1 ? 1 : 0).map((group) => group ?? ""));
      return new List(groups.map((texts) => (texts.length > 1 ? tuple(texts) : (texts[0] ?? ""))));
    },
  ],
  split: [
    "string maxsplit",
    (pattern, [text, limit]) =>
      new List(cut(pattern, asText(text), limit, (found) => found.slice(1).map((group) => group ?? null))),
  ],
  sub: [
    "repl string count",
    (pattern, [by = null, text, count = 0], run) => {
      if (typeof by !== "string")
        return cut(pattern, asText(text), count, (found) => [call(by, [new Match(found)], run)])
          .map(asText)
          .join("");
      try {
        return pattern.compiled().sub(by, asText(text), asInteger(count));
      } catch (thrown) {
        throw thrown instanceof SyntaxError ? new Unsure(`the replacement ${by} is not evaluated`) : thrown;
      }
    },
  ],
};

function patternOf(pattern: Argument, flags: Argument = 0): Pattern {
  return pattern instanceof Pattern ? pattern : new Pattern(asText(pattern), asInteger(flags));
}

export const RE: Members = {
  ...FLAGS,
  ...Object.fromEntries(
    Object.entries(OPERATIONS).map(([name, [parameters, body]]) => [
      name,
      new Native(`pattern ${parameters} flags`, ([pattern, ...args], run) =>
        body(patternOf(pattern, args[parameters.split(" ").length]), args, run),
      ),
    ]),
  ),
  compile: new Native("pattern flags", ([pattern, flags]) => patternOf(pattern, flags)),
  escape: new Native("pattern", ([text]) => escapePythonRegex(asText(text))),
};
