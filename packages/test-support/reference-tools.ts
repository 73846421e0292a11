import { unpack, type UnpackOptions } from "@bb-fetch2/unpack";
import { type Files, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pack } from "tar-stream";

export const TAR = "tar --extract --no-same-owner -f";

/** Runs a script in a folder, with `file` as `$1`. */
export function sh(cwd: string, script: string, file = ""): string {
  const env = { PATH: process.env.PATH, TZ: process.env.TZ, LC_ALL: "C.UTF-8", HOME: cwd };
  return execFileSync("sh", ["-ec", script, "sh", file], { cwd, env, encoding: "latin1", stdio: "pipe" });
}

/** The file `name`, which `script` makes from `files`. */
export function build(name: string, script: string, files: Files = {}): string {
  const file = join(tempDir(), name);
  sh(writeTree(tempDir(), files), script, file);
  return file;
}

export function save(name: string, content: Uint8Array | string): string {
  const file = join(tempDir(), name);
  writeFileSync(file, content);
  return file;
}

/** A source tree with one of everything, and `OLD` to give it old times and a hard link. */
export const PROJECT: Files = {
  "p/README": "Hello\n",
  "p/empty": "",
  "p/configure": { content: "#!/bin/sh\n", mode: 0o775 },
  "p/secret": { content: "s", mode: 0o400 },
  "p/setuid": { content: "u", mode: 0o4755 },
  "p/src/with space é.c": "int main;\n".repeat(500),
  "p/shared/": { mode: 0o1777 },
  "p/locked/": { mode: 0o555 },
  "p/locked/inside": "i",
  "p/latest": { symlink: "src" },
  "p/dangling": { symlink: "nowhere" },
};
export const OLD = "ln p/README p/again; find . -exec touch -h -d '2001-02-03 04:05:06.25' {} +;";

/** The kit's view of a tree, with the times of folders and links. A time of this run shows as "now". */
export function snapshot(dir: string) {
  const times = sh(dir, String.raw`find . -mindepth 1 -printf '%T@ %p\0'`)
    .split("\0")
    .filter(Boolean)
    .map((line) => {
      const [, time, path] = /^(\S+)\d{4} (.*)$/s.exec(line);
      return `${path} ${Math.abs(Date.now() / 1000 - Number(time)) < 600 ? "now" : time}`;
    });
  return { tree: readTree(dir, { modes: true, hardLinks: true }), times: times.sort() };
}

/** Expects `unpack` to leave what `command` leaves, in a folder that holds `before`. Gives our folder. */
export async function expectSameAs(command: string, file: string, options: UnpackOptions = {}, before: Files = {}) {
  const [ours, theirs] = [writeTree(tempDir(), before), writeTree(tempDir(), before)];
  sh(theirs, command, file);
  await unpack(file, ours, options);
  expect(snapshot(theirs).times).not.toEqual([]);
  expect(snapshot(ours)).toEqual(snapshot(theirs));
  return ours;
}

/** A tar with entries that no folder could give. */
export async function craftTar(...entries: ({ name: string; content?: string } & Record<string, unknown>)[]) {
  const archive = pack();
  for (const { content = "", ...header } of entries) archive.entry({ mtime: new Date(1e12), ...header }, content);
  archive.finalize();
  return save("crafted.tar", await buffer(archive));
}

/** A zip by Python's `zipfile`. `body` has `z`, and `add(name, data, **fields)`. */
export function craftZip(body: string): string {
  const script = `
import struct, sys, zipfile, zlib
def add(name, data=b"", mode=0o100644, **fields):
    info = zipfile.ZipInfo(name, (2001, 7, 3, 4, 5, 6))
    info.external_attr = mode << 16
    for key, value in fields.items(): setattr(info, key, value)
    z.writestr(info, data)
z = zipfile.ZipFile(sys.argv[1], "w")
${body}
z.close()`;
  return build("crafted.zip", 'python3 -W ignore make.py "$1"', { "make.py": script });
}

export async function withUmask(umask: number, body: () => Promise<unknown>) {
  const before = process.umask(umask);
  try {
    await body();
  } finally {
    process.umask(before);
  }
}

export const failure = (code: string, message: string | RegExp = "") => ({
  name: "UnpackError",
  code,
  message: expect.stringMatching(message),
});
