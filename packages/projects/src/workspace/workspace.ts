import { existsSync, lstatSync, mkdtempSync, readlinkSync, symlinkSync, unlinkSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isWithin, keyOf, Locks, namesIn, realPathOf, remove } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { mistake, placeOf } from "../document/node";
import type { Position } from "../document/node";
import type { ProjectOptions } from "../types";

const SCRATCH = ".bb-fetch2-scratch-";

export function cacheDirOf({ cacheDir }: ProjectOptions): string {
  const { XDG_CACHE_HOME: given = "" } = process.env;
  return resolve(cacheDir ?? join(isAbsolute(given) ? given : join(homedir(), ".cache"), "bb-fetch2/projects"));
}

export function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

export interface Layout {
  /** Where the checkouts go. */
  readonly folder: string;
  readonly buildFolder: string;
  /** Where the user would check out. It is `folder`, unless that is a private one. */
  readonly usersFolder: string;
  /** Where the user would build, if not in `usersFolder`. */
  readonly usersBuildFolder?: string;
  readonly allowOutside?: boolean;
}

/** The folder that one run works in: the user's work folder, or a private one that stands for it. */
export class Workspace {
  readonly folder: string;
  readonly buildFolder: string;
  readonly isPrivate: boolean;
  readonly signal: AbortSignal;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Where the project's own repository is read from, if not from its work tree. */
  exported: { readonly root: string; readonly to: string } | undefined;
  /** Folders that are not the project's to write to, though they may lie in the work folder. */
  readonly caches: string[] = [];
  #scratch: string | undefined;

  constructor(
    private readonly layout: Layout,
    readonly options: ProjectOptions,
  ) {
    this.folder = realPathOf(layout.folder);
    this.buildFolder = resolve(this.folder, layout.buildFolder);
    this.isPrivate = layout.folder !== layout.usersFolder;
    this.signal = options.signal ?? new AbortController().signal;
    this.env = options.env ?? process.env;
  }

  /** Keeps other runs out of the folder during `work`. */
  hold<Result>(work: () => Promise<Result>): Promise<Result> {
    const lockfile = join(this.folder, ".bb-fetch2.lock");
    // The work folder may be a stranger's clone.
    if (isLink(lockfile)) unlinkSync(lockfile);
    return new Locks(this.signal).hold(lockfile, async () => {
      // A killed run leaves its scratch folder.
      for (const name of namesIn(this.folder)) if (name.startsWith(SCRATCH)) remove(join(this.folder, name));
      try {
        return await work();
      } finally {
        if (this.#scratch) remove(this.#scratch);
      }
    });
  }

  /** A new empty folder, which lasts as long as the run. */
  scratch(): string {
    this.#scratch ??= mkdtempSync(join(this.folder, SCRATCH));
    return mkdtempSync(join(this.#scratch, "_"));
  }

  warn(name: string, url: string, code: string, message: string): void {
    this.options.onEvent?.({ type: "warning", recipe: name, url, code, message });
  }

  /** A repository's address that is a path, which may be relative to the user's work folder. */
  localAddress(path: string): string {
    return resolve(this.layout.usersFolder, path);
  }

  /** Where to read a path of the user's, which may be relative to their work folder. */
  usersPath(path: string): string {
    const absolute = resolve(realPathOf(this.layout.usersFolder), path);
    if (!this.exported) return absolute;
    const { root, to } = this.exported;
    const real = realPathOf(absolute);
    return isWithin(root, real) && !isWithin(to, real) ? join(to, relative(root, real)) : absolute;
  }

  /** Where the checkout goes that a project wants at `path`. */
  checkoutPath(path: string, at: Position, { replacesLink = false } = {}): string {
    const wanted = resolve(this.folder, path);
    const isOutside = !isWithin(this.folder, wanted) || wanted === this.folder;
    if (this.isPrivate && isOutside) {
      return this.checkoutPath(join("outside", keyOf(path).slice(0, 8), basename(wanted)), at, { replacesLink });
    }
    const parts = relative(this.folder, wanted).toLowerCase().split(sep);
    const conf = join(this.buildFolder, "conf");
    const isReserved = parts.some((part) => part === ".git" || part.startsWith(".bb-fetch2"));
    if (isReserved || isWithin(wanted, conf) || isWithin(conf, wanted) || path.includes("\0")) {
      throw mistake(at, `A repository cannot be checked out at "${path}".`, "Give it a folder of its own.");
    }
    const first = join(this.folder, relative(this.folder, wanted).split(sep)[0] ?? "");
    if (this.isPrivate && isLink(first)) unlinkSync(first);
    this.assertInside(replacesLink ? dirname(wanted) : wanted, at);
    return wanted;
  }

  /** Links count, since a layer's repository can bring any. */
  assertInside(path: string, at: Position): void {
    const real = realPathOf(path);
    // A repository's files could pass for a clone in DL_DIR, with commands in its config.
    const cache = this.caches
      .map(realPathOf)
      .find((folder) => isWithin(folder, real) && !isWithin(folder, this.folder));
    if (cache) throw mistake(at, `${path} lies in the cache ${cache}.`, "Give it a folder of its own.");
    const isInGit = isWithin(this.folder, real) && relative(this.folder, real).split(sep).includes(".git");
    if (!isInGit && (isWithin(this.folder, real) || this.layout.allowOutside)) return;
    if (isInGit) throw mistake(at, `${path} leads into a .git folder.`);
    throw new ParameterError(`${placeOf(at)}: ${real} is outside the work folder ${this.folder}.`, {
      code: "OUTSIDE_WORK_FOLDER",
      hint: "If you trust the project to write there, check it out with --allow-outside.",
    });
  }

  /** A configuration may reach the user's files as `${TOPDIR}/../name`, so a private folder gets links to those. */
  linkNeighbours(configuration: string): void {
    if (!this.isPrivate) return;
    const { usersBuildFolder } = this.layout;
    const above = usersBuildFolder ? dirname(usersBuildFolder) : "";
    for (const [, name = ""] of configuration.matchAll(/\$\{TOPDIR\}\/\.\.\/(\w[^/\s"'$\\]*)/g)) {
      const [link, target] = [join(this.folder, name), this.usersPath(join(above, name))];
      if (isLink(link) && readlinkSync(link) !== target) unlinkSync(link);
      if (existsSync(target) && !lstatSync(link, { throwIfNoEntry: false })) symlinkSync(target, link);
    }
  }
}
