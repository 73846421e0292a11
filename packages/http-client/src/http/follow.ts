import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import { fullTarget, isFtp, locate } from "../address";
import type { Address } from "../address";
import type { ClientContext } from "../context";
import { statusFailure } from "../failures";
import { wgetrcOf } from "../settings/wgetrc";
import type { HttpOptions } from "../types";
import type { Cookies } from "./cookies";
import { exchange } from "./exchange";
import { headersFor } from "./headers";
import { logIn } from "./log-in";
import type { Reply } from "./reply";
import { routeTo } from "./route";

const REDIRECTS = new Set([300, 301, 302, 303, 307, 308]);
/** What a proxy that knows only HTTP answers to an ftp:// URL. */
const NO_FTP_RELAY = new Set([400, 405, 501]);

/** What the requests of one client share. */
export interface Browsing {
  readonly context: ClientContext;
  readonly cookies: Cookies;
}

/** Requests a URL and follows its redirects. Login, headers, cookies, proxy and network policy are decided at each. */
export async function follow(first: Address, browsing: Browsing, given: HttpOptions): Promise<Reply> {
  const { context } = browsing;
  let [address, options] = [first, given];
  for (let redirects = 0; ; redirects++) {
    const otherHost = address.url.host === first.url.host ? undefined : address.url.host;
    const reply = await ask(address, first, browsing, options).catch((error: unknown) => {
      throw otherHost ? afterRedirect(error) : error;
    });
    const { status, statusText, header } = reply;
    if (isFtp(address.url) && NO_FTP_RELAY.has(status)) {
      await reply.release();
      return { ...reply, ftp: { ...address, tunnelled: true } };
    }
    const location = REDIRECTS.has(status) ? header("location") : undefined;
    if (location === undefined)
      return {
        ...reply,
        isRedirected: redirects > 0,
        error: () => statusFailure(status, statusText, otherHost, header("retry-after")),
      };

    await reply.release();
    if (redirects >= context.settings.limits.redirects) {
      throw new FetchError(`There are more than ${redirects} redirects.`, {
        code: "LIMIT_EXCEEDED",
        hint: "The server may redirect in a loop. If it does not, raise the option limits.redirects.",
      });
    }
    address = { ...redirectTarget(location, address.url), caFile: first.caFile };
    context.checkNetwork(`${address.url.protocol}//${address.url.host}/`);
    if (isFtp(address.url)) return { ...reply, ftp: address };
    options = afterStatus(status, options);
  }
}

async function ask(address: Address, first: Address, browsing: Browsing, options: HttpOptions): Promise<Reply> {
  const { context, cookies } = browsing;
  const { url } = address;
  const atHome = isSameOrigin(first.url, url);
  const hop = { url, atHome, inTheClear: first.url.protocol === "https:" && url.protocol !== "https:" };
  const headers = await headersFor(hop, options, context);
  const route = await routeTo(address, context);

  const send = async (authorization: string | undefined): Promise<Reply> => {
    const cookie = [headers.cookie, await cookies.headerFor(url)].filter(Boolean).join("; ");
    const all = { ...headers, ...(authorization && { authorization }), ...(cookie && { cookie }) };
    const reply = await exchange(route, all, options, context);
    if (reply.cookies.length > 0 && wgetrcOf(context).isOn("cookies") !== false) cookies.keep(url, reply.cookies);
    return reply;
  };
  if (options.authorize || headers.authorization) return send(undefined);
  const given = address.login ?? (atHome || first.loginTravels ? first.login : undefined);
  const { method = "GET", body } = options;
  return logIn({ ...hop, given, method, body, target: fullTarget(address), send }, context);
}

function redirectTarget(location: string, from: URL): Address {
  // Each character of a header is one byte that the server sent.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const protocol = URL.canParse(escaped) ? new URL(escaped).protocol : from.protocol;
  if (/^(ht|f)tps?:$/.test(protocol)) return locate(escaped, from);
  throw new FetchError(`The server redirects to a ${protocol} URL.`, { code: "BAD_REPLY" });
}

/** By RFC 9110, 303 leads to a GET, and so do 301 and 302 after a POST. */
function afterStatus(status: number, options: HttpOptions): HttpOptions {
  const { method = "GET", headers = {} } = options;
  if (status === 303 ? method === "HEAD" : status > 303 || method !== "POST") return options;
  const kept = Object.entries(headers).filter(([name]) => !/^content-/i.test(name));
  return { ...options, method: "GET", body: undefined, headers: Object.fromEntries(kept) };
}

/** A step from http to https on one host counts as staying. */
function isSameOrigin(from: URL, to: URL): boolean {
  return from.host === to.host && (from.protocol === to.protocol || to.protocol === "https:");
}

/** The host that redirected did answer, so it must not be taken for dead. */
function afterRedirect(error: unknown): unknown {
  if (!(error instanceof BBFetchException) || !/^(CONNECTION_REFUSED|HOST_|NO_ANSWER)/.test(error.code)) return error;
  return new FetchError(`After a redirect: ${error.reason}`, { code: "REDIRECT_FAILED", transient: error.transient });
}
