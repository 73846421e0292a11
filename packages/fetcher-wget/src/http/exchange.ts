import type { Agent, ClientRequest, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { errnoOf } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import fetch from "node-fetch";
import { networkFailure, silence } from "../failures";
import type { Route } from "./route";
import type { HeaderMap, Reply, RequestOptions } from "./types";

/** A body up to this size is read to its end when it is not wanted, which keeps its connection open. */
const DRAINED_BYTES = 64 << 10;

/** Node's agents have this method, and its types leave it out. */
interface Dispatcher {
  addRequest(request: ClientRequest, options: object): void;
}

/** One request and its reply. */
export async function exchange(
  route: Route,
  headers: HeaderMap,
  options: Pick<RequestOptions, "method" | "body">,
  context: Context,
): Promise<Reply> {
  const { signal, settings } = context;
  signal.throwIfAborted();
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  let sent: ClientRequest | undefined;
  let waiting = true;
  // Only time spent waiting for the server counts: a slow disk is no silence.
  const idle = setTimeout(() => waiting && abort(), settings.idleTimeoutMs);
  const release = (): void => {
    clearTimeout(idle);
    signal.removeEventListener("abort", abort);
  };
  const failure = (thrown: unknown, answered: boolean): Error => {
    signal.throwIfAborted();
    return stop.signal.aborted
      ? silence(route.peer, settings.idleTimeoutMs, answered)
      : networkFailure(thrown, route.peer);
  };
  signal.addEventListener("abort", abort);

  async function* chunksOf(body: Readable): AsyncGenerator<Uint8Array> {
    try {
      waiting = true;
      idle.refresh();
      for await (const chunk of body) {
        waiting = false;
        yield chunk as Buffer;
        waiting = true;
        idle.refresh();
      }
    } catch (thrown) {
      const error = failure(thrown, true);
      // What came before the cut is good for a resume.
      const rest = body.read() as Buffer | null;
      if (rest) yield rest;
      throw error;
    } finally {
      release();
    }
  }

  try {
    const upload = options.body?.();
    upload?.on("resume", () => idle.refresh());
    const response = await fetch(route.url, {
      method: options.method,
      body: upload,
      headers: { ...headers, ...route.headers },
      agent: watched(route, (request) => (sent = request)),
      signal: stop.signal,
      compress: false,
      redirect: "manual",
      highWaterMark: 1 << 20,
    });
    waiting = false;
    const body = (response.body as Readable).on("error", () => undefined);
    const header = (name: string): string | undefined => response.headers.get(name) ?? undefined;
    const discard = (): void => {
      release();
      if (options.method === "HEAD" || Number(header("content-length")) <= DRAINED_BYTES) body.resume();
      else body.destroy();
    };
    return { status: response.status, statusText: response.statusText, header, body: chunksOf(body), discard };
  } catch (thrown) {
    release();
    // A server may close a kept connection just as it is used again. That says nothing about this request.
    if (sent?.reusedSocket && errnoOf(thrown) === "ECONNRESET") return exchange(route, headers, options, context);
    throw failure(thrown, false);
  }
}

/** The route's agent, with a look at the request that node-fetch keeps to itself. */
function watched({ agent, target, socket }: Route, onRequest: (request: ClientRequest) => void): Agent {
  const addRequest: Dispatcher["addRequest"] = (request, options) => {
    request.path = target;
    // This turns off node-fetch's own test for a cut chunked reply, which fails sound ones. Node's parser has one.
    request.once("response", (response: IncomingMessage) => delete response.headers["transfer-encoding"]);
    onRequest(request);
    (agent as Agent & Dispatcher).addRequest(request, { ...options, ...socket });
  };
  return Object.assign(Object.create(agent) as Agent, { addRequest });
}
