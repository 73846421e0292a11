import { type Budget, compilePattern, type State, type Step } from "./match";
import { CONTROLS, parsePattern } from "./parse";

const UNLIMITED: Budget = { spend: () => undefined };
const TEMPLATE_ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|([^]?))/g;

/**
 * A regular expression with Python's syntax and rules. Atomic groups, possessive repeats and conditionals throw a
 * `SyntaxError`, as a bad pattern does. A character beyond U+FFFF counts as two.
 */
export class PythonRegex {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  readonly #step: Step;

  /** @param flags a sum of `REGEX_FLAGS`. */
  constructor(
    readonly pattern: string,
    flags = 0,
  ) {
    const { root, groups, names } = parsePattern(pattern, flags);
    [this.groupCount, this.groupNames, this.#step] = [groups, names, compilePattern(root)];
  }

  /** `re.match`: a match at the start of the text. */
  match(text: string, budget = UNLIMITED): RegexMatch | null {
    return this.#find(text, 0, 0, budget);
  }

  /** `re.fullmatch`: a match of the whole text. */
  fullmatch(text: string, budget = UNLIMITED): RegexMatch | null {
    return this.#find(text, 0, 0, budget, (end) => end === text.length);
  }

  /** `re.search`: the first match anywhere. */
  search(text: string, budget = UNLIMITED): RegexMatch | null {
    return this.#find(text, 0, text.length, budget);
  }

  /** `re.finditer`. A `count` of 0 gives every match. A match may be empty, but not twice at one place. */
  findAll(text: string, count = 0, budget = UNLIMITED): RegexMatch[] {
    const all: RegexMatch[] = [];
    while (all.length < (count || Infinity)) {
      const [start, end] = all.at(-1)?.span() ?? [-1, 0];
      const match = this.#find(text, end, text.length, budget, (to) => start !== end || to !== end);
      if (!match) break;
      budget.spend(4 + this.groupCount);
      all.push(match);
    }
    return all;
  }

  /** Cuts a text at its matches, and puts what `between` gives in the place of each. */
  cut<Piece>(
    text: string,
    count: number,
    between: (match: RegexMatch) => Piece[],
    budget = UNLIMITED,
  ): (string | Piece)[] {
    let done = 0;
    const pieces = this.findAll(text, count, budget).flatMap((match) => {
      const before = text.slice(done, match.span()[0]);
      done = match.span()[1];
      return [before, ...between(match)];
    });
    return [...pieces, text.slice(done)];
  }

  /** `re.sub`: the template may hold `\1` and `\g<name>`. A `count` of 0 replaces every match. */
  sub(template: string, text: string, count = 0): string {
    return this.cut(text, count, (match) => [match.expand(template)]).join("");
  }

  #find(
    text: string,
    from: number,
    last: number,
    budget: Budget,
    accepts: State["accepts"] = () => true,
  ): RegexMatch | null {
    const spans = new Array<number>(this.groupCount * 2 + 2).fill(-1);
    const state = { text, budget, spans, accepts };
    for (let start = from; start <= last; start++) {
      spans[0] = start;
      budget.spend(0.25);
      if (this.#step(state, start)) return new RegexMatch(this, text, spans);
    }
    return null;
  }
}

/** A group is named by its number or its name. One that the pattern lacks throws a `SyntaxError`. */
export class RegexMatch {
  constructor(
    readonly regex: PythonRegex,
    readonly text: string,
    private readonly spans: readonly number[],
  ) {}

  /** The texts of the named groups. */
  get groups(): Record<string, string | undefined> {
    return Object.fromEntries([...this.regex.groupNames.keys()].map((name) => [name, this.group(name)]));
  }

  /** Both are -1 for a group that took no part. */
  span(group: string | number = 0): [start: number, end: number] {
    const index = typeof group === "string" ? (this.regex.groupNames.get(group) ?? -1) : group;
    if (index < 0 || index > this.regex.groupCount) throw new SyntaxError(`The pattern has no group ${group}`);
    return [this.spans[index * 2] ?? -1, this.spans[index * 2 + 1] ?? -1];
  }

  group(group: string | number = 0): string | undefined {
    const [start, end] = this.span(group);
    return end < 0 ? undefined : this.text.slice(start, end);
  }

  /** Fills in a template of `re.sub`. */
  expand(template: string, budget = UNLIMITED): string {
    return template.replace(
      TEMPLATE_ESCAPE,
      (whole, named?: string, octal?: string, index?: string, other: string = "") => {
        const group = named ?? index;
        const code = octal ? parseInt(octal, 8) : other === "\\" ? other.charCodeAt(0) : CONTROLS[other];
        if (code !== undefined) return String.fromCharCode(code);
        if (group === undefined && /^[a-z]?$/i.test(other)) throw new SyntaxError(`Bad escape ${whole}`);
        const text = group === undefined ? whole : (this.group(/^\d+$/.test(group) ? Number(group) : group) ?? "");
        budget.spend(1 + text.length / 16);
        return text;
      },
    );
  }
}

/** `re.escape`. */
export function escapePythonRegex(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}
