import { MalformedUrl } from "@bb-fetch2/errors";
import type { SourceUrl } from "@bb-fetch2/fetcher-core";
import { unquote } from "@bb-fetch2/uri-parser";

export interface Login {
  readonly user: string;
  readonly password: string;
}

/** Where a request goes, and as whom. */
export interface Address {
  /** Without the login. */
  readonly url: URL;
  /** The path and query for the request line. Unlike `URL`, it leaves a query's quotes as they were written. */
  readonly target: string;
  readonly login: Login | undefined;
  /** Whether the login follows redirects to other origins. */
  readonly loginTravels: boolean;
}

/** @param source gives the login, where `text` has none of its own. */
export function addressOf(text: string, source?: SourceUrl): Address {
  const address = locate(text.split(";")[0] ?? "");
  const login = address.login ?? (source?.user ? { user: source.user, password: source.password } : undefined);
  return { ...address, login, loginTravels: source?.params.redirectauth === "1" };
}

/** Reads an ordinary URL, in which a `;` means nothing special. */
export function locate(text: string, base?: URL): Address {
  if (!URL.canParse(text, base?.href) || !new URL(text, base).hostname) {
    throw new MalformedUrl(`"${text}" is not an address that can be requested.`, {
      hint: "Check its host name, and percent-escape any odd character.",
    });
  }
  const url = new URL(text, base);
  const login = url.username ? { user: unquote(url.username), password: unquote(url.password) } : undefined;
  url.username = url.password = url.hash = "";
  const query = /^[^?#]*(\?[^#]*)/.exec(text)?.[1]?.replace(/[^!-~]+/g, (odd) => encodeURIComponent(odd));
  return { url, target: url.pathname + (query ?? url.search), login, loginTravels: false };
}

export function isFtp({ protocol }: URL): boolean {
  return protocol === "ftp:" || protocol === "ftps:";
}

/** The host as a socket wants it: an IPv6 address loses its brackets. */
export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "").toLowerCase();
}
