import { UnpackError } from "@bb-fetch2/errors";
import { fstatSync, openSync, readSync } from "node:fs";
import type { Context } from "./context";
import { type BytePath, toFs } from "./paths";

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export const CHUNK_SIZE = 2 ** 20;

export function damaged(what: string): UnpackError {
  return new UnpackError(what, {
    hint: "The file is damaged, or is not what its name says. Download it again, and check its ending.",
  });
}

export function truncated(): UnpackError {
  return damaged("It is truncated: the data ends too soon.");
}

/** A stretch of an open file. */
export class Region {
  constructor(
    readonly descriptor: number,
    readonly start: number,
    readonly size: number,
  ) {}

  static open(path: BytePath, context: Context): Region {
    const descriptor = context.keepOpen(openSync(toFs(path), "r"));
    return new Region(descriptor, 0, fstatSync(descriptor).size);
  }

  slice(offset: number, size = this.size - offset): Region {
    if (!(offset >= 0 && size >= 0 && offset + size <= this.size)) throw truncated();
    return new Region(this.descriptor, this.start + offset, size);
  }

  /** Exactly `size` bytes. */
  read(offset: number, size: number): Buffer {
    const { start } = this.slice(offset, size);
    const buffer = Buffer.allocUnsafe(size);
    for (let filled = 0; filled < size;) {
      const count = readSync(this.descriptor, buffer, filled, size - filled, start + filled);
      if (count === 0) throw truncated();
      filled += count;
    }
    return buffer;
  }

  /** At most `size` bytes. */
  peek(offset: number, size: number): Buffer {
    return this.read(offset, Math.min(size, this.size - offset));
  }

  *chunks(size = CHUNK_SIZE): Generator<Buffer> {
    for (let offset = 0; offset < this.size; offset += size) yield this.peek(offset, size);
  }
}

/** Cuts a stream into pieces of known sizes. */
export class Reader {
  position = 0;
  readonly #source: AsyncIterator<Buffer> | Iterator<Buffer>;
  #rest: Buffer = Buffer.alloc(0);

  constructor(chunks: Chunks) {
    this.#source = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  async *take(size: number): AsyncGenerator<Buffer> {
    for (let left = size; left > 0;) {
      if (!(await this.#fill())) throw truncated();
      const piece = this.#rest.subarray(0, left);
      this.#rest = this.#rest.subarray(piece.length);
      this.position += piece.length;
      left -= piece.length;
      yield piece;
    }
  }

  read(size: number): Promise<Buffer> {
    return collect(this.take(size));
  }

  async skip(size: number, context: Context): Promise<void> {
    const pieces = this.take(size);
    while (!(await pieces.next()).done) context.throwIfAborted();
  }

  /** Reads to the end, where a decompressor gives its verdict, and tells how many bytes were left. */
  async drain(context: Context): Promise<number> {
    let left = 0;
    while (await this.#fill()) {
      left += this.#rest.length;
      this.#rest = Buffer.alloc(0);
      context.expectBytes(left - CHUNK_SIZE);
    }
    return left;
  }

  async #fill(): Promise<boolean> {
    while (this.#rest.length === 0) {
      const next = await this.#source.next();
      if (next.done) return false;
      this.#rest = next.value;
    }
    return true;
  }
}

export async function collect(chunks: Chunks): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of chunks) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** The lines of a stream, with one character for each byte. */
export async function* lines(chunks: Chunks): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    const whole = (rest + chunk.toString("latin1")).split("\n");
    rest = whole.pop() ?? "";
    yield* whole;
  }
  if (rest !== "") yield rest;
}
