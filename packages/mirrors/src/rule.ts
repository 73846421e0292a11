import { MalformedUrl, messageOf } from "@bb-fetch2/errors";
import { PythonRegex } from "@bb-fetch2/python-regex";
import { splitParts } from "./parts";
import type { Parts } from "./parts";

/** A pattern for URLs, and the place that takes over from those that match. */
export type MirrorRule = readonly [find: string, replace: string];

export interface CompiledRule {
  readonly rule: MirrorRule;
  readonly find: Readonly<Record<Exclude<keyof Parts, "params">, PythonRegex>>;
  readonly requiredParams: Parts["params"];
  readonly replace: Parts;
  readonly query: string | undefined;
  /** Whether it matches each `scheme://host` that it has met. Most rules are for one host, and most URLs on a few. */
  readonly sites: Map<string, boolean>;
}

const FORM = 'A rule is a pattern and a replacement, such as "https?://.*/.* https://example.org/sources/".';

/** Compiling costs more than matching, and one list of rules meets thousands of URLs. */
const compiled = new WeakMap<MirrorRule, CompiledRule>();

/**
 * Reads the value of `PREMIRRORS` or `MIRRORS`: pairs of words, with or without a literal `\n` between them.
 *
 * @throws MalformedUrl, quoting the rule, if one has no replacement, is no URL or is no regular expression.
 * @example
 * mirrorFromString("https?://example.org/.* file:///srv/mirror/"); // [["https?://example.org/.*", "file:///srv/mirror/"]]
 */
export function mirrorFromString(text: string | undefined): MirrorRule[] {
  const words = (text ?? "").replaceAll("\\n", " ").split(/\s+/).filter(Boolean);
  const rules: MirrorRule[] = [];
  for (let at = 0; at < words.length; at += 2) {
    const [find = "", replace] = words.slice(at, at + 2);
    if (replace === undefined) throw badRule([find], "It has no replacement, or an earlier rule lacks a word.");
    const rule: MirrorRule = [find, replace];
    compileRule(rule);
    rules.push(rule);
  }
  return rules;
}

export function compileRule(rule: MirrorRule): CompiledRule {
  const known = compiled.get(rule);
  if (known) return known;
  const [, address = rule[1], query, parameters = ""] = /^((?!file:)[^?;]*)\?([^;]*)([^]*)$/.exec(rule[1]) ?? [];
  const find = splitParts(rule[0]);
  const replace = splitParts(address + parameters);
  if (!find || !replace) throw badRule(rule, `Its ${find ? "replacement" : "pattern"} is not scheme://host/path.`);
  const sites = new Map<string, boolean>();
  const result = { rule, find: compilePatterns(find, rule), requiredParams: find.params, replace, query, sites };
  compiled.set(rule, result);
  return result;
}

/** Those of the rules whose scheme and host match. */
export function rulesForSite(rules: readonly CompiledRule[], { scheme, host }: Parts): CompiledRule[] {
  const site = `${scheme}://${host}`;
  return rules.filter(({ find, sites }) => {
    let matches = sites.get(site);
    if (matches === undefined) sites.set(site, (matches = Boolean(find.scheme.match(scheme) && find.host.match(host))));
    return matches;
  });
}

function compilePatterns({ scheme, host, path, user, password }: Parts, rule: MirrorRule): CompiledRule["find"] {
  try {
    return {
      // Anchored, or a rule for http would turn https into files.
      scheme: new PythonRegex(scheme === "" || scheme.endsWith("$") ? scheme : `${scheme}$`),
      host: new PythonRegex(host),
      path: new PythonRegex(path),
      user: new PythonRegex(user),
      password: new PythonRegex(password),
    };
  } catch (cause) {
    const problem = messageOf(cause).split(": ").at(-1) ?? "";
    throw badRule(rule, `Its scheme, host and path must each be a regular expression: ${problem}.`);
  }
}

export function badRule(words: readonly string[], problem: string): MalformedUrl {
  return new MalformedUrl(`Bad mirror rule "${words.join(" ")}". ${problem}`, { code: "BAD_MIRROR_RULE", hint: FORM });
}
