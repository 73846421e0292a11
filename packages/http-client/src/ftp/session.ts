import type { Socket } from "node:net";
import { BBFetchException, MalformedUrl, messageOf } from "@bb-fetch2/errors";
import { FTPContext, FTPError } from "basic-ftp";
import type { FTPResponse } from "basic-ftp";
import { bytesOf } from "../address";
import type { Address } from "../address";
import { dial, endpointOf, peerName } from "../connection/dial";
import type { Endpoint } from "../connection/tcp";
import { TlsPeer } from "../connection/tls";
import type { ClientContext } from "../context";
import { ftpFailure, networkFailure, silence } from "../failures";
import { storedLogins, withPassword } from "../settings/logins";
import { proxyFor } from "../settings/proxy";
import { trustOf } from "../settings/trust";
import { wgetrcOf } from "../settings/wgetrc";
import type { Login } from "../types";

const IMPLICIT_TLS_PORT = 990;
const ANONYMOUS = { user: "anonymous", password: "bb-fetch2@" };
/** ProFTPD and others say it with 530, which is also the code of a wrong password. */
const TOO_MANY = /too many|maximum number|connections? limit|limit .*(exceeded|reached)/i;

/** What the earlier sessions for one file have shown. */
export interface History {
  /** The server's answer to each login that it has refused. */
  readonly refusals: FTPError[];
  epsvFailed: boolean;
}

/** A control connection. basic-ftp reads its replies; the sockets are ours, so that they can go through a proxy. */
export class FtpSession {
  control: FTPContext;
  readonly peer: string;
  /** Where data connections go. A server must not send them to a host that the network policy never saw. */
  dataHost: string;
  /** Whether the server turned this session away because it has too many. */
  isFull = false;
  /** Whether this session has failed in a way that a new one, with its history, can avoid. */
  isWorthRepeating = false;
  readonly #server: Endpoint;
  readonly #proxy: URL | undefined;
  readonly #tls: TlsPeer | undefined;
  readonly #sockets: AbortController[] = [];
  #encryptsData = false;
  #answered = false;

