import { createCipheriv, createHash } from "node:crypto";

/** Set SOAK_SEED to try other moments, faults and inputs. */
export const SEED = Number(process.env.SOAK_SEED ?? 1);

/** Bytes, and numbers from 0 to 1, that depend on the seed and the name alone. */
export function seeded(name) {
  const cipher = createCipheriv(
    "aes-256-ctr",
    createHash("sha256").update(`${SEED} ${name}`).digest(),
    Buffer.alloc(16),
  );
  const bytes = (length) => cipher.update(Buffer.alloc(length));
  return { bytes, fraction: () => bytes(4).readUInt32LE() / 2 ** 32 };
}

/** Prints a figure without jest's frame around it. */
export const report = (line) => process.stdout.write(`${line}\n`);
