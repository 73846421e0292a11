import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, readlinkSync, readSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import type { Pause } from "@bb-fetch2/scheduling";
import { order } from "../plain";

/** The files of the layers. There are thousands and most are tiny, so they are read without the thread pool. */
export class LocalFiles {
  readonly #checksums = new Map<string, Digests>();
  readonly #buffer = Buffer.allocUnsafe(1 << 20);

  constructor(private readonly pause: Pause) {}

  /** Empty for what is missing, or neither a file nor a folder. */
  async checksumsOf(path: string): Promise<Digests> {
    const known = this.#checksums.get(path);
    if (known) return known;
    const stats = statOf(path);
    const ofFolder: Digests = stats?.isDirectory() ? { tree: await this.#hashFolder(path) } : {};
    const checksums = stats?.isFile() ? await this.#hashFile(path) : ofFolder;
    this.#checksums.set(path, checksums);
    return checksums;
  }

  /** With the line ends that Python would give. Only ASCII is looked for in it, so its encoding does not matter. */
  textOf(path: string): string {
    return statOf(path)?.isFile() ? readFileSync(path, "latin1").replace(/\r\n?/g, "\n") : "";
  }

  /** SPDX 2.3 demands a SHA-1 of each file. */
  async #hashFile(path: string): Promise<{ sha256: string; sha1: string }> {
    const [sha256, sha1] = [createHash("sha256"), createHash("sha1")];
    const descriptor = openSync(path, "r");
    try {
      for (let length; (length = readSync(descriptor, this.#buffer)) > 0; await this.pause()) {
        for (const hash of [sha256, sha1]) hash.update(this.#buffer.subarray(0, length));
      }
    } finally {
      closeSync(descriptor);
    }
    return { sha256: sha256.digest("hex"), sha1: sha1.digest("hex") };
  }

  /** Links are not followed, and dates and modes, which differ between checkouts, do not count. */
  async #hashFolder(folder: string): Promise<string> {
    const hash = createHash("sha256");
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => order(a.name, b.name))) {
      if (entry.name === ".git") continue;
      const path = join(folder, entry.name);
      let content = "";
      if (entry.isSymbolicLink()) content = `link ${readlinkSync(path)}`;
      else if (entry.isDirectory()) content = `folder ${await this.#hashFolder(path)}`;
      else if (entry.isFile()) content = `file ${(await this.#hashFile(path)).sha256}`;
      hash.update(`${entry.name}\0${content}\0`);
    }
    return hash.digest("hex");
  }
}
