import { existsSync, fstatSync, readlinkSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { RecipeOptions } from "@bb-fetch2/sdk";
import { shortPath } from "./output";

const HANDLER_FILE = "bb-fetch2-pins.inc";

/** The file that the shell has sent standard output to, where the system can tell. */
export function redirectedFile(): string | undefined {
  const link = "/proc/self/fd/1";
  return fstatSync(1).isFile() && existsSync(link) ? readlinkSync(link) : undefined;
}

/** BitBake reads no Python in a `.conf` file, so such a file gets the handler from beside it, as with `--output`. */
export function textFor(file: string | undefined, text: string): string {
  const [pins = "", handler] = text.split(/^(?=# This applies the pins)/m);
  if (!file?.endsWith(".conf") || handler === undefined) return text;
  const beside = join(dirname(file), HANDLER_FILE);
  if (!existsSync(beside)) writeFileSync(beside, handler);
  return `${pins}require ${HANDLER_FILE}\n`;
}

/**
 * Watches the files that the build reads, for locks that this run leaves out of account.
 *
 * @param place the file or layer that is written, unless the lock goes to standard output.
 */
export function watchLocks(place: string | undefined): { reading: RecipeOptions; warnings: Set<string> } {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  const redirected = place === undefined ? redirectedFile() : undefined;
  const warnings = new Set<string>();

  function editText(text: string, file: string): string {
    if (redirected && text === "" && real(file) === redirected) {
      warnings.add(
        `The build includes ${shortPath(file)}, which the shell has just emptied, so any pins that it had are lost or made anew. Use --output to keep them.`,
      );
    }
    if (!/^#\s*bb-fetch2 lock, format /m.test(text)) return text;
    const lock = file.replace(/\/recipes-locked\/.*/, "");
    const flag = `${lock === file ? "--output" : "--to-layer"} ${shortPath(lock)}`;
    const isOwn = place !== undefined && (real(file) + sep).startsWith(real(place) + sep);
    const what = place === undefined ? "are not printed again. To add to them" : "are not moved. To move them";
    if (!isOwn) warnings.add(`The build includes the pins of ${shortPath(lock)}, which ${what}, use ${flag}.`);
    return text;
  }
  return { reading: { editText }, warnings };
}
