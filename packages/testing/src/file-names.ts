import { isUtf8 } from "node:buffer";

/** As in Python, a byte that is not UTF-8 stands in a string as the lone surrogate U+DC00 plus that byte. */
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /^[\udc80-\udcff]$/u;

/** The bytes of a file name as a string, losing nothing. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)));
    name += length ? bytes.toString("utf8", at, at + length) : String.fromCharCode(ESCAPE_BASE + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return name;
}

/** The inverse of {@link decodeName}. */
export function encodeName(name: string): Buffer {
  return Buffer.concat(
    [...name].map((char) =>
      ESCAPED_BYTE.test(char) ? Buffer.of(char.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(char),
    ),
  );
}

export function childPath(dir: Buffer, name: Buffer): Buffer {
  return Buffer.concat([dir, Buffer.from("/"), name]);
}
