import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";

// The format: the label's length in four bytes, the label, a nonce, the encrypted content, and its tag.
const CIPHER = "aes-256-gcm";
const [LENGTH_BYTES, NONCE_BYTES, TAG_BYTES] = [4, 12, 16];
/** zlib comes back to the event loop after each chunk. */
const ZLIB_OPTIONS = { level: 1, chunkSize: 4 * 2 ** 20 };
const [pack, unpack] = [promisify(gzip), promisify(gunzip)];

/** A file whose label anybody can read, and whose content only those who know a certain text. */
export interface SealedFile {
  readonly label: string;
  /** Rejects if the text is another, or the file has been changed. */
  open(secret: string): Promise<Buffer>;
}

export async function seal(label: string, content: Buffer, secret: string): Promise<Buffer> {
  const [head, body] = await Promise.all([pack(label, ZLIB_OPTIONS), pack(content, ZLIB_OPTIONS)]);
  const [length, nonce] = [Buffer.alloc(LENGTH_BYTES), randomBytes(NONCE_BYTES)];
  length.writeUInt32BE(head.length);
  const cipher = createCipheriv(CIPHER, keyFrom(secret), nonce);
  return Buffer.concat([length, head, nonce, cipher.update(body), cipher.final(), cipher.getAuthTag()]);
}

/** Rejects if the bytes have no label. */
export async function readSealed(bytes: Buffer): Promise<SealedFile> {
  const end = LENGTH_BYTES + bytes.readUInt32BE();
  return {
    label: String(await unpack(bytes.subarray(LENGTH_BYTES, end), ZLIB_OPTIONS)),
    async open(secret) {
      const nonce = bytes.subarray(end, end + NONCE_BYTES);
      const decipher = createDecipheriv(CIPHER, keyFrom(secret), nonce).setAuthTag(bytes.subarray(-TAG_BYTES));
      const body = decipher.update(bytes.subarray(end + NONCE_BYTES, -TAG_BYTES));
      decipher.final();
      return unpack(body, ZLIB_OPTIONS);
    },
  };
}

function keyFrom(secret: string): Buffer {
  return createHash("sha256").update(secret).digest();
}
