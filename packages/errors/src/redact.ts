const MASK = "***";

const USERINFO = /:\/\/([^\s/;]{1,4096})@/g;
const SECRET_PARAMETER = /(;(?:pswd|passwd|password|token)=)[^;\s]+/gi;
const SECRET_QUERY =
  /([?&](?:[\w.-]{0,40}(?:token|secret|passw(?:or)?d|signature|credential|api[_-]?key|access[_-]?key(?:id)?)|sig|key|auth|pswd|jwt)=)[^&;\s"']+/gi;

/** Hosts take tokens in place of a user name; no login is this long. */
const TOKEN_LENGTH = 20;

/**
 * Masks the passwords and tokens in every URL within a text.
 *
 * @example
 * redact("https://bot:hunter2@example.org/a?token=abc"); // "https://bot:***@example.org/a?token=***"
 */
export function redact(text: string): string {
  return text
    .replace(USERINFO, (whole, userinfo: string, at: number) =>
      text.slice(Math.max(at - 4, 0), at) === "file" ? whole : `://${maskUserinfo(userinfo)}@`,
    )
    .replace(SECRET_PARAMETER, `$1${MASK}`)
    .replace(SECRET_QUERY, `$1${MASK}`);
}

function maskUserinfo(userinfo: string): string {
  const [user = "", ...password] = userinfo.split(":");
  const shown = user.length >= TOKEN_LENGTH ? MASK : user;
  return password.length > 0 ? `${shown}:${MASK}` : shown;
}
