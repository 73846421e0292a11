import { createHash } from "node:crypto";

/**
 * The SHA-256 of some bytes or UTF-8 text, in hex.
 *
 * @example
 * const url = `${server.url}/a.tar.gz;sha256sum=${sha256(tarball)}`;
 */
export function sha256(bytes: string | Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}
