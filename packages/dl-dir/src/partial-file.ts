import { close, closeSync, fdatasync, openSync, rmSync, writeFileSync, writev } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { FetchError } from "@bb-fetch2/errors";
import { Hasher } from "./digests";
import type { Digests } from "./digests";
import { bestEffort, creating, namesIn, readRecord, remove, statOf } from "./files";
import { keyOf, sourceKey, workPath } from "./private-paths";

const BATCH_BYTES = 1 << 20;
/** To write this much takes less time than a trip through the thread pool. */
const SMALL_BYTES = 64 << 10;
/** Flushing as the bytes come leaves little for the flush that the stamp must wait for. */
const FLUSH_BYTES = 32 << 20;

const writeChunks = promisify(writev);
const flushData = promisify(fdatasync);
const closeFile = promisify(close);

/** What `context.receive` should know about the bytes that it is given. */
export interface ReceiveOptions {
  /** Where in the file they start: 0, the default, or `context.partial.bytes`. */
  readonly offset?: number;
  /** The size of the whole file. Fewer or more bytes are a failure. */
  readonly total?: number;
  /** What tells this version of the file from another, such as an ETag. It comes back in `context.partial`. */
  readonly validator?: string;
  /** Becomes the file's modification time. */
  readonly modified?: Date;
}

export interface Reception {
  readonly digestNames: readonly string[];
  readonly signal: AbortSignal;
  readonly progress: (bytes: number, total?: number) => void;
}

/** The bytes of one source that one place has sent so far. Its name ties it to both, so no other place resumes it. */
export class PartialFile {
  readonly path: string;
  readonly #record: string;

  constructor(dlDir: string, localpath: string, place: string) {
    const usual = workPath(dlDir, "partial", `${sourceKey(dlDir, localpath)}-${keyOf(place)}`);
    // What another user began we may be unable to go on with, to remove or to rename.
    const owner = statOf(usual)?.uid ?? process.getuid?.();
    this.path = owner === process.getuid?.() ? usual : `${usual}-${process.getuid?.()}`;
    this.#record = `${this.path}.json`;
  }

  /** Removes what any place has sent of a source. */
  static discardAll(dlDir: string, localpath: string): void {
    const key = sourceKey(dlDir, localpath);
    const folder = workPath(dlDir, "partial");
    for (const name of namesIn(folder)) if (name.startsWith(key)) bestEffort(() => remove(join(folder, name)));
  }

  get size(): number {
    return statOf(this.path)?.size ?? 0;
  }

  /** Two halves may be joined only if a validator or a checksum would show that they do not belong together. */
  resumable(hasChecksum: boolean): { bytes: number; validator: string | undefined } | undefined {
    const bytes = this.size;
    const stored = bytes > 0 ? readRecord(this.#record)?.validator : undefined;
    const validator = typeof stored === "string" ? stored : undefined;
    return bytes > 0 && (validator !== undefined || hasChecksum) ? { bytes, validator } : undefined;
  }

  discard(): void {
    for (const path of [this.path, this.#record]) if (statOf(path)) rmSync(path, { force: true });
  }

  /** Writes and hashes a stream. After a failure, what came is kept. */
  async receive(body: AsyncIterable<Uint8Array>, options: ReceiveOptions, reception: Reception): Promise<Digests> {
    const { offset = 0, total, validator } = options;
    const hasher = new Hasher(reception.digestNames);
    if (offset === 0) this.discard();
    else if (offset === this.size) await hasher.updateFromFile(this.path, reception.signal);
    else
      throw new FetchError(`The transfer resumes at byte ${offset}, but ${this.size} bytes were received before it.`);

    const fd = creating(this.path, () => openSync(this.path, "a"));
    const keepValidator = (): void => {
      if (validator !== undefined) bestEffort(() => writeFileSync(this.#record, JSON.stringify({ validator })));
    };
    // A small file is not worth resuming after a kill, so it pays for the record only on a failure.
    if ((total ?? Infinity) > BATCH_BYTES) keepValidator();
    const isSmall = (total ?? Infinity) <= SMALL_BYTES;
    try {
      const size = await (isSmall ? writeEach : pump)(body, fd, offset, (chunk, bytes) => {
        reception.signal.throwIfAborted();
        hasher.update(chunk);
        reception.progress(bytes, total);
      });
      if (total !== undefined && size !== total) throw wrongLength(size, total);
      return hasher.finish();
    } catch (error) {
      keepValidator();
      throw error;
    } finally {
      if (isSmall) closeSync(fd);
      else await closeFile(fd);
    }
  }
}

type OnChunk = (chunk: Uint8Array, size: number) => void;

/** Resolves to the size of the file. */
async function writeEach(body: AsyncIterable<Uint8Array>, fd: number, size: number, onChunk: OnChunk): Promise<number> {
  for await (const chunk of body) {
    onChunk(chunk, (size += chunk.length));
    writeFileSync(fd, chunk);
  }
  return size;
}

/** Keeps one write under way while the next batch arrives. Resolves to the size of the file. */
async function pump(body: AsyncIterable<Uint8Array>, fd: number, offset: number, onChunk: OnChunk): Promise<number> {
  let batch: Uint8Array[] = [];
  let size = offset;
  let handedOver = offset;
  let flushed = offset;
  let writing: Promise<void> | undefined;
  let flushing: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => void (failure ??= { error });

  async function drain(): Promise<void> {
    while (batch.length > 0 && !failure) {
      const chunks = batch;
      batch = [];
      handedOver = size;
      await writeAll(fd, chunks).catch(fail);
      if (flushing || size - flushed < FLUSH_BYTES) continue;
      flushed = size;
      flushing = flushData(fd).then(() => (flushing = undefined), fail);
    }
    writing = undefined;
  }

  try {
    for await (const chunk of body) {
      onChunk(chunk, size + chunk.length);
      batch.push(chunk);
      size += chunk.length;
      writing ??= drain();
      if (size - handedOver > 4 * BATCH_BYTES) await writing;
      if (failure) break;
    }
  } finally {
    await writing;
    await flushing;
  }
  if (failure) throw failure.error;
  return size;
}

async function writeAll(fd: number, chunks: Uint8Array[]): Promise<void> {
  const { bytesWritten } = await writeChunks(fd, chunks);
  // A disk that fills up takes part of a write, and names the cause only at the next.
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (bytesWritten < length) await writeAll(fd, [Buffer.concat(chunks).subarray(bytesWritten)]);
}

function wrongLength(size: number, total: number): FetchError {
  return new FetchError(`${size} bytes were received, but the server announced ${total}.`, {
    code: "TRUNCATED",
    transient: true,
  });
}
