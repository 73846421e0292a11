import { randomUUID } from "node:crypto";
import { closeSync, fchmodSync, fchownSync, fstatSync, lstatSync, openSync, readFileSync } from "node:fs";
import { renameSync, rmdirSync, utimesSync, writeFileSync } from "node:fs";
import type { Stats } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { errnoOf, FetchError } from "@bb-fetch2/errors";
import { bestEffort, creating, flush, namesIn, readRecord, remove, statOf } from "./files";
import { makeFolders } from "./folders";
import { isWithin } from "./paths";
import { isPrivate, originsPath, privatePath, sourceKey } from "./private-paths";

// Each item is a folder trash/<key of its path>/<time>-<random>/. One rename moves its content in or out, and all else
// is copied beforehand. So after a kill the content is in one of its two places, whole, with its stamp beside it.

const ITEM_NAME = /^(\d+)-[0-9a-f-]+$/;

/** One file, link or clone in the trash. Whoever changes it must hold the locks of its `path`. */
export class TrashItem {
  readonly trashedAt: Date;
  /** Where its content is now, under its old name. */
  readonly content: string;
  readonly stamp: string;
  readonly origins: string;

  private constructor(
    private readonly dlDir: string,
    private readonly folder: string,
    /** Where it was. For an item whose record is damaged, which can only be deleted, this is its folder. */
    readonly path: string,
    /** In the order in which a fetch takes them. */
    readonly lockfiles: readonly string[] = [],
  ) {
    this.trashedAt = new Date(Number(ITEM_NAME.exec(basename(folder))?.[1]));
    this.content = path === folder ? join(folder, "content") : join(folder, "content", basename(path));
    this.stamp = join(folder, "stamp");
    this.origins = join(folder, "origins.json");
  }

  /** Moves an entry of `DL_DIR` into the trash, with its stamp. */
  static async put(dlDir: string, path: string, lockfiles: readonly string[]): Promise<TrashItem> {
    const folder = join(privatePath(dlDir, "trash", sourceKey(dlDir, path)), `${Date.now()}-${randomUUID()}`);
    const item = new TrashItem(dlDir, folder, path, lockfiles);
    const record = join(folder, "entry.json");
    try {
      makeFolders(dirname(item.content));
      const locks = lockfiles.map((lockfile) => relative(dlDir, lockfile));
      writeForAll(record, JSON.stringify({ path: relative(dlDir, path), locks }));
      await flush(record);
      copyIfPresent(`${path}.done`, item.stamp);
      copyIfPresent(originsPath(dlDir, path), item.origins);
      renameSync(path, item.content);
    } catch (error) {
      bestEffort(() => remove(folder));
      if (errnoOf(error) !== "EXDEV") throw error;
      throw new FetchError("It is on another file system than the trash.", {
        code: "NOT_WRITABLE",
        hint: "Move it away yourself, or delete it.",
      });
    }
    remove(`${path}.done`);
    bestEffort(() => remove(originsPath(dlDir, path)));
    return item;
  }

  /** What was once at this path, newest first. */
  static of(dlDir: string, path: string): TrashItem[] {
    const folders = itemFolders(privatePath(dlDir, "trash", sourceKey(dlDir, path)));
    return newestFirst(folders.map((folder) => new TrashItem(dlDir, folder, path))).filter((item) => item.hasContent);
  }

