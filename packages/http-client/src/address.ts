import { MalformedUrl } from "@bb-fetch2/errors";
import { unquote } from "@bb-fetch2/uri-parser";
import type { Login, RemoteSource } from "./types";

/** Where a request goes, and as whom. */
export interface Address {
  /** Without the login. */
  readonly url: URL;
  /** The path and query for the request line. Unlike `URL`, it leaves a query's quotes as they were written. */
  readonly target: string;
  readonly login: Login | undefined;
  /** Whether the login follows redirects to other origins. */
  readonly loginTravels?: boolean;
  /** More of the query, which no message may show. */
  readonly secretQuery?: string;
  /** Further certificate authorities to trust. */
  readonly caFile?: string;
  /** The proxy does not get FTP URLs itself, so it is asked for a tunnel. */
  readonly tunnelled?: boolean;
}

/** Reads a source's `remote`, which may have BitBake's parameters after a `;`. */
export function sourceAddress({ remote, url: { user, password, params } }: RemoteSource): Address {
  const address = locate(remote.split(";")[0] ?? "");
  const login = address.login ?? (user ? { user, password } : undefined);
  return { ...address, login, loginTravels: params.redirectauth === "1" };
}

/** Reads an ordinary URL, in which a `;` means nothing special. */
export function locate(text: string, base?: URL): Address {
  // Wget escapes these, since servers refuse them. `URL` would leave some, and take a backslash for a slash.
  const escaped = text.replace(/["<>\\^`{|}]|%(?![\da-f]{2})/gi, (odd) => encodeURIComponent(odd));
  const url = URL.canParse(escaped, base?.href) ? new URL(escaped, base) : undefined;
  if (!url?.hostname || !/^(ht|f)tps?:$/.test(url.protocol)) {
    throw new MalformedUrl(`"${text}" is not an http, https, ftp or ftps address that can be requested.`, {
      hint: "Check its scheme and host name, and percent-escape any odd character.",
    });
  }
  const login = url.username ? { user: unquote(url.username), password: unquote(url.password) } : undefined;
  // Each of these setters parses the whole URL again.
  if (/[@#]/.test(url.href)) url.username = url.password = url.hash = "";
  const query = /^[^?#]*(\?[^#]*)/.exec(escaped)?.[1]?.replace(/[^!-~]+/g, (odd) => encodeURIComponent(odd));
  return { url, target: url.pathname + (query ?? url.search), login };
}

/** The path with all of its query. */
export function fullTarget({ target, secretQuery }: Address): string {
  return secretQuery ? `${target}${target.includes("?") ? "&" : "?"}${secretQuery}` : target;
}

export function isFtp({ protocol }: URL): boolean {
  return protocol === "ftp:" || protocol === "ftps:";
}

/** The host as a socket wants it: an IPv6 address loses its brackets. */
export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "").toLowerCase();
}

export function portOf({ port, protocol }: URL): number {
  if (port) return Number(port);
  if (protocol.startsWith("http")) return protocol === "https:" ? 443 : 80;
  return protocol.startsWith("ftp") ? 21 : 1080;
}

export function basicAuthorization({ user, password }: Login): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

/** Text as UTF-8, with one character for each byte, which is how headers and FTP commands are held. */
export function bytesOf(content: string | Uint8Array): string {
  return Buffer.from(content).toString("latin1");
}
