import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import type { Context } from "../../job/context";
import { type BytePath, quote, toBytes } from "../../job/paths";
import { SYSTEM } from "./attributes";
import { findField, type ZipRecord } from "./records";

const UNICODE_PATH = 0x7075;
const IS_UTF8 = 0x800;
/** The upper half of code page 437, in which the zip format has DOS names. */
const DOS_LETTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The name that unzip gives a member. A folder's ends with a slash. */
export function nameOf(record: ZipRecord, context: Context): BytePath {
  let name = decoded(record);
  if (record.versionMadeBy >> 8 === SYSTEM.fat && !name.includes("/")) name = name.replaceAll("\\", "/");
  // eslint-disable-next-line no-control-regex -- unzip drops control characters, and the version of a VMS name.
  name = name.replace(/[\x00-\x1f\x7f]|;\d*$/g, "");
  const inside = name.replace(/(?<=^|\/)\.\.\//g, "");
  if (inside !== name)
    context.warn(`Like unzip, we left "../" out of the names that have it, such as ${quote(name)}.`, "..");
  const isBase = inside === "" && name !== "";
  // A file cannot be called "." or "..".
  return isBase ? "./" : inside.replace(/(?<=^|\/)\.\.?$/, (dots) => "_".repeat(dots.length));
}

function decoded(record: ZipRecord): BytePath {
  const { pathBuffer: bytes, flags } = record;
  const unicode = findField(record.extraField, UNICODE_PATH);
  const isCurrent = unicode && unicode.length > 5 && unicode[0] === 1 && unicode.readUInt32LE(1) === crc32(bytes);
  if (isCurrent) return unicode.toString("latin1", 5);
  const raw = bytes.toString("latin1");
  // Many programs write UTF-8 and do not say so. A real DOS name is hardly ever valid UTF-8.
  if (flags & IS_UTF8 || !usesDosLetters(record) || isUtf8(bytes)) return raw;
  return toBytes(raw.replace(/[\x80-\xff]/g, (byte) => DOS_LETTERS.charAt(byte.charCodeAt(0) - 0x80)));
}

/** Three versions of PKZIP for Unix claim to be DOS, and one of WinZip writes DOS names and claims not to. */
function usesDosLetters({ versionMadeBy, externalFileAttributes }: ZipRecord): boolean {
  const [system, version] = [versionMadeBy >> 8, versionMadeBy & 0xff];
  if (system === SYSTEM.fat) return !([25, 26, 40].includes(version) && externalFileAttributes >>> 16);
  return system === SYSTEM.hpfs || (system === SYSTEM.ntfs && version === 50);
}
