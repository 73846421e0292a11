import { errnoOf, UnpackError } from "@bb-fetch2/errors";
import * as fs from "node:fs";
import { threadId } from "node:worker_threads";
import { type Chunks, collect, damaged } from "../decode/bytes";
import type { Context } from "../job/context";
import { Folders } from "./folders";
import { type Attributes, Output, timesOf } from "./output";
import { type BytePath, childOf, inspect, quote, toBytes, toFs, toText } from "../job/paths";

/** The tools differ in what they do to a folder, or a link to one, that is already there. */
export type ExistingFolder = "replace-link" | "update" | "keep-mode" | "keep";

/** The arguments of `mknod` after the name. */
export type Special = readonly ["p"] | readonly ["b" | "c", major: string, minor: string];

/** `isNew`: it was made with this mode, as far as the umask and our need to write in it allowed. */
type FolderAttributes = Attributes & { readonly isNew?: boolean };

const OWNER_ALL = 0o700;
const MAX_LINK_TARGET = 4096;

/** Writes entries under a destination. A file is always created anew, so that no link to an old one carries a write. */
export class Tree {
  readonly folders: Folders;
  /** Set last: writing in a folder changes its time, and its mode may forbid the writing. */
  readonly #folderAttributes = new Map<BytePath, FolderAttributes>();

  constructor(
    root: string,
    destination: string,
    readonly context: Context,
  ) {
    this.folders = new Folders(root, destination, context);
  }

  folder(name: BytePath, attributes: Attributes, existing: ExistingFolder): void {
    this.context.countEntry();
    const clean = this.folders.clean(name);
    const [real, final] = this.#folderAt(this.folders.place(clean), name, attributes, existing);
    this.folders.remember(clean, real);
    if (final) this.#folderAttributes.set(real, final);
  }

