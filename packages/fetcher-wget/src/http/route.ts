import { Agent } from "node:http";
import type { Context } from "@bb-fetch2/fetcher-core";
import { unquote } from "@bb-fetch2/uri-parser";
import { proxyFor } from "../access/proxy";
import type { Address, Login } from "../address";
import type { HeaderMap } from "./types";

/** How one request travels: straight, through a tunnel, or as a request to a proxy. */
export interface Route {
  /** What node-fetch is told to request. */
  readonly url: string;
  readonly target: string;
  readonly headers: HeaderMap;
  readonly agent: Agent;
  /** Options for the socket. */
  readonly socket: object;
  /** Who is at the other end, for messages. */
  readonly peer: string;
}

export async function routeTo({ url, target }: Address, context: Context): Promise<Route> {
  const proxy = proxyFor(url, context.env);
  const peer = proxy ? `${url.host} through the proxy ${proxy.host}` : url.host;
  const relays = proxy && proxy.protocol.startsWith("http") && url.protocol !== "https:";
  if (!relays) return { url: url.href, target, headers: {}, peer, ...(await connection(url, proxy, context)) };

  const login = { user: unquote(proxy.username), password: unquote(proxy.password) };
  return {
    url: proxy.origin,
    target: `${url.protocol}//${url.host}${target}`,
    headers: { host: url.host, ...(login.user && { "proxy-authorization": basic(login) }) },
    peer,
    ...(await connection(proxy, undefined, context)),
  };
}

export function basic({ user, password }: Login): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

async function connection(
  { protocol }: URL,
  tunnel: URL | undefined,
  context: Context,
): Promise<Pick<Route, "agent" | "socket">> {
  const tls = protocol === "https:" ? await import("../access/trust") : undefined;
  const socket = tls?.trustOf(context) ?? {};
  const options = { keepAlive: true, ...socket };
  let create = (): Agent => new Agent(options);
  if (tunnel?.protocol.startsWith("socks")) {
    const { SocksProxyAgent } = await import("socks-proxy-agent");
    create = () => new SocksProxyAgent(tunnel, options);
  } else if (tunnel) {
    const { HttpsProxyAgent } = await import("https-proxy-agent");
    create = () => new HttpsProxyAgent(tunnel, options);
  } else if (tls) {
    const https = await import("node:https");
    create = () => new https.Agent(options);
  }
  const key = `agent ${protocol} ${tunnel?.href} ${tls?.trustKey(context)}`;
  return { agent: context.shared(key, create, (agent) => agent.destroy()), socket };
}
