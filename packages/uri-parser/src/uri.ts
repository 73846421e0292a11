import { MalformedUrl } from "@bb-fetch2/errors";
import { quotePath, unquote } from "./escapes";

const ADDRESS = /^([a-z][a-z0-9+.-]*):(\/\/)?([^?#]*)(?:\?([^#]*))?/i;
const HOST_AND_PORT = /^(\[[^\]]*\]|[^:[\]]*)(?::(\d*))?$/;
const HIGHEST_PORT = 65535;

/**
 * A BitBake source URL: an ordinary URL, then `;key=value` parameters. Every part can be changed.
 *
 * @example
 * const uri = new URI("git://example.org/lib.git;branch=main");
 * uri.params.protocol = "https";
 * String(uri); // "git://example.org/lib.git;branch=main;protocol=https"
 */
export class URI {
  /** In lower case. */
  scheme = "";
  /** As written, escapes included. */
  username = "";
  /** As written, escapes included. */
  password = "";
  /** In lower case. An IPv6 address keeps its brackets. A `file` URL has none. */
  hostname = "";
  port: number | undefined;
  /** With its escapes decoded. */
  path = "";
  /** The text after `?`, byte for byte. */
  query: string | undefined;
  /** A parameter written without `=` has the empty value. */
  params: Record<string, string> = {};

  /** @throws MalformedUrl */
  constructor(url?: string) {
    if (url === undefined) return;
    const [address = "", ...parameters] = url.split(";");
    const [, scheme, slashes, location = "", query] = ADDRESS.exec(address) ?? [];
    if (scheme === undefined) throw withoutScheme(url, address);
    this.scheme = scheme.toLowerCase();
    this.query = query;
    this.params = parseParameters(parameters.join(";"));

    // BitBake reads file://a/b as the relative path a/b, not as the host a.
    const hasAuthority = slashes !== undefined && this.scheme !== "file";
    const pathStart = hasAuthority ? `${location}/`.indexOf("/") : 0;
    this.#readAuthority(location.slice(0, pathStart), url);
    this.path = unquote(location.slice(pathStart));
  }

  /** `user` or `user:password`. */
  get userinfo(): string {
    return this.password ? `${this.username}:${this.password}` : this.username;
  }

  set userinfo(userinfo: string) {
    const [username = "", ...password] = userinfo.split(":");
    this.username = username;
    this.password = password.join(":");
  }

  /** `host` or `host:port`. */
  get hostport(): string {
    return this.port === undefined ? this.hostname : `${this.hostname}:${this.port}`;
  }

  /** The path with its escapes. */
  get pathQuoted(): string {
    return quotePath(this.path);
  }

  set pathQuoted(path: string) {
    this.path = unquote(path);
  }

  /** Whether the path is relative, as in `file://fix.patch`. */
  get relative(): boolean {
    return this.hostname === "" && this.path !== "" && !this.path.startsWith("/");
  }

  toString(): string {
    const authority = `${this.userinfo ? `${this.userinfo}@` : ""}${this.hostport}`;
    const slashes = this.relative && this.scheme !== "file" ? "" : "//";
    const separator = this.hostname && this.path && !this.path.startsWith("/") ? "/" : "";
    const query = this.query === undefined ? "" : `?${this.query}`;
    const parameters = Object.entries(this.params).map(([key, value]) => `;${key}=${value}`);
    return `${this.scheme}:${slashes}${authority}${separator}${this.pathQuoted}${query}${parameters.join("")}`;
  }

  #readAuthority(authority: string, url: string): void {
    const at = authority.lastIndexOf("@");
    const [, hostname, port] = HOST_AND_PORT.exec(authority.slice(at + 1)) ?? [];
    if (hostname === undefined || Number(port) > HIGHEST_PORT) throw badPort(url);
    this.userinfo = authority.slice(0, Math.max(at, 0));
    this.hostname = hostname.toLowerCase();
    this.port = port ? Number(port) : undefined;
  }
}

/** Reads `key=value;key=value`. A value may hold `=`, and the last of two equal keys wins. */
export function parseParameters(text: string): Record<string, string> {
  const pairs = text.split(";").filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [key = "", ...value] = pair.split("=");
      return [key, value.join("=")];
    }),
  );
}

function withoutScheme(url: string, address: string): MalformedUrl {
  const [, login, path] = /^([\w.-]+@[\w.-]+):\/?(.*)$/.exec(address) ?? [];
  return new MalformedUrl("This is a bare path, not a URL: it has no scheme.", {
    url,
    hint: login
      ? `For git over ssh, write git://${login}/${path};protocol=ssh;branch=<branch>.`
      : `For a local file, write file://${address}. A space inside a URL is written %20.`,
  });
}

function badPort(url: string): MalformedUrl {
  // An unescaped "/", "?", "#" or ";" in a password ends the host early, where masking would not find it.
  const shown = url.replace(/(:\/\/[^:/@]*:)[^]*@/, "$1***@");
  return new MalformedUrl(`The text after the host's ":" is not a port from 0 to ${HIGHEST_PORT}.`, {
    url: shown,
    hint: 'Write host/path in place of host:path, and percent-escape any "/", "?", "#" or ";" in a password.',
  });
}
