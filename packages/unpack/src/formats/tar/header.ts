import type { UnpackError } from "@bb-fetch2/errors";
import { damaged } from "../../decode/bytes";
import type { BytePath } from "../../job/paths";

export const BLOCK = 512;

/** The fields of a tar header, as offset and length. */
export const FIELD = {
  name: [0, 100],
  mode: [100, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  target: [157, 100],
  magic: [257, 6],
  major: [329, 8],
  minor: [337, 8],
  prefix: [345, 155],
} as const;

/** The keys of the pax records that change what is written. */
export const PAX_VALUES: readonly string[] = ["path", "linkpath", "size", "mtime"];

export type Field = readonly [offset: number, length: number];

const TYPE_FLAG = 156;
const [NUL, SPACE, ZERO] = [0, 0x20, 0x30];

export function paddingOf(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

export function isZeros(bytes: Buffer): boolean {
  // Each byte equals the next, and the first is zero.
  return !bytes[0] && bytes.subarray(1).equals(bytes.subarray(0, -1));
}

export function typeOf(header: Buffer): string {
  return String.fromCharCode(header[TYPE_FLAG] || ZERO);
}

/** Whether a block's checksum is right. Some old programs summed the bytes as signed. */
export function isHeader(block: Buffer): boolean {
  if (block.length < BLOCK) return false;
  const recorded = octalIn(block, FIELD.checksum);
  return (
    recorded === checksumOf(block) || recorded === checksumOf(new Int8Array(block.buffer, block.byteOffset, BLOCK))
  );
}

/** The checksum's own field counts as spaces. */
function checksumOf(bytes: Uint8Array | Int8Array): number {
  const [start, length] = FIELD.checksum;
  return sumOf(bytes, 0, start) + length * SPACE + sumOf(bytes, start + length, BLOCK);
}

function sumOf(bytes: Uint8Array | Int8Array, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += bytes[at] as number;
  return sum;
}

export function textIn(block: Buffer, [start, length]: Field): BytePath {
  let end = start;
  while (end < start + length && block[end] !== NUL) end++;
  return end === start ? "" : block.toString("latin1", start, end);
}

/** Only POSIX's format has a prefix. GNU's keeps other things there. */
export function nameIn(header: Buffer): BytePath {
  const hasPrefix = header[FIELD.prefix[0]] !== NUL && textIn(header, FIELD.magic) === "ustar";
  return hasPrefix ? `${textIn(header, FIELD.prefix)}/${textIn(header, FIELD.name)}` : textIn(header, FIELD.name);
}

/** Octal, or GNU's base 256 for what is too large for that or negative. `NaN` for anything else. */
export function numberIn(block: Buffer, field: Field): number {
  const [start, length] = field;
  if (block[start] !== 0x80 && block[start] !== 0xff) return octalIn(block, field);
  let value = block[start] === 0xff ? -1 : 0;
  for (const byte of block.subarray(start + 1, start + length)) value = value * 256 + byte;
  return value;
}

function octalIn(block: Buffer, [start, length]: Field): number {
  const end = start + length;
  // Some old programs let the field before this one run over by its final NUL.
  let at = block[start] === NUL ? start + 1 : start;
  while (at < end && block[at] === SPACE) at++;
  if (at === end) return NaN;
  let value = 0;
  for (let digit; at < end && (digit = (block[at] as number) - ZERO) >= 0 && digit < 8; at++) value = value * 8 + digit;
  return at === end || block[at] === NUL || block[at] === SPACE ? value : NaN;
}

/** The records of a pax header, in order. Each is `<length> <key>=<value>\n`, and its length counts all of that. */
export function paxRecords(data: Buffer): [key: string, value: BytePath][] {
  const text = data.toString("latin1");
  const start = /[ \t]*(\d+)[ \t]+([^=]*)=/y;
  const records: [string, BytePath][] = [];
  for (let at = 0; at < text.length && text[at] !== "\0";) {
    start.lastIndex = at;
    const [, length, key = ""] = start.exec(text) ?? [];
    const end = at + Number(length);
    if (!(end > start.lastIndex) || text[end - 1] !== "\n") throw badHeader("a pax record is malformed");
    records.push([key, untilNul(text.slice(start.lastIndex, end - 1))]);
    at = end;
  }
  return records;
}

export function untilNul(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

export function badHeader(why: string): UnpackError {
  return damaged(`A tar header is damaged: ${why}.`);
}
