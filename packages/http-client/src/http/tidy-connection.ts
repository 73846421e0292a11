import type { Socket } from "node:net";
import { Duplex } from "node:stream";
import { FetchError } from "@bb-fetch2/errors";
import { ChunkTidier } from "./chunks";
import { endOfHead, tidyHead } from "./head";

/** Wget stops at 64 KiB. */
export const LARGEST_HEAD = 1 << 20;
/** SSH, FTP and mail servers greet like this. */
const OTHER_PROTOCOL = /^(SSH-|\d{3}[ -])/;

export interface Expectation {
  /** Whether a reply with no head at all, as HTTP/0.9 has it, is possible. On a used connection it is left-over bytes. */
  readonly mayBeHeadless: boolean;
  /** The reply to a HEAD has no body, whatever it says. */
  readonly isHead: boolean;
  onBytes(): void;
  onIrregularity(reason: string): void;
}

/**
 * The stream that our agent gives node-fetch in place of a socket. Node's parser refuses many replies that wget reads,
 * so each is passed on in the strict syntax. No error follows a whole reply, since node-fetch would then drop the
 * unread part of the body and end it as if it were whole.
 */
export class TidyConnection extends Duplex {
  #expected: Expectation | undefined;
  /** What has come of the head, until that is whole. */
  #head: Buffer | undefined;
  #headSize = 0;
  /** How the body ends: with its last chunk, or after so many more bytes. */
  #body: ChunkTidier | number = 0;
  #hasEnded = false;

  constructor(private readonly socket: Socket) {
    super({ allowHalfOpen: false });
    socket.pause().on("data", (bytes: Buffer) => this.#take(bytes));
    socket.on("error", (error) => this.#fail(error));
    socket.on("end", () => this.#end()).on("close", () => this.#end());
  }

  /** To be called before each request is sent. */
  expect(reply: Expectation): void {
    [this.#expected, this.#head, this.#headSize] = [reply, Buffer.alloc(0), 0];
    this.socket.resume();
  }

  #take(bytes: Buffer): void {
    const expected = this.#expected;
    if (!expected || this.#hasEnded) return;
    try {
      const body = this.#head ? this.#takeHead(Buffer.concat([this.#head, bytes]), expected, bytes.length) : bytes;
      if (body.length > 0) this.#takeBody(body, expected);
    } catch (error) {
      this.destroy(error as Error);
    }
  }

  /** Gives what follows the head. Interim replies are dropped. */
  #takeHead(held: Buffer, expected: Expectation, newBytes: number): Buffer {
    expected.onBytes();
    const start = held.findIndex((byte) => byte !== 13 && byte !== 10);
    const opening = start < 0 ? "" : held.toString("latin1", start, start + 4);
    if (!"HTTP".startsWith(opening.toUpperCase())) {
      const isHeadless = expected.mayBeHeadless && !OTHER_PROTOCOL.test(opening);
      if (isHeadless) expected.onIrregularity("The server's reply does not begin with an HTTP status line.");
      this.#passHead(isHeadless ? "HTTP/1.0 200 OK\r\n\r\n" : "", Infinity);
      return held;
    }
    this.#headSize += newBytes;
    const end = start < 0 ? undefined : endOfHead(held, start);
    if (end === undefined) {
      if (this.#headSize > LARGEST_HEAD)
        throw new FetchError("The reply's headers are larger than 1 MiB.", { code: "BAD_REPLY" });
      this.#head = held;
      return Buffer.alloc(0);
    }
    const { status, text, length, irregularity } = tidyHead(held.toString("latin1", start, end));
    if (status >= 100 && status < 200) return this.#takeHead(held.subarray(end), expected, 0);
    const hasBody = !expected.isHead && status !== 204 && status !== 304;
    if (irregularity && hasBody) expected.onIrregularity(irregularity);
    this.#passHead(text, !hasBody ? 0 : length === "chunked" ? new ChunkTidier() : (length ?? Infinity));
    return held.subarray(end);
  }

  #passHead(text: string, body: ChunkTidier | number): void {
    [this.#head, this.#body] = [undefined, body];
    this.#pass(Buffer.from(text, "latin1"));
  }

  #takeBody(bytes: Buffer, expected: Expectation): void {
    const body = this.#body;
    if (body instanceof ChunkTidier) return body.isDone ? this.#end() : this.#pass(body.tidy(bytes));
    const hasSurplus = bytes.length > body && /[^\r\n]/.test(bytes.toString("latin1", body));
    if (hasSurplus && !expected.isHead) expected.onIrregularity("The server sent more bytes than it announced.");
    this.#body = Math.max(body - bytes.length, 0);
    this.#pass(bytes.length > body ? bytes.subarray(0, body) : bytes);
    if (hasSurplus) this.#end();
  }

  #pass(bytes: Buffer): void {
    if (bytes.length > 0 && !this.push(bytes)) this.socket.pause();
  }

  #fail(error: Error): void {
    const isWhole = !this.#head && (this.#body instanceof ChunkTidier ? this.#body.isDone : this.#body === 0);
    if (isWhole || this.#hasEnded) this.#end();
    else this.destroy(error);
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    // Only a redirect is of any use without the empty line that ends its head.
    const head = this.#head?.toString("latin1") ?? "";
    if (/^HTTP\S*\s+3[^]*\n$/i.test(head)) this.#passHead(tidyHead(head).text, 0);
    this.push(null);
  }

  override _read(): void {
    if (this.#expected) this.socket.resume();
  }

  override _write(bytes: Buffer, _: BufferEncoding, done: () => void): void {
    this.socket.write(bytes, (error) => (error ? this.#fail(error) : done()));
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.socket.destroy();
    done(error);
  }

  // What Node's client and agent call on a connection, beyond a stream's methods.
  readonly destroySoon = (): unknown => this.destroy();
  readonly setKeepAlive = (enable?: boolean, delay?: number): unknown => this.socket.setKeepAlive(enable, delay);
  readonly setTimeout = (): unknown => this;
  readonly ref = (): unknown => this.socket.ref();
  readonly unref = (): unknown => this.socket.unref();
}
