import { Agent } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { fullTarget } from "../address";
import type { Address } from "../address";
import { dial, endpointOf, peerName, proxyLogin } from "../connection/dial";
import type { ClientContext } from "../context";
import { proxyFor } from "../settings/proxy";
import { wgetrcOf } from "../settings/wgetrc";
import type { HeaderMap } from "../types";
import { TidyConnection } from "./tidy-connection";

/** How one request travels: straight, through a tunnel, or as a request to a proxy. */
export interface Route {
  /** What stands in the request line. */
  readonly target: string;
  readonly headers: HeaderMap;
  /** The open connections to the server that is spoken to. */
  readonly pool: Pool;
  /** Opens one more. */
  readonly connect: (signal: AbortSignal) => Promise<Socket>;
  /** Who is at the other end, for messages. */
  readonly peer: string;
}

/** An agent that leaves the opening of a connection to the request that needs one. */
export class Pool extends Agent {
  constructor() {
    super({ keepAlive: true });
  }

  override createConnection(options: object, done?: (error: Error | null, connection: Duplex) => void): undefined {
    (options as { connect: () => Promise<Socket> }).connect().then(
      (socket) => done?.(null, new TidyConnection(socket)),
      (error: Error) => (done as (error: Error) => void)(error),
    );
  }
}

export async function routeTo(address: Address, context: ClientContext): Promise<Route> {
  const { url } = address;
  const proxy = proxyFor(url, context.env, wgetrcOf(context));
  const relay = proxy?.protocol.startsWith("http") && url.protocol !== "https:" ? proxy : undefined;
  return {
    target: `${relay ? `${url.protocol}//${url.host}` : ""}${fullTarget(address)}`,
    headers: { host: url.host, ...(relay && proxyLogin(relay)) },
    peer: peerName(url, proxy),
    ...(await connectionsTo(relay ?? url, relay ? undefined : proxy, address.caFile, context)),
  };
}

async function connectionsTo(
  server: URL,
  tunnel: URL | undefined,
  caFile: string | undefined,
  context: ClientContext,
): Promise<Pick<Route, "pool" | "connect">> {
  const open = (signal: AbortSignal): Promise<Socket> =>
    dial(endpointOf(server), tunnel, context, signal, server.protocol === "https:");
  const usesTls = server.protocol === "https:" || tunnel?.protocol === "https:";
  const trust = usesTls ? (await import("../settings/trust")).trustOf(context, caFile) : undefined;
  const key = `${server.origin} ${tunnel?.href} ${trust?.key}`;
  const pool = context.shared(
    `pool ${key}`,
    () => new Pool(),
    (agent) => agent.destroy(),
  );
  if (!trust || server.protocol !== "https:") return { pool, connect: open };
  const { TlsPeer } = await import("../connection/tls");
  const tls = context.shared(`tls peer ${key}`, () => new TlsPeer(endpointOf(server), trust));
  return { pool, connect: (signal) => tls.connect(() => open(signal), context) };
}
