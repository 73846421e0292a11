import type { BigIntStats } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { globSource } from "@bb-fetch2/python-regex";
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
  // A pattern may begin and end at any slash of a name.
  const patterns = exclude.map((glob) => new RegExp(`(^|/)${globSource(glob, "c")}($|/)`, "s"));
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
