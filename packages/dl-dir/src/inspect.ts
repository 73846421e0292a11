import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { errnoOf } from "@bb-fetch2/errors";

/** What the first bytes of a file suggest: a web page, or the usual ending of an archive. */
export type ContentType = "html" | ".tar.gz" | ".tar.bz2" | ".tar.xz" | ".tar.zst" | ".zip" | ".tar" | undefined;

const SIGNATURES: readonly (readonly [offset: number, hex: string, looks: ContentType])[] = [
  [0, "1f8b08", ".tar.gz"],
  [0, "425a68", ".tar.bz2"],
  [0, "fd377a585a00", ".tar.xz"],
  [0, "28b52ffd", ".tar.zst"],
  [0, "504b0304", ".zip"],
  [257, "7573746172", ".tar"],
];

export function sniff(path: string): ContentType {
  const buffer = Buffer.alloc(512);
  const fd = openSync(path, "r");
  try {
    readSync(fd, buffer);
  } finally {
    closeSync(fd);
  }
  const known = SIGNATURES.find(([offset, hex]) => buffer.toString("hex", offset, offset + hex.length / 2) === hex);
  if (known) return known[2];
  const text = buffer.toString().replace(/<\?xml[^>]*>|<!--[^]*?-->/g, "");
  return /^\s*<(!doctype\s+html|html|head|body|title|meta|script|h1)\b/i.test(text) ? "html" : undefined;
}

/** Whether a gzip file is whole, by its own CRC. It is all that can be known of a tarball that has no checksum. */
export async function isSoundGzip(path: string, signal?: AbortSignal): Promise<boolean> {
  const { createGunzip } = await import("node:zlib");
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  try {
    await pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 18 }), nowhere, { signal });
    return true;
  } catch (error) {
    if (errnoOf(error)?.startsWith("Z_")) return false;
    throw error;
  }
}
