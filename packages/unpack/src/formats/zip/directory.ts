import { UnpackError } from "@bb-fetch2/errors";
import { damaged, type Region } from "../../decode/bytes";
import { decompress } from "../../decode/compression";
import type { Context } from "../../job/context";
import { BLOCK, isHeader as isTarHeader } from "../tar/header";
import { RECORD, readWithUnzipper, wholeRecords, type ZipRecord } from "./records";

const END = { signature: Buffer.from("PK\x05\x06"), size: 22 };
const END64 = { signature: 0x06064b50, size: 56 };
const LOCATOR = { signature: 0x07064b50, size: 20 };
const DIGITAL_SIGNATURE = Buffer.from("PK\x05\x05");
const LOCAL = { signature: Buffer.from("PK\x03\x04"), size: 30, sizeFollows: 8 };
/** How ar, cpio, rpm, 7z and RAR begin. */
const OTHER_ARCHIVES = /^(!<arch>\n|07070[127]|\xc7\x71|\xed\xab\xee\xdb|7z\xbc\xaf|Rar!)/;
/** The longest comment, and as much padding again. */
const TAIL = 2 ** 17;
/** Holds the longest record that there can be. */
const BATCH = 2 ** 18;

/** The central directory, in order, a part at a time, so that memory does not grow with it. */
export async function* zipRecords(zip: Region, context: Context): AsyncGenerator<ZipRecord[]> {
  const { directory, shift, count } = locate(zip);
  if (shift > 0 && isOtherArchive(zip, context))
    throw damaged("It is not a zip, but another kind of archive that holds one.");
  let seen = 0;
  for (let offset = 0; offset < directory.size;) {
    const batch = directory.peek(offset, BATCH);
    if (batch.subarray(0, 4).equals(DIGITAL_SIGNATURE)) break;
    const raw = wholeRecords(batch);
    const records = await readWithUnzipper(raw);
    for (const record of records) record.offsetToLocalFileHeader += shift;
    yield records;
    seen += records.length;
    offset += raw.reduce((sum, { length }) => sum + length, 0);
  }
  // Writers without zip64 let the count wrap around, or stop at its highest value.
  if (seen % 0x10000 !== count % 0x10000 && count !== 0xffff) throw damaged("Its zip directory is incomplete.");
}

function isOtherArchive(file: Region, context: Context): boolean {
  const start = file.peek(0, BLOCK);
  return OTHER_ARCHIVES.test(start.toString("latin1")) || isTarHeader(start) || decompress(file, context) !== undefined;
}

/** `shift` is the length of what was put in front of the archive. */
function locate(zip: Region): { directory: Region; shift: number; count: number } {
  const tailStart = Math.max(zip.size - TAIL, 0);
  const tail = zip.peek(tailStart, TAIL);
  let isSplit = false;
  let lastStranger: number | undefined;
  for (let at = tail.length - END.size; at >= 0 && (at = tail.lastIndexOf(END.signature, at)) >= 0; at--) {
    const { end, size, offset, count, disk } = readEnd(zip, tailStart + at);
    const start = end - size;
    isSplit ||= disk !== 0 && disk < 1000;
    if (disk !== 0 && disk < 1000) continue;
    if (start < offset) continue;
    // A comment may hold the signature too.
    const isDirectory =
      size === 0 ? count === 0 && start === 0 : zip.read(start, 4).readUInt32LE() === RECORD.signature;
    if (!isDirectory || isInsideMember(zip, start - offset)) {
      if (isDirectory) lastStranger ??= tailStart + at;
      continue;
    }
    const commentEnd = tailStart + at + END.size + tail.readUInt16LE(at + 20);
    if (lastStranger !== undefined && lastStranger >= commentEnd) throw damaged("The zip is followed by another zip.");
    return { directory: zip.slice(start, size), shift: start - offset, count };
  }
  if (isSplit) throw new UnpackError("It is one part of a split zip.", { hint: 'Join the parts with "zip -s 0".' });
  throw damaged("It is truncated, or is not a zip: there is no directory of its own at its end.");
}

/**
 * Whether what is in front of an archive is the start of another zip, and not a program. A zip that is cut short may
 * end with the directory of a jar that it holds, and that must not pass for the whole.
 */
function isInsideMember(zip: Region, start: number): boolean {
  for (let from = 0; from < start; from += BATCH) {
    const window = zip.peek(from, Math.min(BATCH + LOCAL.size, start - from));
    for (let at = -1; (at = window.indexOf(LOCAL.signature, at + 1)) >= 0 && at + LOCAL.size <= window.length;) {
      const field = (offset: number): number => window.readUInt16LE(at + offset);
      // A program that unzips has the signature among its constants, but no version, method and name after it.
      const isHeader =
        window[at + 4] !== 0 && field(4) % 256 <= 63 && field(8) < 100 && field(26) > 0 && field(26) <= 4096;
      const end = from + at + LOCAL.size + field(26) + field(28) + window.readUInt32LE(at + 18);
      if (from + at === 0 || (isHeader && (end > start || field(6) & LOCAL.sizeFollows))) return true;
    }
  }
  return false;
}

function readEnd(zip: Region, end: number): Record<"end" | "size" | "offset" | "count" | "disk", number> {
  const end64 = findEnd64(zip, end - LOCATOR.size);
  if (end64 !== undefined) {
    const wide = zip.read(end64, END64.size);
    const field = (at: number): number => Number(wide.readBigUInt64LE(at));
    return { end: end64, disk: wide.readUInt32LE(16), count: field(32), size: field(40), offset: field(48) };
  }
  const record = zip.read(end, END.size);
  const [disk, count] = [record.readUInt16LE(4), record.readUInt16LE(10)];
  return { end, disk, count, size: record.readUInt32LE(12), offset: record.readUInt32LE(16) };
}

/** The record ends where its locator starts, and may be of any length. The locator's offset would miss a prefix. */
function findEnd64(zip: Region, locator: number): number | undefined {
  if (locator < END64.size || zip.read(locator, 4).readUInt32LE() !== LOCATOR.signature) return undefined;
  const from = Math.max(locator - TAIL, 0);
  const before = zip.read(from, locator - from);
  for (let at = before.length - END64.size; at >= 0; at--) {
    const isWhole =
      before.readUInt32LE(at) === END64.signature && before.readUInt32LE(at + 4) === before.length - at - 12;
    if (isWhole) return from + at;
  }
  return undefined;
}
