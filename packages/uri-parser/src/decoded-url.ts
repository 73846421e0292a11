import { MalformedUrl } from "@bb-fetch2/errors";
import { URI } from "./uri";

/** The parts of a source URL. An absent part is the empty string. */
export interface DecodedUrl {
  readonly scheme: string;
  /** `host` or `host:port`. */
  readonly host: string;
  /** With its escapes decoded. A URL without a path has `/`. */
  readonly path: string;
  readonly user: string;
  readonly password: string;
  /** The text after `?`, byte for byte. */
  readonly query?: string;
  readonly params: Readonly<Record<string, string>>;
}

/**
 * Splits a source URL into its parts.
 *
 * @example
 * decodeurl("git://git@example.org:2222/lib.git;branch=main");
 * // { scheme: "git", host: "example.org:2222", path: "/lib.git", user: "git", password: "", params: { branch: "main" } }
 */
export function decodeurl(url: string): DecodedUrl {
  const { scheme, hostport, path, username, password, query, params } = new URI(url);
  const parts = { scheme, host: hostport, path: path || "/", user: username, password, params };
  return query === undefined ? parts : { ...parts, query };
}

/** Joins parts into a source URL. As in BitBake, repeated slashes in the path become one. */
export function encodeurl(parts: Partial<DecodedUrl> & Pick<DecodedUrl, "scheme">): string {
  if (!parts.scheme) throw new MalformedUrl("A URL needs a scheme.", { hint: 'Pass one, such as scheme: "https".' });
  const uri = new URI();
  uri.scheme = parts.scheme;
  if (parts.scheme !== "file") {
    uri.hostname = parts.host ?? "";
    uri.username = parts.user ?? "";
    uri.password = parts.password ?? "";
  }
  uri.path = (parts.path ?? "").replace(/\/{2,}/g, "/");
  uri.query = parts.query;
  uri.params = { ...parts.params };
  return uri.toString();
}
