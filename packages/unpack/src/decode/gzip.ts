import { errnoOf, messageOf } from "@bb-fetch2/errors";
import { Readable } from "node:stream";
import { crc32, createInflateRaw, gunzipSync } from "node:zlib";
import { CHUNK_SIZE, damaged, type Region, truncated } from "./bytes";
import type { Context } from "../job/context";
import { GZIP_MAGIC, judgeTrailingData, trailingOf } from "./trailing-data";

/** Up to here, one call is quicker than a stream. */
const SMALL_INPUT = 256 * 1024;
const SMALL_OUTPUT = 8 * CHUNK_SIZE;
const MAX_HEADER = 128 * 1024;
const DEFLATE = 8;
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

/** What zlib gives with the option `info`. Its declared types leave that out. */
interface Inflated {
  readonly buffer: Buffer;
  readonly engine: { readonly bytesWritten: number };
}

/** Inflates the deflate stream that starts a region, ahead of the reader on zlib's threads. Returns its length. */
export async function* inflate(region: Region): AsyncGenerator<Buffer, number> {
  const options = { chunkSize: CHUNK_SIZE, highWaterMark: 2 * CHUNK_SIZE };
  const inflater = createInflateRaw(options);
  const input = Readable.from(growingChunks(region), { highWaterMark: 1 });
  input.on("error", (error) => inflater.destroy(error)).pipe(inflater);
  try {
    yield* inflater as AsyncIterable<Buffer>;
    return inflater.bytesWritten;
  } catch (error) {
    throw explainZlib(error);
  } finally {
    input.destroy();
  }
}

/** zlib pauses at the end of each input, so those should be large; but a file may have thousands of small members. */
function* growingChunks(region: Region): Generator<Buffer> {
  for (let at = 0, size = CHUNK_SIZE / 16; at < region.size; at += size, size = Math.min(size * 4, 2 * CHUNK_SIZE)) {
    yield region.peek(at, size);
  }
}

function explainZlib(error: unknown): unknown {
  const code = errnoOf(error);
  if (code === "Z_BUF_ERROR") return truncated();
  return code?.startsWith("Z_") ? damaged(`Its compressed data is corrupt (${messageOf(error)}).`) : error;
}

/** Every member of a gzip file. They are framed here, since zlib's own reader stops in silence at a zero after one. */
export async function* gunzip(region: Region, context: Context): AsyncGenerator<Buffer> {
  const whole = region.size <= SMALL_INPUT ? gunzipAtOnce(region.read(0, region.size), SMALL_OUTPUT) : undefined;
  if (whole) {
    yield whole;
    return;
  }

  let rest = region;
  while (rest.peek(0, 2).toString("hex") === "1f8b") {
    const body = rest.slice(headerLength(rest.peek(0, MAX_HEADER)));
    const pieces = inflate(body);
    let crc = 0;
    let size = 0;
    try {
      let piece = await pieces.next();
      for (; !piece.done; piece = await pieces.next()) {
        crc = crc32(piece.value, crc);
        size += piece.value.length;
        yield piece.value;
      }
      const trailer = body.read(piece.value, 8);
      if (trailer.readUInt32LE(0) !== crc || trailer.readUInt32LE(4) !== size % 2 ** 32) {
        throw damaged("Its gzip data has a bad CRC.");
      }
      rest = afterZeros(body.slice(piece.value + trailer.length));
    } finally {
      await pieces.return(0);
    }
  }
  if (rest.peek(0, 2).toString("hex") === "1f") throw truncated();
  judgeTrailingData("gzip", trailingOf(rest, GZIP_MAGIC), context);
}

/** A member that was written to tape, or by tar through a pipe, is padded to a whole record. */
function afterZeros(region: Region): Region {
  for (let at = 0, size = 16; at < region.size; at += size, size = Math.min(size * 16, CHUNK_SIZE)) {
    const found = region.peek(at, size).findIndex((byte) => byte !== 0);
    if (found >= 0) return region.slice(at + found);
  }
  return region.slice(region.size);
}

/** The content of a flawless gzip file, if that is at most `mostBytes`. */
function gunzipAtOnce(file: Buffer, mostBytes: number): Buffer | undefined {
  try {
    // The file ends with the size of its last member.
    const announced = file.readUInt32LE(file.length - 4);
    if (announced > mostBytes) return undefined;
    const options = { chunkSize: Math.max(announced + 1, 16 * 1024), maxOutputLength: mostBytes, info: true };
    const { buffer, engine } = gunzipSync(file, options) as unknown as Inflated;
    return engine.bytesWritten === file.length ? buffer : undefined;
  } catch {
    // Too large, followed by text, or damaged: the stream tells which.
    return undefined;
  }
}

function headerLength(header: Buffer): number {
  if (header.length < 12) throw truncated();
  const flags = header.readUInt8(3);
  if (header[2] !== DEFLATE || flags & FLAGS.reserved) throw damaged("Its gzip header is corrupt.");
  let length = flags & FLAGS.extra ? 12 + header.readUInt16LE(10) : 10;
  for (const text of [FLAGS.name, FLAGS.comment]) {
    if (flags & text) length = header.indexOf(0, length) + 1;
    if (length === 0) throw truncated();
  }
  return flags & FLAGS.headerCrc ? length + 2 : length;
}
