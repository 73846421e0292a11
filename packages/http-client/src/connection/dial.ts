import { request } from "node:http";
import type { IncomingMessage } from "node:http";
import { isIPv6, Socket } from "node:net";
import { errnoOf, FetchError } from "@bb-fetch2/errors";
import { unquote } from "@bb-fetch2/uri-parser";
import { bareHost, basicAuthorization, portOf } from "../address";
import type { ClientContext } from "../context";
import { statusFailure } from "../failures";
import type { HeaderMap } from "../types";
import { connectTcp } from "./tcp";
import type { Endpoint } from "./tcp";

const HANDSHAKE_MS = 3000;

export function endpointOf(url: URL): Endpoint {
  return { host: bareHost(url), port: portOf(url) };
}

/** Who is at the other end, for messages. */
export function peerName(url: URL, proxy: URL | undefined): string {
  return proxy ? `${url.host} through the proxy ${proxy.host}` : url.host;
}

export function proxyLogin({ username, password }: URL): HeaderMap {
  const login = { user: unquote(username), password: unquote(password) };
  return login.user ? { "proxy-authorization": basicAuthorization(login) } : {};
}

/**
 * A stream of bytes to an endpoint, straight or through a proxy's tunnel. It may be paused.
 *
 * @param carriesTls whether all that is secret in the stream will be encrypted.
 */
export async function dial(
  to: Endpoint,
  proxy: URL | undefined,
  context: ClientContext,
  signal: AbortSignal,
  carriesTls: boolean,
): Promise<Socket> {
  if (!proxy) return connectTcp(to, signal);
  const open = (): Promise<Socket> => connectTcp(endpointOf(proxy), signal);
  if (proxy.protocol !== "https:") return tunnel(await open(), to, proxy, context);
  if (carriesTls) return tunnelWithOrWithoutTls(open, to, proxy, context);
  return tunnel(await handshakeWith(proxy, open, context), to, proxy, context);
}

async function handshakeWith(proxy: URL, open: () => Promise<Socket>, context: ClientContext): Promise<Socket> {
  const [{ TlsPeer }, { trustOf }] = await Promise.all([import("./tls"), import("../settings/trust")]);
  return new TlsPeer(endpointOf(proxy), trustOf(context)).connect(open, context);
}

async function tunnel(socket: Socket, to: Endpoint, proxy: URL, context: ClientContext): Promise<Socket> {
  try {
    if (proxy.protocol.startsWith("http")) return await httpTunnel(socket, to, proxy);
    return await (await import("./socks")).socksTunnel(socket, to, proxy, context.settings.idleTimeoutMs);
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

/**
 * `https_proxy=https://…` often names a proxy that has no TLS, and wget never tries it. A tunnel's content has its own
 * TLS, so such a proxy is used. It is not sent the login, which anyone on the way could get by posing as it.
 */
async function tunnelWithOrWithoutTls(
  open: () => Promise<Socket>,
  to: Endpoint,
  proxy: URL,
  context: ClientContext,
): Promise<Socket> {
  const plain = async (): Promise<Socket> => tunnel(await open(), to, new URL(`http://${proxy.host}`), context);
  const known = context.shared(`proxy ${proxy.host}`, () => ({ lacksTls: false }));
  if (known.lacksTls) return plain();

  let below: Socket | undefined;
  const secure = handshakeWith(proxy, async () => (below = await open()), context);
  if (await seemsPlain(secure, Math.min(HANDSHAKE_MS, context.settings.idleTimeoutMs / 2))) {
    const outcome = await plain().catch((error: unknown) => error);
    const isRefusal = outcome instanceof FetchError && outcome.code === "ACCESS_DENIED";
    const advice = `The proxy ${proxy.host} has no TLS. Write its address with http://, not https://.`;
    if (outcome instanceof Socket || isRefusal) below?.destroy();
    if (isRefusal) throw new FetchError(`${advice} ${outcome.reason}`, { code: outcome.code });
    if (outcome instanceof Socket) {
      known.lacksTls = true;
      context.warn("PLAIN_PROXY", advice);
      return outcome;
    }
  }
  return tunnel(await secure, to, proxy, context);
}

/** A plain proxy answers a handshake with an error page, or hangs up, or waits for the end of the "request". */
function seemsPlain(handshake: Promise<Socket>, patienceMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, patienceMs, true);
    void handshake
      .then(
        () => resolve(false),
        (error: unknown) => resolve(/WRONG_VERSION|PACKET_LENGTH|^ECONNRESET/.test(errnoOf(error) ?? "")),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** node-fetch has no way to hand over the connection that a CONNECT opens. */
function httpTunnel(socket: Socket, { host, port }: Endpoint, proxy: URL): Promise<Socket> {
  const path = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const headers = { host: path, connection: "keep-alive", ...proxyLogin(proxy) };
  return new Promise((resolve, reject) => {
    request({ method: "CONNECT", path, headers, createConnection: () => socket, insecureHTTPParser: true })
      .on("error", reject)
      .on("connect", ({ statusCode = 0, statusMessage = "" }: IncomingMessage, _, early: Buffer) => {
        if (statusCode < 200 || statusCode > 299) return reject(tunnelFailure(statusCode, statusMessage, proxy, path));
        // An FTP server speaks first, and its greeting may have come with the proxy's answer.
        if (early.length > 0) socket.unshift(early);
        resolve(socket);
      })
      .end();
  });
}

/** A proxy's refusal says nothing about the file, or about the server's login. */
function tunnelFailure(status: number, statusText: string, proxy: URL, to: string): FetchError {
  const failure = statusFailure(status, statusText, `the proxy ${proxy.host}`);
  if (status === 407 || failure.transient) return failure;
  return new FetchError(`There is no tunnel to ${to}: ${failure.reason}`, {
    code: failure.code === "ACCESS_DENIED" ? failure.code : "BAD_REPLY",
    hint: "Have the proxy allow CONNECT to that host and port, or add the host to no_proxy.",
  });
}
