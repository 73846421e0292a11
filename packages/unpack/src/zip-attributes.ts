import { constants } from "node:fs";
import { crc32 } from "node:zlib";
import { FILE_TYPE } from "./mode";
import type { Attributes } from "./output";
import type { BytePath } from "./paths";
import type { ZipRecord } from "./zip-directory";

/** The systems that made a zip, by their number in the format. */
const FAT = 0;
const UNIX_LIKE = new Set([2, 3, 5, 12, 13, 16, 17, 30]);
const FIELDS = { times: 0x5455, oldUnix: 0x5855, unicodePath: 0x7075 };
const DOS = { readOnly: 1, folder: 0x10 };

/** The name that unzip gives a member. */
export function nameOf(record: ZipRecord): BytePath {
  const unicode = findField(record.extraField, FIELDS.unicodePath);
  const current = unicode && unicode.length > 5 && unicode.readUInt32LE(1) === crc32(record.pathBuffer);
  let name = (current ? unicode.subarray(5) : record.pathBuffer).toString("latin1");
  if (record.versionMadeBy >> 8 === FAT && !name.includes("/")) name = name.replaceAll("\\", "/");
  // eslint-disable-next-line no-control-regex -- unzip drops control characters, and the version of a VMS name.
  return name.replace(/[\x00-\x1f\x7f]|;\d*$/g, "");
}

/** The mode and times that unzip gives a member. `localExtra` is the extra field in front of its data. */
export function attributesOf(record: ZipRecord, localExtra: Buffer, isFolder: boolean): Attributes & { link: boolean } {
  const system = record.versionMadeBy >> 8;
  const bits = record.externalFileAttributes;
  const unixMode = bits >>> 16;
  const dosMode = (bits & DOS.readOnly ? 0o444 : 0o666) | (isFolder || bits & DOS.folder ? 0o111 : 0);
  // Some Unix programs claim to be DOS; their mode is believed where it agrees with the DOS bits.
  const exact = UNIX_LIKE.has(system) || (system === FAT && (unixMode & 0o700) === (dosMode & 0o700));
  const link = exact && (unixMode & FILE_TYPE) === constants.S_IFLNK;
  const mtime = unixTime(localExtra) ?? dosTime(record);
  return { mode: exact ? unixMode & 0o777 : dosMode, exact, link, mtime, atime: mtime };
}

function unixTime(extra: Buffer): number | undefined {
  const times = findField(extra, FIELDS.times);
  if (times && times.length >= 5 && times.readUInt8(0) & 1) return times.readUInt32LE(1);
  const old = findField(extra, FIELDS.oldUnix);
  return old && old.length >= 8 ? old.readUInt32LE(4) : undefined;
}

/** DOS times are in the local time zone. */
function dosTime({ lastModifiedDate: date, lastModifiedTime: time }: ZipRecord): number {
  const [year, month, day] = [1980 + (date >> 9), Math.max(((date >> 5) & 15) - 1, 0), date & 31];
  return new Date(year, month, day, time >> 11, (time >> 5) & 63, (time & 31) * 2).getTime() / 1000;
}

function findField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}
