import type { Context } from "@bb-fetch2/fetcher-core";
import { isFtp } from "./address";
import type { Address } from "./address";

/** Has the command in `FETCHCMD_wget` write a URL to a file. It is given the options of GNU Wget. */
export async function runWget(
  command: readonly string[],
  { url, target, login, loginTravels }: Address,
  file: string,
  context: Context,
  query?: string,
): Promise<void> {
  const options = [`--output-document=${file}`];
  if (isFtp(url)) options.push("--passive-ftp");
  if (context.d.getVar("BB_CHECK_SSL_CERTS") === "0") options.push("--no-check-certificate");
  if (login) options.push("--auth-no-challenge");
  // Wget sends a login from its options to every host, and one from the URL to that host alone.
  if (login && loginTravels) options.push(`--user=${login.user}`, `--password=${login.password}`);
  const userinfo = login ? `${encodeURIComponent(login.user)}:${encodeURIComponent(login.password)}@` : "";
  const secret = query?.replace(/^\?/, "");
  const address = `${url.protocol}//${userinfo}${url.host}${target}${secret ? `?${secret}` : ""}`;
  await context.run([...command, ...options, address], { secrets: [login?.password ?? "", secret ?? ""] });
}
