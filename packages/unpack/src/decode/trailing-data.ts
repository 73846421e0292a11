import { damaged, type Region } from "./bytes";
import type { Context } from "../job/context";

/** How to find the members of a compressed file, in a format whose tool stops at the first bytes that are not one. */
export interface Framing {
  readonly magic: readonly Buffer[];
  /** Whether a member that the tool has read ends right before `at`. `previous` is where the last one started. */
  readonly follows: (file: Region, at: number, previous: number) => boolean;
}

const WINDOW = 2 ** 20;
const BZIP2_END = 0x177245385090n;

export const BZIP2: Framing = {
  magic: [..."123456789"].map((level) => Buffer.from(`BZh${level}1AY&SY`)),
  // A stream ends with 48 fixed bits, a CRC of 32, and up to 7 that fill the last byte.
  follows(file, at) {
    const bits = at >= 11 ? BigInt(`0x${file.read(at - 11, 11).toString("hex")}`) : 0n;
    return [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].some((fill) => BigInt.asUintN(48, bits >> (32n + fill)) === BZIP2_END);
  },
};

export const LZIP: Framing = {
  magic: [Buffer.from("LZIP\x01")],
  // A member ends with its own length.
  follows: (file, at, previous) => at >= 8 && Number(file.read(at - 8, 8).readBigUInt64LE()) === at - previous,
};

/** For the bytes after the last member, where the end of that is known. */
export const GZIP_MAGIC = [Buffer.from("1f8b08", "hex")];
export const ZSTD_MAGIC = [Buffer.from("28b52ffd", "hex")];

/** What the bytes are at which a decompressor stopped. */
export type Trailing = "zeros" | "other bytes" | "a member";

export function trailingIn(file: Region, { magic, follows }: Framing): Trailing {
  let previous = 0;
  for (const at of positionsOf(magic, file)) {
    if (at > 0 && !follows(file, at, previous)) return "a member";
    previous = at;
  }
  // The member's own last bytes may be zeros too.
  const zeros = startOfFinalZeros(file);
  for (let end = zeros; end <= Math.min(zeros + 8, file.size); end++) if (follows(file, end, previous)) return "zeros";
  return "other bytes";
}

/** @param rest all that follows the last member. */
export function trailingOf(rest: Region, magic: readonly Buffer[]): Trailing {
  if (startOfFinalZeros(rest) === 0) return "zeros";
  return positionsOf(magic, rest).next().done ? "other bytes" : "a member";
}

function startOfFinalZeros(region: Region): number {
  for (let end = region.size; end > 0; end -= WINDOW) {
    const start = Math.max(end - WINDOW, 0);
    const last = region.read(start, end - start).findLastIndex((byte) => byte !== 0);
    if (last >= 0) return start + last + 1;
  }
  return 0;
}

/** What follows the last of the zstd frames that start a file. The layout is that of RFC 8878. */
export function afterZstdFrames(file: Region): Region {
  let at = 0;
  while (at + 8 <= file.size) {
    const start = file.read(at, 8);
    if (start.readUInt32LE(0) >>> 4 === 0x184d2a5) at += 8 + start.readUInt32LE(4);
    else if (start.readUInt32LE(0) === 0xfd2fb528) at = endOfZstdFrame(file, at, start.readUInt8(4));
    else break;
  }
  return file.slice(at);
}

function endOfZstdFrame(file: Region, start: number, flags: number): number {
  const isOneSegment = (flags >> 5) & 1;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isOneSegment;
  let at = start + 5 + (1 - isOneSegment) + ((1 << (flags & 3)) >> 1) + sizeBytes;
  for (let isLast = 0; !isLast;) {
    const block = file.read(at, 3).readUIntLE(0, 3);
    const isOneByteRepeated = ((block >> 1) & 3) === 1;
    isLast = block & 1;
    at += 3 + (isOneByteRepeated ? 1 : block >> 3);
  }
  return at + (flags & 4);
}

/**
 * Zeros are padding, which bsdtar adds when it writes to a pipe. Text, such as a web server's footer, does no harm
 * either. More compressed data would be lost.
 */
export function judgeTrailingData(format: string, trailing: Trailing, context: Context): void {
  if (trailing === "zeros") return;
  if (trailing === "a member")
    throw damaged(`More ${format} data follows some bytes that are not ${format} data, and would be lost.`);
  context.warn(`The bytes after the end of the ${format} data were ignored.`);
}

function* positionsOf(magic: readonly Buffer[], region: Region): Generator<number> {
  for (let start = 0; start < region.size; start += WINDOW) {
    const window = region.peek(start, WINDOW + 16);
    const found: number[] = [];
    for (const bytes of magic) {
      for (let at = -1; (at = window.indexOf(bytes, at + 1)) >= 0 && at < WINDOW;) found.push(start + at);
    }
    yield* found.sort((a, b) => a - b);
  }
}
