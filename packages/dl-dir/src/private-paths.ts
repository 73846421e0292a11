import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isWritable } from "./files";
import { PRIVATE_FOLDER } from "./folders";

/** A path in the part of `DL_DIR` that BitBake does not know. */
export function privatePath(
  dlDir: string,
  area: "mirror" | "origins" | "recipes" | "revisions" | "trash",
  name = "",
): string {
  return join(dlDir, PRIVATE_FOLDER, "v1", area, name);
}

/** A path for unfinished work. Where the shared folder is closed to us, we have one of our own beside it. */
export function workPath(dlDir: string, area: "partial" | "scratch", name = ""): string {
  const shared = join(dlDir, PRIVATE_FOLDER, "v1", area);
  const nearest = [shared, dirname(shared), join(dlDir, PRIVATE_FOLDER)].find((folder) => existsSync(folder));
  if (nearest === undefined || isWritable(nearest)) return join(shared, name);
  return join(dlDir, `${PRIVATE_FOLDER}-${process.getuid?.()}`, "v1", area, name);
}

/** Whether a path is in one of these folders. */
export function isPrivate(dlDir: string, path: string): boolean {
  return /^\.bb-fetch2(-\d+)?(\/|$)/.test(relative(dlDir, path));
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
