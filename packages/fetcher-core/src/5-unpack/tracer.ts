import { lstat, readdir } from "node:fs/promises";
import { join, relative } from "node:path";
import { isWithin } from "@bb-fetch2/dl-dir";
import { redact } from "@bb-fetch2/errors";
import type { DescribedSource } from "../1-describe/described-source";
import type { TracedFile } from "../contract/options";

/** Finds the files that one source writes. Archives and copies report theirs; a tool's are found by comparing the tree. */
export class Tracer {
  readonly #written = new Map<string, string | undefined>();
  readonly #owners: { folder: string; url: string }[] = [];
  #before = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly folder: string,
    private readonly source: DescribedSource,
    private readonly report: (file: TracedFile) => void,
  ) {}

  async start(): Promise<void> {
    this.#before = await this.#survey();
  }

  wrote(path: string, owner: string | undefined): void {
    this.#written.set(path, owner);
  }

  attribute(folder: string, url: string): void {
    this.#owners.push({ folder, url });
  }

  async finish(): Promise<void> {
    for (const [path, state] of await this.#survey()) {
      if (this.#before.get(path) !== state && !this.#written.has(path)) this.wrote(path, undefined);
    }
    const deepestFirst = this.#owners.toSorted((a, b) => b.folder.length - a.folder.length);
    for (const [path, owner] of this.#written) {
      const url = owner ?? deepestFirst.find(({ folder }) => isWithin(folder, path))?.url ?? this.source.given;
      this.report({ path: relative(this.root, path), url: redact(url) });
    }
  }

  async #survey(): Promise<Map<string, string>> {
    const states = new Map<string, string>();
    const folders = this.source.fetcher.unpack && isWithin(this.root, this.folder) ? [this.folder] : [];
    for (const folder of folders) {
      for (const name of await readdir(folder).catch(() => [])) {
        const path = join(folder, name);
        // A checkout's own records are no source files.
        const stats = name === ".git" ? undefined : await lstat(path, { bigint: true }).catch(() => undefined);
        if (stats?.isDirectory()) folders.push(path);
        else if (stats) states.set(path, `${stats.ino} ${stats.ctimeNs} ${stats.size}`);
      }
    }
    return states;
  }
}
