import { FetchError } from "@bb-fetch2/errors";

const LONGEST_LINE = 64 << 10;
const SIZE_LINE = /^\s*(?:0x)?0*([\da-f]{1,13})\s*(?:;|$)/i;

/**
 * Rewrites a chunked body in the strict syntax. Like wget, it takes bare line feeds, spaces, and any extensions and
 * trailers. Unlike wget, it refuses a chunk that is longer than it says, since bytes would be lost.
 */
export class ChunkTidier {
  #expects: "size" | "end of chunk" | "trailer" | "nothing" = "size";
  #line = "";
  #bytesLeft = 0;

  get isDone(): boolean {
    return this.#expects === "nothing";
  }

  /** Takes the next bytes. What follows the body's end is dropped. */
  tidy(bytes: Buffer): Buffer {
    if (bytes.length <= this.#bytesLeft) {
      this.#bytesLeft -= bytes.length;
      return bytes;
    }
    const parts: Buffer[] = [];
    for (let at = 0; at < bytes.length && !this.isDone;) {
      const lineEnd = this.#bytesLeft > 0 ? 0 : bytes.indexOf("\n", at) + 1;
      const piece = bytes.subarray(at, this.#bytesLeft > 0 ? at + this.#bytesLeft : lineEnd || undefined);
      at += piece.length;
      if (this.#bytesLeft > 0) {
        this.#bytesLeft -= piece.length;
        parts.push(piece);
      } else {
        this.#line += piece.toString("latin1");
        if (this.#line.length > LONGEST_LINE) throw malformed();
        if (lineEnd) parts.push(Buffer.from(this.#endLine()));
      }
    }
    return Buffer.concat(parts);
  }

  #endLine(): string {
    const line = this.#line.trim();
    this.#line = "";
    if (this.#expects === "size") {
      const size = SIZE_LINE.exec(line)?.[1];
      if (size === undefined) throw malformed();
      this.#bytesLeft = parseInt(size, 16);
      this.#expects = this.#bytesLeft > 0 ? "end of chunk" : "trailer";
      return `${size}\r\n`;
    }
    if (line && this.#expects === "trailer") return "";
    if (line) throw malformed();
    this.#expects = this.#expects === "trailer" ? "nothing" : "size";
    return "\r\n";
  }
}

function malformed(): FetchError {
  return new FetchError("The reply's chunks are malformed, so its end cannot be told.", { code: "BAD_REPLY" });
}
