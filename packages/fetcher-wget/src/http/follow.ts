import { BBFetchException, FetchError, ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { version } from "../../package.json";
import { loginFor, netrcLogin } from "../access/netrc";
import { bareHost, isFtp, locate } from "../address";
import type { Address } from "../address";
import { exchange } from "./exchange";
import { basic, routeTo } from "./route";
import type { HeaderMap, Reply, RequestOptions } from "./types";

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const USUAL_HEADERS: HeaderMap = { "user-agent": `bb-fetch2/${version}`, accept: "*/*", "accept-encoding": "identity" };

/** Requests a URL and follows its redirects. Login, headers, proxy and network policy are decided at each. */
export async function follow(first: Address, context: Context, options: RequestOptions = {}): Promise<Reply> {
  let address = options.query ? withQuery(first, options.query) : first;
  for (let redirects = 0; ; redirects++) {
    const redirectedTo = address.url.host === first.url.host ? undefined : address.url.host;
    const reply = await ask(address, first, context, options).catch((error: unknown) => {
      throw redirectedTo ? afterRedirect(error) : error;
    });
    const location = REDIRECTS.has(reply.status) ? reply.header("location") : undefined;
    if (location === undefined) return { ...reply, redirectedTo };

    reply.discard();
    if (redirects >= context.settings.limits.redirects) {
      throw new FetchError(`There are more than ${redirects} redirects.`, {
        code: "LIMIT_EXCEEDED",
        hint: "The server may redirect in a loop. If it does not, raise the option limits.redirects.",
      });
    }
    // Node reads headers as Latin-1, so each of these characters is one byte that the server sent.
    const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
    const protocol = URL.canParse(escaped) ? new URL(escaped).protocol : address.url.protocol;
    if (!/^(ht|f)tps?:$/.test(protocol)) {
      throw new FetchError(`The server redirects to a ${protocol} URL.`, { code: "BAD_REPLY" });
    }
    address = locate(escaped, address.url);
    context.checkNetwork(`${address.url.protocol}//${address.url.host}/`);
    if (isFtp(address.url)) return { ...reply, ftp: escaped };
  }
}

async function ask(address: Address, first: Address, context: Context, options: RequestOptions): Promise<Reply> {
  const { url } = address;
  const atHome = isSameOrigin(first.url, url);
  const inTheClear = first.url.protocol === "https:" && url.protocol !== "https:";
  const given = address.login ?? (atHome || first.loginTravels ? first.login : undefined);
  const login = inTheClear ? given : loginFor(context, bareHost(url), given);
  const credentials = options.authorize
    ? atHome && options.authorize(options.method ?? "GET", url)
    : login && { authorization: basic(login) };
  const own = await usersHeaders(url, context, inTheClear);
  const headers: HeaderMap = { ...USUAL_HEADERS, ...options.headers, ...credentials, ...own };

  const route = await routeTo(address, context);
  const reply = await exchange(route, headers, options, context);
  // The default entry of .netrc is for whoever asks, so it is not offered unasked.
  const fallback = reply.status === 401 && atHome && !headers.authorization && netrcLogin(context, undefined);
  if (!fallback) return reply;
  reply.discard();
  return exchange(route, { ...headers, authorization: basic(fallback) }, options, context);
}

/** A step from http to https on one host counts as staying. */
function isSameOrigin(from: URL, to: URL): boolean {
  return from.host === to.host && (from.protocol === to.protocol || to.protocol === "https:");
}

async function usersHeaders(url: URL, { settings }: Context, inTheClear: boolean): Promise<HeaderMap> {
  const option = settings.headers;
  const byHost = (table: Readonly<Record<string, HeaderMap>>): HeaderMap | undefined =>
    [url.host, url.hostname].map((key) => (Object.hasOwn(table, key) ? table[key] : undefined)).find(Boolean);
  const headers = typeof option === "function" ? await option(new URL(url)) : option && !inTheClear && byHost(option);
  return Object.fromEntries(
    Object.entries(headers || {}).map(([name, value]) => {
      if (/^[\w-]+$/.test(name) && /^[\t -~]*$/.test(value)) return [name.toLowerCase(), value];
      throw new ParameterError(`The header "${name}" for ${url.host} holds a character that HTTP does not allow.`, {
        hint: "A token that was read from a file may end in a line break. Trim it.",
      });
    }),
  );
}

function withQuery(address: Address, query: string): Address {
  const joined = `${address.target}${address.target.includes("?") ? "&" : "?"}${query.replace(/^\?/, "")}`;
  return { ...address, target: joined };
}

/** The host that redirected did answer, so it must not be taken for dead. */
function afterRedirect(error: unknown): unknown {
  if (!(error instanceof BBFetchException) || !/^(CONNECTION_REFUSED|HOST_|NO_ANSWER)/.test(error.code)) return error;
  return new FetchError(`After a redirect: ${error.reason}`, { code: "REDIRECT_FAILED", transient: error.transient });
}
