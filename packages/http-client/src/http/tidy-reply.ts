import type { Socket } from "node:net";
import { FetchError } from "@bb-fetch2/errors";
import { ChunkTidier } from "./chunks";
import { tidyHead } from "./head";

/** Wget stops at 64 KiB. */
export const LARGEST_HEAD = 1 << 20;

/** SSH, FTP and mail servers greet like this. */
const OTHER_PROTOCOL = /^(SSH-|\d{3}[ -])/;
const [LF, CR] = [10, 13];
const HEADLESS = "HTTP/1.0 200 OK\r\n\r\n";

interface Expectation {
  /** Whether a reply with no head at all, as HTTP/0.9 has it, is possible. On a used connection it is left-over bytes. */
  readonly mayBeHeadless: boolean;
  /** The reply to a HEAD has no body, whatever it says. */
  readonly isHead: boolean;
  onBytes(): void;
  onIrregularity(reason: string): void;
}

/**
 * Node's parser refuses many replies that wget reads, and has no setting for most of them. So this stands before it,
 * holds back a socket's bytes until a whole head has come, and passes on a tidied copy. Interim replies are dropped.
 */
export function tidyNextReply(socket: Socket, expected: Expectation): void {
  let held: Buffer = Buffer.alloc(0);
  let size = 0;
  const pass = (head: string, body: Buffer[], irregularity?: string): boolean => {
    stopFiltering(socket);
    if (irregularity) expected.onIrregularity(irregularity);
    return socket.push(Buffer.concat([Buffer.from(head, "latin1"), ...body]));
  };

  socket.push = (chunk: Buffer | null): boolean => {
    if (chunk === null) {
      // Only a redirect is of any use without the empty line that ends its head.
      const head = held.toString("latin1");
      pass(/^HTTP\S*\s+3[^]*\n$/i.test(head) ? tidyHead(head).text : "", []);
      return socket.push(null);
    }
    expected.onBytes();
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    size += chunk.length;
    for (;;) {
      let start = 0;
      while (held[start] === CR || held[start] === LF) start++;
      const opening = held.toString("latin1", start, start + 4);
      if (!"HTTP".startsWith(opening.toUpperCase())) {
        if (!expected.mayBeHeadless || OTHER_PROTOCOL.test(opening)) return pass("", [held]);
        return pass(HEADLESS, [held], "The server's reply does not begin with an HTTP status line.");
      }
      const end = endOfHead(held, start);
      if (end === undefined) break;
      const { status, text, chunked, irregularity } = tidyHead(held.toString("latin1", start, end));
      held = held.subarray(end);
      if (status >= 100 && status < 200) continue;
      if (!chunked || expected.isHead || status === 204 || status === 304) return pass(text, [held], irregularity);
      pass(text, []);
      tidyChunks(socket);
      return socket.push(held);
    }
    if (size > LARGEST_HEAD) {
      socket.destroy(new FetchError("The reply's headers are larger than 1 MiB.", { code: "BAD_REPLY" }));
    }
    return true;
  };
}

/** The offset after the first empty line. */
function endOfHead(bytes: Buffer, start: number): number | undefined {
  for (let at = bytes.indexOf(LF, start); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    const next = bytes[at + 1] === CR ? at + 2 : at + 1;
    if (bytes[next] === LF) return next + 1;
  }
  return undefined;
}

function tidyChunks(socket: Socket): void {
  const push = socket.push.bind(socket);
  const tidier = new ChunkTidier();
  socket.push = (chunk: Buffer | null): boolean => {
    try {
      const tidied = chunk && tidier.tidy(chunk);
      if (tidier.isDone) stopFiltering(socket);
      return tidied?.length === 0 || push(tidied);
    } catch (error) {
      socket.destroy(error as Error);
      return false;
    }
  };
}

function stopFiltering(socket: Partial<Socket>): void {
  delete socket.push;
}
