import { closeSync, fchmodSync, ftruncateSync, futimesSync, unlinkSync, writeSync } from "node:fs";
import type { Context } from "../job/context";
import { type BytePath, toFs } from "../job/paths";

export interface Attributes {
  readonly mode: number;
  /** The mode is set as it is. Otherwise the umask applies, and of the special bits only a folder's sticky bit is kept. */
  readonly exact?: boolean;
  /** A folder with an exact mode still keeps the set-group-ID bit that it has from its parent. */
  readonly keepsGroupBit?: boolean;
  /** In seconds. Default: now. */
  readonly mtime?: number;
  readonly atime?: number;
}

/** The access and modification times as `node:fs` takes them. */
export function timesOf(mtime: number, atime = Date.now() / 1000): [number | Date, number | Date] {
  return [forNode(atime), forNode(mtime)];
}

/** Node takes a negative number for "now", and cuts to microseconds, where a double may fall just short. */
function forNode(seconds: number): number | Date {
  return seconds < 0 ? new Date(seconds * 1000) : seconds + 4e-7;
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

  /** Leaves a hole up to `offset`. It counts toward the limit, since a copy of the file may fill it. */
  skipTo(offset: number): void {
    if (offset <= this.#size) return;
    this.context.countBytes(offset - this.#size);
    ftruncateSync(this.descriptor, (this.#size = offset));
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
