import { lstatSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { realPathOf } from "@bb-fetch2/dl-dir";
import { formatPatch, OMIT_HEADERS, structuredPatch } from "diff";
import { refusal } from "./refusal";

/** The change of one file. Its texts are Latin-1, in which every byte stays as it is. */
export interface FileChange {
  readonly from: string;
  readonly to: string;
  readonly before: string;
  readonly after: string;
}

/** Edits that are not on disk yet. A file is always named by the path that it has after them. */
export class Draft {
  readonly #files: Map<string, FileChange>;

  constructor(earlier?: Draft) {
    this.#files = new Map(earlier && earlier.#files);
  }

  get changes(): FileChange[] {
    return [...this.#files.values()].filter(({ from, to, before, after }) => from !== to || before !== after);
  }

  /** For the reader of recipes, in place of the files. */
  get texts(): Record<string, string> {
    return Object.fromEntries(this.changes.map(({ to, after }) => [to, decoded(after)]));
  }

  pathOf(original: string): string {
    return this.changes.find(({ from }) => from === original)?.to ?? original;
  }

  textOf(path: string): string {
    return this.#file(path).after;
  }

  setText(path: string, after: string): void {
    this.#files.set(path, { ...this.#file(path), after });
  }

  rename(path: string, to: string): void {
    if (this.#files.has(to) || lstatSync(to, { throwIfNoEntry: false })) {
      throw refusal(`${to} is there already.`, "Upgrade that recipe, or remove it.");
    }
    this.#files.set(to, { ...this.#file(path), to });
    this.#files.delete(path);
  }

  diff(): string {
    return this.changes
      .map(({ from, to, before, after }) => {
        // git applies no change through a link.
        const link = from === to && lstatSync(from).isSymbolicLink() ? realPathOf(from) : undefined;
        const [a, b] = [relative(".", link ?? from), relative(".", link ?? to)];
        const renamed = a === b ? "" : `rename from ${a}\nrename to ${b}\n`;
        const edited = before === after ? "" : `--- a/${a}\n+++ b/${b}\n${hunksOf(decoded(before), decoded(after))}`;
        return `diff --git a/${a} b/${b}\n${renamed}${edited}`;
      })
      .join("");
  }

  #file(path: string): FileChange {
    const known = this.#files.get(path);
    if (known) return known;
    const twin = this.changes.find(({ from }) => realPathOf(from) === realPathOf(path));
    if (twin) throw refusal(`${path} and ${twin.from} are one file, which would be edited under both names.`);
    const before = readFileSync(path, "latin1");
    return { from: path, to: path, before, after: before };
  }
}

export function hunksOf(before: string, after: string): string {
  return formatPatch(structuredPatch("", "", before, after, "", "", { context: 3 }), OMIT_HEADERS);
}

function decoded(text: string): string {
  return Buffer.from(text, "latin1").toString();
}
