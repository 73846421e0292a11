import type { BigIntStats } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import type { PackOptions } from "./types";

export interface Member {
  /** As it is to be in the archive. */
  readonly name: Buffer;
  readonly path: Buffer;
  readonly stats: BigIntStats;
}

/** What `tar --sort=name --exclude=…` would pack, in its order. */
export async function listMembers(
  folder: string,
  { entries = ["."], exclude = [], signal }: PackOptions & { readonly signal?: AbortSignal },
): Promise<Member[]> {
  const patterns = exclude.map(excludePattern);
  async function below(name: Buffer): Promise<Member[]> {
    signal?.throwIfAborted();
    if (patterns.some((pattern) => pattern.test(name.toString()))) return [];
    const path = name.indexOf("/") === 0 ? name : Buffer.concat([Buffer.from(`${folder}/`), name]);
    const stats = await lstat(path, { bigint: true });
    const children = stats.isDirectory() ? (await readdir(path, "buffer")).sort((a, b) => a.compare(b)) : [];
    const rest = await Promise.all(children.map((child) => below(Buffer.concat([name, Buffer.from("/"), child]))));
    return stats.isSocket() ? [] : [{ name, path, stats }, ...rest.flat()];
  }
  return (await Promise.all(entries.map((entry) => below(Buffer.from(entry.replace(/(?<=.)\/+$/, "")))))).flat();
}

/** A shell's pattern whose wildcards match slashes too. It may begin and end at any slash of a name. */
function excludePattern(glob: string): RegExp {
  const source = glob.replace(/\[([!^]?)(\]?[^\]]*)\]|\\?[^]/g, (token, not?: string, set?: string) => {
    if (set) return `[${not ? "^" : ""}${set.replace(/[\\\]]/g, "\\$&")}]`;
    return token === "*" ? ".*" : token === "?" ? "." : token.replace(/^\\(?=.)/, "").replace(/\W/g, "\\$&");
  });
  return new RegExp(`(^|/)${source}($|/)`, "s");
}
