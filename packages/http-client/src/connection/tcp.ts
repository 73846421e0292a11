import { connect } from "node:net";
import type { Socket } from "node:net";

/** Node gives each of a host's addresses 250 ms, which is too little for a server on another continent. */
const ADDRESS_TIMEOUT_MS = 2000;

export interface Endpoint {
  /** A name, or an address without brackets. */
  readonly host: string;
  readonly port: number;
}

/** The signal closes the socket whenever it aborts. */
export function connectTcp({ host, port }: Endpoint, signal: AbortSignal): Promise<Socket> {
  const socket = connect({ host, port, signal, noDelay: true, autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS });
  return whenReady(socket, "connect");
}

/** Waits for a socket's event. A later error is left for the socket's next user to find, and crashes nothing. */
export function whenReady<Kind extends Socket>(socket: Kind, event: string): Promise<Kind> {
  return new Promise((resolve, reject) => {
    socket.on("error", reject);
    socket.once("close", () => reject(closedEarly()));
    socket.once(event, () => resolve(socket));
  });
}

export function closedEarly(): Error {
  return Object.assign(new Error("The connection was closed."), { code: "ECONNRESET" });
}
