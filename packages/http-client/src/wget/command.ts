import { createReadStream } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ParameterError, redact } from "@bb-fetch2/errors";
import { fullTarget, isFtp } from "../address";
import type { Address } from "../address";
import type { ClientContext } from "../context";
import { readText } from "../read-text";
import { wgetrcFiles } from "../settings/wgetrc";
import type { Login } from "../types";
import { takeSecrets, wgetrcLine } from "./arguments";

/** Has `FETCHCMD_wget` write a URL to a file. It is given the options of GNU Wget, and no secret among them. */
export async function runWget(
  command: readonly string[],
  address: Address,
  file: string,
  context: ClientContext,
): Promise<void> {
  const { url, login, loginTravels, secretQuery = "" } = address;
  const options = [`--output-document=${file}`];
  if (isFtp(url)) options.push("--passive-ftp");
  if (context.d.getVar("BB_CHECK_SSL_CERTS") === "0") options.push("--no-check-certificate");
  if (login) options.push("--auth-no-challenge");

  const userinfo = login ? `${encodeURIComponent(login.user)}:${encodeURIComponent(login.password)}@` : "";
  const text = `${url.protocol}//${userinfo}${url.host}${fullTarget(address)}`;
  const isSecret = login || secretQuery || redact(text) !== text;
  options.push(isSecret ? "--input-file=-" : text);

  const { words, lines, configFiles } = takeSecrets(command);
  // Wget sends a login from its settings to every host, and one from the URL to that host alone.
  if (login && loginTravels) lines.push(...loginLines(login));
  const secrets = [login?.password ?? "", secretQuery];
  const run = { input: isSecret ? `${text}\n` : undefined, secrets };
  const { system, user } = wgetrcFiles(context);
  if (lines.length === 0) {
    const env = { WGETRC: context.d.getVar("WGETRC") || context.env.WGETRC };
    return void (await context.run?.([...command, ...options], { ...run, env }));
  }

  await inPrivateFolder(async (folder) => {
    const own = await Promise.all(
      (configFiles ?? [system, user]).map((path) => readFile(path, "utf8").catch(ifNamed(path, configFiles))),
    );
    const wgetrc = join(folder, "wgetrc");
    await writeFile(wgetrc, [...own, ...lines, ""].join("\n"), { mode: 0o600 });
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
