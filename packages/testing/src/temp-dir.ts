import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { track } from "./cleanup";
import { childPath } from "./file-names";

/**
 * Makes an empty folder and gives its real path. It is removed at {@link cleanup}.
 *
 * @example
 * const d = new DataStore({ DL_DIR: tempDir() });
 */
export function tempDir(): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "bb-fetch2-")));
  track({ release: () => removeTree(dir) });
  return dir;
}

/** Removes a folder, even one that holds read-only folders. */
export function removeTree(dir: string): void {
  try {
    rmSync(dir, { recursive: true, force: true });
  } catch {
    makeWritable(Buffer.from(dir));
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

function makeWritable(dir: Buffer): void {
  chmodSync(dir, 0o700);
  for (const entry of readdirSync(dir, { withFileTypes: true, encoding: "latin1" })) {
    if (entry.isDirectory()) makeWritable(childPath(dir, Buffer.from(entry.name, "latin1")));
  }
}
