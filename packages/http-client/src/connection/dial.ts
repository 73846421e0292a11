import { request } from "node:http";
import type { IncomingMessage } from "node:http";
import { isIPv6 } from "node:net";
import type { Socket } from "node:net";
import { FetchError } from "@bb-fetch2/errors";
import { unquote } from "@bb-fetch2/uri-parser";
import { bareHost, basicAuthorization, portOf } from "../address";
import type { ClientContext } from "../context";
import { statusFailure } from "../failures";
import type { HeaderMap } from "../types";
import { connectTcp } from "./tcp";
import type { Endpoint } from "./tcp";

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

/** A stream of bytes to an endpoint, straight or through a proxy's tunnel. It may be paused. */
export async function dial(
  to: Endpoint,
  proxy: URL | undefined,
  context: ClientContext,
  signal: AbortSignal,
): Promise<Socket> {
  if (!proxy) return connectTcp(to, signal);
  const socket = await dialProxy(proxy, context, signal);
  try {
    if (proxy.protocol.startsWith("http")) return await httpTunnel(socket, to, proxy);
    return await (await import("./socks")).socksTunnel(socket, to, proxy, context.settings.idleTimeoutMs);
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

async function dialProxy(proxy: URL, context: ClientContext, signal: AbortSignal): Promise<Socket> {
  const open = (): Promise<Socket> => connectTcp(endpointOf(proxy), signal);
  if (proxy.protocol !== "https:") return open();
  const [{ TlsPeer }, { trustOf }] = await Promise.all([import("./tls"), import("../settings/trust")]);
  return new TlsPeer(endpointOf(proxy), trustOf(context)).connect(open, context);
}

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