  constructor(
    readonly address: Address,
    readonly context: ClientContext,
    readonly history: History,
  ) {
    const { url, caFile } = address;
    this.#server = endpointOf(url);
    this.#proxy = proxyFor(url, context.env, wgetrcOf(context));
    this.#tls = url.protocol === "ftps:" ? new TlsPeer(this.#server, trustOf(context, caFile)) : undefined;
    this.peer = peerName(url, this.#proxy);
    this.dataHost = this.#server.host;
    this.control = new FTPContext(context.settings.idleTimeoutMs);
  }

  /** Connects, and logs in. */
  async open(): Promise<void> {
    try {
      await this.#connect();
      await this.#logIn();
    } catch (error) {
      this.isFull = !this.isWorthRepeating && isReply(error) && meansFull(error);
      throw this.isFull ? ftpFailure(421, messageOf(error)) : error;
    }
    this.#answered = true;
    if (this.#tls) {
      await this.optional("PBSZ 0");
      this.#encryptsData = Boolean(await this.optional("PROT P"));
    }
    await this.send("TYPE I");
  }

  /** A command has one character for each byte, since a file's name need not be UTF-8. */
  send(command: string): Promise<FTPResponse> {
    if (/[\r\n\0]/.test(command))
      throw new MalformedUrl("The path or the login of an FTP URL holds a line break or a null byte.");
    return this.control.request(command);
  }

  /** For a command that a server may lack. */
  async optional(command: string, fromStatus = 500): Promise<FTPResponse | undefined> {
    try {
      return await this.send(command);
    } catch (thrown) {
      if (isReply(thrown) && thrown.code >= fromStatus) return undefined;
      throw thrown;
    }
  }

  async dialData(port: number, timeoutMs: number): Promise<Socket> {
    return this.#dial({ host: this.dataHost, port }, timeoutMs);
  }

  /** The handshake ends only when the transfer has begun. */
  secureData(socket: Socket): Socket {
    return this.#encryptsData && this.#tls ? this.#tls.wrap(socket, this.context).on("error", () => undefined) : socket;
  }

  /** Turns whatever a command threw into one of our errors. */
  failure(thrown: unknown): BBFetchException {
    if (thrown instanceof BBFetchException) return thrown;
    if (isReply(thrown)) return ftpFailure(thrown.code, Buffer.from(thrown.message, "latin1").toString());
    if (/\bTimeout\b/.test(messageOf(thrown)))
      return silence(this.peer, this.context.settings.idleTimeoutMs, this.#answered);
    return networkFailure(thrown, this.peer);
  }

  close(): void {
    this.control.close();
    for (const stop of this.#sockets) stop.abort();
  }

  async #connect(): Promise<void> {
    const { idleTimeoutMs } = this.context.settings;
    const isImplicit = this.#server.port === IMPLICIT_TLS_PORT;
    let handshake: NodeJS.Timeout | undefined;
    const open = async (): Promise<Socket> => {
      clearTimeout(handshake);
      const socket = await this.#dial(this.#server, idleTimeoutMs);
      if (!this.#proxy) this.dataHost = socket.remoteAddress ?? this.dataHost;
      if (!this.#tls || !isImplicit) await this.#greet(socket);
      if (!this.#tls) return socket;
      if (!isImplicit) await this.send("AUTH TLS");
      handshake = setTimeout(() => socket.destroy(new Error("Timeout")), idleTimeoutMs);
      return socket;
    };
    if (!this.#tls) return void (await open());
    const secure = await this.#tls.connect(open, this.context).finally(() => clearTimeout(handshake));
    if (isImplicit) await this.#greet(secure);
    else this.control.socket = secure;
  }

  /** A server that needs a moment sends 120 before its 220. */
  #greet(socket: Socket): Promise<unknown> {
    this.control = new FTPContext(this.context.settings.idleTimeoutMs, "latin1");
    this.control.socket = socket.resume();
    return this.control.handle(undefined, (reply, task) => {
      if (reply instanceof Error) task.reject(reply);
      else if (reply.code >= 200) task.resolve(reply);
    });
  }

  /** A lapsed entry of `.netrc` must not bar a public file, so each login is tried in turn. */
  async #logIn(): Promise<void> {
    const { refusals } = this.history;
    const refusedEarlier = refusals.length;
    for (const { user, password } of this.#logins().slice(refusedEarlier)) {
      try {
        let reply = await this.send(`USER ${bytesOf(user)}`);
        if (reply.code === 331) reply = await this.send(`PASS ${bytesOf(password)}`);
        if (reply.code < 300) return;
        throw new FTPError({ ...reply, code: 530 });
      } catch (thrown) {
        if (isReply(thrown) && thrown.code === 530) {
          if (meansFull(thrown)) throw thrown;
          refusals.push(thrown);
          continue;
        }
        // Some servers hang up after one wrong password.
        this.isWorthRepeating = refusals.length > refusedEarlier;
        if (this.isWorthRepeating || !isReply(thrown) || thrown.code < 500) throw thrown;
        throw refusals[0] ?? thrown;
      }
    }
    throw refusals[0] as FTPError;
  }

  #logins(): Login[] {
    const { url, login } = this.address;
    if (login) return [withPassword(login, url, this.context)];
    const { netrc, wgetrc, netrcDefault } = storedLogins(url, this.context);
    return [netrc, wgetrc, netrc ? undefined : netrcDefault, ANONYMOUS].filter((one) => one !== undefined);
  }

  async #dial(to: Endpoint, timeoutMs: number): Promise<Socket> {
    const stop = new AbortController();
    this.context.signal.throwIfAborted();
    this.#sockets.push(stop);
    const timer = setTimeout(() => stop.abort(), timeoutMs);
    try {
      return await dial(to, this.#proxy, this.context, stop.signal, Boolean(this.#tls));
    } catch (error) {
      throw stop.signal.aborted ? silence(this.peer, timeoutMs, this.#answered) : error;
    } finally {
      clearTimeout(timer);
    }
  }
}

export function isReply(thrown: unknown): thrown is FTPError {
  return thrown instanceof FTPError && typeof thrown.code === "number";
}

function meansFull({ code, message }: FTPError): boolean {
  return code === 421 || TOO_MANY.test(message);
}
