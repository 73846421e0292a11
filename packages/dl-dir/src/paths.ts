import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Whether `path` is `folder` or below it, by their names alone. */
export function isWithin(folder: string, path: string): boolean {
  const rest = relative(folder, path);
  return rest !== ".." && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

/** Whether emptying `folder` would remove `path`, or a link on the way to it, however the two are named. */
export function reallyContains(folder: string, path: string): boolean {
  const real = realPathOf(folder);
  if (isWithin(real, realPathOf(path))) return true;
  for (let step = resolve(path); step !== dirname(step); step = dirname(step)) {
    const link = join(realPathOf(dirname(step)), basename(step));
    if (link !== real && isWithin(real, link)) return true;
  }
  return false;
}

/** Resolves the links in as much of a path as exists. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    return absolute === dirname(absolute) ? absolute : join(realPathOf(dirname(absolute)), basename(absolute));
  }
}
