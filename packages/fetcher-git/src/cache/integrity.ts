import { createHash } from "node:crypto";
import type { Hash } from "node:crypto";
import { constants, createReadStream, statSync } from "node:fs";
import { copyFile, link, mkdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { createInflate } from "node:zlib";
import { hashFile, statOf } from "@bb-fetch2/dl-dir";
import { errnoOf } from "@bb-fetch2/errors";
import { filesUnder, textOf } from "./refs";

const PACK = /^(objects\/pack\/.*-([0-9a-f]{40}|[0-9a-f]{64}))\.(?:pack|idx)$/;
const LOOSE_OBJECT = /^objects\/([0-9a-f]{2})\/([0-9a-f]{38}|[0-9a-f]{62})$/;
const ANNEX_KEY = /^(MD5|SHA1|SHA256|SHA384|SHA512)E?-.*?--([0-9a-f]+)/;
const READ_BYTES = 1 << 20;

/** A file with some of a repository's content. */
export interface StoredFile {
  /** Its place in a repository, such as `objects/pack/pack-<hash>.pack`. */
  readonly name: string;
  readonly path: string;
}

/** The packs and loose objects of a repository, with those that it borrows through `alternates`. */
export function objectFiles(gitDir: string): StoredFile[] {
  const folders = [join(gitDir, "objects")];
  for (const folder of folders) {
    const lines = textOf(join(folder, "info/alternates")).split("\n").filter(Boolean);
    folders.push(...lines.map((line) => resolve(folder, line)).filter((other) => !folders.includes(other)));
  }
  return folders.flatMap((folder) => {
    const names = new Set(
      filesUnder(dirname(folder), basename(folder)).map((path) => path.replace(/^[^/]*/, "objects")),
    );
    const isWholePack = (name: string): boolean =>
      ["pack", "idx"].every((ending) => names.has(`${PACK.exec(name)?.[1]}.${ending}`));
    const wanted = [...names].filter((name) => LOOSE_OBJECT.test(name) || isWholePack(name));
    return wanted.map((name) => ({ name, path: join(folder, name.slice("objects/".length)) }));
  });
}

/** The content that Git LFS and git-annex keep beside git's objects. */
export function largeFiles(gitDir: string): StoredFile[] {
  const lfs = filesUnder(gitDir, "lfs/objects").filter((name) => /\/[0-9a-f]{64}$/.test(name));
  return [...lfs, ...filesUnder(gitDir, "annex/objects")].map((name) => ({ name, path: join(gitDir, name) }));
}

/** Adds the files that a repository lacks. They never change, so a hard link is as good as a copy. */
export async function addFiles(gitDir: string, files: readonly StoredFile[]): Promise<void> {
  for (const { name, path } of files) {
    const target = join(gitDir, name);
    if (statOf(target)?.size === statSync(path).size) continue;
    await mkdir(dirname(target), { recursive: true });
    await link(path, target).catch(async () => {
      // Content counts as present by its name, so half a copy must never have that name.
      const unfinished = join(gitDir, "bb-fetch2-copy.tmp");
      await rm(unfinished, { force: true });
      await copyFile(path, unfinished, constants.COPYFILE_FICLONE);
      await rename(unfinished, target);
    });
  }
}

/**
 * Says which file of a repository no longer matches the hash that it carries, if any. This finds a changed byte at the
 * speed of the disk, where a full `git fsck` would unpack every object.
 */
export async function findDamage(gitDir: string, signal: AbortSignal): Promise<string | undefined> {
  for (const file of [...objectFiles(gitDir), ...largeFiles(gitDir)]) {
    if (!(await isSound(file, signal))) return `Its file ${file.name} does not match its hash.`;
  }
  return undefined;
}

async function isSound({ name, path }: StoredFile, signal: AbortSignal): Promise<boolean> {
  const pack = PACK.exec(name)?.[2];
  if (pack) return endsInItsHash(path, pack.length / 2, signal);
  const object = LOOSE_OBJECT.exec(name)?.slice(1).join("");
  if (object) return inflatesTo(path, object, signal);
  const [, kind, hex] = name.startsWith("lfs/")
    ? ["", "sha256", basename(name)]
    : (ANNEX_KEY.exec(basename(name)) ?? []);
  const algorithm = kind?.toLowerCase();
  return !algorithm || (await hashFile(path, [algorithm], signal))[algorithm] === hex;
}

/** A pack and its index each end in the hash of all that comes before. */
async function endsInItsHash(path: string, hashBytes: number, signal: AbortSignal): Promise<boolean> {
  const start = statSync(path).size - hashBytes;
  if (start <= 0) return false;
  const hash = hashOfLength(hashBytes);
  const body = createReadStream(path, { end: start - 1, highWaterMark: READ_BYTES, signal });
  for await (const chunk of body) hash.update(chunk as Buffer);
  return hash.digest().equals(Buffer.concat((await createReadStream(path, { start }).toArray()) as Buffer[]));
}

async function inflatesTo(path: string, hex: string, signal: AbortSignal): Promise<boolean> {
  const hash = hashOfLength(hex.length / 2);
  const update = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    for await (const chunk of chunks) hash.update(chunk);
  };
  try {
    await pipeline(createReadStream(path), createInflate(), update, { signal });
  } catch (error) {
    if (errnoOf(error)?.startsWith("Z_")) return false;
    throw error;
  }
  return hash.digest("hex") === hex;
}

function hashOfLength(bytes: number): Hash {
  return createHash(bytes === 20 ? "sha1" : "sha256");
}
