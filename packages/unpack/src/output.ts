import { closeSync, fchmodSync, ftruncateSync, futimesSync, unlinkSync, writeSync } from "node:fs";
import type { Context } from "./context";
import { type BytePath, toFs } from "./paths";

export interface Attributes {
  readonly mode: number;
  /** The mode is set as it is. Otherwise the umask applies, and of the special bits only a folder's sticky bit is kept. */
  readonly exact?: boolean;
  /** In seconds. Default: now. */
  readonly mtime?: number;
  readonly atime?: number;
}

const HOLE = 4096;

/** The access and modification times as `node:fs` takes them. */
export function timesOf(mtime: number, atime = Date.now() / 1000): [number | Date, number | Date] {
  // Node takes a negative number for "now", and cuts to microseconds, where a double may fall just short.
  const convert = (seconds: number): number | Date => (seconds < 0 ? new Date(seconds * 1000) : seconds + 4e-7);
  return [convert(atime), convert(mtime)];
}

/** A new file that is being written. It must be finished or discarded. */
export class Output {
  #size = 0;

  constructor(
    readonly path: BytePath,
    private readonly descriptor: number,
    private readonly attributes: Attributes,
    private readonly context: Context,
  ) {}

  write(chunk: Buffer): void {
    this.context.countBytes(chunk.length);
    for (let done = 0; done < chunk.length;) {
      done += writeSync(this.descriptor, chunk, done, chunk.length - done, this.#size + done);
    }
    this.#size += chunk.length;
  }

  /** As `write`, but leaves holes for runs of zeros. */
  writeSparse(chunk: Buffer): void {
    const zeros = Buffer.alloc(HOLE);
    let written = 0;
    for (let at = 0; at < chunk.length; at += HOLE) {
      const block = chunk.subarray(at, at + HOLE);
      if (zeros.compare(block, 0, block.length, 0, block.length) !== 0) continue;
      this.write(chunk.subarray(written, at));
      this.context.countBytes(block.length);
      this.#size += block.length;
      written = at + block.length;
    }
    if (written < chunk.length) this.write(chunk.subarray(written));
    else ftruncateSync(this.descriptor, this.#size);
  }

  finish(): void {
    const { mode, exact, mtime, atime } = this.attributes;
    try {
      if (exact && mode & (0o7000 | this.context.umask)) fchmodSync(this.descriptor, mode & 0o7777);
      if (mtime !== undefined) futimesSync(this.descriptor, ...timesOf(mtime, atime));
    } finally {
      closeSync(this.descriptor);
    }
  }

  /** Half a file is not left to be taken for a whole one. */
  discard(): void {
    closeSync(this.descriptor);
    unlinkSync(toFs(this.path));
  }
}
