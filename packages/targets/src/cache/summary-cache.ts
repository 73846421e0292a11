import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import * as os from "node:os";
import { dirname, join, resolve } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { bestEffort, creating, keyOf, namesIn, privatePath, remove, statOf } from "@bb-fetch2/dl-dir";
import { version } from "../../../../package.json";
import type { Opening } from "../opening";
import type { Summary } from "../summary/summary";
import { areUnchanged } from "./inputs";
import type { Input } from "./inputs";

/** A file serves only on the day on which it was written. The second day allows for clocks that differ. */
const KEPT_MS = 2 * 24 * 60 * 60 * 1000;

interface Stored {
  /** A hash of all that the summaries depend on besides the disk. */
  readonly circumstances: string;
  readonly inputs: readonly Input[];
  readonly recipes: Summary[];
}

/** The summaries of one configuration, kept in `DL_DIR` for as long as nothing that they came from has changed. */
export class SummaryCache {
  readonly #path: string;
  readonly #circumstances: string;

  constructor(dlDir: string, opening: Opening, multiconfig: string, machine: string | undefined) {
    // One file for each build and machine, which the next reading replaces, so that they do not pile up.
    const place = [opening.from].flat().map((folder) => resolve(folder));
    this.#path = privatePath(dlDir, "recipes", keyOf(JSON.stringify([place, machine, multiconfig])));
    const host = [os.machine(), os.type(), os.release(), os.availableParallelism(), process.getuid?.()];
    // Layers can ask for DATE.
    const today = new Date().toISOString().slice(0, 10);
    this.#circumstances = keyOf(JSON.stringify([version, ownCode(), opening, multiconfig, host, today]));
  }

  /** Gives nothing if the file is absent, damaged or out of date. */
  async load(): Promise<Summary[] | undefined> {
    let stored: Stored;
    try {
      // gzip's checksum finds any damage.
      stored = JSON.parse(gunzipSync(readFileSync(this.#path)).toString()) as Stored;
      if (stored.circumstances !== this.#circumstances) return undefined;
    } catch {
      return undefined;
    }
    return (await areUnchanged(stored.inputs)) ? stored.recipes : undefined;
  }

  /** Stores nothing if a file was edited while the recipes were read, or if `DL_DIR` cannot be written. */
  async store(recipes: Summary[], ofAllThreads: readonly Input[]): Promise<void> {
    const inputs = [...new Map(ofAllThreads.map((input) => [input.join(" "), input])).values()];
    if (!(await areUnchanged(inputs))) return;
    const stored: Stored = { circumstances: this.#circumstances, inputs, recipes };
    const partial = `${this.#path}.${randomUUID()}`;
    bestEffort(() => {
      try {
        creating(partial, () => writeFileSync(partial, gzipSync(JSON.stringify(stored), { level: 1 })));
        renameSync(partial, this.#path);
      } finally {
        remove(partial);
      }
      removeExpired(dirname(this.#path));
    });
  }
}

/** Removes what build folders that are gone, such as those of CI jobs, and killed runs have left. */
function removeExpired(folder: string): void {
  for (const name of namesIn(folder).filter((one) => /^[0-9a-f]{32}(\.[0-9a-f-]{36})?$/.test(one))) {
    const path = join(folder, name);
    bestEffort(() => {
      const status = statOf(path);
      if (status?.isFile() && Date.now() - status.mtimeMs > KEPT_MS) remove(path);
    });
  }
}

/** Tells two builds of one version apart: a built file names the others that it loads by their hashes. */
function ownCode(): string {
  try {
    return readFileSync(__filename, "utf8");
  } catch {
    return "";
  }
}
