export const BLOCK = 512;

const TYPE_FLAG = 156;
const GLOBAL_HEADER = "g".charCodeAt(0);
/** No entry's headers are as long. */
const MAX_HELD = 16 * 2 ** 20;

/** The raw bytes of a tar stream from its next header on. They show what tar-stream does not tell. */
export class TarWindow {
  /** Whether the first block is an end marker or has the digits of a header's checksum. */
  startsLikeTar = false;
  readonly #chunks: Buffer[] = [];
  #start = 0;
  #end = 0;
  #nextHeader = 0;

  push(chunk: Buffer): void {
    const first = this.#end < BLOCK;
    this.#chunks.push(chunk);
    this.#end += chunk.length;
    if (first && this.#end >= BLOCK) {
      this.startsLikeTar = /^[\s\0]*[0-7]*[\s\0]*$/.test(this.#peek(BLOCK).toString("latin1", 148, TYPE_FLAG));
    }
    this.advance(this.#nextHeader);
  }

  advance(nextHeader: number): void {
    this.#nextHeader = nextHeader;
    for (let first; (first = this.#chunks[0]) && this.#start + first.length <= nextHeader; this.#chunks.shift()) {
      this.#start += first.length;
    }
  }

  atEndMarker(): boolean {
    return this.#end - this.#nextHeader >= BLOCK && !this.#byteAt(0) && this.endsCleanly();
  }

  /** Like GNU tar, this takes a stream that stops after a whole entry, with no end marker or part of one. */
  endsCleanly(): boolean {
    return this.#end >= this.#nextHeader && this.#peek(BLOCK).every((byte) => byte === 0);
  }

  /** Whether a block of zeros follows the headers that no entry has used. */
  endsInZeros(): boolean {
    const held = this.#peek(MAX_HELD);
    return held.length >= BLOCK && held.subarray(-BLOCK).every((byte) => byte === 0);
  }

  isOverfull(): boolean {
    return this.#end - this.#nextHeader > MAX_HELD;
  }

  /** tar-stream forgets a global pax header for most entries. That is harmless for the comment of `git archive`. */
  hasGlobalSettings(): boolean {
    if (this.#byteAt(TYPE_FLAG) !== GLOBAL_HEADER) return false;
    return !/^(\d+ comment=.*\n)*\0/.test(this.#peek(2 * BLOCK).toString("latin1", BLOCK));
  }

  #byteAt(offset: number): number | undefined {
    return this.#chunks[0]?.[this.#nextHeader - this.#start + offset] ?? this.#peek(offset + 1)[offset];
  }

  #peek(size: number): Buffer {
    let skip = this.#nextHeader - this.#start;
    const pieces = this.#chunks.map((chunk) => {
      const piece = chunk.subarray(skip, skip + size);
      skip = 0;
      size -= piece.length;
      return piece;
    });
    return Buffer.concat(pieces);
  }
}
