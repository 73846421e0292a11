import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isWithin, realPathOf } from "@bb-fetch2/dl-dir";
import { child, itemsOf, merged, mistake, textOf } from "../document/node";
import type { Node, Position } from "../document/node";
import { readKasFile } from "./format";

/** A file may be included many times over, so a few files could otherwise stand for millions. */
const MOST_INCLUDES = 10_000;

/** A repository that files are included from. */
export interface Root {
  /** Where its files are now. */
  readonly folder: string;
  /** Where messages say that they are. */
  readonly shownAs: string;
}

export interface KasFile {
  readonly path: string;
  readonly content: Node;
  readonly isLock: boolean;
  /** It belongs to another repository than the project's own. */
  readonly isExternal: boolean;
}

export interface Included {
  /** In the order of merging. */
  readonly files: readonly KasFile[];
  /** The repositories that includes name, and whose files are not at hand yet. */
  readonly missing: ReadonlyMap<string, Position>;
}

export function lockFileOf(path: string): string {
  return path.replace(/\.[^./]*$/, ".lock$&");
}

export function mergeFiles(files: readonly KasFile[]): Node {
  return files.map(({ content }) => content).reduce((all, content) => merged(all, content));
}

/** Follows includes, depth first. Each file comes after its lock file and after what it includes. */
export class Includes {
  /** The other repositories that are at hand, by their keys. */
  readonly roots = new Map<string, Root>();
  readonly #contents = new Map<string, Node>();

  constructor(
    private readonly paths: readonly string[],
    private readonly own: Root,
  ) {}

  follow(): Included {
    const files: KasFile[] = [];
    const missing = new Map<string, Position>();
    let count = 0;

    const visit = (path: string, root: Root, chain: readonly string[], isLock = false): void => {
      const content = this.#read(path, root);
      const sourceDir = child(content, "_source_dir");
      if (sourceDir && path !== this.paths[0]) throw mistake(sourceDir.at, "Only the first file may set _source_dir.");
      const inner = [...chain, path];
      if (existsSync(lockFileOf(path))) visit(lockFileOf(path), root, inner, true);
      for (const include of itemsOf(content, "header", "includes")) {
        const key = textOf(include, "repo");
        const from = key === undefined ? root : this.roots.get(key);
        if (!from) {
          if (key !== undefined && !missing.has(key)) missing.set(key, include.at);
          continue;
        }
        const found = locate(include, from, key === undefined ? dirname(path) : undefined);
        if (inner.includes(found)) throw mistake(include.at, `${relative(from.folder, found)} includes itself.`);
        if (++count > MOST_INCLUDES) throw mistake(include.at, `There are more than ${MOST_INCLUDES} includes.`);
        visit(found, from, inner);
      }
      files.push({ path, content, isLock, isExternal: root.folder !== this.own.folder });
    };
    for (const path of this.paths) visit(path, this.own, []);
    return { files, missing };
  }

  #read(path: string, { folder, shownAs }: Root): Node {
    const shown = isWithin(folder, path) ? join(shownAs, relative(folder, path)) : path;
    const content = this.#contents.get(path) ?? readKasFile(path, shown);
    this.#contents.set(path, content);
    return content;
  }
}

/** A name starts at the top of its repository. Older projects start it at `beside`, the including file's folder. */
function locate(include: Node, { folder, shownAs }: Root, beside: string | undefined): string {
  const name = textOf(include) ?? textOf(include, "file") ?? "";
  for (const start of beside ? [folder, beside] : [folder]) {
    const path = realPathOf(resolve(start, name));
    if (!isWithin(realPathOf(start), path)) {
      const hint = "Name it from the top of its repository. For another repository's file, write repo: and file:.";
      throw mistake(include.at, `The include ${name} leads out of its repository.`, hint);
    }
    if (existsSync(path)) return path;
  }
  throw mistake(include.at, `There is no file ${name} in ${shownAs}.`);
}
