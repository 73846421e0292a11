// For the Go fetchers. The published package does not export this.
import { resolve } from "node:path";

/**
 * The SHA-256 of each member of a zip, in the lines that `sha256sum` prints, sorted by name. Go's `h1:` hash of a module
 * is the SHA-256 of this list.
 */
export async function hashZipEntries(file: string): Promise<Buffer> {
  const { runInWorker } = await import("./threads/pool");
  return Buffer.from((await runInWorker({ kind: "hash", file: resolve(file) }, {})) ?? []);
}