  /** Makes a folder, or takes over the one that is there. Gives its real path, and what it is to be given at the end. */
  #folderAt(
    path: BytePath,
    name: BytePath,
    attributes: Attributes,
    existing: ExistingFolder,
  ): [BytePath, FolderAttributes?] {
    let found = inspect(path);
    if (found?.isSymbolicLink() && existing !== "replace-link") {
      found = inspect((path = this.folders.follow("/", path)));
    }
    if (found?.isDirectory()) {
      if (existing === "keep") return [path];
      if (existing === "keep-mode") attributes = { ...attributes, mode: found.mode, exact: true };
      if ((found.mode & OWNER_ALL) !== OWNER_ALL) fs.chmodSync(toFs(path), found.mode | OWNER_ALL);
      return [path, attributes];
    }
    if (found && existing.startsWith("keep")) throw new UnpackError(`The folder ${quote(name)} cannot replace a file.`);
    if (found) this.#remove(path);
    fs.mkdirSync(toFs(path), { mode: (attributes.mode & 0o1777) | OWNER_ALL, recursive: true });
    return [path, { ...attributes, isNew: true }];
  }

  /** Starts a file in place of whatever has its name. */
  open(name: BytePath, size: number, attributes: Attributes): Output {
    this.context.expectBytes(size);
    return this.#openAt(this.#place(name), attributes);
  }

  /** Starts a file as `cp` and a shell's `>` do: through a link, and with the mode of a file that is there. */
  openThrough(name: BytePath, size: number, attributes: Attributes): Output {
    this.context.expectBytes(size);
    let path = this.#place(name);
    let found = inspect(path);
    if (found?.isSymbolicLink()) found = inspect((path = this.folders.follow("/", path)));
    if (found?.isDirectory()) throw new UnpackError(`The file ${quote(name)} cannot replace a folder.`);
    const writable = found?.isFile() && (found.mode & 0o200 || process.geteuid?.() === 0);
    return this.#openAt(
      path,
      found && writable && !attributes.exact ? { ...attributes, mode: found.mode & 0o777, exact: true } : attributes,
    );
  }

  async fill(output: Output, content: Chunks): Promise<void> {
    try {
      for await (const chunk of content) output.write(chunk);
    } catch (error) {
      output.discard();
      throw error;
    }
    this.finishFile(output);
  }

  finishFile(output: Output): void {
    output.finish();
    this.#report(output.path);
  }

  symlink(name: BytePath, target: BytePath, { mtime, atime }: Partial<Attributes> = {}): void {
    const path = this.#place(name);
    this.#create(path, () => fs.symlinkSync(toFs(target), toFs(path)));
    if (mtime !== undefined) fs.lutimesSync(toFs(path), ...timesOf(mtime, atime));
    this.#report(path);
  }

  /** For the formats that store a link's target as its content. */
  async symlinkFrom(name: BytePath, size: number, content: Chunks, times?: Partial<Attributes>): Promise<void> {
    if (size > MAX_LINK_TARGET) throw damaged(`The target of the link ${quote(name)} is too long.`);
    this.symlink(name, (await collect(content)).toString("latin1"), times);
  }

  hardLink(name: BytePath, target: BytePath): void {
    const source = this.folders.find(this.folders.clean(target));
    const path = this.#place(name);
    if (!inspect(source)) throw new UnpackError(`${quote(name)} is a hard link to the missing ${quote(target)}.`);
    if (source !== path) this.#create(path, () => fs.linkSync(toFs(source), toFs(path)));
    this.#report(path);
  }

  /** A FIFO or a device, which Node cannot make. */
  async special(name: BytePath, kind: Special, attributes: Attributes): Promise<void> {
    const path = this.#place(name);
    // Node passes only UTF-8 to a tool, so any other name is given afterwards.
    const isText = toBytes(toText(path)) === path;
    const made = isText ? path : childOf(this.folders.place(""), `.special-${process.pid}-${threadId}`);
    if (inspect(path)) this.#remove(path);
    const { toolOutput } = await import("../decode/tool");
    await collect(toolOutput("mknod", [toText(made), ...kind], this.context)).catch((error: unknown) => {
      if (!(error instanceof UnpackError) || error.code === "MISSING_TOOL") throw error;
      throw new UnpackError(error.reason, { hint: "Only root can create a device." });
    });
    if (!isText) fs.renameSync(toFs(made), toFs(path));
    this.#apply(path, attributes);
    this.#report(path);
  }

  /** Gives the folders their modes and times, children first. */
  finish(): void {
    const folders = [...this.#folderAttributes].sort(([a], [b]) => b.length - a.length);
    this.#folderAttributes.clear();
    for (const folder of folders) this.#apply(...folder);
  }

  #apply(path: BytePath, { mode, exact, keepsGroupBit, mtime, atime, isNew }: FolderAttributes): void {
    if (isNew && !keepsGroupBit && (exact || (mode & OWNER_ALL) === OWNER_ALL)) {
      if (mtime !== undefined) fs.lutimesSync(toFs(path), ...timesOf(mtime, atime));
      if (exact) fs.chmodSync(toFs(path), mode & 0o7777);
      return;
    }
    const found = inspect(path);
    if (!found || found.isSymbolicLink()) return;
    // A folder keeps the special bits that it was made with, such as set-group-ID from its parent.
    const wanted = exact
      ? (mode & 0o7777) | (keepsGroupBit ? found.mode & 0o2000 : 0)
      : (mode & 0o777 & ~this.context.umask) | (found.mode & 0o7000);
    if (mtime !== undefined) fs.lutimesSync(toFs(path), ...timesOf(mtime, atime));
    if (wanted !== (found.mode & 0o7777)) fs.chmodSync(toFs(path), wanted);
  }

  #place(name: BytePath): BytePath {
    this.context.countEntry();
    return this.folders.place(this.folders.clean(name));
  }

  #openAt(path: BytePath, attributes: Attributes): Output {
    const descriptor = this.#create(path, () => fs.openSync(toFs(path), "wx", attributes.mode & 0o777));
    return new Output(path, descriptor, attributes, this.context);
  }

  #create<T>(path: BytePath, create: () => T): T {
    try {
      return create();
    } catch (error) {
      if (errnoOf(error) !== "EEXIST") throw error;
      this.#remove(path);
      return create();
    }
  }

  #remove(path: BytePath): void {
    const found = inspect(path);
    if (!found?.isFile()) this.folders.forget();
    if (!found?.isDirectory()) return fs.unlinkSync(toFs(path));
    if (path === this.folders.place("") || fs.readdirSync(toFs(path)).length > 0) {
      throw new UnpackError(`A file or link cannot replace the folder ${quote(path)}, which is not empty.`);
    }
    fs.rmdirSync(toFs(path));
    this.#folderAttributes.delete(path);
  }

  #report(path: BytePath): void {
    this.context.onEntry?.(this.folders.asGiven(path));
  }
}
