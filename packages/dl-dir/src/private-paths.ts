import { createHash } from "node:crypto";
import { join, relative } from "node:path";

/** A path in the part of `DL_DIR` that BitBake does not know. */
export function privatePath(
  dlDir: string,
  area: "mirror" | "origins" | "partial" | "recipes" | "revisions" | "scratch",
  name = "",
): string {
  return join(dlDir, ".bb-fetch2", "v1", area, name);
}

/** A short file name for any text. It shows nothing of the text. */
export function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

/** The name under which the private folders know a source. It survives a move of `DL_DIR`. */
export function sourceKey(dlDir: string, localpath: string): string {
  return keyOf(relative(dlDir, localpath));
}

/** The record of the URLs that gave a cached file. It goes when that file goes. */
export function originsPath(dlDir: string, localpath: string): string {
  return privatePath(dlDir, "origins", `${sourceKey(dlDir, localpath)}.json`);
}
