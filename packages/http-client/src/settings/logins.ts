import { bareHost, isFtp } from "../address";
import type { ClientContext } from "../context";
import type { Login } from "../types";
import { netrcLogin } from "./netrc";
import { wgetrcOf } from "./wgetrc";

/** The logins that the user's files have for a URL. */
export interface StoredLogins {
  /** The host's own entry in `.netrc`. */
  readonly netrc: Login | undefined;
  /** That of a wgetrc, which is for any host. */
  readonly wgetrc: Login | undefined;
  /** The `default` entry of `.netrc`. */
  readonly netrcDefault: Login | undefined;
}

export function storedLogins(url: URL, context: ClientContext): StoredLogins {
  const user = fromWgetrc("user", url, context);
  return {
    netrc: fromNetrc(context, bareHost(url)),
    wgetrc: user
      ? withPassword({ user, password: fromWgetrc("password", url, context) ?? "" }, url, context)
      : undefined,
    netrcDefault: fromNetrc(context, undefined),
  };
}

/** Fills in a missing password from the user's files. */
export function withPassword(login: Login, url: URL, context: ClientContext): Login {
  if (login.password) return login;
  // A user with no password may be a token, and a wgetrc's password for another user must not be sent with it.
  const isWgetrcUser = (fromWgetrc("user", url, context) ?? login.user) === login.user;
  const stored = fromNetrc(context, bareHost(url), login.user)?.password;
  return { user: login.user, password: stored ?? (isWgetrcUser ? fromWgetrc("password", url, context) : "") ?? "" };
}

function fromNetrc(context: ClientContext, machine: string | undefined, user?: string): Login | undefined {
  return wgetrcOf(context).isOn("netrc") === false ? undefined : netrcLogin(context, machine, user);
}

function fromWgetrc(part: "user" | "password", url: URL, context: ClientContext): string | undefined {
  const wgetrc = wgetrcOf(context);
  return wgetrc.value(`${isFtp(url) ? "ftp" : "http"}_${part}`) ?? wgetrc.value(part);
}
