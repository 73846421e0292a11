import { createHash } from "node:crypto";

/** The hex sha256 of a stream, or of some pieces in memory. */
export async function sha256Of(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array | string>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
