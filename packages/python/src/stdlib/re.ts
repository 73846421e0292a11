import { escapePythonRegex, PythonRegex, REGEX_FLAGS, RegexMatch } from "@bb-fetch2/python-regex";
import { isCallable } from "../builtins/reflection";
import type { ModuleDefinition } from "../modules/modules";
import { call } from "../operations/calls";
import { as, asInteger, asText, characters, concatenate } from "../operations/conversions";
import { Dict, List, PyIterator, Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { builtInException, failure } from "../values/exceptions";
import { Native } from "../values/functions";
import { builtInType, Immutable, unexpected } from "../values/types";
import { Unsure } from "../values/unknown";

class Match extends Immutable {
  readonly type = MATCH;

  constructor(readonly match: RegexMatch) {
    super();
  }

  override attribute(name: string): Value | undefined {
    return name === "string" ? this.match.text : undefined;
  }
}

const wrapped = (match: RegexMatch | null): Match | null => match && new Match(match);

/** A pattern or a template that we cannot read may yet be one that Python can. */
function unlessBad<Result>(text: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof SyntaxError
      ? new Unsure(`the regular expression ${text.slice(0, 100)} is not evaluated`)
      : thrown;
  }
}

function spanOf(match: RegexMatch, key: Argument = 0): [number, number] {
  const index = typeof key === "string" ? (match.regex.groupNames.get(key) ?? -1) : asInteger(key);
  if (index < 0 || index > match.regex.groupCount) throw failure("IndexError", "no such group");
  return match.span(index);
}

function groupOf(match: RegexMatch, key?: Argument): string | null {
  const [start, end] = spanOf(match, key);
  return end < 0 ? null : match.text.slice(start, end);
}

function groupsOf(match: RegexMatch, fallback: Value = null): Value[] {
  return Array.from({ length: match.regex.groupCount }, (_, n) => match.group(n + 1) ?? fallback);
}

function expand(match: RegexMatch, template: string, run: Run): string {
  run.budget.spendOnText(template.length);
  return unlessBad(template, () => match.expand(template, run.budget));
}

const ofMatch = (parameters: string, body: (self: RegexMatch, args: Argument[], run: Run) => Value): Native =>
  new Native(`self ${parameters}`, ([self, ...args], run) => body(as(Match, self).match, args, run));

const MATCH = builtInType("Match").define({
  __getitem__: ofMatch("key", (self, [key]) => groupOf(self, key)),
  group: ofMatch("*args", (self, keys) =>
    keys.length > 1 ? new Tuple(keys.map((key) => groupOf(self, key))) : groupOf(self, keys[0]),
  ),
  groups: ofMatch("default=", (self, [fallback]) => new Tuple(groupsOf(self, fallback))),
  groupdict: ofMatch("default=", (self, [fallback = null], run) =>
    Dict.of(
      Object.entries(self.groups).map(([name, text]) => [name, text ?? fallback]),
      run,
    ),
  ),
  span: ofMatch("group= /", (self, [key]) => new Tuple(spanOf(self, key))),
  start: ofMatch("group= /", (self, [key]) => spanOf(self, key)[0]),
  end: ofMatch("group= /", (self, [key]) => spanOf(self, key)[1]),
  expand: ofMatch("template", (self, [template], run) => expand(self, asText(template), run)),
});

class Pattern extends Immutable {
  readonly type = PATTERN;

  constructor(readonly regex: PythonRegex) {
    super();
  }

  override attribute(name: string): Value | undefined {
    return name === "pattern" ? this.regex.pattern : name === "groups" ? this.regex.groupCount : undefined;
  }
}

function subjectOf(subject: Argument, run: Run): string {
  if (subject === null) throw failure("TypeError", "a regular expression is given None");
  if (typeof characters(asText(subject), run) === "string") return asText(subject);
  throw new Unsure("matching a text with characters beyond U+FFFF is not evaluated");
}