  /** Newest first. It includes those that a killed run left without content. */
  static all(dlDir: string): TrashItem[] {
    const trash = privatePath(dlDir, "trash");
    const folders = namesIn(trash).flatMap((key) => itemFolders(join(trash, key)));
    return newestFirst(folders.map((folder) => TrashItem.#read(dlDir, folder)));
  }

  /** Others can write to a shared trash, so no record may lead out of `DL_DIR`. */
  static #read(dlDir: string, folder: string): TrashItem {
    const record = readRecord(join(folder, "entry.json"));
    const isInside = (path: string): boolean => path !== dlDir && isWithin(dlDir, path) && !isPrivate(dlDir, path);
    const path = resolve(dlDir, typeof record?.path === "string" ? record.path : "");
    const isSound = isInside(path) && sourceKey(dlDir, path) === basename(dirname(folder));
    if (!isSound) return new TrashItem(dlDir, folder, folder);
    const locks = (Array.isArray(record?.locks) ? record.locks : []).map((lock) => resolve(dlDir, String(lock)));
    const lockfiles = locks.filter((lock) => isInside(lock) && lock.endsWith(".lock"));
    return new TrashItem(dlDir, folder, path, lockfiles.length > 0 ? [...new Set(lockfiles)] : [`${path}.lock`]);
  }

  get hasContent(): boolean {
    return exists(this.content);
  }

  /** Puts it back as it was. What has taken its place meanwhile is never replaced. */
  restore(): void {
    const { path, folder } = this;
    if (path === folder) {
      const hint = `Move what you need out of ${this.content} yourself.`;
      throw new FetchError("The record of where it was is damaged.", { code: "DAMAGED_CACHE", hint });
    }
    if (!this.hasContent) throw new FetchError("Another process has just taken it from the trash.", { code: "IN_USE" });
    if (exists(path)) {
      const hint = `Move that one away first. This one stays at ${this.content}.`;
      throw new FetchError("DL_DIR has another of that name by now.", { code: "NAME_CLASH", hint });
    }
    makeFolders(dirname(path));
    remove(`${path}.done`);
    copyIfPresent(this.stamp, `${path}.done`);
    bestEffort(() => copyIfPresent(this.origins, originsPath(this.dlDir, path)));
    renameSync(this.content, path);
    bestEffort(() => remove(folder));
    bestEffort(() => rmdirSync(dirname(folder)));
  }

  async delete(): Promise<void> {
    // A kill must not leave half of a clone where it would be restored from.
    if (this.hasContent) renameSync(join(this.folder, "content"), join(this.folder, `deleted-${randomUUID()}`));
    await rm(this.folder, { recursive: true, force: true });
    bestEffort(() => rmdirSync(dirname(this.folder)));
  }
}

/** Follows no link, and passes over what another user keeps to themselves. */
function itemFolders(parent: string): string[] {
  const isFolder = (path: string): boolean => Boolean(lstatSync(path, { throwIfNoEntry: false })?.isDirectory());
  let folders: string[] = [];
  bestEffort(() => {
    const names = isFolder(parent) ? namesIn(parent).filter((name) => ITEM_NAME.test(name)) : [];
    folders = names.map((name) => join(parent, name)).filter(isFolder);
  });
  return folders;
}

function newestFirst(items: TrashItem[]): TrashItem[] {
  return items.sort((a, b) => b.trashedAt.getTime() - a.trashedAt.getTime() || (a.path < b.path ? -1 : 1));
}

function exists(path: string): boolean {
  let found = false;
  bestEffort(() => (found = lstatSync(path, { throwIfNoEntry: false }) !== undefined));
  return found;
}

/** The time is kept, since a stamp vouches only for a file that is older than it. So is the owner, whose BitBake rewrites it. */
function copyIfPresent(from: string, to: string): void {
  const stats = statOf(from);
  if (!stats?.isFile()) return;
  writeForAll(to, readFileSync(from), stats);
  utimesSync(to, stats.atime, Math.floor(stats.mtimeMs) / 1000);
}

/** Whatever the umask, since another user may take the item back. */
function writeForAll(path: string, content: string | Buffer, like?: Stats): void {
  remove(path);
  const fd = creating(path, () => openSync(path, "wx"));
  try {
    writeFileSync(fd, content);
    bestEffort(() => fchmodSync(fd, ((fstatSync(fd).mode | (like?.mode ?? 0)) & 0o666) | 0o444));
    if (like) bestEffort(() => fchownSync(fd, process.getuid?.() === 0 ? like.uid : -1, like.gid));
  } finally {
    closeSync(fd);
  }
}
