import { UnpackError } from "@bb-fetch2/errors";
import { fstatSync, openSync, readSync, statSync } from "node:fs";
import type { Context } from "../job/context";
import { type BytePath, toFs } from "../job/paths";

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export const CHUNK_SIZE = 2 ** 20;

export function damaged(what: string): UnpackError {
  return new UnpackError(what, {
    hint: "The file is damaged, or is not what its name says. Download it again, and check that its name has the right ending.",
  });
}

export function truncated(): UnpackError {
  return damaged("The archive is truncated: its data ends too soon.");
}

/** A stretch of an open file. */
export class Region {
  constructor(
    readonly descriptor: number,
    readonly start: number,
    readonly size: number,
    /** Set where the stretch is the whole file. */
    private readonly path?: BytePath,
  ) {}

  static open(path: BytePath, context: Context): Region {
    const descriptor = context.keepOpen(openSync(toFs(path), "r"));
    return new Region(descriptor, 0, fstatSync(descriptor).size, path);
  }

  /** A descriptor with a position of its own, for a host tool. Only a whole file that is still in its place has one. */
  reopen(context: Context): number | undefined {
    const [now, then] = [this.path && statSync(toFs(this.path), { throwIfNoEntry: false }), fstatSync(this.descriptor)];
    const isSame = now && now.ino === then.ino && now.dev === then.dev;
    return isSame && this.path ? context.keepOpen(openSync(toFs(this.path), "r")) : undefined;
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
  #used = 0;

  constructor(chunks: Chunks) {
    this.#source = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  async *take(size: number): AsyncGenerator<Buffer> {
    for (let left = size; left > 0;) {
      if (!(await this.#fill())) throw truncated();
      const piece = this.#next(left);
      left -= piece.length;
      yield piece;
    }
  }

  read(size: number): Promise<Buffer> {
    return collect(this.take(size));
  }

  /** As many bytes as have come, or `undefined` at the end of the stream. */
  async readSome(): Promise<Buffer | undefined> {
    return (await this.#fill()) ? this.#next(Infinity) : undefined;
  }

  /** Gives back the last bytes that `readSome` gave. */
  unread(bytes: Buffer): void {
    if (bytes.length === 0) return;
    [this.#rest, this.#used] = [bytes, 0];
    this.position -= bytes.length;
  }

  /** Fewer bytes only at the end of the stream. */
  async readAtMost(size: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (const end = this.position + size; this.position < end && (await this.#fill());) {
      pieces.push(this.#next(end - this.position));
    }
    return Buffer.concat(pieces);
  }

  async skip(size: number, context: Context): Promise<void> {
    const pieces = this.take(size);
    while (!(await pieces.next()).done) context.throwIfAborted();
  }

  /** Reads to the end, where a decompressor gives its verdict, and tells how many bytes were left. */
  async drain(context: Context): Promise<number> {
    let left = 0;
    while (await this.#fill()) {
      left += this.#next(Infinity).length;
      context.expectPadding(left);
    }
    return left;
  }

  #next(most: number): Buffer {
    const piece = this.#rest.subarray(this.#used, this.#used + most);
    this.#used += piece.length;
    this.position += piece.length;
    return piece;
  }

  async #fill(): Promise<boolean> {
    while (this.#used === this.#rest.length) {
      const next = await this.#source.next();
      if (next.done) return false;
      [this.#rest, this.#used] = [next.value, 0];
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
