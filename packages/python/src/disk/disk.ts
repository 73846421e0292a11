import { createHash } from "node:crypto";
import { lstatSync, opendirSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errnoOf } from "@bb-fetch2/errors";
import { Recorder } from "./recorder";
import type { Input, Question } from "./recorder";

export type PathType = "file" | "folder" | "link" | "other" | "absent";

/** A file that is younger could change again with the same times, since some file systems count in steps of 2 s. */
const YOUNG_MS = 3000;

/**
 * The one way to the file system for all that reads metadata. It records each question with its answer, so that a
 * result can be kept for as long as the answers stay the same.
 */
export class Disk {
  readonly recorder = new Recorder();
  /** By name, and then by real path. */
  readonly #texts = new Map<string, Map<string, string>>();

  /** @param texts stand in for the files at these absolute paths, which need not exist. */
  constructor(texts: Readonly<Record<string, string>> = {}) {
    for (const [path, text] of Object.entries(texts)) {
      const real = realPathOf(path);
      for (const name of [basename(path), basename(real)])
        this.#texts.set(name, (this.#texts.get(name) ?? new Map<string, string>()).set(real, text));
    }
  }

  /** What cannot be looked at is absent. */
  typeOf(path: string, followsLinks = true): PathType {
    const type = this.#type(path, followsLinks);
    this.recorder.note(followsLinks ? "type" : "own type", path, type);
    return type;
  }

  isFile(path: string): boolean {
    return this.typeOf(path) === "file";
  }

  isFolder(path: string): boolean {
    return this.typeOf(path) === "folder";
  }

  sizeOf(path: string): number {
    return this.#ask("size", path, () => this.#size(path));
  }

  read(path: string): Buffer {
    // It is taken first, so that an edit in between makes the record look out of date, and never the reverse.
    const stamp = this.#stamp(path);
    return this.#ask("content", path, () => this.#content(path), stamp);
  }

  /** Sorted. */
  names(folder: string): string[] {
    return this.#ask("names", folder, () => this.#withTexts(folder, readdirSync(folder)));
  }

  /** In the order of the disk, as Python gives them. */
  entries(folder: string): string[] {
    return this.#ask("entries", folder, () => this.#withTexts(folder, entriesOf(folder)));
  }

  /** Follows the links in as much of a path as exists. */
  realPath(path: string): string {
    return this.#ask("real path", path, () => realPathOf(path));
  }

  readLink(path: string): string {
    return this.#ask("link", path, () => readlinkSync(path));
  }

  /** Whether the question has the same answer now. If a file had to be read to tell, its stamp is renewed. */
  confirms(input: Input): boolean {
    const { kind, name, found } = input;
    try {
      if (kind !== "content") return found === fingerprintOf(this.#answer(kind, name));
      const stamp = this.#stamp(name);
      if (stamp !== undefined && stamp === input.stamp) return true;
      if (this.#type(name, true) === "other" || found !== fingerprintOf(this.#content(name))) return false;
      input.stamp = stamp;
      return true;
    } catch (error) {
      return found === failureOf(error);
    }
  }

  #answer(kind: Input["kind"], path: string): Answer {
    if (kind === "type" || kind === "own type") return this.#type(path, kind === "type");
    if (kind === "size") return this.#size(path);
    if (kind === "names") return this.#withTexts(path, readdirSync(path));
    if (kind === "entries") return this.#withTexts(path, entriesOf(path));
    if (kind === "real path") return realPathOf(path);
    if (kind === "link") return readlinkSync(path);
    throw new TypeError(`The disk knows no ${kind}.`);
  }

  #ask<Result extends Answer>(kind: Question, path: string, look: () => Result, stamp?: string): Result {
    try {
      const answer = look();
      this.recorder.note(kind, path, fingerprintOf(answer), stamp);
      return answer;
    } catch (error) {
      this.recorder.note(kind, path, failureOf(error));
      throw error;
    }
  }

  #type(path: string, followsLinks: boolean): PathType {
    if (this.#textOf(path) !== undefined) return "file";
    try {
      const status = (followsLinks ? statSync : lstatSync)(path, { throwIfNoEntry: false });
      if (!status) return "absent";
      return status.isFile() ? "file" : status.isDirectory() ? "folder" : status.isSymbolicLink() ? "link" : "other";
    } catch {
      return "absent";
    }
  }

  #size(path: string): number {
    const text = this.#textOf(path);
    return text === undefined ? statSync(path).size : Buffer.byteLength(text);
  }

  #content(path: string): Buffer {
    const text = this.#textOf(path);
    return text === undefined ? readFileSync(path) : Buffer.from(text);
  }

  /** As in git's index. No program can set `ctime`, so a date that is put back does not hide an edit. */
  #stamp(path: string): string | undefined {
    if (this.#textOf(path) !== undefined) return undefined;
    try {
      const status = statSync(path);
      const { size, mtimeMs, ctimeMs, ino, dev } = status;
      const isSettled = status.isFile() && Math.max(mtimeMs, ctimeMs) < Date.now() - YOUNG_MS;
      return isSettled ? `${size} ${mtimeMs} ${ctimeMs} ${ino} ${dev}` : undefined;
    } catch {
      return undefined;
    }
  }

  #textOf(path: string): string | undefined {
    return this.#texts.size > 0 ? this.#texts.get(basename(path))?.get(realPathOf(path)) : undefined;
  }

  #withTexts(folder: string, names: string[]): string[] {
    const added = [...this.#texts.keys()].filter(
      (name) => !names.includes(name) && this.#textOf(join(folder, name)) !== undefined,
    );
    return added.length > 0 ? [...names, ...added].sort() : names;
  }
}

type Answer = string | number | Buffer | string[];

function fingerprintOf(answer: Answer): string {
  if (typeof answer !== "object") return String(answer);
  return Array.isArray(answer) ? answer.join("/") : createHash("sha256").update(answer).digest("base64").slice(0, 24);
}

/** No answer starts with a NUL. */
function failureOf(error: unknown): string {
  return `\0${errnoOf(error) ?? ""}`;
}

function entriesOf(path: string): string[] {
  const [folder, names] = [opendirSync(path), [] as string[]];
  try {
    for (let entry; (entry = folder.readSync());) names.push(entry.name);
  } finally {
    folder.closeSync();
  }
  return names;
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
