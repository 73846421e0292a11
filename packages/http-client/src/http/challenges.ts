import type { HeaderMap } from "../types";

/** One way to log in that a server offers. The scheme and the parameters' names are in lower case. */
export interface Challenge {
  readonly scheme: string;
  readonly parameters: HeaderMap;
}

const PART = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;

/** Reads `WWW-Authenticate` (RFC 9110, 11.6.1), where commas part both the challenges and their parameters. */
export function parseChallenges(header = ""): Challenge[] {
  const challenges: { scheme: string; entries: [string, string][] }[] = [];
  for (const [, name = "", quoted, bare] of header.matchAll(PART)) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
    if (value === undefined) challenges.push({ scheme: name.toLowerCase(), entries: [] });
    else challenges.at(-1)?.entries.push([name.toLowerCase(), value]);
  }
  return challenges.map(({ scheme, entries }) => ({ scheme, parameters: Object.fromEntries(entries) }));
}
