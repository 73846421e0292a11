import { extract } from "tar-stream";
import { collect } from "./bytes";
import type { TarEntry } from "./tar-entry";
import { BLOCK, FIELD, isHeader, isZeros, numberIn, paddingOf, textIn, typeOf } from "./tar-header";

/** Latin-1 keeps every byte of a name. The declared types lack this option. */
const OPTIONS = { filenameEncoding: "latin1" } as Parameters<typeof extract>[0];
const KINDS: Readonly<Record<string, TarEntry["kind"]>> = { 0: "file", 1: "link", 2: "symlink", 5: "directory" };

/**
 * The entries of an ordinary archive that is in memory, as tar-stream reads them. For any other it gives `undefined`,
 * because tar-stream misreads sparse files, global headers, a link that has a size and more, and does not say so.
 */
export async function readOrdinaryTar(archive: Buffer): Promise<[TarEntry, Buffer][] | undefined> {
  const entries: [TarEntry, Buffer][] = [];
  const stream = extract(OPTIONS);
  stream.end(archive);
  let at = 0;
  try {
    for await (const content of stream) {
      const { name, linkname, size, mode, mtime } = content.header;
      const raw = archive.subarray(at, at + BLOCK);
      const kind = isHeader(raw) && textIn(raw, FIELD.magic).startsWith("ustar") ? KINDS[typeOf(raw)] : undefined;
      const entry = kind && { kind, name, target: linkname ?? "", size, mode, mtime: mtime.getTime() / 1000 };
      if (!entry || !isOrdinary(entry, raw)) return undefined;
      entries.push([entry, await collect(content as AsyncIterable<Buffer>)]);
      at += BLOCK + size + paddingOf(size);
    }
  } catch {
    return undefined;
  }
  return at > 0 && at <= archive.length && isZeros(archive.subarray(at)) ? entries : undefined;
}

function isOrdinary({ kind, name, size, mode, mtime }: TarEntry, raw: Buffer): boolean {
  const isRead =
    size === numberIn(raw, FIELD.size) && mode === numberIn(raw, FIELD.mode) && mtime === numberIn(raw, FIELD.mtime);
  const isNamed =
    name.endsWith(textIn(raw, FIELD.name)) &&
    (name === textIn(raw, FIELD.name) || textIn(raw, FIELD.magic) === "ustar");
  return isRead && isNamed && (kind === "file" ? !name.endsWith("/") : size === 0);
}
