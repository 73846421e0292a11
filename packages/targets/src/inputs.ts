import { realpathSync } from "node:fs";
import type { Input } from "@bb-fetch2/python";

/** What an answer rests on, for a watcher. The paths are absolute and sorted. */
export interface BuildInputs {
  /** The files that were read or found, and where one is reached through a link, its real path too. */
  readonly files: readonly string[];
  /** The folders whose lists of names count. */
  readonly folders: readonly string[];
  /** The paths that were looked for in vain. The answer may change if one comes to exist. */
  readonly missing: readonly string[];
}

export function pathsIn(inputs: Iterable<Input>): BuildInputs {
  const [files, folders, missing] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { kind, name, found } of inputs) {
    if (["variable", "day", "time", "state", "real path"].includes(kind)) continue;
    const isType = kind === "type" || kind === "own type";
    // A pattern such as `*/*.bb` also tries to list the files that its first part matches.
    if (found === "\0ENOTDIR") continue;
    if (found.startsWith("\0") || (isType && found === "absent")) missing.add(name);
    else if (kind === "names" || kind === "entries" || (isType && found === "folder")) folders.add(name);
    else files.add(name);
  }
  for (const path of [...files]) files.add(realPathOf(path));
  return {
    files: [...files].filter((path) => !folders.has(path)).sort(),
    folders: [...folders].sort(),
    missing: [...missing].sort(),
  };
}

/** A watcher of a link's folder hears nothing of an edit of the file that it leads to. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
