import type { Attributes, Output } from "../../write/output";
import type { BytePath } from "../../job/paths";
import type { Special, Tree } from "../../write/tree";

export interface TarOptions {
  readonly striplevel: number;
  /** As `tar -p`, which is the default for root. */
  readonly exactModes?: boolean;
}

export interface TarEntry {
  readonly kind: "file" | "directory" | "symlink" | "link" | Special;
  readonly name: BytePath;
  readonly target: BytePath;
  readonly size: number;
  readonly mode: number;
  readonly mtime: number;
}

/** Puts tar entries into a tree by GNU tar's rules, whoever has parsed them. */
export class TarWriter {
  readonly #striplevel: number;
  readonly #exact: boolean;

  constructor(
    readonly tree: Tree,
    { striplevel, exactModes }: TarOptions,
  ) {
    this.#striplevel = striplevel;
    this.#exact = exactModes ?? process.geteuid?.() === 0;
  }

  /** For a file, gives the output to fill. A special file takes a while, so that gives a promise. */
  begin(entry: TarEntry): Output | Promise<void> | undefined {
    const { tree } = this;
    const { kind } = entry;
    const name = this.#strip(entry.name);
    const mode = this.#exact ? entry.mode : entry.mode & 0o777;
    const attributes: Attributes = { mode, exact: this.#exact, mtime: entry.mtime };
    if (name === undefined) {
      tree.context.countEntry();
      tree.context.countBytes(entry.size);
    } else if (kind === "file") return tree.open(name, entry.size, attributes);
    else if (kind === "directory") tree.folder(name, attributes, "replace-link");
    else if (kind === "symlink") tree.symlink(name, entry.target, attributes);
    else if (kind === "link") tree.hardLink(name, this.#strip(entry.target) ?? entry.target);
    else return tree.special(name, kind, attributes);
    return undefined;
  }

  /** `undefined` if nothing is left. A leading "." counts as a level. */
  #strip(name: BytePath): BytePath | undefined {
    if (this.#striplevel === 0) return name;
    const parts = name.split("/").filter((part) => part !== "");
    return parts.length > this.#striplevel ? parts.slice(this.#striplevel).join("/") : undefined;
  }
}

/** Seconds, cut to the microseconds that Node can set. */
export function parseSeconds(text: string): number {
  return Number(/^-?\d+(\.\d{0,6})?/.exec(text)?.[0]);
}
