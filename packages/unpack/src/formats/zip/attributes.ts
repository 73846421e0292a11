import { constants } from "node:fs";
import { FILE_TYPE } from "../../write/mode";
import type { Attributes } from "../../write/output";
import { findField, type ZipRecord } from "./records";

/** The systems that made a zip, by the numbers that unzip knows them by. */
export const SYSTEM = { fat: 0, amiga: 1, atari: 5, hpfs: 6, ntfs: 11 };
const WITH_MODES = new Set([2, 3, 5, 12, 13, 16, 17, 18, 30]);
const WITH_LINKS = new Set([0, 2, 3, 5, 16, 30]);
const WITH_LABELS = new Set([SYSTEM.fat, SYSTEM.atari, SYSTEM.hpfs, SYSTEM.ntfs]);
const FIELDS = { vms: 0x000c, times: 0x5455, oldUnix: 0x5855, pkwareUnix: 0x000d, asi: 0x756e };
const DOS = { readOnly: 1, label: 8, folder: 0x10 };
const DOS_DATE_2038_01_18 = ((2038 - 1980) << 9) | (1 << 5) | 18;

/** The name of the disk that the zip was made from, which is no file. */
export function isVolumeLabel({ versionMadeBy, externalFileAttributes }: ZipRecord): boolean {
  return WITH_LABELS.has(versionMadeBy >> 8) && (externalFileAttributes & DOS.label) !== 0;
}

/** The mode and times that unzip gives a member. `localExtra` is the extra field in front of its data. */
export function attributesOf(record: ZipRecord, localExtra: Buffer, isFolder: boolean): Attributes & { link: boolean } {
  const system = record.versionMadeBy >> 8;
  const bits = record.externalFileAttributes;
  const unixMode = WITH_MODES.has(system) ? bits >>> 16 || modeInExtra(record.extraField) : bits >>> 16;
  const dosMode = (bits & DOS.readOnly ? 0o444 : 0o666) | (isFolder || bits & DOS.folder ? 0o111 : 0);
  // Some Unix programs claim to be DOS; their mode is believed where it agrees with the DOS bits.
  const isBelieved = WITH_MODES.has(system) || (system === SYSTEM.fat && ((bits >>> 16) & 0o700) === (dosMode & 0o700));
  const mtime = timeOf(record, localExtra);
  if (unixMode === undefined || !isBelieved) {
    const mode = system === SYSTEM.amiga ? ((bits >>> 17) & 7) * 0o111 : dosMode;
    return { mode, exact: false, link: false, mtime, atime: mtime };
  }
  const link = WITH_LINKS.has(system) && (unixMode & FILE_TYPE) === constants.S_IFLNK;
  return { mode: unixMode & 0o777, exact: true, link, mtime, atime: mtime };
}

/** For a member whose usual field is 0. ASi's has the mode after a CRC. `undefined` if the DOS bits are all there is. */
function modeInExtra(extra: Buffer): number | undefined {
  const asi = findField(extra, FIELDS.asi);
  if (asi && asi.length >= 6) return asi.readUInt16LE(4);
  return (asi ?? findField(extra, FIELDS.vms)) ? undefined : 0;
}

/** A Unix time with its top bit set is from before 1970, unless the DOS time is late too. unzip ignores it then. */
function timeOf(record: ZipRecord, localExtra: Buffer): number {
  const unix = unixTime(localExtra);
  const isUsable = unix !== undefined && (unix < 2 ** 31 || record.lastModifiedDate >= DOS_DATE_2038_01_18);
  return isUsable ? unix : dosTime(record);
}

function unixTime(extra: Buffer): number | undefined {
  const times = findField(extra, FIELDS.times);
  if (times && times.length >= 5 && times.readUInt8(0) & 1) return times.readUInt32LE(1);
  const old = findField(extra, FIELDS.oldUnix) ?? findField(extra, FIELDS.pkwareUnix);
  return old && old.length >= 8 ? old.readUInt32LE(4) : undefined;
}

/** DOS times are in the local time zone. */
function dosTime({ lastModifiedDate: date, lastModifiedTime: time }: ZipRecord): number {
  const [year, month, day] = [1980 + (date >> 9), Math.max(((date >> 5) & 15) - 1, 0), date & 31];
  return new Date(year, month, day, time >> 11, (time >> 5) & 63, (time & 31) * 2).getTime() / 1000;
}
