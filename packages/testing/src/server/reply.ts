import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Fault } from "./types";

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** An answer before any fault is applied. */
export interface Reply {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  body(): Chunks;
}

/** Bytes that can be served in part. */
export interface Content {
  readonly size: number;
  readonly etag: string;
  readonly modified: Date;
  /** `end` is inclusive, as in HTTP. */
  read(start: number, end: number): Chunks;
}

export function plainReply(status: number, body: string | Uint8Array = "", headers: OutgoingHttpHeaders = {}): Reply {
  const bytes = Buffer.from(body);
  return { status, headers: { "content-length": bytes.length, ...headers }, body: () => [bytes] };
}

/** Answers by RFC 9110, with conditions and a single range. */
export function contentReply(request: IncomingMessage, content: Content, { ignoreRange }: Fault): Reply {
  const { size, etag } = content;
  const modified = content.modified.toUTCString();
  const type = /\.html?(\?|$)/.test(request.url ?? "") ? "text/html" : "application/octet-stream";
  const headers = { etag, "last-modified": modified, "accept-ranges": "bytes", "content-type": type };
  const part = (status: number, start: number, end: number, more: OutgoingHttpHeaders = {}): Reply => ({
    status,
    headers: { ...headers, "content-length": end - start + 1, ...more },
    body: () => (end < start ? [] : content.read(start, end)),
  });

  const { "if-none-match": known, "if-modified-since": since = "", "if-range": ifRange, range = "" } = request.headers;
  const unchanged = known ? known === "*" || known.includes(etag) : Date.parse(since) >= Date.parse(modified);
  if (unchanged) return { status: 304, headers, body: () => [] };

  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  const valid = first ? !last || Number(first) <= Number(last) : Boolean(last);
  const current = ifRange === undefined || ifRange === etag || ifRange === modified;
  if (!valid || !current || ignoreRange || request.method !== "GET") return part(200, 0, size - 1);
  const start = first ? Number(first) : Math.max(size - Number(last), 0);
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  if (start >= size) return plainReply(416, "", { "content-range": `bytes */${size}` });
  return part(206, start, end, { "content-range": `bytes ${start}-${end}/${size}` });
}

/** Sends a reply, damaged as the fault says. */
export async function send(response: ServerResponse, reply: Reply, fault: Fault): Promise<void> {
  for (const [name, value] of [...Object.entries(reply.headers), ...Object.entries(fault.headers ?? {})]) {
    if (value !== undefined) response.setHeader(name, value);
    else if (response.hasHeader(name)) response.removeHeader(name);
  }
  response.writeHead(reply.status);
  if (response.req.method === "HEAD") return void response.end();

  const limit = fault.cutAfter ?? fault.stallAfter ?? Infinity;
  const corruptAt = fault.corrupt === true ? 0 : typeof fault.corrupt === "number" ? fault.corrupt : -1;
  if (limit !== Infinity || fault.trickle) response.flushHeaders();
  let sent = 0;
  for await (const chunk of reply.body()) {
    for (let at = 0; at < chunk.length && sent < limit && !response.destroyed;) {
      let piece = chunk.subarray(at, at + Math.min(Math.max(fault.trickle?.bytes ?? Infinity, 1), limit - sent));
      if (corruptAt >= sent && corruptAt < sent + piece.length) piece = inverted(piece, corruptAt - sent);
      if (fault.trickle) await sleep(fault.trickle.everyMs, undefined, { ref: false });
      await write(response, piece);
      at += piece.length;
      sent += piece.length;
    }
    if (sent >= limit || response.destroyed) break;
  }
  if (fault.cutAfter !== undefined) response.socket?.end();
  else if (fault.stallAfter === undefined) response.end();
}

function inverted(bytes: Uint8Array, offset: number): Buffer {
  const copy = Buffer.from(bytes);
  copy.writeUInt8(copy.readUInt8(offset) ^ 0xff, offset);
  return copy;
}

async function write(response: ServerResponse, piece: Uint8Array): Promise<void> {
  if (response.destroyed || response.write(piece)) return;
  await new Promise<void>((resolve) => {
    const done = (): void => {
      response.off("drain", done).off("close", done);
      resolve();
    };
    response.on("drain", done).on("close", done);
  });
}
