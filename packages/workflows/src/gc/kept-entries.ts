import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { submoduleNames } from "../inventory/clones";
import type { Entry } from "../inventory/inventory";
import type { Needs } from "./needs";

/** Works out which entries must stay: those that are needed, and those that the ones that stay lead to. */
export class KeptEntries {
  /** Kept with all that is in them. Like all paths here, they have no link before their last part. */
  readonly #kept = new Set<string>();
  readonly #holders = new Set<string>();

  constructor(
    private readonly op: Operation,
    private readonly needs: Needs,
  ) {}

  /** @param stays says which entries stay whether or not a recipe needs them. */
  async unneeded(entries: readonly Entry[], stays: (entry: Entry) => boolean): Promise<Entry[]> {
    for (const path of this.needs.paths) {
      await this.op.yieldToEventLoop();
      this.#keep(path);
    }
    const prefixes = [...this.needs.prefixes];
    const staying = entries.filter((entry) => stays(entry));
    for (const { path } of staying) this.#keep(path);
    for (const { path } of entries) if (prefixes.some((prefix) => path.startsWith(prefix))) this.#keep(path);
    await this.#keepSubmodules(staying, entries);
    return entries.filter(({ path }) => !this.#isKept(path));
  }

  /** BitBake does not touch the stamps of submodules that are up to date, so they look unused while they are not. */
  async #keepSubmodules(staying: readonly Entry[], entries: readonly Entry[]): Promise<void> {
    const clones = new Set(staying.filter(({ kind }) => kind === "git"));
    for (const clone of clones) {
      for (const name of await submoduleNames(this.op, clone.path)) {
        const endings = ["", ".git"].flatMap((git) => [`.${name}${git}`, `.${name}${git}.tar.gz`]);
        for (const entry of entries.filter(({ path }) => endings.some((ending) => path.endsWith(ending)))) {
          this.#keep(entry.path);
          if (entry.kind === "git") clones.add(entry);
        }
      }
    }
  }

  #keep(given: string): void {
    const path = withRealFolder(given);
    if (this.#kept.has(path)) return;
    this.#kept.add(path);
    for (const folder of foldersAbove(path)) this.#holders.add(folder);
    // A link on the way to it is needed as much as it is.
    for (const folder of foldersAbove(given)) this.#holders.add(withRealFolder(folder));
    if (statOf(path) && lstatSync(path).isSymbolicLink()) this.#keep(resolve(dirname(path), readlinkSync(path)));
  }

  #isKept(given: string): boolean {
    const path = withRealFolder(given);
    return this.#holders.has(path) || [path, ...foldersAbove(path)].some((each) => this.#kept.has(each));
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function withRealFolder(path: string): string {
  try {
    return join(realpathSync.native(dirname(resolve(path))), basename(path));
  } catch {
    return resolve(path);
  }
}
