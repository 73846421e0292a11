import { isAbsolute, relative, sep } from "node:path";

/** Whether `path` is `folder` or below it, by their names alone. */
export function isWithin(folder: string, path: string): boolean {
  const rest = relative(folder, path);
  return rest !== ".." && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}
