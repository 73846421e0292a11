/** Python's `re.IGNORECASE`, `re.MULTILINE` and `re.DOTALL`, as the letters `i`, `m` and `s`. */
export type PythonRegexFlags = string;

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
};

/** An escape, a whole character class, the opening of a Python-only group, an open `{,n}`, or any one character. */
const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{,\d+\}|[^]/g;
const TEMPLATE_ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|([^]?))/g;

/**
 * A regular expression in Python's syntax. `\w`, `\d` and `\b` know ASCII only. What JavaScript cannot express
 * (atomic groups, conditionals, scoped flags) throws a `SyntaxError`, as a bad pattern does.
 */
export class PythonRegex {
  readonly #anywhere: RegExp;
  readonly #atStart: RegExp;

  constructor(
    readonly pattern: string,
    flags: PythonRegexFlags = "",
  ) {
    const inline = /^\(\?([aimsu]+)\)/.exec(pattern);
    const all = flags + (inline?.[1] ?? "");
    const source = pattern.slice(inline?.[0].length ?? 0).replace(TOKEN, (token) => translate(token, all));
    const ignoreCase = all.includes("i") ? "i" : "";
    this.#anywhere = new RegExp(source, `g${ignoreCase}`);
    this.#atStart = new RegExp(source, `y${ignoreCase}`);
  }

  /** `re.match`: a match at the start of the text. */
  match(text: string): RegExpExecArray | null {
    this.#atStart.lastIndex = 0;
    return this.#atStart.exec(text);
  }

  /** `re.search`: the first match anywhere. */
  search(text: string): RegExpExecArray | null {
    this.#anywhere.lastIndex = 0;
    return this.#anywhere.exec(text);
  }

  /** `re.finditer`: every match. */
  findAll(text: string): RegExpExecArray[] {
    this.#anywhere.lastIndex = 0;
    return [...text.matchAll(this.#anywhere)];
  }

  /** `re.sub`: the template may hold `\1` and `\g<name>`. A `count` of 0 replaces every match. */
  sub(template: string, text: string, count = 0): string {
    let result = "";
    let end = 0;
    const matches = count === 1 ? [this.search(text)] : this.findAll(text).slice(0, count || undefined);
    for (const match of matches) {
      if (!match) break;
      result += text.slice(end, match.index) + fillTemplate(template, match);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }
}

/** `re.escape`. */
export function escapePythonRegex(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}

function translate(token: string, flags: string): string {
  if (token.startsWith("\\") && token.length === 2) return translateEscape(token);
  if (token.startsWith("[") && token.length > 1) return token.replace(/^(\[\^?)\]/, "$1\\]");
  if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith("(?#")) return "";
  if (token.startsWith("{,")) return `{0${token.slice(1)}`;
  if (token === "(?P<") return "(?<";
  if (token === ".") return flags.includes("s") ? "[^]" : "[^\\n]";
  if (token === "^") return flags.includes("m") ? "(?<![^\\n])" : "^";
  if (token === "$") return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
  return token;
}

function translateEscape(token: string): string {
  if (token === "\\A") return "^";
  if (token === "\\Z") return "$";
  if (token === "\\a") return "\\x07";
  if (/[a-z]/i.test(token) && !/[bBdDsSwWfnrtvxu]/.test(token)) throw new SyntaxError(`Bad escape ${token}`);
  return token;
}

function fillTemplate(template: string, match: RegExpExecArray): string {
  return template.replace(TEMPLATE_ESCAPE, (whole, named?: string, octal?: string, index?: string, other?: string) => {
    if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
    const group = named ?? index;
    if (group !== undefined) return groupText(match, group);
    const control = CONTROL_ESCAPES[other ?? ""];
    if (control === undefined && /^[a-z]?$/i.test(other ?? "")) throw new SyntaxError(`Bad escape ${whole}`);
    return control ?? whole;
  });
}

function groupText(match: RegExpExecArray, group: string): string {
  if (/^\d+$/.test(group) && Number(group) < match.length) return match[Number(group)] ?? "";
  if (match.groups && group in match.groups) return match.groups[group] ?? "";
  throw new SyntaxError(`The pattern has no group ${group}`);
}
