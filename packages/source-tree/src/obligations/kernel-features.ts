import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isFile } from "../files/is-file";

const NAMES_FILE = /^[ \t]*(?:patch|include|(?:force[ \t]+)?kconf[ \t]+\S+)[ \t]+["']?([^\s"']+)/gm;

/**
 * The patches, fragments and further features that a kernel feature (an `.scc` file) takes from its own folder, relative
 * to that. They are built into the kernel though `SRC_URI` need not name them. Any other is in the kernel's metadata.
 */
export function filesOfFeature(feature: string): string[] {
  const top = dirname(feature);
  const found = new Set([feature]);
  for (const file of found) {
    if (!file.endsWith(".scc") || !isFile(file)) continue;
    for (const [, name = ""] of readFileSync(file, "utf8").matchAll(NAMES_FILE)) {
      const path = [dirname(file), top].map((folder) => join(folder, name)).find(isFile);
      if (path?.startsWith(`${top}/`)) found.add(path);
    }
  }
  return [...found].slice(1).map((path) => relative(top, path));
}
