import type { Agent, ClientRequest, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
// Not the globals, which a test's fake timers replace.
import { clearTimeout, setTimeout } from "node:timers";
import fetch from "node-fetch";
import { errnoOf } from "@bb-fetch2/errors";
import type { ClientContext } from "../context";
import { irregularReply, isFileError, networkFailure, silence, statusFailure } from "../failures";
import { readText } from "../read-text";
import type { HeaderMap, HttpOptions } from "../types";
import { watchStream } from "../watch-stream";
import { parseChallenges } from "./challenges";
import type { Reply } from "./reply";
import type { Route } from "./route";
import { LARGEST_HEAD, type TidyConnection } from "./tidy-connection";

/** A body up to this size is read to its end when it is not wanted, which keeps its connection open. */
const DRAINED_BYTES = 64 << 10;
/** To wait longer for it would cost more than a new connection. */
const DRAIN_MS = 100;

/** Node's agents have this method, and its types leave it out. */
interface Dispatcher {
  addRequest(request: ClientRequest, options: object): void;
}

/** What we learn from the request that node-fetch keeps to itself. */
interface Observed {
  request?: ClientRequest;
  response?: IncomingMessage;
  /** node-fetch wraps the errors of a connection, and keeps only their code. */
  failure?: unknown;
  irregularity?: string;
}

/** One request and its reply. */
export async function exchange(
  route: Route,
  headers: HeaderMap,
  options: Pick<HttpOptions, "method" | "body">,
  context: ClientContext,
): Promise<Reply> {
  const { signal, settings } = context;
  const { method, body } = options;
  signal.throwIfAborted();
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const idle = setTimeout(abort, settings.idleTimeoutMs);
  const seen: Observed = {};
  signal.addEventListener("abort", abort);
  let upload: Readable | undefined;
  try {
    if (typeof body === "function") upload = body().on("resume", () => idle.refresh());
    // The agent knows the real address and does its own TLS. Given a login in a URL, node-fetch would print it.
    const response = await fetch("http://route.invalid/", {
      method,
      body: typeof body === "function" ? upload : body === undefined ? undefined : Buffer.from(body),
      headers: { ...headers, ...route.headers },
      agent: observing(route, seen, stop.signal, () => idle.refresh()),
      signal: stop.signal,
      compress: false,
      redirect: "manual",
    });
    return replyOf(response.body as Readable, seen, route, context);
  } catch (thrown) {
    const failure = upload?.errored ?? seen.failure ?? thrown;
    upload?.destroy();
    signal.throwIfAborted();
    if (stop.signal.aborted) throw silence(route.peer, settings.idleTimeoutMs, false);
    if (isFileError(failure)) throw failure;
    // A kept connection may have been closed, or left with stray bytes. That says nothing about this request.
    const wasSpent = seen.request?.reusedSocket && /^(ECONNRESET|EPIPE|HPE_)/.test(errnoOf(failure) ?? "");
    if (wasSpent) return exchange(route, headers, options, context);
    throw networkFailure(failure, route.peer);
  } finally {
    clearTimeout(idle);
    signal.removeEventListener("abort", abort);
  }
}

/** An agent that sends one request by its route. */
function observing(route: Route, seen: Observed, signal: AbortSignal, onBytes: () => void): Agent {
  const onIrregularity = (reason: string): void => void (seen.irregularity ??= reason);
  const addRequest: Dispatcher["addRequest"] = (request, options) => {
    seen.request = Object.assign(request, { path: route.target, maxHeaderSize: 2 * LARGEST_HEAD, maxHeadersCount: 0 });
    // This comes before node-fetch's own listener, which would end a cut body as if it were whole.
    request.once("error", (error) => seen.response?.destroy(error) ?? (seen.failure = error));
    request.once("response", (response: IncomingMessage) => (seen.response = response));
    request.once("socket", (connection: TidyConnection) =>
      connection.expect({
        mayBeHeadless: !request.reusedSocket,
        isHead: request.method === "HEAD",
        onBytes,
        onIrregularity,
      }),
    );
    (route.pool as Agent as Agent & Dispatcher).addRequest(request, {
      ...options,
      connect: () => route.connect(signal),
    });
  };
  return Object.assign(Object.create(route.pool) as Agent, { addRequest });
}

function replyOf(stream: Readable, seen: Observed, { peer }: Route, { signal, settings }: ClientContext): Reply {
  const { statusCode: status = 0, statusMessage: statusText = "", headers } = seen.response as IncomingMessage;
  const header = (name: string): string | undefined => {
    const value = Object.hasOwn(headers, name.toLowerCase()) ? headers[name.toLowerCase()] : undefined;
    return Array.isArray(value) ? value.join(", ") : value;
  };
  stream.on("error", () => undefined);
  const body = watchStream(stream, { idleTimeoutMs: settings.idleTimeoutMs, signal, peer });
  return {
    status,
    statusText,
    ok: status >= 200 && status < 300,
    body,
    header,
    cookies: headers["set-cookie"] ?? [],
    irregularity: () => (seen.irregularity ? irregularReply(seen.irregularity) : undefined),
    challenge: (wanted) =>
      parseChallenges(header("www-authenticate")).find(({ scheme }) => scheme === wanted.toLowerCase())?.parameters,
    text: () => readText(body),
    error: () => statusFailure(status, statusText, undefined, header("retry-after")),
    release: () => release(stream, seen),
    discard: () => void release(stream, seen),
  };
}

async function release(stream: Readable, { request, response }: Observed): Promise<void> {
  if (response?.complete || Number(response?.headers["content-length"]) <= DRAINED_BYTES) stream.resume();
  else stream.destroy();
  // Node marks a request as destroyed, and closes it, also when it hands its connection back.
  if (!request || request.destroyed) return;
  await new Promise<void>((resolve) => {
    const patience = setTimeout(() => resolve(void request.destroy()), DRAIN_MS);
    request.once("close", () => resolve(clearTimeout(patience)));
  });
}
