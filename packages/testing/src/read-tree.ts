import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readdirSync, readFileSync, readlinkSync, readSync, type Stats } from "node:fs";
import { childPath, decodeName, encodeName } from "./file-names";
import { sha256 } from "./sha256";

/** What {@link readTree} shows besides names and content. */
export interface ReadTreeOptions {
  /** Adds `mode` to files and folders, and lists every folder. */
  readonly modes?: boolean;
  /** Adds `mtime`, in whole seconds, to files. */
  readonly times?: boolean;
  /** Adds `hardLinks` to files that share an inode within the tree. */
  readonly hardLinks?: boolean;
  /** Names to leave out at any depth, such as `.git`, or relative paths, or patterns tested on the relative path. */
  readonly ignore?: readonly (string | RegExp)[];
}

/** Whatever plain text cannot show about one entry of a tree. */
export interface TreeEntry {
  content?: string;
  /** With `size`, stands for content that is binary or above 1 MiB. */
  sha256?: string;
  size?: number;
  symlink?: string;
  special?: "fifo" | "socket" | "device";
  mode?: number;
  mtime?: number;
  /** All the names of this file, sorted. */
  hardLinks?: string[];
}

/** A folder's entries by relative path. The path of a folder ends in `/`. */
export type Tree = Record<string, string | TreeEntry>;

const MAX_TEXT_BYTES = 1024 * 1024;

/**
 * Reads a folder into a plain object to compare. Links are not followed. A byte of a name that is not UTF-8 shows as
 * in Python (`0xe9` is `"\udce9"`), which {@link writeTree} takes too.
 *
 * @example
 * expect(readTree(work, { ignore: [".git"] })).toEqual({
 *   "src/main.c": "int main;",
 *   latest: { symlink: "src" },
 *   "empty/": {},
 *   "logo.png": { sha256: sha256(logo), size: logo.length },
 * });
 */
export function readTree(dir: string, options: ReadTreeOptions = {}): Tree {
  const entries = new Map<string, TreeEntry>();
  const inodes = new Map<string, string[]>();

  function visit(folder: Buffer, prefix: string): void {
    for (const bytes of readdirSync(folder, "buffer").sort((a, b) => a.compare(b))) {
      const name = decodeName(bytes);
      const key = prefix + name;
      if (options.ignore?.some((rule) => matches(rule, name, key))) continue;
      const path = childPath(folder, bytes);
      const stats = lstatSync(path);
      if (stats.isDirectory()) {
        const before = entries.size;
        if (options.modes) entries.set(`${key}/`, { mode: stats.mode & 0o7777 });
        visit(path, `${key}/`);
        if (entries.size === before) entries.set(`${key}/`, {});
        continue;
      }
      entries.set(key, describeFile(path, stats, options));
      if (options.hardLinks && stats.nlink > 1) {
        const { dev, ino } = lstatSync(path, { bigint: true });
        inodes.set(`${dev}:${ino}`, [...(inodes.get(`${dev}:${ino}`) ?? []), key]);
      }
    }
  }

  visit(encodeName(dir), "");
  for (const names of inodes.values()) {
    if (names.length > 1) for (const key of names.sort()) entries.set(key, { ...entries.get(key), hardLinks: names });
  }
  return Object.fromEntries([...entries].map(([key, entry]) => [key, shorten(entry)]));
}

function matches(rule: string | RegExp, name: string, path: string): boolean {
  return typeof rule === "string" ? rule === name || rule === path : path.search(rule) >= 0;
}

function shorten(entry: TreeEntry): string | TreeEntry {
  return entry.content !== undefined && Object.keys(entry).length === 1 ? entry.content : entry;
}

function describeFile(path: Buffer, stats: Stats, { modes, times }: ReadTreeOptions): TreeEntry {
  if (stats.isSymbolicLink()) return { symlink: decodeName(readlinkSync(path, "buffer")) };
  return {
    ...describeContent(path, stats),
    ...(modes && { mode: stats.mode & 0o7777 }),
    ...(times && { mtime: Math.floor(stats.mtimeMs / 1000) }),
  };
}

function describeContent(path: Buffer, stats: Stats): TreeEntry {
  if (!stats.isFile()) return { special: stats.isFIFO() ? "fifo" : stats.isSocket() ? "socket" : "device" };
  if (stats.size > MAX_TEXT_BYTES) return { sha256: hashFile(path), size: stats.size };
  const bytes = readFileSync(path);
  return isUtf8(bytes) && !bytes.includes(0)
    ? { content: bytes.toString() }
    : { sha256: sha256(bytes), size: stats.size };
}

function hashFile(path: Buffer): string {
  const hash = createHash("sha256");
  const chunk = Buffer.allocUnsafe(MAX_TEXT_BYTES);
  const fd = openSync(path, "r");
  try {
    for (let count; (count = readSync(fd, chunk)) > 0;) hash.update(chunk.subarray(0, count));
  } finally {
    closeSync(fd);
  }
  return hash.digest("hex");
}
