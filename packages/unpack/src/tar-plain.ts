import { entryOf } from "./tar-direct";
import type { TarEntry } from "./tar-entry";
import { BLOCK, FIELD, isHeader, isZeros, numberIn, paddingOf, paxRecords, typeOf } from "./tar-header";

/** The work on one entry grows with the square of its depth. */
const MOST_LEVELS = 24;
const HARMLESS_PAX = /^(path|linkpath|[acm]time|[ug]id|[ug]name)$/;

/**
 * The entries of a whole archive in memory, if each is a file, folder or link that is quick to write. For any other
 * archive, a damaged one too, it gives `undefined`.
 */
export function readPlainTar(archive: Buffer): [TarEntry, Buffer][] | undefined {
  try {
    return entriesOf(archive);
  } catch {
    return undefined;
  }
}

function entriesOf(archive: Buffer): [TarEntry, Buffer][] | undefined {
  const entries: [TarEntry, Buffer][] = [];
  let pax: ReturnType<typeof paxRecords> | undefined;
  let at = 0;
  for (let header; isHeader((header = archive.subarray(at, at + BLOCK)));) {
    const type = typeOf(header);
    const entry = "0125".includes(type) ? entryOf(header, type, undefined, pax) : undefined;
    const size = entry?.size ?? numberIn(header, FIELD.size);
    const content = archive.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK + size + paddingOf(size);
    if (!(size >= 0 && at <= archive.length)) return undefined;

    if (entry && isShallow(entry.name) && isShallow(entry.target)) {
      entries.push([entry, content]);
      pax = undefined;
    } else if (type === "x") {
      pax = paxRecords(content);
      if (!pax.every(([key]) => HARMLESS_PAX.test(key))) return undefined;
    } else if (type !== "g" || !paxRecords(content).every(([key]) => key === "comment")) return undefined;
  }
  return at > 0 && !pax && isZeros(archive.subarray(at)) ? entries : undefined;
}

function isShallow(path: string): boolean {
  return path.length <= 2 * MOST_LEVELS || path.split("/").length <= MOST_LEVELS;
}
