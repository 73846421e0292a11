import { existsSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isWithin } from "@bb-fetch2/dl-dir";
import { BBFetchException, UnpackError } from "@bb-fetch2/errors";
import { releaseOf } from "@bb-fetch2/releases";
import { resolveInside } from "@bb-fetch2/unpack";

/**
 * Where the folders of a recipe's build are in our tree. `root` stands for the folder that `do_unpack` unpacks into.
 * The recipe keeps its own paths where it can, since a value that was expanded early would not follow a change.
 */
export class Layout {
  /** `S` as the recipe has it, if that is outside the recipe's own folders. Another recipe or a task fills it. */
  readonly sharedSource: string | undefined;
  /** The build's folders that `root` stands for, innermost first. */
  readonly #theirs: readonly string[];
  readonly #written: string | undefined;

  /** Sets `WORKDIR` and `UNPACKDIR` in `d` where it has no use for its own. */
  constructor(
    private readonly d: DataStore,
    readonly root: string,
  ) {
    const variables = ["UNPACKDIR", "WORKDIR"];
    const unpackFolder = releaseOf(d)?.unpackFolder;
    if (!unpackFolder || !folderIn(d, unpackFolder)) for (const name of variables) d.setVar(name, root);
    const [unpackDir, workDir] = variables.map((name) => folderIn(d, name));
    // The parts of gcc unpack nothing, and name the folder of the recipe that does.
    const isAnothers = unpackDir && workDir && !isWithin(workDir, unpackDir) && !d.getVar("SRC_URI")?.trim();
    this.#theirs = [root, isAnothers ? undefined : unpackDir, workDir].filter((folder) => folder !== undefined);
    const written = d.getVar("S");
    this.#written = written ? this.#moved(resolve(root, written)) : undefined;
    this.sharedSource = written && !this.#written ? written : undefined;
  }

  /** `S`. Where the recipe does not say, it is told by what has been unpacked. */
  get sourceDir(): string {
    if (this.#written) return resolveInside(this.root, this.#written);
    const usual = [this.d.getVar("BP"), "git"].flatMap((name) => (name ? [join(this.root, name)] : []));
    return resolveInside(this.root, usual.find((path) => existsSync(path)) ?? ".");
  }

  /** Whether an absolute path is one of the recipe's own, and not a layer's. */
  owns(path: string): boolean {
    return this.#moved(path) !== undefined;
  }

  /** The place in the tree of a path that is absolute or relative to `S`, unless it or a link on it leads outside. */
  find(path: string): string | undefined {
    const wanted = isAbsolute(path) ? this.#moved(path) : join(this.sourceDir, path);
    try {
      return wanted && resolveInside(this.root, wanted);
    } catch (error) {
      if (error instanceof UnpackError) return undefined;
      throw error;
    }
  }

  #moved(path: string): string | undefined {
    const folder = this.#theirs.find((candidate) => isWithin(candidate, path));
    if (folder) return join(this.root, relative(folder, path));
    const { sharedSource } = this;
    return sharedSource && isWithin(sharedSource, path)
      ? join(this.sourceDir, relative(sharedSource, path))
      : undefined;
  }
}

function folderIn(d: DataStore, variable: string): string | undefined {
  try {
    const folder = d.getVar(variable);
    return folder && isAbsolute(folder) && !folder.includes("${") ? folder : undefined;
  } catch (error) {
    // It holds the version, which may hold a floating revision.
    if (error instanceof BBFetchException) return undefined;
    throw error;
  }
}
