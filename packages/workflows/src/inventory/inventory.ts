import { readdirSync } from "node:fs";
import type { Dirent } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isPrivate, readStamp, SET_ASIDE, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import { errnoOf, ParameterError } from "@bb-fetch2/errors";
import type { CacheEntry, CacheFunctions } from "@bb-fetch2/fetcher-core";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { listFetcherEntries } from "./fetcher-entries";
import type { FetcherEntry } from "./fetcher-entries";
import { isSetAsideAsDamaged } from "./set-aside";

/** One thing in the cache. Its `.done` and `.lock` files belong to it. */
export interface Entry extends Omit<CacheEntry, "kind"> {
  /**
   * A fetcher's own kinds, or `download`: a file, link or folder with a stamp. `leftover`: an unfinished or displaced
   * download. `stamp`: only the stamp of `path` is there.
   */
  readonly kind: CacheEntry["kind"] | "download" | "leftover" | "stamp";
  /** The functions of the fetcher that listed it. */
  readonly cache?: CacheFunctions;
}

/** A file or folder in `DL_DIR` that no fetch is known to have made. */
export interface Other {
  readonly path: string;
  /** Why it is not known, as a sentence. */
  readonly reason: string;
}

export interface Inventory {
  /** What a fetch, by either tool, has made in `DL_DIR`. */
  readonly entries: Entry[];
  readonly others: Other[];
  /** All that the fetchers list, also what has no stamp or is kept outside `DL_DIR`. */
  readonly fetcherEntries: readonly FetcherEntry[];
}

type Found = Pick<Inventory, "entries" | "others">;

const DISPLACED = new RegExp(`${SET_ASIDE}[0-9a-f]{32,}$`);
/** BitBake downloads to this name. */
const UNFINISHED = /\.tmp$/;

export function assertDlDirExists({ dlDir }: Pipeline): void {
  if (statOf(dlDir)?.isDirectory()) return;
  throw new ParameterError(`There is no folder ${dlDir}.`, {
    code: "NOT_FOUND",
    hint: "Set DL_DIR to the folder that keeps the downloads.",
  });
}

/** Lists a `DL_DIR`, whoever filled it. Follows no link. */
export async function takeInventory(op: Pipeline): Promise<Inventory> {
  assertDlDirExists(op);
  const listed = await listFetcherEntries(op);
  for (const path of listed.keys()) if (isSetAsideAsDamaged(path)) listed.delete(path);
  const found = await new Walk(op, listed).through(op.dlDir, childrenOf(op.dlDir));
  return { ...found, fetcherEntries: [...listed.values()] };
}

class Walk {
  /** Stamps that stand for a clone that is elsewhere, or of which there is only a tarball. */
  readonly #stampsOfClones: ReadonlySet<string>;
  /** Where an empty file that ends in `.done` is a stamp even with nothing beside it. */
  readonly #stampFolders: ReadonlySet<string>;

  constructor(
    private readonly op: Pipeline,
    private readonly listed: ReadonlyMap<string, FetcherEntry>,
  ) {
    const stamped = [...listed.values()].filter(({ kind }) => kind !== "workingCopy");
    const stamps = stamped.map(({ path, clone = path }) => stampOrLockOf(op.dlDir, clone, ".done"));
    this.#stampsOfClones = new Set(stamps);
    this.#stampFolders = new Set([op.dlDir, ...stamps.map(dirname)]);
  }

