import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";

/** A reference to a variable or inline Python, with one level of references inside it. */
const EXPRESSION = /\$\{(?:[^{}]|\{[^{}]*\})*\}/g;
const URL_IN_PYTHON = /(?<=["'\s])[a-z][a-z0-9+]*:\/\/[^\s"']+/g;
/** Nothing sets it, and an unset variable in a URL stands for any value. */
const UNKNOWN = "${__UNKNOWN}";

/** The words of `SRC_URI`, with an unset variable in place of each part that cannot be evaluated. */
export function readableUrls(d: DataStore): string[] {
  const readable = (text: string, outer: readonly string[]): string =>
    text.replace(EXPRESSION, (expression) => {
      const name = expression.slice(2, -1);
      const value = orNothing(() => d.expand(expression));
      if (value !== undefined) return value;
      const raw = name.startsWith("@") || outer.includes(name) ? undefined : orNothing(() => d.getVar(name, false));
      return raw === undefined ? UNKNOWN : readable(raw, [...outer, name]);
    });
  const text = orNothing(() => d.getVar("SRC_URI") ?? "") ?? readable("${SRC_URI}", []);
  return text.split(/\s+/).filter(Boolean);
}

/** The URLs that are written out in the inline Python of an unexpanded value. */
export function urlsInPython(text: string): string[] {
  return text.match(/\$\{@.*/s)?.[0].match(URL_IN_PYTHON) ?? [];
}

/** The parts that are known of the name that a URL has in `DL_DIR`, where not even its fetcher is. */
export function knownPartsOfName(url: string): string[] {
  const text = url.replace(EXPRESSION, " ");
  const path = /;downloadfilename=([^;]+)/.exec(text)?.[1] ?? text.replace(/\/*(;.*)?$/, "");
  return path.replace(/^.*\//, "").split(" ").filter(Boolean);
}

/** A recipe need not make sense in a configuration that it was never meant for. */
export function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BBFetchException) return undefined;
    throw error;
  }
}
