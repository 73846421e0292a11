import { messageOf } from "@bb-fetch2/errors";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { track } from "../cleanup";
import { listen, LOOPBACK } from "../ports";
import { makeCertificate } from "./certificate";
import { plainReply, send } from "./reply";
import { Site } from "./site";
import type { LoggedRequest, Route, ServerOptions, TestServer } from "./types";

/**
 * Starts a web server on loopback that handles HEAD, validators and ranges, logs its requests and fails on demand.
 * It never keeps the process alive by itself, and it is closed at {@link cleanup}.
 *
 * @example
 * const server = await startServer({ "/a.tar.gz": makeTarball({ "a/README": "Hello\n" }) });
 * server.script("/a.tar.gz", { status: 503 }, { cutAfter: 20 });
 * await new Fetch([`${server.url}/a.tar.gz`], d).download();
 * expect(server.requests.map((request) => request.status)).toEqual([503, 200, 206]);
 */
export async function startServer(
  routes: Readonly<Record<string, Route>> = {},
  options: ServerOptions = {},
): Promise<TestServer> {
  const site = new Site();
  for (const [path, route] of Object.entries(routes)) site.serve(path, route);
  const certificate = options.tls ? makeCertificate() : undefined;
  const server = certificate ? createTlsServer({ key: certificate.key, cert: certificate.cert }) : createServer();
  const sockets = new Set<Socket>();
  const requests: LoggedRequest[] = [];
  const counts = { connections: 0, active: 0, peak: 0 };

  async function answer(request: IncomingMessage, response: ServerResponse, logged: LoggedRequest): Promise<void> {
    const fault = site.nextFault(request) ?? options.chooseFault?.(logged) ?? {};
    if (options.latencyMs) await sleep(options.latencyMs, undefined, { ref: false });
    if (fault.stall) return;
    // A TLS socket cannot be reset; the TCP socket under it can.
    if (fault.reset) return void [...sockets].find((tcp) => samePeer(tcp, request.socket))?.resetAndDestroy();
    const reply =
      fault.status !== undefined || fault.body !== undefined
        ? plainReply(fault.status ?? 200, fault.body)
        : authorized(request, options)
          ? await site.reply(request, response, fault)
          : plainReply(401, "Unauthorized\n", { "www-authenticate": 'Basic realm="test"' });
    if (reply) await send(response, reply, fault);
  }

  server.on("connection", (socket: Socket) => {
    counts.connections += 1;
    sockets.add(socket.unref().on("close", () => sockets.delete(socket)));
  });
  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    const logged: LoggedRequest = {
      method: request.method ?? "GET",
      path: request.url ?? "/",
      headers: { ...request.headers },
      get status() {
        return response.headersSent ? response.statusCode : undefined;
      },
    };
    requests.push(logged);
    counts.peak = Math.max(counts.peak, ++counts.active);
    response.on("close", () => (counts.active -= 1));
    answer(request, response, logged).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end(messageOf(error));
    });
  });

  const port = await listen(server.unref());
  const url = `${certificate ? "https" : "http"}://${LOOPBACK}:${port}`;
  const closed = new Promise<void>((resolve) => server.once("close", resolve));
  const release = (): void => {
    forget();
    if (server.listening) server.close();
    for (const socket of sockets) socket.destroy();
  };
  const close = (): Promise<void> => {
    release();
    return closed;
  };
  const forget = track({ release, close });

  return {
    url,
    host: LOOPBACK,
    port,
    ca: certificate?.cert,
    caFile: certificate?.certFile,
    requests,
    get connections() {
      return counts.connections;
    },
    get peakConcurrency() {
      return counts.peak;
    },
    serve: (path, route) => url + site.serve(path, route),
    serveFolder: (prefix, dir) => url + site.serveFolder(prefix, dir),
    script: (path, ...faults) => site.script(path, faults),
    close,
  };
}

function authorized(request: IncomingMessage, { auth }: ServerOptions): boolean {
  if (!auth) return true;
  return request.headers.authorization === `Basic ${Buffer.from(`${auth.user}:${auth.password}`).toString("base64")}`;
}

function samePeer(a: Socket, b: Socket): boolean {
  return a.remotePort === b.remotePort && a.remoteAddress === b.remoteAddress;
}
