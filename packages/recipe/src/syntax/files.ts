import { resolve } from "node:path";
import { messageOf } from "@bb-fetch2/errors";
import type { Disk, Remembered } from "@bb-fetch2/python";
import { RecipeSyntaxError } from "../api/errors";
import { parseMetadata } from "./parse";
import type { Statement } from "./statements";

/** The metadata files of one set of layers. Those that recipes share are found and parsed once. */
export class Files {
  readonly #parsed = new Map<string, Remembered<readonly Statement[]>>();
  readonly #exists = new Map<string, Remembered<boolean>>();
  readonly #searchPaths = new Map<string, readonly string[]>();
  readonly #found = new WeakMap<readonly string[], Map<string, Remembered<string | undefined>>>();
  /** What relative paths start from. BitBake works in the build folder. */
  readonly workingFolder: string;

  constructor(
    readonly disk: Disk,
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
    const search = (): string | undefined => this.#search(name, name.startsWith("/") ? ["/"] : folders);
    return found ? this.disk.recorder.once(found, name, search) : search();
  }

  #search(name: string, folders: readonly string[]): string | undefined {
    for (const folder of folders) {
      const path = resolve(this.workingFolder, folder, name);
      if (this.disk.recorder.once(this.#exists, path, () => this.disk.isFile(path))) return path;
    }
    return undefined;
  }

  statementsOf(path: string): readonly Statement[] {
    const parse = (): readonly Statement[] => parseMetadata(this.edit(read(this.disk, path), path), path);
    return /\.bb(append)?$/.test(path) ? parse() : this.disk.recorder.once(this.#parsed, path, parse);
  }
}

function read(disk: Disk, file: string): string {
  try {
    return disk.read(file).toString();
  } catch (cause) {
    throw new RecipeSyntaxError(`This file cannot be read: ${messageOf(cause)}`, {
      file,
      line: 0,
      code: "NOT_FOUND",
      cause,
    });
  }
}
