import { isAbsolute, join, relative } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isWithin } from "@bb-fetch2/dl-dir";
import { releaseOf } from "@bb-fetch2/releases";

/**
 * Recipes write `destsuffix=${S}/lib`, an absolute path in the folder that their build unpacks into. Where we unpack
 * elsewhere, this gives the same place under `root`. Any other path stays as it is.
 */
export function relocate(path: string, root: string, d: DataStore): string {
  if (isWithin(root, path)) return path;
  const variable = releaseOf(d)?.unpackFolder;
  const folder = variable && d.getVar(variable);
  return folder && isAbsolute(folder) && isWithin(folder, path) ? join(root, relative(folder, path)) : path;
}
