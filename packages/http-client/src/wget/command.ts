import { createReadStream } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ParameterError, redact } from "@bb-fetch2/errors";
import { basicAuthorization, fullTarget, isFtp } from "../address";
import type { Address } from "../address";
import type { ClientContext } from "../context";
import { readText } from "../read-text";
import { withPassword } from "../settings/logins";
import { goesDirect } from "../settings/proxy";
import { Wgetrc, wgetrcFiles } from "../settings/wgetrc";
import type { Login } from "../types";
import { takeSecrets, wgetrcLine } from "./arguments";

/** Has `FETCHCMD_wget` write a URL to a file. It is given the options of GNU Wget, and no secret among them. */
export async function runWget(
  command: readonly string[],
  address: Address,
  file: string,
  context: ClientContext,
): Promise<void> {
  const { url, loginTravels, secretQuery = "" } = address;
  const login = address.login && withPassword(address.login, url, context);
  const options = [`--output-document=${file}`];
  if (isFtp(url)) options.push("--passive-ftp");
  if (context.d.getVar("BB_CHECK_SSL_CERTS") === "0") options.push("--no-check-certificate");
  if (login) options.push("--auth-no-challenge");

  const userinfo = login ? `${encodeURIComponent(login.user)}:${encodeURIComponent(login.password)}@` : "";
  const text = `${url.protocol}//${userinfo}${url.host}${fullTarget(address)}`;
  const isSecret = login || secretQuery || redact(text) !== text;
  const source = isSecret ? "--input-file=-" : text;

  const { words, lines, configFiles } = takeSecrets(command);
  // Wget sends a login from its settings to every host, and one from the URL to that host alone.
  if (login && loginTravels) lines.push(...loginLines(login));
  const secrets = [secretQuery, ...(login ? [login.password, basicAuthorization(login)] : [])];
  const run = { input: isSecret ? `${text}\n` : undefined, secrets };
  const { system, user, home } = wgetrcFiles(context);
  const settings = async (): Promise<string> => {
    const read = (path: string): Promise<string> => readFile(path, "utf8").catch(ifNamed(path, configFiles));
    return [...(await Promise.all((configFiles ?? [system, user]).map(read))), ...lines, ""].join("\n");
  };
  if (url.protocol === "ftps:" && !words.includes("--no-proxy"))
    options.push(...withoutProxy(url, new Wgetrc(home).add(await settings(), user), context));
  options.push(source);

  if (lines.length === 0) {
    const env = { WGETRC: context.d.getVar("WGETRC") || context.env.WGETRC };
    return void (await context.run?.([...command, ...options], { ...run, env }));
  }

  await inPrivateFolder(async (folder) => {
    const wgetrc = join(folder, "wgetrc");
    await writeFile(wgetrc, await settings(), { mode: 0o600 });
    await context.run?.([...words, `--config=${wgetrc}`, ...options], run);
  });
}

/** The text of a page, by `FETCHCMD_wget`. */
export function readWithWget(command: readonly string[], address: Address, context: ClientContext): Promise<string> {
  return inPrivateFolder(async (folder) => {
    await runWget(command, address, join(folder, "page"), context);
    return readText(createReadStream(join(folder, "page")));
  });
}

/** Wget opens no tunnel for ftps. It sends the proxy the URL and the login as plain HTTP. */
function withoutProxy(url: URL, wgetrc: Wgetrc, { env }: ClientContext): string[] {
  if (!(wgetrc.value("ftps_proxy") ?? env.ftps_proxy)) return [];
  // Wget knows fewer forms of no_proxy than we do.
  if (wgetrc.isOn("use_proxy") === false || goesDirect(url, env, wgetrc)) return ["--no-proxy"];
  throw new ParameterError("FETCHCMD_wget would send this ftps:// URL and its login to ftps_proxy without TLS.", {
    hint: "Unset FETCHCMD_wget, so that the built-in client opens a tunnel, or add the host to no_proxy.",
  });
}

function loginLines({ user, password }: Login): string[] {
  const lines = [wgetrcLine("user", user), wgetrcLine("password", password)];
  if (lines.every((line) => line !== undefined)) return lines;
  throw new ParameterError(
    "FETCHCMD_wget cannot be given this login for redirects without showing it to other users.",
    {
      hint: "A wgetrc cannot hold a line break, or a space at either end. Put the login in ~/.netrc, or unset FETCHCMD_wget.",
    },
  );
}

/** The usual files need not exist, but one that `--config` names must. */
function ifNamed(path: string, named: readonly string[] | undefined): (cause: unknown) => string {
  return (cause) => {
    if (named) throw new ParameterError(`FETCHCMD_wget has --config=${path}, which cannot be read.`, { cause });
    return "";
  };
}

/** Not under `DL_DIR`, which others may share. */
async function inPrivateFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "bb-fetch2-wget-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
