import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";

/**
 * Answers one request: either through `response`, or by returning a body, which is then served like any other. Only a
 * returned body gets ranges, validators and the faults that act on a body.
 */
export type RouteHandler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** What a path serves. */
export type Route = string | Uint8Array | RouteHandler;

/**
 * What goes wrong with one request. Fields combine, and `{}` is a normal answer. Offsets count from the start of this
 * answer's body.
 *
 * @example
 * server.script("/a.tar.gz", { status: 429, headers: { "retry-after": "1" } }, { cutAfter: 1000 });
 * server.script("/old", { status: 302, headers: { location: "/new" } });
 */
export interface Fault {
  /** Answers with this status, and `body` or nothing, in place of the route. */
  readonly status?: number;
  /** Answers with this body in place of the route; the status is 200 by default. */
  readonly body?: string | Uint8Array;
  /** Adds or replaces headers. `undefined` removes one: without `content-length`, the body is chunked. */
  readonly headers?: OutgoingHttpHeaders;
  /** Closes the connection after this many bytes of the body. */
  readonly cutAfter?: number;
  /** Goes silent after this many bytes of the body. */
  readonly stallAfter?: number;
  /** Never answers, not even with headers. */
  readonly stall?: boolean;
  /** Inverts the byte at this offset; `true` means the first. */
  readonly corrupt?: boolean | number;
  /** Sends the body in pieces of `bytes`, with a pause before each. */
  readonly trickle?: { readonly bytes: number; readonly everyMs: number };
  /** Resets the TCP connection without an answer. */
  readonly reset?: boolean;
  /** Answers a range request with 200 and the whole body. */
  readonly ignoreRange?: boolean;
}

/** One request, as the server saw it. */
export interface LoggedRequest {
  readonly method: string;
  /** As sent, with the query. */
  readonly path: string;
  /** By lower-case name. */
  readonly headers: IncomingHttpHeaders;
  /** Undefined while no answer has been sent. */
  readonly status: number | undefined;
}

/** How {@link startServer} behaves. */
export interface ServerOptions {
  /** Serves HTTPS with a new self-signed certificate (see `ca`), made by `openssl`. */
  readonly tls?: boolean;
  /** A wait before each answer. */
  readonly latencyMs?: number;
  /** Answers 401 to every request without these basic credentials. */
  readonly auth?: { readonly user: string; readonly password: string };
  /** Chooses the fault, if any, of each request that has no scripted one. */
  readonly chooseFault?: (request: LoggedRequest) => Fault | undefined;
}

/** A web server on loopback. A path given to it matches with the request's query or without, encoded or decoded. */
export interface TestServer {
  /** Such as `http://127.0.0.1:40123`, with no trailing slash. */
  readonly url: string;
  /** `127.0.0.1`, without the port. */
  readonly host: string;
  readonly port: number;
  /** With `tls`, the certificate to trust, as PEM. It is valid for 127.0.0.1 and localhost. */
  readonly ca: string | undefined;
  /** With `tls`, the path of a file that holds `ca`. */
  readonly caFile: string | undefined;
  /** Every request so far, in order of arrival. Set its length to 0 to start afresh. */
  readonly requests: LoggedRequest[];
  /** How many TCP connections were accepted. */
  readonly connections: number;
  /** The most requests that were in progress at one time. */
  readonly peakConcurrency: number;
  /** Adds or replaces a route, and gives its URL. */
  serve(path: string, route: Route): string;
  /** Serves the files in `dir` under `prefix`, with a listing like Apache's for folders, and gives the URL. */
  serveFolder(prefix: string, dir: string): string;
  /** Queues faults for a path. Each request, HEAD too, uses up one; then normal service resumes. */
  script(path: string, ...faults: Fault[]): void;
  /** Stops the server and drops its connections. {@link cleanup} does so too. */
  close(): Promise<void>;
}
