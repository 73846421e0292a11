import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bestEffort, creating, remove, statOf } from "./files";
import { keyOf } from "./private-paths";

const KEPT_FINDINGS = 32;

/**
 * What a tool has found out about a clone, kept so that a later run need not ask again. A finding is a text that names
 * all that it depends on, so it is no longer found once any of that changes. Losing one costs only time.
 */
export class Findings {
  readonly #path: string;

  constructor(dlDir: string, tool: string, localpath: string) {
    this.#path = join(dlDir, ".bb-fetch2", "v1", tool, basename(localpath));
  }

  has(finding: string): boolean {
    return this.#keys().includes(keyOf(finding));
  }

  /** The source's lock must be held. */
  add(finding: string): void {
    const [key, earlier] = [keyOf(finding), this.#keys()];
    if (earlier.includes(key)) return;
    bestEffort(() => {
      // Another user's file can be replaced, but not written.
      this.clear();
      creating(this.#path, () => writeFileSync(this.#path, [key, ...earlier].slice(0, KEPT_FINDINGS).join("\n")));
    });
  }

  clear(): void {
    remove(this.#path);
  }

  #keys(): string[] {
    let keys: string[] = [];
    bestEffort(() => (keys = readFileSync(this.#path, "utf8").split("\n")));
    return keys;
  }
}

/** Changes whenever a file is written, replaced or copied, also if its time is set back afterwards. */
export function fileIdentity(path: string): string | undefined {
  const stats = statOf(path);
  return stats && [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}