  async through(folder: string, children: readonly Dirent[]): Promise<Found> {
    const names = new Set(children.map(({ name }) => name));
    const parts: Found[] = [];
    for (const child of children) {
      await this.op.yieldToEventLoop();
      const path = join(folder, child.name);
      if (folder === this.op.dlDir && isPrivate(folder, path)) continue;
      const sort = this.#sort(path, child, names);
      if (sort === "folder") parts.push(await this.#folder(path));
      else if (sort) parts.push("kind" in sort ? { entries: [sort], others: [] } : { entries: [], others: [sort] });
    }
    return { entries: parts.flatMap(({ entries }) => entries), others: parts.flatMap(({ others }) => others) };
  }

  /** Gives nothing for a stamp or a lock, which belongs to another entry. */
  #sort(path: string, child: Dirent, names: ReadonlySet<string>): Entry | Other | "folder" | undefined {
    const { name } = child;
    const listed = this.listed.get(path);
    const isStamped = names.has(`${name}.done`);
    if (isSetAsideAsDamaged(path)) {
      return { path, reason: "It was set aside as damaged. Remove it once you know that you need nothing from it." };
    }
    if (listed && (isStamped || listed.kind === "workingCopy")) return listed;
    if (isStamped && (child.isFile() || child.isSymbolicLink() || child.isDirectory()))
      return { path, kind: "download" };
    if (child.isDirectory() && !listed) return "folder";
    if (child.isFile() && /.\.lock$/.test(name)) return undefined;
    if (child.isFile() && /.\.done$/.test(name)) {
      const owner = name.slice(0, -".done".length);
      if (names.has(owner) || this.#stampsOfClones.has(path)) return undefined;
      if (this.#isStamp(path)) return { path: join(dirname(path), owner), kind: "stamp" };
    }
    const meant = name.replace(UNFINISHED, "");
    const isUnfinished = meant !== name && (names.has(`${meant}.done`) || names.has(`${meant}.lock`));
    if (!child.isDirectory() && (isUnfinished || DISPLACED.test(name))) return { path, kind: "leftover" };
    return { path, reason: "It has no .done stamp, so it is not known to be a download." };
  }

  #isStamp(path: string): boolean {
    const digests = readStamp(path);
    return digests !== undefined && (Object.keys(digests).length > 0 || this.#stampFolders.has(dirname(path)));
  }

  async #folder(path: string): Promise<Found> {
    const whole = (reason: string): Found => ({ entries: [], others: [{ path, reason }] });
    let children: Dirent[];
    try {
      children = childrenOf(path);
    } catch (error) {
      if (errnoOf(error) === "EACCES") return whole("The folder cannot be read.");
      throw error;
    }
    // Every version control tool marks its checkouts with a hidden folder, and so do we a DL_DIR.
    const marker = children.find((child) => child.isDirectory() && child.name.startsWith("."));
    if (marker) return whole(`The folder holds ${marker.name}, so it may be somebody's checkout or cache.`);
    const found = await this.through(path, children);
    const holdsListed = found.others.some((other) => this.listed.has(other.path) || isSetAsideAsDamaged(other.path));
    const isForeign = found.entries.length === 0 && found.others.length > 0 && !holdsListed;
    return isForeign ? whole("The folder holds nothing that is known to be a download.") : found;
  }
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    // A build beside us makes and removes temporary folders.
    if (errnoOf(error) === "ENOENT") return [];
    throw error;
  }
}

/** The download that an unfinished or displaced file was meant to be. */
export function ownerOfLeftover(path: string): string {
  return path.replace(DISPLACED.test(path) ? DISPLACED : UNFINISHED, "");
}

/** The locks of an entry, in the order in which a fetch takes them. */
export function lockfilesOf(op: Pipeline, entry: Entry): string[] {
  const own = entry.kind === "leftover" ? ownerOfLeftover(entry.path) : entry.path;
  const usual = [...(entry.clone ? [entry.clone] : []), own].map((path) => stampOrLockOf(op.dlDir, path, ".lock"));
  return [...new Set(entry.lockfiles ?? usual)];
}

export function withLocks<Result>(
  op: Pipeline,
  [first, ...rest]: readonly string[],
  work: () => Promise<Result>,
): Promise<Result> {
  return first ? op.withLock(first, () => withLocks(op, rest, work)) : work();
}

export function withEntryLocks<Result>(op: Pipeline, entry: Entry, work: () => Promise<Result>): Promise<Result> {
  return withLocks(op, lockfilesOf(op, entry), work);
}

/** The bytes that removing a path would free. A link counts as itself. */
export async function sizeOf(path: string): Promise<number> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  let bytes = 0;
  for (const name of await readdir(path).catch(() => [])) bytes += await sizeOf(join(path, name));
  return bytes;
}
