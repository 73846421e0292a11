import { lstatSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { ownerOfLeftover } from "../inventory/inventory";
import type { Entry } from "../inventory/inventory";

/** The tarball of a repository. What follows the first `_` starts with the name of the clone. */
const TARBALL = /^(?:git2|git\w*?shallow|hg)_(.+)\.tar\.gz$/;

/** When the entries of a `DL_DIR` were last used, and which locks guard them. */
export class Usage {
  /** By name. A shallow clone has only its stamp, and that of a clone in a `GITDIR` elsewhere is at the top. */
  readonly #clones = new Map<string, string>();
  /** Stamps as they were found, since a clone may be removed before its tarball. */
  readonly #found = new Map<string, number | undefined>();

  constructor(
    private readonly dlDir: string,
    entries: readonly Entry[],
  ) {
    for (const { path, kind } of entries) {
      const [top = "", name = top] = relative(dlDir, path).split(sep);
      if (!["git2", "hg"].includes(top) && kind !== "stamp") continue;
      this.#clones.set(name, path);
      this.#found.set(path, stampTime(path));
    }
  }

  /** Each fetch touches the stamp: of a repository, only the clone's. With no stamp, the entry's arrival counts. */
  lastUsed({ path }: Entry): number {
    const own = stampTime(path) ?? lstatSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    return Math.max(own, ...this.#clonesOf(path).map((clone) => this.#found.get(clone) ?? 0));
  }

  wasUsedSince({ path }: Entry, time: number): boolean {
    return [path, ...this.#clonesOf(path)].some((each) => (stampTime(each) ?? 0) > time);
  }

  /** In the order in which a fetch takes them. */
  locksOf({ path, kind }: Entry): string[] {
    if (kind !== "svn") {
      const own = kind === "leftover" ? ownerOfLeftover(path) : path;
      return [...new Set([...this.#clonesOf(path), own])].map((each) => `${each}.lock`);
    }
    // The lock is beside the module, whose name may have any number of parts.
    const locks: string[] = [];
    for (let folder = dirname(path); folder !== this.dlDir; folder = dirname(folder)) {
      locks.unshift(join(folder, "svn.lock"));
    }
    return locks;
  }

  /** Whether it may be a submodule's clone, tarball or stamp. */
  mayBeRepository({ path, kind }: Entry): boolean {
    const isClone = kind === "git" || kind === "hg" || kind === "stamp" || statOf(path)?.isDirectory();
    return Boolean(isClone) || TARBALL.test(basename(path));
  }

  #clonesOf(path: string): string[] {
    const words = TARBALL.exec(basename(path))?.[1]?.split("_") ?? [];
    return words.flatMap((_, index) => this.#clones.get(words.slice(0, index + 1).join("_")) ?? []);
  }
}

function stampTime(path: string): number | undefined {
  return statOf(`${path}.done`)?.mtimeMs;
}
