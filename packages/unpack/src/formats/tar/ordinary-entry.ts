import { isUtf8 } from "node:buffer";
import type { Header } from "tar-stream";
import { toBytes } from "../../job/paths";
import { BLOCK, FIELD, numberIn, paddingOf, PAX_VALUES, paxRecords, typeOf } from "./header";
import { parseSeconds, type TarEntry } from "./writer";

type Parsed = Header & { readonly pax: Readonly<Partial<Record<string, string>>> | null };

/**
 * The entry that tar-stream has parsed, or `undefined` where it reads otherwise than GNU tar, which it does in silence.
 *
 * @param raw all the bytes between the previous entry and this one's content.
 */
export function ordinaryEntry(header: Header, raw: Buffer): TarEntry | undefined {
  const { name, linkname, size, mode, mtime, pax } = header as Parsed;
  const kind = kindOf(header as Parsed);
  // It knows no sparse file, volume label or folder of an incremental backup.
  if (!kind || !hasOrdinaryExtensions(raw)) return undefined;
  // It takes a v7 folder for a file, and lets a link that claims a size swallow the entries after it.
  if (kind === "file" ? name.endsWith("/") : size !== 0) return undefined;
  // It takes the first digits of a damaged number for the number.
  const own = raw.length > BLOCK ? raw.subarray(-BLOCK) : raw;
  const seconds = mtime.getTime() / 1000;
  const hasSize = pax?.size === undefined ? size === numberIn(own, FIELD.size) : pax.size === String(size);
  if (!hasSize || mode !== numberIn(own, FIELD.mode) || seconds !== numberIn(own, FIELD.mtime)) return undefined;

  const time = pax?.mtime === undefined ? seconds : parseSeconds(pax.mtime);
  if (Number.isNaN(time) || !Number.isSafeInteger(size)) return undefined;
  const target = pax?.linkpath === undefined ? (linkname ?? "") : toBytes(pax.linkpath);
  return { kind, name: pax?.path ? toBytes(name) : name, target, size, mode, mtime: time };
}

function kindOf({ type, devmajor, devminor }: Parsed): TarEntry["kind"] | undefined {
  if (type === "file" || type === "directory" || type === "symlink" || type === "link") return type;
  if (type === "contiguous-file") return "file";
  if (type === "fifo") return ["p"];
  const letter = type === "block-device" ? "b" : type === "character-device" ? "c" : undefined;
  return letter && [letter, String(devmajor), String(devminor)];
}

/** Whether all that is in front of the entry's own header is long names and pax records that tar-stream gets right. */
function hasOrdinaryExtensions(raw: Buffer): boolean {
  for (let at = 0, size; at < raw.length - BLOCK; at += BLOCK + size + paddingOf(size)) {
    const type = typeOf(raw.subarray(at));
    size = numberIn(raw.subarray(at), FIELD.size);
    // It reads on past the end marker, which is of none of these types.
    if (!"LKxg".includes(type) || !(size >= 0)) return false;
    if (type === "L" || type === "K") continue;
    for (const [key, value] of paxRecords(raw.subarray(at + BLOCK, at + BLOCK + size))) {
      // It gives a sparse file without its holes, and global values only to some entries.
      if (key.startsWith("GNU.sparse.") || (type === "g" && PAX_VALUES.includes(key))) return false;
      // It mangles a name that is not UTF-8.
      if (key.endsWith("path") && !isUtf8(Buffer.from(value, "latin1"))) return false;
    }
  }
  return true;
}
