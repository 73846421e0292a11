import { escapePythonRegex } from "@bb-fetch2/python-regex";
import type { ModuleDefinition } from "../modules/modules";
import { call } from "../operations/calls";
import { as, asInteger, asText, characters, concatenate } from "../operations/conversions";
import { Regex } from "../regex/match";
import { FLAGS } from "../regex/parse";
import { Dict, List, PyIterator, Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { builtInException, exceptionType, failure } from "../values/exceptions";
import { Native } from "../values/functions";
import { builtInType, Immutable } from "../values/types";
import { Unsure } from "../values/unknown";

class Match extends Immutable {
  readonly type = MATCH;

  constructor(
    readonly regex: Regex,
    readonly text: string,
    private readonly spans: readonly number[],
  ) {
    super();
  }

  override attribute(name: string): Value | undefined {
    return name === "string" ? this.text : undefined;
  }

  span(key: Argument = 0): [number, number] {
    const index = typeof key === "string" ? (this.regex.names.get(key) ?? -1) : asInteger(key);
    if (index < 0 || index > this.regex.groups) throw failure("IndexError", "no such group");
    return [this.spans[index * 2] ?? -1, this.spans[index * 2 + 1] ?? -1];
  }

  group(key?: Argument): string | null {
    const [start, end] = this.span(key);
    return end < 0 ? null : this.text.slice(start, end);
  }

  groups(fallback: Value = null): Value[] {
    return Array.from({ length: this.regex.groups }, (_, n) => this.group(n + 1) ?? fallback);
  }
}

const ofMatch = (parameters: string, body: (self: Match, args: Argument[], run: Run) => Value): Native =>
  new Native(`self ${parameters}`, ([self, ...args], run) => body(as(Match, self), args, run));

const MATCH = builtInType("Match").define({
  __getitem__: ofMatch("key", (self, [key]) => self.group(key)),
  group: ofMatch("*", (self, keys) =>
    keys.length > 1 ? new Tuple(keys.map((key) => self.group(key))) : self.group(keys[0]),
  ),
  groups: ofMatch("default", (self, [fallback]) => new Tuple(self.groups(fallback))),
  groupdict: ofMatch("default", (self, [fallback = null], run) =>
    Dict.of(
      [...self.regex.names.keys()].map((name) => [name, self.group(name) ?? fallback]),
      run,
    ),
  ),
  span: ofMatch("group", (self, [key]) => new Tuple(self.span(key))),
  start: ofMatch("group", (self, [key]) => self.span(key)[0]),
  end: ofMatch("group", (self, [key]) => self.span(key)[1]),
  expand: ofMatch("template", (self, [template], run) => fill(asText(template), self, run)),
});

class Pattern extends Immutable {
  readonly type = PATTERN;
  readonly regex: Regex;

  constructor(
    readonly pattern: string,
    flags: number,
  ) {
    super();
    this.regex = new Regex(pattern, flags);
  }

  override attribute(name: string): Value | undefined {
    return name === "pattern" ? this.pattern : name === "groups" ? this.regex.groups : undefined;
  }

  find(
    subject: Argument,
    run: Run,
    anywhere: boolean,
    from = 0,
    accepts?: (start: number, end: number) => boolean,
  ): Match | null {
    const text = subjectOf(subject, run);
    const spans = this.regex.find(text, from, anywhere ? text.length : from, run.budget, accepts);
    return spans ? new Match(this.regex, text, spans) : null;
  }

  /** A match may be empty, but not twice at one place. */
  findAll(subject: Argument, run: Run, limit: Argument = 0): Match[] {
    const [all, text] = [[] as Match[], subjectOf(subject, run)];
    for (let [start, end] = [-1, 0]; all.length < (asInteger(limit) || Infinity);) {
      const emptyAt = start === end ? end : -1;
      const spans = this.regex.find(text, end, text.length, run.budget, (_, to) => to !== emptyAt);
      if (!spans) break;
      run.budget.spend(4 + this.regex.groups);
      all.push(new Match(this.regex, text, spans));
      [start = 0, end = 0] = spans;
    }
    return all;
  }

  /** Cuts a text at its matches, and puts what `between` gives in the place of each. */
  cut(subject: Argument, limit: Argument, run: Run, between: (match: Match) => Value[]): Value[] {
    let done = 0;
    const pieces = this.findAll(subject, run, limit).flatMap((match) => {
      const before = match.text.slice(done, match.span()[0]);
      done = match.span()[1];
      return [before, ...between(match)];
    });
    return [...pieces, asText(subject).slice(done)];
  }
}

function subjectOf(subject: Argument, run: Run): string {
  if (subject === null) throw failure("TypeError", "a regular expression is matched against None");
  if (typeof characters(asText(subject), run) === "string") return asText(subject);
  throw new Unsure("matching a text with characters beyond U+FFFF is not evaluated");
}

const CONTROLS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
};

