import { chmod, readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import type { Release } from "@bb-fetch2/releases";

export const EXACT_VERSION = /^\d+\.\d+\.\d+(-[\da-z.-]+)?(\+[\da-z.-]+)?$/i;
const PACKAGE_NAME = /^(?:@([\w~-][\w.~-]*)\/)?([\w~][\w.~-]*)$/;

/**
 * A package's tarball in `DL_DIR`. BitBake turns a scope's `/` into `-`, which gives `@a-b/c` the name of `@a/b-c`. So
 * a scope that is more than letters and digits is kept as it is, and ended by `+`.
 */
export function tarballName(name: string, version: string, release?: Release): string {
  const { scope, base } = split(name);
  const simplified = (text: string): string => text.toLowerCase().replace(/[^a-z0-9-]|^-+|-+$/g, "");
  // The releases that still fetch from npm must find the file, so their names are kept, though two may clash.
  const joined = scope === undefined ? base : `${scope}-${base}`;
  if (release?.npmNames === "punctuated") return `npm2/${joined}-${version}.tgz`;
  if (release?.npmNames === "plain") return `npm2/${simplified(simplified(joined))}-${version}.tgz`;
  const prefix = scope === undefined ? "" : `@${scope}${/^[a-z0-9]+$/.test(scope) ? "-" : "+"}`;
  return `npm2/${prefix}${simplified(base)}-${version}.tgz`;
}

/** Where most registries keep a release. Mirror rules go by this address, so that no registry has to be asked. */
export function tarballUrl(registry: string, name: string, version: string): string {
  return `${registry.replace(/\/+$/, "")}/${name}/-/${split(name).base}-${version.replace(/\+.*/, "")}.tgz`;
}

function split(name: string): { scope: string | undefined; base: string } {
  const [, scope, base] = PACKAGE_NAME.exec(name) ?? [];
  if (base) return { scope, base };
  throw new ParameterError(`"${name}" is not the name of an npm package.`, { hint: "Write name, or @scope/name." });
}

/** Unpacks a tarball without its top folder. No script of the package runs. */
export async function unpackPackage(tarball: string, folder: string, context: UnpackContext): Promise<void> {
  await context.extract(tarball, folder, { name: "package.tar.gz", striplevel: 1 });
  await openFolders(folder);
}

/** Packages that were packed on Windows may have folders that nobody can enter. */
async function openFolders(folder: string): Promise<void> {
  const { mode } = await stat(folder);
  if (!(mode & 0o100)) await chmod(folder, mode | ((mode & 0o444) >> 2) | 0o100);
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) await openFolders(join(folder, entry.name));
  }
}
