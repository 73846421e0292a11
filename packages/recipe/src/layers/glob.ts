import { join, resolve } from "node:path";
import { errnoOf, messageOf, ParameterError } from "@bb-fetch2/errors";
import type { Disk } from "@bb-fetch2/python";
import { globSource } from "@bb-fetch2/python-regex";

/** Finds the files of `BBFILES`. Each folder is listed once, though recipes and appends have a pattern each. */
export class Globber {
  readonly #listed = new Map<string, readonly string[]>();

  /** @param literalFolders folders whose names are never patterns, such as a layer in `work[2]/`. */
  constructor(
    private readonly disk: Disk,
    private readonly workingFolder: string,
    private readonly literalFolders: readonly string[],
  ) {}

  /** The sorted paths that a pattern with `*`, `?` and `[…]` matches. A folder stands for all in it, but not behind links. */
  glob(written: string): string[] {
    const pattern = resolve(this.workingFolder, written);
    if (this.disk.isFolder(pattern)) {
      const below = (folder: string): string[] =>
        list(this.disk, folder).flatMap((name) => [
          join(folder, name),
          ...(this.disk.typeOf(join(folder, name), false) === "folder" ? below(join(folder, name)) : []),
        ]);
      return below(pattern).sort();
    }
    const start = this.literalFolders.find((folder) => pattern.startsWith(`${folder}/`)) ?? "/";
    let paths = [start];
    const parts = pattern.slice(start.length).split("/").filter(Boolean);
    for (const [index, part] of parts.entries()) {
      const wanted = /[*?[]/.test(part) || index === parts.length - 1 ? regexOf(part) : undefined;
      paths = paths.flatMap((folder) =>
        (wanted ? this.#namesIn(folder).filter((name) => wanted.test(name)) : [part]).map((name) => join(folder, name)),
      );
    }
    return paths.sort();
  }

  #namesIn(folder: string): readonly string[] {
    const names = this.#listed.get(folder) ?? list(this.disk, folder);
    this.#listed.set(folder, names);
    return names;
  }
}

function regexOf(part: string): RegExp {
  return new RegExp(`^${part.startsWith(".") ? "" : "(?!\\.)"}${globSource(part, "python")}$`, "s");
}

/** Recipes that are left out in silence would have their sources taken for unneeded, so only "not there" is quiet. */
function list(disk: Disk, folder: string): string[] {
  try {
    return disk.names(folder);
  } catch (cause) {
    if (["ENOENT", "ENOTDIR"].includes(errnoOf(cause) ?? "")) return [];
    throw new ParameterError(`The folder ${folder} may hold recipes, but cannot be listed: ${messageOf(cause)}`, {
      hint: "Make it readable, or move it out of the layer.",
      cause,
    });
  }
}