function substitute(regex: PythonRegex, [by = null, text, limit = 0]: Argument[], run: Run): [Value, number] {
  // Python reads the template even if nothing matches.
  if (typeof by === "string") expand(new RegexMatch(regex, "", []), by, run);
  else if (!isCallable(by)) throw unexpected(by, "a replacement");
  const replace = (match: RegexMatch): Value[] => [
    typeof by === "string" ? expand(match, by, run) : (call(by, [new Match(match)], run) ?? ""),
  ];
  const pieces = regex.cut(subjectOf(text, run), asInteger(limit), replace, run.budget);
  return [concatenate(pieces.map(asText), run), pieces.length >> 1];
}

const findAll = (regex: PythonRegex, text: Argument, run: Run): RegexMatch[] =>
  regex.findAll(subjectOf(text, run), 0, run.budget);

/** Each is a method of a compiled pattern, and a function of the module that takes the pattern first. */
const OPERATIONS: Readonly<Record<string, [string, (regex: PythonRegex, args: Argument[], run: Run) => Value]>> = {
  match: ["string", (regex, [text], run) => wrapped(regex.match(subjectOf(text, run), run.budget))],
  search: ["string", (regex, [text], run) => wrapped(regex.search(subjectOf(text, run), run.budget))],
  fullmatch: ["string", (regex, [text], run) => wrapped(regex.fullmatch(subjectOf(text, run), run.budget))],
  finditer: ["string", (regex, [text], run) => PyIterator.over(findAll(regex, text, run).map(wrapped))],
  findall: [
    "string",
    (regex, [text], run) =>
      new List(
        findAll(regex, text, run).map((match) =>
          regex.groupCount > 1 ? new Tuple(groupsOf(match, "")) : (match.group(regex.groupCount) ?? ""),
        ),
      ),
  ],
  split: [
    "string maxsplit=",
    (regex, [text, limit = 0], run) =>
      new List(regex.cut(subjectOf(text, run), asInteger(limit), groupsOf, run.budget)),
  ],
  sub: ["repl string count=", (regex, args, run) => substitute(regex, args, run)[0]],
  subn: ["repl string count=", (regex, args, run) => new Tuple(substitute(regex, args, run))],
};

function operations(make: (parameters: string, body: (typeof OPERATIONS)[string][1]) => Native): Members {
  return Object.fromEntries(
    Object.entries(OPERATIONS).map(([name, [parameters, body]]) => [name, make(parameters, body)]),
  );
}

const PATTERN = builtInType("Pattern").define(
  operations(
    (parameters, body) =>
      new Native(`self ${parameters}`, ([self, ...args], run) => body(as(Pattern, self).regex, args, run)),
  ),
);

const MOST_CACHED = 500;

export function regexModule(): ModuleDefinition {
  const cache = new Map<string, Pattern>();
  const compile = (pattern: Argument, flags: Argument, run: Run): Pattern => {
    if (pattern instanceof Pattern && !flags) return pattern;
    const [text, bits] = [subjectOf(pattern, run), asInteger(flags === undefined ? 0 : flags)];
    // Paid for each time, so that the count of steps does not depend on what ran before.
    run.budget.spend(10 + text.length * 4);
    const compiled = cache.get(`${bits} ${text}`) ?? new Pattern(unlessBad(text, () => new PythonRegex(text, bits)));
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(`${bits} ${text}`, compiled);
    return compiled;
  };
  const { i, m, s, u, x, a } = REGEX_FLAGS;
  const members: Members = {
    ...{ I: i, IGNORECASE: i, M: m, MULTILINE: m, S: s, DOTALL: s, U: u, UNICODE: u, X: x, VERBOSE: x, A: a, ASCII: a },
    ...operations((parameters, body) => {
      const flagsAt = parameters.split(" ").length;
      return new Native(`pattern ${parameters} flags=`, ([pattern, ...args], run) =>
        body(compile(pattern, args[flagsAt], run).regex, args, run),
      );
    }),
    compile: new Native("pattern flags=", ([pattern, flags], run) => compile(pattern, flags, run)),
    escape: new Native(
      "pattern",
      ([text], run) => (run.budget.spendOnItems(asText(text).length), escapePythonRegex(asText(text))),
    ),
    error: builtInType("error", builtInException("Exception")),
    Match: MATCH,
    Pattern: PATTERN,
  };
  return { members };
}
