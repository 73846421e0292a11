import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import type { CacheEntry, CacheFunctions } from "@bb-fetch2/fetcher-core";
import { asFetchError } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { withContext } from "../inventory/fetcher-entries";
import type { FetcherEntry } from "../inventory/fetcher-entries";
import type { Inventory } from "../inventory/inventory";
import type { Reason } from "./types";

/** The paths that must stay, each with the best reason. A path stays with all that is in it and all that it links to. */
export class KeptEntries {
  /** Like all paths here, they have no link before their last part. */
  readonly #kept = new Map<string, Reason>();
  readonly #holders = new Map<string, Reason>();
  readonly #realFolders = new Map<string, string>();
  readonly #followed = new Set<string>();
  readonly #paths: readonly string[];

  constructor(
    private readonly op: Pipeline,
    private readonly inventory: Inventory,
  ) {
    this.#paths = [...new Set([...inventory.entries, ...inventory.fetcherEntries].map(({ path }) => path))];
  }

  /** Why a path stays, if it does. */
  reasonFor(given: string): Reason | undefined {
    const path = this.#withRealFolder(given);
    return [path, ...foldersAbove(path)].map((each) => this.#kept.get(each)).find(Boolean) ?? this.#holders.get(path);
  }

  keep(given: string, reason: Reason): void {
    const path = this.#withRealFolder(given);
    const earlier = this.#kept.get(path);
    if (earlier && (earlier.why === "needed" || reason.why !== "needed")) return;
    this.#kept.set(path, reason);
    // A link on the way to it is needed as much as it is.
    const holders = [...foldersAbove(path), ...foldersAbove(given).map((folder) => this.#withRealFolder(folder))];
    for (const folder of holders) if (!this.#holders.has(folder)) this.#holders.set(folder, reason);
    if (statOf(path) && lstatSync(path).isSymbolicLink()) this.keep(resolve(dirname(path), readlinkSync(path)), reason);
  }

  /** The entries whose path starts and ends like this. */
  matching(start: string, end: string): string[] {
    return this.#paths.filter((path) => path.startsWith(start) && path.slice(start.length).endsWith(end));
  }

  /** Keeps the entries whose name has all of these parts, and all that they may depend on. */
  async keepNamedLike(parts: readonly string[], reason: Reason): Promise<void> {
    const isLike = (path: string): boolean => parts.every((part) => basename(path).includes(part));
    for (const path of this.#paths.filter(isLike)) this.keep(path, reason);
    for (const entry of this.inventory.fetcherEntries) {
      if (isLike(entry.path) && isWorthReading(entry)) await this.keepWhatItLeadsTo(entry, reason);
    }
  }

  /** Keeps all that any revision in a clone or a tarball may depend on, and so on from there. */
  async keepWhatItLeadsTo(entry: FetcherEntry, reason: Reason): Promise<void> {
    const { path, cache } = entry;
    const key = `${reason.why} ${path}`;
    if (!cache.leadsTo || this.#followed.has(key)) return;
    this.#followed.add(key);
    let paths: readonly string[];
    try {
      paths = await withContext(this.op, path, async (context) => cache.leadsTo?.(entry, this.#paths, context) ?? []);
    } catch (error) {
      this.op.signal.throwIfAborted();
      const why = `${basename(path)} may depend on it, and cannot be read. ${asFetchError(error).reason}`;
      return this.keepAllOf(cache, { why: "possible", reason: why });
    }
    for (const each of paths) this.keep(each, reason);
    const next = this.inventory.fetcherEntries.filter((other) => paths.includes(other.path) && isWorthReading(other));
    for (const other of next) await this.keepWhatItLeadsTo(other, reason);
  }

  keepAllOf(cache: CacheFunctions, reason: Reason): void {
    for (const entry of this.inventory.fetcherEntries) if (entry.cache === cache) this.keep(entry.path, reason);
  }

  #withRealFolder(path: string): string {
    const folder = dirname(resolve(path));
    const real = this.#realFolders.get(folder) ?? realFolder(folder);
    this.#realFolders.set(folder, real);
    return join(real, basename(path));
  }
}

/** A tarball is costly to open, and tells nothing that its clone does not. */
export function isWorthReading({ kind, clone }: CacheEntry): boolean {
  return kind === "clone" || (kind === "tarball" && !(clone && statOf(clone)));
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function realFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    return folder;
  }
}
