import { isUtf8 } from "node:buffer";
import { FetchError } from "@bb-fetch2/errors";
import { parseList } from "basic-ftp";
import type { FileInfo } from "basic-ftp";
import type { Address } from "../address";
import type { ClientContext, DownloadTarget } from "../context";
import { isFileError } from "../failures";
import { readText } from "../read-text";
import { startTransfer } from "./data";
import { FtpSession, isReply } from "./session";
import type { History } from "./session";
import { Turns } from "./turns";

/** Servers answer LIST of a missing path with 450, 451 or 550. */
const NO_SUCH_FILE = 450;

export function receiveFtp(address: Address, context: ClientContext, target: DownloadTarget): Promise<void> {
  return withSession(address, context, async (session, wholePath) => {
    const { path, size } = await find(session, wholePath);
    // Some servers give 0 for a size that they do not know.
    const total = size || undefined;
    const modified = await timeOf(session, path);
    const validator = total !== undefined && modified ? `${total} ${modified.toISOString()}` : undefined;
    const { partial } = target;
    const resumes = partial && partial.validator === validator && partial.bytes < (total ?? 0);
    const offset = resumes && (await session.optional("REST 0")) ? partial.bytes : 0;
    const { body, announced, received, verdict } = await startTransfer(session, `RETR ${path}`, offset);
    await target.receive(body, { offset, total, validator, modified });
    // Firewalls drop a control connection that is idle for a long transfer, and its "226 Complete" with it.
    if (total !== undefined || received() === announced || (await target.matchesChecksum())) return;
    const failure = await verdict();
    if (failure) throw failure;
    if (received() < (announced ?? 0)) {
      const reason = `${received()} bytes came, where the server announced ${announced}.`;
      throw new FetchError(reason, { code: "TRUNCATED", transient: true });
    }
  });
}

export function checkFtp(address: Address, context: ClientContext): Promise<void> {
  return withSession(address, context, async (session, wholePath) => {
    const { path, size } = await find(session, wholePath);
    if (size !== undefined) return;
    // Some servers have no SIZE, and none gives one for a folder.
    const listing = await textOf(session, `LIST ${path}`.trim()).catch((thrown: unknown) => {
      if (isReply(thrown) && thrown.code >= NO_SUCH_FILE) return "";
      throw thrown;
    });
    if (!listing.trim()) await session.send(`CWD ${path || "."}`);
  });
}

/** A file's text, or a folder's names as links, which is how web servers list one. */
export function readFtp(address: Address, context: ClientContext): Promise<string> {
  return withSession(address, context, async (session, path) => {
    if (path && !path.endsWith("/")) return textOf(session, `RETR ${(await find(session, path)).path}`);
    if (path) await session.send(`CWD ${path}`);
    const entries = entriesIn(await textOf(session, "LIST"));
    return entries.map(({ name, isDirectory }) => `<a href="${name}${isDirectory ? "/" : ""}"></a>\n`).join("");
  });
}

function entriesIn(listing: string): FileInfo[] {
  try {
    return parseList(listing);
  } catch (cause) {
    throw new FetchError("The FTP server lists its folders in a format that is not known.", {
      code: "BAD_REPLY",
      cause,
    });
  }
}

async function textOf(session: FtpSession, command: string): Promise<string> {
  const { body, verdict } = await startTransfer(session, command);
  const text = await readText(body);
  const failure = await verdict();
  if (failure) throw failure;
  return text;
}

/** Some servers know a file only by its name within the current folder, which is how wget asks for it. */
async function find(session: FtpSession, path: string): Promise<{ path: string; size: number | undefined }> {
  const size = await sizeOf(session, path);
  const [, folder, name] = /^(.*)\/([^/]+)$/.exec(path) ?? [];
  if (size !== undefined || !name || !(await session.optional(`CWD ${folder || "/"}`, 400))) return { path, size };
  return { path: name, size: await sizeOf(session, name) };
}

async function sizeOf(session: FtpSession, path: string): Promise<number | undefined> {
  const size = /^213 +(\d+)/m.exec((await session.optional(`SIZE ${path}`))?.message ?? "")?.[1];
  return size === undefined ? undefined : Number(size);
}

async function timeOf(session: FtpSession, path: string): Promise<Date | undefined> {
  const digits = /^213 +(\d{14})\b/m.exec((await session.optional(`MDTM ${path}`))?.message ?? "")?.[1];
  const time = new Date(digits?.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z") ?? NaN);
  return Number.isNaN(time.getTime()) ? undefined : time;
}

async function withSession<Result>(
  address: Address,
  context: ClientContext,
  work: (session: FtpSession, path: string) => Promise<Result>,
): Promise<Result> {
  const { signal } = context;
  // An FTP URL's path starts at the login folder.
  const path = address.url.pathname
    .slice(1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // Wget never sends the command for UTF-8, and some firewalls hang up on it.
  const needsUtf8 = /[\x80-\xff]/.test(path) && isUtf8(Buffer.from(path, "latin1"));
  const history: History = { refusals: [], epsvFailed: false };
  let session: FtpSession | undefined;
  const close = (): void => session?.close();

  const run = async (): Promise<Result> => {
    session = new FtpSession(address, context, history);
    signal.addEventListener("abort", close);
    try {
      await session.open();
      if (needsUtf8) await session.optional("OPTS UTF8 ON", 400);
      return await work(session, path);
    } catch (thrown) {
      signal.throwIfAborted();
      // The disk's errors come this way too.
      throw isFileError(thrown) ? thrown : session.failure(thrown);
    } finally {
      signal.removeEventListener("abort", close);
      close();
    }
  };
  const turns = context.shared(`ftp turns ${address.url.host}`, () => new Turns());
  for (;;) {
    try {
      return await turns.take(run, () => Boolean(session?.isFull), signal);
    } catch (error) {
      if (signal.aborted || !session?.isWorthRepeating) throw error;
    }
  }
}
