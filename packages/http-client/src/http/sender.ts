import type { Agent } from "node:http";
import type { Readable } from "node:stream";
import type { HeaderMap } from "../types";

export interface Sending {
  readonly method: string | undefined;
  readonly headers: HeaderMap;
  readonly body: Buffer | Readable | undefined;
  /** It knows the real address and does its own TLS, so a sender needs no URL. */
  readonly agent: Agent;
  readonly signal: AbortSignal;
}

/** Sends one request, and resolves to the body of the reply once its head has come. */
export type Sender = (sending: Sending) => Promise<Readable>;
