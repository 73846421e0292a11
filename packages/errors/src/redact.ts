const MASK = "***";

const USERINFO = /:\/\/([^\s/;]{1,4096})@/g;
const SECRET_PARAMETER = /(;(?:pswd|passwd|password|token)=)[^;\s]+/gi;
const SECRET_QUERY =
  /([?&](?:[\w.-]{0,40}(?:token|secret|passw(?:or)?d|signature|credential|api[_-]?key|access[_-]?key(?:id)?)|sig|key|auth|pswd|jwt)=)[^&;\s"']+/gi;

/** Hosts take tokens in place of a user name; no login is this long. */
const TOKEN_LENGTH = 20;

const SECRET_NAME = String.raw`(?:[\w.-]{0,40}(?:token|secret|passw(?:or)?d|api[_-]?key|(?:access|secret)[_-]?key)|pswd|pass|pwd)`;
const HOST = String.raw`(?:(?:[\w-]{1,63}\\?\.){1,8}[a-z]{2,24}\b|(?:\d{1,3}\.){3}\d|localhost\b|[\w-]{1,63}:[/\d])`;
const VALUE = String.raw`(?:"[^"\n]{0,4096}"|'[^'\n]{0,4096}'|[^\s"']+)`;

/** The other ways to write a login. In each, the first group stays, and what follows it is the secret. */
const OTHER_LOGINS = [
  // A password with a "/" or a ";", which no URL may have, and which is thus sure to be quoted in an error.
  String.raw`((?<!file)://[^\s/;:@[]{1,256}:)(?!(?:\d+|\$\{\w+\})[/;]|\*\*\*@(?:${HOST}|[\w.-]+(?:[:;]|$)))\S{1,4096}?(?=@${HOST})`,
  // Without a scheme, as for a proxy, scp or CVSROOT.
  String.raw`((?:^|[\s"'(=]|:pserver:)(?!mailto:)[\w.%+-]{1,256}:)(?!//)[^\s/;"']{1,4096}(?=@${HOST})`,
  String.raw`(;user(?:name)?=[^;\s:]{0,256}:)[^;\s]+`,
  String.raw`(;user(?:name)?=)[^;\s:@]{${TOKEN_LENGTH},}`,
  String.raw`((?:[;?&#]|&amp;)${SECRET_NAME}=)[^&;\s"']+`,
  // The parameters of a URL, as Python prints them.
  String.raw`((?:'${SECRET_NAME}'[:,]|"${SECRET_NAME}":) ["'])[^"'\n]+`,
  // The options and headers of a FETCHCMD. After a space, a word with no sign or digit is prose about the option.
  String.raw`(--${SECRET_NAME}(?:=| (?!-|[a-z]+[\s.,]|[a-z]+$)))${VALUE}`,
  String.raw`(\s(?:-u|--(?:proxy-)?user)[ =]["']?[^\s:]{1,256}:)[^\s"']+`,
  String.raw`(\bauthorization: ?(?:basic|bearer|token) |\b[a-z-]{1,40}-(?:token|api-key): ?)[\w.~+/=-]+`,
].map((pattern) => new RegExp(pattern, "gi"));

/**
 * Masks the passwords and tokens in a text, however they are written. All text for a person passes through this.
 *
 * @example
 * redact("https://bot:hunter2@example.org/a?token=abc"); // "https://bot:***@example.org/a?token=***"
 */
export function redact(text: string): string {
  // Most texts are plain URLs and paths, and each pattern needs one of these.
  if (!/[@="']|--|\s-u|(token|key|authorization):/i.test(text)) return text;
  return OTHER_LOGINS.reduce((masked, pattern) => masked.replace(pattern, `$1${MASK}`), redactUrl(text));
}

/** Masks the secrets of well-formed URLs alone. Lock files and records are keyed on its result, so that must never change. */
export function redactUrl(text: string): string {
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
