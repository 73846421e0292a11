import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { messageOf } from "@bb-fetch2/errors";
import { RecipeSyntaxError } from "../errors";
import { parseMetadata } from "./parse";
import type { Statement } from "./statements";

/** The metadata files of one set of layers. Those that recipes share are found and parsed once. */
export class Files {
  readonly #parsed = new Map<string, readonly Statement[]>();
  readonly #exists = new Map<string, boolean>();

  /** The first of some folders that has the file. An absolute name needs none. */
  find(name: string, folders: readonly string[]): string | undefined {
    for (const folder of name.startsWith("/") ? ["/"] : folders) {
      const path = resolve(folder, name);
      if (!this.#exists.has(path)) this.#exists.set(path, isFile(path));
      if (this.#exists.get(path)) return path;
    }
    return undefined;
  }

  statementsOf(path: string): readonly Statement[] {
    const statements = this.#parsed.get(path) ?? parseMetadata(read(path), path);
    if (!/\.bb(append)?$/.test(path)) this.#parsed.set(path, statements);
    return statements;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (cause) {
    throw new RecipeSyntaxError(`It cannot be read: ${messageOf(cause)}`, { file, line: 0, code: "NOT_FOUND", cause });
  }
}
