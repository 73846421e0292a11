import { messageOf } from "@bb-fetch2/errors";
import type { PythonRegex } from "@bb-fetch2/python-regex";
import { decodeurl, encodeurl, quotePath, unquote } from "@bb-fetch2/uri-parser";
import type { Parts } from "./parts";
import { badRule } from "./rule";
import type { CompiledRule } from "./rule";

/** The value of each word that a replacement may hold. */
export type Placeholders = Readonly<Record<string, string>>;

export interface Names {
  /** The file that a mirror of the same scheme is asked for. A repository has none. */
  readonly fileName: string | undefined;
  /** The file that a mirror of another scheme is asked for. */
  readonly tarball: string | undefined;
}

const PLACEHOLDER = /TYPE|HOST|PATH|BASENAME|MIRRORNAME/g;

/** The replacement of a rule that leads to exactly this URL, whatever characters and words its path has. */
export function literalReplacement(url: string): string {
  const [, start = "", path = "", rest = ""] = /^([^:]*:\/\/[^/]*)([^?;]*)([^]*)$/.exec(url) ?? [];
  const special = new RegExp(String.raw`\\|(?=${PLACEHOLDER.source}).`, "g");
  const escaped = unquote(path).replace(special, (char) => `\\${char.charCodeAt(0).toString(8)}`);
  return start + quotePath(escaped) + rest;
}

export function placeholdersOf(url: string): Placeholders {
  const { scheme, host, path } = decodeurl(url);
  return {
    TYPE: scheme,
    HOST: host,
    PATH: path,
    BASENAME: lastSegment(path),
    MIRRORNAME: host.replaceAll(":", ".") + path.replace(/[/*]/g, "."),
  };
}

/** Applies to a URL one of the rules that `rulesForSite` gives. Gives nothing where the rest does not match. */
export function rewrite(
  url: Parts,
  { rule, find, requiredParams, replace, query }: CompiledRule,
  placeholders: Placeholders,
  names: Names,
): { url: string; tarball: string | undefined } | undefined {
  if (!find.path.match(url.path)) return undefined;
  if (!replace.user && !find.user.match(url.user)) return undefined;
  if (!replace.password && !find.password.match(url.password)) return undefined;

  const fill = (text: string, escape = (value: string) => value): string =>
    text.replace(PLACEHOLDER, (word) => escape(placeholders[word] ?? word));
  const substitute = (pattern: PythonRegex, template: string, text: string): string => {
    try {
      return template && pattern.sub(fill(template, escapeBackslashes), text, 1);
    } catch (cause) {
      throw badRule(rule, `${messageOf(cause)}.`);
    }
  };

  const scheme = substitute(find.scheme, replace.scheme, url.scheme);
  if (!scheme) throw badRule(rule, "Its replacement has no scheme.");
  // A repository's parameters mean nothing for its tarball, so a rule neither tests nor passes them.
  const tarball = scheme === url.scheme ? undefined : names.tarball;
  if (!tarball && Object.entries(requiredParams).some(([key, value]) => url.params[key] !== value)) return undefined;

  const host = substitute(find.host, replace.host, url.host);
  const path = endWithName(substitute(find.path, replace.path, url.path), url.path, tarball ?? names.fileName);
  const inherited = Object.entries(tarball ? {} : url.params).filter(([key]) => host === url.host || !isLogin(key));
  const added = Object.entries(replace.params).map(([key, value]) => [key, fill(value)] as const);
  const params = Object.fromEntries([...inherited, ...added]);
  return { url: encodeurl({ ...replace, scheme, host, path, query, params }), tarball };
}

function escapeBackslashes(value: string): string {
  return value.replaceAll("\\", "\\\\");
}

/** One host's login must not be sent to another. */
function isLogin(parameter: string): boolean {
  return parameter === "user" || parameter === "pswd";
}

function endWithName(path: string, originalPath: string, name: string | undefined): string {
  if (!name || lastSegment(path) === name) return path;
  const originalName = lastSegment(originalPath);
  if (originalName && lastSegment(path) === originalName) return path.slice(0, -originalName.length) + name;
  return path === "" ? name : `${path}/${name}`;
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
