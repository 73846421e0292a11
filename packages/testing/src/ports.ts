import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Server } from "node:net";

export const LOOPBACK = "127.0.0.1";

/**
 * A loopback port that is free now, for a daemon that cannot choose its own.
 *
 * @example
 * const port = await freePort();
 */
export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

/** Listens on a loopback port of the system's choice, and gives that port. */
export async function listen(server: Server): Promise<number> {
  await once(server.listen(0, LOOPBACK), "listening");
  return (server.address() as AddressInfo).port;
}

export function accepts(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => {
      // TCP lets a socket connect to itself when nothing listens on an ephemeral port.
      resolve(socket.localPort !== port);
      socket.destroy();
    });
    socket.on("error", () => resolve(false));
  });
}