function fill(template: string, match: Match, run: Run): string {
  run.budget.spendOnText(template.length);
  return template.replace(
    /\\(?:g<(\w+)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|([^]?))/g,
    (whole, named?: string, octal?: string, index?: string, other?: string) => {
      const key = named ?? index;
      const text = key
        ? (match.group(/^\d+$/.test(key) ? Number(key) : key) ?? "")
        : octal
          ? String.fromCharCode(parseInt(octal, 8))
          : CONTROLS[other ?? ""];
      if (text === undefined && /^[a-z]?$/i.test(other ?? ""))
        throw new Unsure(`the replacement ${whole} is not evaluated`);
      run.budget.spendOnText(16 + (text?.length ?? 0));
      return text ?? whole;
    },
  );
}

function substitute(pattern: Pattern, [by = null, text, limit]: Argument[], run: Run): [Value, number] {
  const pieces = pattern.cut(text, limit, run, (match) => [
    typeof by === "string" ? fill(by, match, run) : (call(by, [match], run) ?? ""),
  ]);
  return [concatenate(pieces.map(asText), run), pieces.length >> 1];
}

/** Each is a method of a compiled pattern, and a function of the module that takes the pattern first. */
const OPERATIONS: Readonly<Record<string, [string, (pattern: Pattern, args: Argument[], run: Run) => Value]>> = {
  match: ["string", (pattern, [text], run) => pattern.find(text, run, false)],
  search: ["string", (pattern, [text], run) => pattern.find(text, run, true)],
  fullmatch: [
    "string",
    (pattern, [text], run) => pattern.find(text, run, false, 0, (_, end) => end === asText(text).length),
  ],
  finditer: ["string", (pattern, [text], run) => PyIterator.over(pattern.findAll(text, run))],
  findall: [
    "string",
    (pattern, [text], run) => {
      const { groups } = pattern.regex;
      return new List(
        pattern
          .findAll(text, run)
          .map((match) => (groups > 1 ? new Tuple(match.groups("")) : (match.group(groups) ?? ""))),
      );
    },
  ],
  split: [
    "string maxsplit",
    (pattern, [text, limit], run) => new List(pattern.cut(text, limit, run, (match) => match.groups())),
  ],
  sub: ["repl string count", (pattern, args, run) => substitute(pattern, args, run)[0]],
  subn: ["repl string count", (pattern, args, run) => new Tuple(substitute(pattern, args, run))],
};

function operations(make: (parameters: string, body: (typeof OPERATIONS)[string][1]) => Native): Members {
  return Object.fromEntries(
    Object.entries(OPERATIONS).map(([name, [parameters, body]]) => [name, make(parameters, body)]),
  );
}

const PATTERN = builtInType("Pattern").define(
  operations(
    (parameters, body) =>
      new Native(`self ${parameters}`, ([self, ...args], run) => body(as(Pattern, self), args, run)),
  ),
);

const MOST_CACHED = 500;

export function regexModule(): ModuleDefinition {
  const cache = new Map<string, Pattern>();
  const compile = (pattern: Argument, flags: Argument, run: Run): Pattern => {
    if (pattern instanceof Pattern) return pattern;
    const [text, bits] = [asText(pattern), asInteger(flags ?? 0)];
    // Paid for each time, so that the count of steps does not depend on what ran before.
    run.budget.spend(10 + text.length * 4);
    const compiled = cache.get(`${bits} ${text}`) ?? new Pattern(text, bits);
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(`${bits} ${text}`, compiled);
    return compiled;
  };
  const { i, m, s, u, x, a } = FLAGS;
  const members: Members = {
    ...{ I: i, IGNORECASE: i, M: m, MULTILINE: m, S: s, DOTALL: s, U: u, UNICODE: u, X: x, VERBOSE: x, A: a, ASCII: a },
    ...operations((parameters, body) => {
      const flagsAt = parameters.split(" ").length;
      return new Native(`pattern ${parameters} flags`, ([pattern, ...args], run) =>
        body(compile(pattern, args[flagsAt], run), args, run),
      );
    }),
    compile: new Native("pattern flags", ([pattern, flags], run) => compile(pattern, flags, run)),
    escape: new Native(
      "pattern",
      ([text], run) => (run.budget.spendOnItems(asText(text).length), escapePythonRegex(asText(text))),
    ),
    error: exceptionType("error", builtInException("Exception")),
    Match: MATCH,
    Pattern: PATTERN,
  };
  return { members };
}
