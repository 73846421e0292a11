import { PassThrough } from "node:stream";
import type { Context, DownloadContext } from "@bb-fetch2/fetcher-core";
import { messageOf } from "@bb-fetch2/errors";
import { unquote } from "@bb-fetch2/uri-parser";
import { Client, FTPError } from "basic-ftp";
import { loginFor, netrcLogin } from "./access/netrc";
import { trustOf } from "./access/trust";
import { bareHost } from "./address";
import type { Address } from "./address";
import { ftpFailure, networkFailure, silence } from "./failures";

const IMPLICIT_TLS_PORT = 990;
/** Servers answer LIST of a missing path with 450, 451 or 550. */
const NO_SUCH_FILE = 450;
const ANONYMOUS = { user: "anonymous", password: "bb-fetch2@" };

/** Runs a command of the session, and turns its failure into one of our errors. */
type Ask = <Result>(command: Promise<Result>) => Promise<Result>;

export function receiveFtp(address: Address, context: DownloadContext): Promise<void> {
  return withSession(address, context, async (client, path, ask) => {
    const total = await ask(optional(client.size(path)));
    const modified = await ask(optional(client.lastMod(path)));
    const validator = total !== undefined && modified ? `${total} ${modified.toISOString()}` : undefined;
    const { partial } = context;
    const resumes = partial && partial.validator === validator && partial.bytes < (total ?? 0);
    const offset = resumes && (await ask(optional(client.send("REST 0")))) ? partial.bytes : 0;
    await context.receive(bytesOf(client, path, offset, ask), { offset, total, validator, modified });
  });
}

export function checkFtp(address: Address, context: Context): Promise<void> {
  return withSession(address, context, async (client, path, ask) => {
    if ((await ask(optional(client.size(path)))) !== undefined) return;
    // Some servers have no SIZE, and none gives one for a folder.
    if ((await ask(optional(client.list(path), NO_SUCH_FILE)))?.length) return;
    await ask(client.cd(path || "."));
  });
}

/** A file's text, or a folder's names as links, which is how web servers list one. */
export function readFtp(address: Address, context: Context, collect: Collect): Promise<string> {
  return withSession(address, context, async (client, path, ask) => {
    if (path && !path.endsWith("/")) return collect(bytesOf(client, path, 0, ask));
    if (path) await ask(client.cd(path));
    const entries = await ask(client.list());
    return entries.map(({ name, isDirectory }) => `<a href="${name}${isDirectory ? "/" : ""}"></a>\n`).join("");
  });
}

type Collect = (body: AsyncIterable<Uint8Array>) => Promise<string>;

async function* bytesOf(client: Client, path: string, offset: number, ask: Ask): AsyncGenerator<Uint8Array> {
  const stream = new PassThrough({ highWaterMark: 1 << 20 });
  const transfer = ask(client.downloadTo(stream, path, offset));
  transfer.catch(() => stream.destroy());
  try {
    yield* stream;
  } catch {
    // The stream fails only along with the transfer, whose error tells more.
  }
  await transfer;
}

async function withSession<Result>(
  { url, login: given }: Address,
  context: Context,
  work: (client: Client, path: string, ask: Ask) => Promise<Result>,
): Promise<Result> {
  const { signal, settings } = context;
  // A server must not be able to send the data connection to a host that the network policy never saw.
  const client = new Client(settings.idleTimeoutMs, { allowSeparateTransferHost: false });
  const close = (): void => client.close();
  let answered = false;
  const ask: Ask = (command) =>
    command.catch((thrown: unknown) => {
      signal.throwIfAborted();
      if (isReply(thrown)) throw ftpFailure(thrown.code, thrown.message);
      if (/^Timeout/.test(messageOf(thrown))) throw silence(url.host, settings.idleTimeoutMs, answered);
      throw networkFailure(thrown, url.host);
    });

  signal.throwIfAborted();
  signal.addEventListener("abort", close);
  try {
    const host = bareHost(url);
    const port = Number(url.port || 21);
    const { user, password } = loginFor(context, host, given) ?? netrcLogin(context, undefined) ?? ANONYMOUS;
    const secure = url.protocol === "ftps:" && (port === IMPLICIT_TLS_PORT ? "implicit" : true);
    await ask(
      client.access({ host, port, user, password, secure, secureOptions: secure ? { ...trustOf(context) } : {} }),
    );
    answered = true;
    // An FTP URL's path starts at the login folder.
    return await work(client, unquote(url.pathname.slice(1)), ask);
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}

/** basic-ftp gives a socket's failure this class too, with a code such as ECONNREFUSED. */
function isReply(thrown: unknown): thrown is FTPError {
  return thrown instanceof FTPError && typeof thrown.code === "number";
}

/** For a command that a server may lack. */
function optional<Result>(command: Promise<Result>, fromStatus = 500): Promise<Result | undefined> {
  return command.catch((thrown: unknown) => {
    if (isReply(thrown) && thrown.code >= fromStatus) return undefined;
    throw thrown;
  });
}
