import { basicAuthorization } from "../address";
import type { ClientContext } from "../context";
import { storedLogins, withPassword } from "../settings/logins";
import { wgetrcOf } from "../settings/wgetrc";
import type { Login } from "../types";
import { DigestChallenge } from "./digest";
import type { DigestRequest } from "./digest";
import type { Reply } from "./reply";

/** Besides 401, what servers answer to a login that they do not want or know, even for a public file. */
const MAY_BLAME_LOGIN = new Set([400, 403, 404]);

export interface LoginRequest extends DigestRequest {
  readonly url: URL;
  /** The login that came with the URL. No other is tried then. */
  readonly given: Login | undefined;
  /** Whether it is at the origin that was first asked. */
  readonly atHome: boolean;
  /** Whether a redirect has led from https to http. */
  readonly inTheClear: boolean;
  readonly send: (authorization: string | undefined) => Promise<Reply>;
}

/** What an origin's earlier replies have shown. */
interface Origin {
  digest?: DigestChallenge;
  needsLogin?: boolean;
}

/** Sends a request with each login that may fit, until one is accepted. */
export async function logIn(request: LoginRequest, context: ClientContext): Promise<Reply> {
  const { url, method } = request;
  const [first, ...others] = loginsFor(request, context);
  if (!first && others.length === 0) return request.send(undefined);

  const origin = context.shared(`login ${url.protocol}//${url.host}`, (): Origin => ({}));
  const firstReply = await sendAs(first, request, origin, false);
  const isRefused = firstReply.status === 401;
  const isSuspect = first && /^(GET|HEAD)$/.test(method) && MAY_BLAME_LOGIN.has(firstReply.status);
  // A private mirror answers 404 all day, and is not asked twice for each.
  if (!isRefused && !(isSuspect && !(origin.needsLogin && firstReply.status === 404))) return firstReply;

  for (const login of others) {
    const reply = await sendAs(login, request, origin, isRefused).catch((error: unknown) => {
      firstReply.discard();
      throw error;
    });
    if (reply.status < 400 || (isRefused && login && reply.status !== 401)) {
      firstReply.discard();
      return reply;
    }
    await reply.release();
    if (!login) origin.needsLogin = reply.status === 401;
    // A login that is for any host goes only to a server that asks for one.
    if (reply.status !== 401) {
      if (!reply.error().transient) break;
      firstReply.discard();
      return reply;
    }
  }
  return firstReply;
}

/** In the order to try them. `undefined` is a request without a login. */
function loginsFor({ url, given, atHome, inTheClear }: LoginRequest, context: ClientContext): (Login | undefined)[] {
  if (inTheClear) return [given];
  if (given) return [withPassword(given, url, context)];
  const { netrc, wgetrc, netrcDefault } = storedLogins(url, context);
  const unasked = atHome && wgetrc && wgetrcOf(context).isOn("auth_no_challenge") ? wgetrc : undefined;
  return [
    ...[unasked, netrc].filter(Boolean),
    undefined,
    ...[unasked ? undefined : wgetrc, atHome && !netrc ? netrcDefault : undefined].filter(Boolean),
  ];
}

/** @param challenged whether `origin.digest` is the server's answer to this very request. */
async function sendAs(
  login: Login | undefined,
  request: LoginRequest,
  origin: Origin,
  challenged: boolean,
): Promise<Reply> {
  let { digest } = origin;
  for (let round = 0; ; round++) {
    const reply = await request.send(login && (digest?.answer(login, request) ?? basicAuthorization(login)));
    if (reply.status !== 401) return reply;
    const offered = (origin.digest = DigestChallenge.best(reply.header("www-authenticate")));
    const bringsNews = challenged || round > 0 ? offered?.isStale : (offered ?? digest ?? reply.cookies.length > 0);
    if (!login || !bringsNews || round === 2) return reply;
    await reply.release();
    digest = offered;
  }
}
