import { readFileSync } from "node:fs";
import { join } from "node:path";
import { homeFolder } from "@bb-fetch2/host-tools";
import type { ClientContext } from "../context";
import type { Login } from "../types";

export interface NetrcEntry extends Login {
  /** In lower case. The `default` entry has none. */
  readonly machine: string | undefined;
}

const WORD = /\s*(?:"((?:[^"\\]|\\[^])*)"|((?:\\[\\ \t]|\S)+))/y;
/** Wget drops any backslash and curl none. This reads both `CORP\\me` and `CORP\me` as they are meant. */
const BARE_ESCAPE = /\\([\\ \t"#])/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** Reads a `.netrc`. Like curl, it passes over what it does not know, so one odd line costs no other entry. */
export function parseNetrc(content: string): NetrcEntry[] {
  const text = content.replace(/\r\n?/g, "\n");
  const entries: { machine: string | undefined; user: string; password: string }[] = [];
  let at = 0;

  const next = (): string | undefined => {
    WORD.lastIndex = at;
    const found = WORD.exec(text);
    at = found ? WORD.lastIndex : text.length;
    const quoted = found?.[1]?.replace(/\\([^])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
    return quoted ?? found?.[2]?.replace(BARE_ESCAPE, "$1");
  };
  const skipTo = (end: string): void => {
    const found = text.indexOf(end, at);
    at = found < 0 ? text.length : found;
  };

  for (let word; (word = next()?.toLowerCase()) !== undefined;) {
    const entry = entries.at(-1);
    if (word.startsWith("#")) skipTo("\n");
    else if (word === "macdef") skipTo("\n\n");
    else if (word === "machine") entries.push({ machine: next()?.toLowerCase() ?? "", user: "", password: "" });
    else if (word === "default") entries.push({ machine: undefined, user: "", password: "" });
    else if (entry && (word === "login" || word === "user")) entry.user = next() ?? "";
    else if (entry && word === "password") entry.password = next() ?? "";
    else if (word === "account") next();
  }
  return entries.filter(({ user, password }) => user || password);
}

/** The login that the user's `.netrc` has for a machine, or its default one for `undefined`. */
export function netrcLogin(context: ClientContext, machine: string | undefined, user?: string): Login | undefined {
  const path = context.env.NETRC || join(homeFolder(context.env), ".netrc");
  const entries = context.shared(`netrc ${path}`, () => {
    try {
      return parseNetrc(readFileSync(path, "utf8"));
    } catch {
      return [];
    }
  });
  return entries.find((entry) => entry.machine === machine && (user === undefined || entry.user === user));
}
