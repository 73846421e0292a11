import { statSync } from "node:fs";
import { formatOf } from "./formats";

// Starting a worker takes as long as writing a thousand files, so the caller's own thread does what is smaller.

/** The most that is copied there, or comes out of a tar.gz. */
export const SMALL_CONTENT = 2 ** 20;
const SMALL_GZIP = 256 * 1024;

/** Whether a file is likely to need no worker. `name` decides its format. */
export function looksSmall(file: string, name: string): boolean {
  const isCopied = formatOf(name) === undefined;
  if (!isCopied && !/\.(tgz|tar\.gz)$/.test(name)) return false;
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= (isCopied ? SMALL_CONTENT : SMALL_GZIP);
  } catch {
    // The worker says what is wrong with it.
    return false;
  }
}
