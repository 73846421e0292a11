import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import * as os from "node:os";
import { dirname, join, resolve } from "node:path";
import { bestEffort, creating, keyOf, namesIn, privatePath, remove, statOf } from "@bb-fetch2/dl-dir";
import { pacing } from "@bb-fetch2/scheduling";
import { version } from "../../../../package.json";
import type { Opening } from "../opening";
import type { FileSummaries, Summary } from "../summary/summary";
import { inputsNow } from "./inputs";
import type { Input } from "./inputs";
import { readSealed, seal } from "./sealed-file";

/** A file serves only on the day on which it was written. The second day allows for clocks that differ. */
const KEPT_MS = 2 * 24 * 60 * 60 * 1000;

/** What anybody can read of the file. Its content has a line for each recipe file, so that no parse takes long. */
interface Label {
  /** A hash of all that the summaries depend on besides the disk. It spares a look at the disk that would be in vain. */
  readonly circumstances: string;
  readonly accesses: readonly string[];
}

/**
 * The summaries of one configuration, kept in `DL_DIR` for as long as nothing that they came from has changed. They are
 * encrypted, and the key is made from all that they came from. So they open only while they are current, and only for
 * somebody who could read any secret in them from its source.
 */
export class SummaryCache {
  readonly #path: string;
  readonly #circumstances: string;

  constructor(dlDir: string, opening: Opening, multiconfig: string, machine: string | undefined) {
    // One file for each build, machine and user, which the next reading replaces, so that they do not pile up.
    const place = [opening.from].flat().map((folder) => resolve(folder));
    this.#path = privatePath(
      dlDir,
      "recipes",
      keyOf(JSON.stringify([place, machine, multiconfig, process.getuid?.()])),
    );
    const host = [os.machine(), os.type(), os.release(), os.availableParallelism(), process.getuid?.()];
    // Layers can ask for DATE.
    const today = new Date().toISOString().slice(0, 10);
    this.#circumstances = JSON.stringify([version, ownCode(), opening, multiconfig, host, today]);
  }

  /** Gives nothing if the file is absent, damaged or out of date. */
  async load(): Promise<Summary[] | undefined> {
    const pause = pacing();
    const recipes: Summary[] = [];
    try {
      const file = await readSealed(readFileSync(this.#path));
      const { circumstances, accesses } = JSON.parse(file.label) as Label;
      if (circumstances !== keyOf(this.#circumstances)) return undefined;
      for (const line of linesOf(await file.open(this.#secret(await inputsNow(accesses))))) {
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
    const label: Label = { circumstances: keyOf(this.#circumstances), accesses: inputs.map(([access]) => access) };
    const pause = pacing();
    const lines: Buffer[] = [];
    for (const { summaries, json } of files) {
      await pause();
      lines.push(lineOf(json ?? JSON.stringify(summaries)));
    }
    const secret = this.#secret(inputs);
    const [bytes, now] = await Promise.all([
      seal(JSON.stringify(label), Buffer.concat(lines), secret),
      inputsNow(label.accesses),
    ]);
    if (this.#secret(now) !== secret) return;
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

  #secret(inputs: readonly Input[]): string {
    return this.#circumstances + JSON.stringify(inputs);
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
