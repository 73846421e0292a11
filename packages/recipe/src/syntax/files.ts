import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { messageOf } from "@bb-fetch2/errors";
import { announce } from "@bb-fetch2/python";
import { RecipeSyntaxError } from "../api/errors";
import { parseMetadata } from "./parse";
import type { Statement } from "./statements";

/** The metadata files of one set of layers. Those that recipes share are found and parsed once. */
export class Files {
  readonly #parsed = new Map<string, readonly Statement[]>();
  readonly #exists = new Map<string, boolean>();
  readonly #searchPaths = new Map<string, readonly string[]>();
  readonly #found = new WeakMap<readonly string[], Map<string, string | undefined>>();

  /** What relative paths start from. BitBake works in the build folder. */
  readonly workingFolder: string;

  constructor(
    private readonly buildFolder: string | undefined,
    private readonly edit: (text: string, path: string) => string = (text) => text,
  ) {
    this.workingFolder = buildFolder ?? resolve(".");
  }

  /** The folders of a value of `BBPATH`. The same text gives the same array, whose searches are remembered. */
  searchPath(text: string): readonly string[] {
    let folders = this.#searchPaths.get(text);
    if (!folders) {
      // An empty entry is the folder in which BitBake works.
      folders = text.split(":").flatMap((folder) => folder || (this.buildFolder ?? []));
      this.#searchPaths.set(text, folders);
      this.#found.set(folders, new Map());
    }
    return folders;
  }

  /** The file in the first of some folders that has it. An absolute name needs none. */
  find(name: string, folders: readonly string[]): string | undefined {
    const found = this.#found.get(folders);
    if (found?.has(name)) return found.get(name);
    const path = this.#search(name, name.startsWith("/") ? ["/"] : folders);
    found?.set(name, path);
    return path;
  }

  #search(name: string, folders: readonly string[]): string | undefined {
    for (const folder of folders) {
      const path = resolve(this.workingFolder, folder, name);
      if (!this.#exists.has(path)) this.#exists.set(path, isFile(path));
      if (this.#exists.get(path)) return path;
    }
    return undefined;
  }

  statementsOf(path: string): readonly Statement[] {
    const statements = this.#parsed.get(path) ?? parseMetadata(this.edit(read(path), path), path);
    if (!/\.bb(append)?$/.test(path)) this.#parsed.set(path, statements);
    return statements;
  }
}

export function isFile(path: string): boolean {
  announce("status", path);
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function read(file: string): string {
  announce("content", file);
  try {
    return readFileSync(file, "utf8");
  } catch (cause) {
    throw new RecipeSyntaxError(`This file cannot be read: ${messageOf(cause)}`, {
      file,
      line: 0,
      code: "NOT_FOUND",
      cause,
    });
  }
}
