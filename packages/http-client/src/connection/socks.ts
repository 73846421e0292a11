import { lookup } from "node:dns/promises";
import type { Socket } from "node:net";
import { FetchError, messageOf } from "@bb-fetch2/errors";
import { unquote } from "@bb-fetch2/uri-parser";
import { nextTurn } from "@bb-fetch2/scheduling";
import { SocksClient } from "socks";
import { bareHost, portOf } from "../address";
import { closedEarly } from "./tcp";
import type { Endpoint } from "./tcp";

/** Has the SOCKS proxy at the other end of `socket` connect it to an endpoint. */
export async function socksTunnel(socket: Socket, to: Endpoint, proxy: URL, timeout: number): Promise<Socket> {
  const type = proxy.protocol.startsWith("socks4") ? 4 : 5;
  // With socks4a, socks5h and plain socks, the proxy looks up the name.
  const looksUpHere = /\d:$/.test(proxy.protocol);
  const host = looksUpHere ? (await lookup(to.host, { family: type === 4 ? 4 : 0 })).address : to.host;
  const login = { userId: unquote(proxy.username), password: unquote(proxy.password) };
  if (socket.destroyed) throw closedEarly();
  await SocksClient.createConnection({
    command: "connect",
    destination: { host, port: to.port },
    proxy: { type, host: bareHost(proxy), port: portOf(proxy), ...login },
    existing_socket: socket,
    timeout,
  }).catch((error: unknown) => {
    // The library's error holds the password, so only its message is passed on.
    if (!/authentication/i.test(messageOf(error))) throw new Error(messageOf(error));
    throw new FetchError(`The proxy ${proxy.host} refuses the login.`, {
      code: "ACCESS_DENIED",
      hint: "Put user:password@ in the proxy's address.",
    });
  });

  // The library sets the socket flowing in the next turn, whether or not anything reads it yet.
  const early: Buffer[] = [];
  const keep = (chunk: Buffer): number => early.push(chunk);
  socket.on("data", keep);
  await nextTurn();
  socket.off("data", keep).pause();
  if (!socket.readable) throw closedEarly();
  if (early.length > 0) socket.unshift(Buffer.concat(early));
  return socket;
}
