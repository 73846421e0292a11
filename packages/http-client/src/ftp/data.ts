import { isIPv6 } from "node:net";
import type { Socket } from "node:net";
import { FetchError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { FTPResponse } from "basic-ftp";
import { watchStream } from "../watch-stream";
import { isReply } from "./session";
import type { FtpSession } from "./session";

/** How long EPSV may take to be answered, and its port to open, while PASV is still to be tried. */
const FIRST_TRY_MS = 3000;
const NO_DATA_CONNECTION = 425;

/** A transfer that the server has agreed to. */
export interface Transfer {
  readonly body: AsyncIterable<Uint8Array>;
  /** The size in the server's "150 Opening … (1234 bytes)". Some servers give 0 for a size that they do not know. */
  readonly announced: number | undefined;
  /** How many bytes have come. */
  readonly received: () => number;
  /** Waits for the server's word that it has sent everything, and resolves to the failure if none comes. */
  readonly verdict: () => Promise<BBFetchException | undefined>;
}

/** Sends a command whose answer comes over a data connection. */
export async function startTransfer(session: FtpSession, command: string, offset = 0): Promise<Transfer> {
  const { control, context, peer } = session;
  const { idleTimeoutMs } = context.settings;
  const { plain, pasvIsUntried } = await openPassive(session);
  if (offset > 0) await session.send(`REST ${offset}`);
  const socket = session.secureData(plain);

  let begin: (reply: FTPResponse) => void;
  const begun = new Promise<FTPResponse>((resolve) => (begin = resolve));
  const ended = control.handle(command, (reply, task) => {
    if (reply instanceof Error) return task.reject(reply);
    // The control connection is idle during a transfer, and its loss need not end one.
    control.socket.setTimeout(0);
    begin(reply);
    if (reply.code >= 200) task.resolve(reply);
  }) as Promise<FTPResponse>;
  const { message } = await Promise.race([begun, ended]).catch((error: unknown) => {
    socket.destroy();
    // A firewall may accept the connection to EPSV's port itself, and pass nothing on.
    if (pasvIsUntried && (!isReply(error) || error.code === NO_DATA_CONNECTION)) repeatWithPasv(session);
    throw error;
  });

  let received = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of watchStream(socket, { idleTimeoutMs, signal: context.signal, peer })) {
      received += chunk.length;
      yield chunk;
    }
  }
  const size = /\((\d+) bytes\)/i.exec(message)?.[1];
  return {
    body: counted(),
    announced: Number(size) || undefined,
    received: () => received,
    async verdict() {
      control.socket.setTimeout(idleTimeoutMs);
      return ended.then(
        () => undefined,
        (thrown: unknown) => session.failure(thrown),
      );
    },
  };
}

/** Firewalls that know only PASV drop the packets for EPSV's port. The mode that worked is tried first next time. */
async function openPassive(session: FtpSession): Promise<{ plain: Socket; pasvIsUntried: boolean }> {
  const { context, address, control, history } = session;
  const { idleTimeoutMs } = context.settings;
  const server = context.shared(`ftp mode ${address.url.host}`, () => ({ needsPasv: false }));
  // PASV has no room for an IPv6 address.
  const hasChoice = !isIPv6(session.dataHost);
  const tries: [command: string, pasvIsUntried: boolean][] = hasChoice ? [["PASV", false]] : [];
  if (hasChoice && !server.needsPasv && !history.epsvFailed) tries.unshift(["EPSV", true]);
  tries.push(["EPSV", false]);

  let failure: BBFetchException | undefined;
  let pasvWasDialled = false;
  for (const [command, pasvIsUntried] of tries) {
    // A slow EPSV gets a second, patient try only from a server that has no PASV.
    if (pasvWasDialled) break;
    const timeoutMs = Math.min(pasvIsUntried ? FIRST_TRY_MS : Infinity, idleTimeoutMs);
    try {
      const answer = session.send(command);
      control.socket.setTimeout(timeoutMs);
      const port = portIn(await answer);
      pasvWasDialled = command === "PASV";
      const plain = await session.dialData(port, timeoutMs);
      server.needsPasv = command === "PASV";
      return { plain, pasvIsUntried };
    } catch (thrown) {
      failure = session.failure(thrown);
      if (control.closed && pasvIsUntried) repeatWithPasv(session);
      if (control.closed || (isReply(thrown) && thrown.code === 421)) throw failure;
    }
  }
  server.needsPasv = false;
  // The server itself did answer, so it must not be taken for dead.
  throw new FetchError(`No FTP data connection could be opened. ${failure?.reason}`, {
    code: /^(CONNECTION_REFUSED|HOST_)/.test(failure?.code ?? "") ? "CONNECTION_LOST" : failure?.code,
    transient: failure?.transient,
    hint: "A firewall or proxy must allow the server's passive ports. An https:// mirror needs none.",
  });
}

/** For a control connection that EPSV has spoiled. */
function repeatWithPasv(session: FtpSession): void {
  session.history.epsvFailed = session.isWorthRepeating = true;
}

/** The host in an answer to PASV is passed over. Behind NAT it is often a private one. */
function portIn({ message }: FTPResponse): number {
  const extended = /\(([!-/:-~])\1\1(\d{1,5})\1\)/.exec(message)?.[2];
  const [, high, low] = /(?:\d{1,3}, ?){4}(\d{1,3}), ?(\d{1,3})/.exec(message) ?? [];
  const port = Number(extended ?? Number(high) * 256 + Number(low));
  if (port > 0 && port < 65536) return port;
  throw new FetchError(`The server's answer names no port: ${message}`, { code: "BAD_REPLY" });
}
