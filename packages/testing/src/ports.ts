import { randomInt } from "node:crypto";
import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Server } from "node:net";

export const LOOPBACK = "127.0.0.1";

/** Below the ports that the system hands out, so that no other socket takes one before its daemon has started. */
const DAEMON_PORTS = [11_000, 20_000] as const;
const TRIES = 100;

/**
 * A loopback port that is free now, for a daemon that cannot choose its own.
 *
 * @example
 * const port = await freePort();
 */
export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries++) {
    const [server, port] = [createServer(), randomInt(...DAEMON_PORTS)];
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      await once(server.close(), "close");
      return port;
    } catch (error) {
      if (tries === TRIES) throw error;
    }
  }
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
