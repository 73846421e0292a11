import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import * as os from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { bestEffort, creating, keyOf, namesIn, privatePath, remove, statOf } from "@bb-fetch2/dl-dir";
import { version } from "../../../../package.json";
import type { Opening } from "../opening";
import { pacing } from "../pace";
import type { FileSummaries, Summary } from "../summary/summary";
import { areUnchanged } from "./inputs";
import type { Input } from "./inputs";

/** A file serves only on the day on which it was written. The second day allows for clocks that differ. */
const KEPT_MS = 2 * 24 * 60 * 60 * 1000;

/** zlib comes back to the event loop after each chunk. */
const CHUNK_BYTES = 4 * 2 ** 20;

/** The first line. Each other line has the summaries of one recipe file, so that no parse holds up the event loop. */
interface Head {
  /** A hash of all that the summaries depend on besides the disk. */
  readonly circumstances: string;
  readonly inputs: readonly Input[];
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
    const pause = pacing();
    const recipes: Summary[] = [];
    try {
      // gzip's checksum finds any damage.
      const [first, ...lines] = linesOf(await promisify(gunzip)(readFileSync(this.#path), { chunkSize: CHUNK_BYTES }));
      const { circumstances, inputs } = JSON.parse(String(first)) as Head;
      if (circumstances !== this.#circumstances || !(await areUnchanged(inputs))) return undefined;
      for (const line of lines) {
        await pause();
        recipes.push(...(JSON.parse(line.toString()) as Summary[]));
      }
    } catch {
      return undefined;
    }
    return recipes;
  }

  /** Stores nothing if a file was edited while the recipes were read, or if `DL_DIR` cannot be written. */
  async store(files: readonly FileSummaries[], ofAllThreads: readonly Input[]): Promise<void> {
    const inputs = [...new Map(ofAllThreads.map((input) => [input.join(" "), input])).values()];
    const pause = pacing();
    const lines = [lineOf(JSON.stringify({ circumstances: this.#circumstances, inputs } satisfies Head))];
    for (const { summaries, json } of files) {
      await pause();
      lines.push(lineOf(json ?? JSON.stringify(summaries)));
    }
    const packing = promisify(gzip)(Buffer.concat(lines), { level: 1, chunkSize: CHUNK_BYTES });
    const [bytes, isCurrent] = await Promise.all([packing, areUnchanged(inputs)]);
    if (!isCurrent) return;
    const partial = `${this.#path}.${randomUUID()}`;
    bestEffort(() => {
      try {
        creating(partial, () => writeFileSync(partial, bytes));
        renameSync(partial, this.#path);
      } finally {
        remove(partial);
      }
      removeExpired(dirname(this.#path));
    });
  }
}

function lineOf(json: string): Buffer {
  return Buffer.from(`${json}\n`);
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0, end; (end = bytes.indexOf("\n", start)) >= 0; start = end + 1)
    lines.push(bytes.subarray(start, end));
  return lines;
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
