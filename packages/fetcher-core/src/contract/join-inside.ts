import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "@bb-fetch2/dl-dir";
import { ParameterError, UnpackError } from "@bb-fetch2/errors";
import { resolveInside } from "@bb-fetch2/unpack";

/**
 * Joins text from a URL to a folder of the cache, and refuses what would lead out of it, be it through a symlink. The
 * last part may itself be a link, as BitBake leaves for a mirror's file.
 *
 * @example
 * const checkout = joinInside(join(context.dlDir, "svn"), url.host, module);
 */
export function joinInside(folder: string, ...parts: string[]): string {
  const root = resolve(folder);
  const path = resolve(root, join(...parts));
  if (path === root || !isWithin(root, path)) throw outside(root, parts);
  try {
    return dirname(path) === root ? path : join(resolveInside(root, dirname(path)), basename(path));
  } catch (cause) {
    throw cause instanceof UnpackError ? outside(root, parts, cause) : cause;
  }
}

function outside(root: string, parts: string[], cause?: unknown): ParameterError {
  return new ParameterError(`"${parts.join("/")}" does not name a place inside ${root}.`, {
    code: "PATH_ESCAPE",
    hint: 'Use a relative name, without "..", that passes through no symlink to another place.',
    cause,
  });
}
