import { closeSync, constants, fstatSync, lstatSync, openSync, statSync, unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errnoOf } from "@bb-fetch2/errors";
import { bestEffort, creating, isUnwritable } from "./files";
import type { TryLock } from "./flock";

const LONGEST_NAME = 255;
const FIRST_POLL_MS = 2;
const LONGEST_POLL_MS = 100;

/** BitBake's locks: `flock(2)` on a file that exists only while it is held. */
export class Locks {
  #tryLock: Promise<TryLock> | undefined;

  /** @param createsNone only waits for a lock that another holds, and so writes nothing. */
  constructor(
    private readonly signal: AbortSignal,
    private readonly createsNone = false,
  ) {}

  /** Holds the lock during `work`. Where the folder is read-only, nobody can change it through us, and none is taken. */
  async hold<Result>(lockfile: string, work: () => Promise<Result>, onWait?: () => void): Promise<Result> {
    const path = fitName(lockfile);
    const fd = await this.#acquire(path, onWait);
    try {
      return await work();
    } finally {
      if (fd !== undefined) {
        // A lock file is empty. One with content is a source by that name, such as Gemfile.lock beside Gemfile.
        bestEffort(() => !this.createsNone && lstatSync(path).size === 0 && unlinkSync(path));
        closeSync(fd);
      }
    }
  }

  async #acquire(path: string, onWait?: () => void): Promise<number | undefined> {
    const tryLock = await (this.#tryLock ??= import("./flock").then((module) => module.loadTryLock()));
    // A blocking flock would occupy one of libuv's few threads for as long as the wait.
    for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
      const fd = this.createsNone ? openIfPresent(path) : openLockfile(path);
      if (fd === undefined) return undefined;
      let held = false;
      try {
        // The last holder unlinks the file, and a lock on an unlinked file excludes nobody.
        held = tryLock(fd) && fstatSync(fd).ino === statSync(path, { throwIfNoEntry: false })?.ino;
        if (held) return fd;
      } finally {
        if (!held) closeSync(fd);
      }
      if (pause === FIRST_POLL_MS) onWait?.();
      await sleep(pause, undefined, { signal: this.signal });
    }
  }
}

function openLockfile(path: string): number | undefined {
  try {
    return creating(path, () => openSync(path, constants.O_RDWR | constants.O_CREAT));
  } catch (error) {
    if (!isUnwritable(error)) throw error;
  }
  const theirs = openIfPresent(path);
  if (theirs !== undefined) return theirs;
  try {
    // Either that user has just released it, or the folder is read-only.
    return openSync(path, constants.O_RDWR | constants.O_CREAT);
  } catch (error) {
    if (errnoOf(error) !== "ENOENT" && !isUnwritable(error)) throw error;
    return undefined;
  }
}

/** Another user's lock file can be locked without the right to write it. */
function openIfPresent(path: string): number | undefined {
  for (const mode of ["r+", "r"]) {
    try {
      return openSync(path, mode);
    } catch (error) {
      if (errnoOf(error) === "ENOENT") return undefined;
      if (mode === "r" || !isUnwritable(error)) throw error;
    }
  }
  return undefined;
}

/** Shortens a name that the file system would refuse, to the one that BitBake takes. */
function fitName(lockfile: string): string {
  const name = basename(lockfile);
  if (name.length <= LONGEST_NAME) return lockfile;
  return join(dirname(lockfile), `${name.slice(0, LONGEST_NAME - ".lock".length)}.lock`);
}
