import type { IncomingMessage, ServerResponse } from "node:http";
import { unescape } from "node:querystring";
import { FIXED_TIME } from "../archives";
import { sha256 } from "../sha256";
import { folderReply } from "./folder";
import { contentReply, plainReply, type Content, type Reply } from "./reply";
import type { Fault, Route, RouteHandler } from "./types";

/** What a server has at each path. */
export class Site {
  readonly #routes = new Map<string, Content | RouteHandler>();
  readonly #folders = new Map<string, string>();
  readonly #scripts = new Map<string, Fault[]>();
  #changes = 0;

  serve(path: string, route: Route): string {
    // Last-Modified counts whole seconds, so each change gets a second of its own.
    this.#routes.set(rooted(path), typeof route === "function" ? route : inMemory(route, ++this.#changes));
    return rooted(path);
  }

  serveFolder(prefix: string, dir: string): string {
    const base = rooted(prefix).replace(/\/+$/, "");
    this.#folders.set(base, dir);
    return base;
  }

  script(path: string, faults: readonly Fault[]): void {
    this.#scripts.set(rooted(path), [...(this.#scripts.get(rooted(path)) ?? []), ...faults]);
  }

  nextFault(request: IncomingMessage): Fault | undefined {
    const queues = spellings(request).map((path) => this.#scripts.get(path));
    return queues.find((queue) => queue?.length)?.shift();
  }

  /** Gives undefined where a handler answers by itself. */
  async reply(request: IncomingMessage, response: ServerResponse, fault: Fault): Promise<Reply | undefined> {
    const paths = spellings(request);
    const route = paths.map((path) => this.#routes.get(path)).find(Boolean);
    if (typeof route === "function") {
      const body = await route(request, response);
      const returned = !response.headersSent && (typeof body === "string" || ArrayBuffer.isView(body));
      return returned ? contentReply(request, inMemory(body as string | Uint8Array, this.#changes), fault) : undefined;
    }
    if (route) return contentReply(request, route, fault);
    const path = paths[3];
    for (const [prefix, dir] of [...this.#folders].sort(([a], [b]) => b.length - a.length)) {
      if (!`${path}/`.startsWith(`${prefix}/`)) continue;
      const reply = await folderReply(request, dir, path.slice(prefix.length), fault);
      if (reply) return reply;
    }
    return plainReply(404, "Not Found\n");
  }
}

function rooted(path: string): string {
  return path.startsWith("/") ? path : `/${path}`;
}

function spellings({ url = "/" }: IncomingMessage): [string, string, string, decodedPath: string] {
  const [path = url] = url.split("?");
  return [url, unescape(url), path, unescape(path)];
}

function inMemory(body: string | Uint8Array, version: number): Content {
  const bytes = typeof body === "string" ? Buffer.from(body) : body;
  return {
    size: bytes.length,
    etag: `"${sha256(bytes).slice(0, 32)}"`,
    modified: new Date((FIXED_TIME + version) * 1000),
    read: (start, end) => [bytes.subarray(start, end + 1)],
  };
}
