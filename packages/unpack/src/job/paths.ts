import { errnoOf, UnpackError } from "@bb-fetch2/errors";
import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { join, resolve } from "node:path";

/** A path with one character for each byte, so that names that are not UTF-8 survive. */
export type BytePath = string;

const NOT_ASCII = /[\u0080-\uffff]/;
/** Linux gives up after as many. */
const MAX_LINKS = 40;

export function toBytes(text: string): BytePath {
  return NOT_ASCII.test(text) ? Buffer.from(text).toString("latin1") : text;
}

export function toText(path: BytePath): string {
  return NOT_ASCII.test(path) ? Buffer.from(path, "latin1").toString() : path;
}

/** The form that `node:fs` takes. */
export function toFs(path: BytePath): string | Buffer {
  return NOT_ASCII.test(path) ? Buffer.from(path, "latin1") : path;
}

/** A name as a message shows it. */
export function quote(path: BytePath): string {
  return JSON.stringify(toText(path));
}

export function childOf(folder: BytePath, name: BytePath): BytePath {
  return folder === "/" ? `/${name}` : `${folder}/${name}`;
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ""));
}

/** What is at a path, without following a link there. */
export function inspect(path: BytePath): Stats | undefined {
  try {
    return lstatSync(toFs(path), { throwIfNoEntry: false });
  } catch (error) {
    if (errnoOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Where `path` leads from the link-free folder `start`. Unlike `realpath`, it goes on past what does not exist. */
export function follow(start: BytePath, path: BytePath): BytePath {
  const ahead = path.split("/").reverse();
  let here = path.startsWith("/") ? "/" : start;
  let links = 0;
  for (let part = ahead.pop(); part !== undefined; part = ahead.pop()) {
    if (part === "" || part === ".") continue;
    const next = part === ".." ? here.slice(0, here.lastIndexOf("/")) || "/" : childOf(here, part);
    if (!inspect(next)?.isSymbolicLink()) {
      here = next;
      continue;
    }
    if (++links > MAX_LINKS) throw new UnpackError(`The symbolic links at ${quote(next)} form a loop.`);
    const target = readlinkSync(toFs(next), "latin1");
    if (target.startsWith("/")) here = "/";
    ahead.push(...target.split("/").reverse());
  }
  return here;
}

export function escapeError(path: BytePath, root: BytePath): UnpackError {
  return new UnpackError(`${quote(path)} leads outside ${quote(root)}.`, {
    code: "PATH_ESCAPE",
    hint: 'Nothing is written outside that folder. Look for ".." in the path, or a symbolic link on its way.',
  });
}

/**
 * The absolute form of `path`, which is relative to `root` or absolute, spelled under `root` as given. Neither has to
 * exist.
 *
 * @throws UnpackError with the code `PATH_ESCAPE` if the path, or a symbolic link on it, leads outside `root`.
 * @example
 * resolveInside("/build/work", "src/lib"); // "/build/work/src/lib"
 * resolveInside("/build/work", "../etc"); // throws
 */
export function resolveInside(root: string, path: string): string {
  if (path.includes("\0")) throw new UnpackError(`The path ${JSON.stringify(path)} holds a NUL character.`);
  const base = resolve(root);
  const wanted = resolve(base, path);
  const realBase = follow("/", toBytes(base));
  const real = follow("/", toBytes(wanted));
  if (!isWithin(realBase, real)) throw escapeError(toBytes(path), toBytes(base));
  return isWithin(base, wanted) ? wanted : join(base, toText(real.slice(realBase.length)));
}
