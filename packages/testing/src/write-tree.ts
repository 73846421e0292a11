import { ParameterError } from "@bb-fetch2/errors";
import { chmodSync, lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { encodeName } from "./file-names";

/** A file's content, a file or folder with a mode, or a symbolic link. */
export type FileSpec =
  | string
  | Uint8Array
  | { readonly content?: string | Uint8Array; readonly mode?: number }
  | { readonly symlink: string };

/** Files by relative path. A path that ends in `/` is a folder: `{ "empty/": {} }`. */
export type Files = Readonly<Record<string, FileSpec>>;

/**
 * Writes files under `dir`, replacing any of the same name, and returns `dir`. Whatever the umask, files get the mode
 * 644 and new folders 755 unless one is given.
 *
 * @example
 * const dir = writeTree(tempDir(), {
 *   "src/main.c": "int main;",
 *   configure: { content: "#!/bin/sh\n", mode: 0o755 },
 *   latest: { symlink: "src" },
 *   "empty/": {},
 * });
 */
export function writeTree(dir: string, files: Files): string {
  const folderModes: [path: string, mode: number][] = [];
  makeFolder(resolve(dir));
  for (const [name, spec] of Object.entries(files)) {
    const path = pathWithin(dir, name);
    const entry = typeof spec === "string" || ArrayBuffer.isView(spec) ? { content: spec, mode: undefined } : spec;
    if (name.endsWith("/") && !("symlink" in entry)) {
      makeFolder(path);
      if (entry.mode !== undefined) folderModes.push([path, entry.mode]);
      continue;
    }
    makeFolder(dirname(path));
    const target = encodeName(path);
    rmSync(target, { force: true });
    if ("symlink" in entry) {
      symlinkSync(encodeName(entry.symlink), target);
    } else {
      writeFileSync(target, entry.content ?? "");
      chmodSync(target, entry.mode ?? 0o644);
    }
  }
  // Last and deepest first, as a mode may forbid going into the folder.
  for (const [path, mode] of folderModes.sort(([a], [b]) => b.length - a.length)) chmodSync(encodeName(path), mode);
  return dir;
}

/** The absolute path of `name`, which has to stay inside `dir`. */
export function pathWithin(dir: string, name: string): string {
  const path = resolve(join(dir, name));
  const inside = relative(dir, path);
  if (name.startsWith("/") || inside === "" || inside.split("/")[0] === "..") {
    throw new ParameterError(`"${name}" does not name a file inside the folder.`, {
      hint: 'Use a relative path such as "src/main.c".',
    });
  }
  return path;
}

function makeFolder(path: string): void {
  const bytes = encodeName(path);
  if (lstatSync(bytes, { throwIfNoEntry: false })) return;
  makeFolder(dirname(path));
  mkdirSync(bytes);
  chmodSync(bytes, 0o755);
}
