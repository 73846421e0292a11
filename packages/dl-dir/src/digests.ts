import { createHash } from "node:crypto";
import type { Hash } from "node:crypto";
import { open } from "node:fs/promises";

/** Hex digests by name: `md5`, `sha1`, `sha256`, `sha384`, `sha512`. */
export type Digests = Readonly<Record<string, string>>;

const HEX_LENGTHS: ReadonlyMap<string, number> = new Map([
  ["md5", 32],
  ["sha1", 40],
  ["sha256", 64],
  ["sha384", 96],
  ["sha512", 128],
]);

export const STANDARD_DIGESTS: readonly string[] = [...HEX_LENGTHS.keys()];

const READ_BYTES = 1 << 20;

export function isWellFormed(name: string, hex: string): boolean {
  return /^[0-9a-f]+$/.test(hex) && hex.length === (HEX_LENGTHS.get(name) ?? hex.length);
}

/** Computes the standard digests among `names`, in one pass over the bytes. */
export class Hasher {
  readonly #hashes: readonly (readonly [string, Hash])[];

  constructor(names: readonly string[]) {
    this.#hashes = names.filter((name) => HEX_LENGTHS.has(name)).map((name) => [name, createHash(name)]);
  }

  update(bytes: Uint8Array): void {
    for (const [, hash] of this.#hashes) hash.update(bytes);
  }

  async updateFromFile(path: string, signal: AbortSignal | undefined): Promise<void> {
    if (this.#hashes.length === 0) return;
    const handle = await open(path, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min((await handle.stat()).size + 1, READ_BYTES));
      for (let read; (read = (await handle.read(buffer)).bytesRead) > 0;) {
        signal?.throwIfAborted();
        this.update(buffer.subarray(0, read));
      }
    } finally {
      await handle.close();
    }
  }

  finish(): Digests {
    return Object.fromEntries(this.#hashes.map(([name, hash]) => [name, hash.digest("hex")]));
  }
}

export async function hashFile(path: string, names: readonly string[], signal?: AbortSignal): Promise<Digests> {
  const hasher = new Hasher(names);
  await hasher.updateFromFile(path, signal);
  return hasher.finish();
}
