import type { Socket } from "node:net";
import { FetchError } from "@bb-fetch2/errors";

// Node's parser refuses many heads that wget reads, and has no setting for most of them. So it is given a tidied copy.

/** Wget stops at 64 KiB. */
export const LARGEST_HEAD = 1 << 20;

const FIELD = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:([^]*)/;
/** SSH, FTP and mail servers greet like this. */
const OTHER_PROTOCOL = /^(SSH-|\d{3}[ -])/;
const HEADLESS = "HTTP/1.0 200 OK\r\n\r\n";

export interface TidyHead {
  /** 0 where the first line has none, in which case `text` is unchanged. */
  readonly status: number;
  readonly text: string;
  /** Why the body may not be the whole file. */
  readonly doubt?: string;
}

/** Rewrites a reply's status line and header fields, one character for each byte, in the strict syntax. */
export function tidyHead(head: string): TidyHead {
  const [first = "", ...lines] = head.replace(/\r?\n[ \t]+/g, " ").split(/\r?\n/);
  const [, version, status, reason = ""] = /^HTTP(\S*)\s+([1-9]\d\d)(?!\d)([^]*)/i.exec(first) ?? [];
  if (!status) return { status: 0, text: head };

  const fields: string[] = [];
  const lengths = new Set<number>();
  let chunked = false;
  for (const line of lines) {
    const [, name, written = ""] = FIELD.exec(line) ?? [];
    const value = printable(written);
    switch (name?.toLowerCase()) {
      case "content-length":
        for (const part of value.split(",")) lengths.add(Number(/^\s*\+?(\d+)/.exec(part)?.[1]));
        break;
      case "transfer-encoding":
        chunked ||= /\bchunked\b/i.test(value);
        break;
      case "upgrade":
      case undefined:
        break;
      default:
        fields.push(`${name}: ${value}`);
    }
  }

  const [length, otherLength] = chunked ? [] : [...lengths].filter(Number.isSafeInteger);
  if (chunked) fields.push("Transfer-Encoding: chunked");
  if (length !== undefined) fields.push(`Content-Length: ${length}`);
  const statusLine = `HTTP/1.${/^\/(1\.[1-9]|[2-9])/.test(version ?? "") ? 1 : 0} ${status} ${printable(reason)}`;
  return {
    status: Number(status),
    text: [statusLine, ...fields, "", ""].join("\r\n"),
    doubt: otherLength === undefined ? undefined : `The reply gives two lengths, ${length} and ${otherLength} bytes.`,
  };
}

function printable(text: string): string {
  return text.replace(/[^\t -~\x80-\xff]/g, " ").replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}

interface HeadListener {
  /** Whether a reply with no head at all, as HTTP/0.9 has it, is possible. On a used connection it is left-over bytes. */
  readonly mayBeHeadless: boolean;
  onBytes(): void;
  onDoubt(reason: string): void;
}

/** Holds back a socket's bytes until a whole head has come, and passes them on tidied. Interim replies are dropped. */
export function tidyNextHead(socket: Socket, listener: HeadListener): void {
  let held = "";
  let size = 0;
  const pass = (text: string, doubt?: string): boolean => {
    delete (socket as Partial<Socket>).push;
    if (doubt) listener.onDoubt(doubt);
    return socket.push(Buffer.from(text, "latin1"));
  };

  socket.push = (chunk: Buffer | null): boolean => {
    if (chunk === null) {
      // Only a redirect is of any use without the empty line that ends its head.
      pass(/^HTTP\S*\s+3[^]*\n$/i.test(held) ? tidyHead(held).text : "");
      return socket.push(null);
    }
    listener.onBytes();
    held += chunk.toString("latin1");
    size += chunk.length;
    for (;;) {
      const start = held.search(/[^\r\n]|$/);
      if (!"HTTP".startsWith(held.slice(start, start + 4).toUpperCase())) {
        if (!listener.mayBeHeadless || OTHER_PROTOCOL.test(held)) return pass(held);
        return pass(HEADLESS + held, "The server's reply does not begin with an HTTP status line.");
      }
      const end = /\n\r?\n/.exec(held.slice(start));
      if (!end) break;
      const bodyStart = start + end.index + end[0].length;
      const { status, text, doubt } = tidyHead(held.slice(start, bodyStart));
      held = held.slice(bodyStart);
      if (status < 100 || status > 199) return pass(text + held, doubt);
    }
    if (size > LARGEST_HEAD) {
      socket.destroy(new FetchError("The reply's headers are larger than 1 MiB.", { code: "BAD_REPLY" }));
    }
    return true;
  };
}
