import { packFolder } from "@bb-fetch2/host-tools";
import { OLD, PROJECT, sh, snapshot } from "@bb-fetch2/test-support/reference-tools";
import { describeWith, tempDir, writeTree } from "bb-fetch2/testing";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const LONG = `${"folder/".repeat(30)}${"n".repeat(120)}`;
const FILES = {
  ...PROJECT,
  [`p/${LONG}`]: "long",
  "p/far": { symlink: LONG },
  "p/large": randomBytes(2.5e6),
  "p/.svn/entries": "e",
  "p/src/.svn/entries": "e",
  "p/src/a.o": "o",
  "p/src-b/svn.lock": "kept",
  "svn.lock": "",
};

/** Gives the tarball, and whether GNU tar was run to make it. */
async function packed(folder: string, options = {}) {
  const file = join(tempDir(), "a.tar.gz");
  const run = jest.fn(async ([tool, ...args], { cwd, input }) => execFileSync(tool, args, { cwd, input }));
  await packFolder(run as never, folder, file, options);
  return { file, byGnuTar: run.mock.calls.length > 0 };
}

function contentOf(file: string) {
  const dir = tempDir();
  sh(dir, 'tar -xpf "$1"', file);
  return { listing: sh(dir, 'tar --full-time -tvf "$1"', file), ...snapshot(dir) };
}

function folderWith(files) {
  const folder = writeTree(tempDir(), files);
  sh(folder, `mkfifo p/fifo; ${OLD}`);
  return folder;
}

describeWith("tar")("packFolder", () => {
  test.each([
    [{}, ".", {}],
    [{ entries: ["p/src/", "p/latest", "./svn.lock"] }, "p/src/ p/latest ./svn.lock", {}],
    [{ exclude: [".svn", "./svn.lock"] }, "--exclude=.svn --exclude=./svn.lock .", {}],
    [{ exclude: ["*.[!c]", "p/s?c-*", "README"] }, "--exclude='*.[!c]' --exclude='p/s?c-*' --exclude=README .", {}],
    [{ mtime: new Date(1e12), copyHardLinks: true }, "--mtime=@1000000000 --hard-dereference .", {}],
    [{ exclude: [".svn"], mtime: new Date(0) }, "--exclude=.svn --mtime=@0 .", { "p/caf\udce9": "x" }],
    [{}, ".", { "p/odd": { symlink: "caf\udce9" } }],
  ])("with %j packs what GNU tar does with %s", async (options, flags, notUtf8) => {
    const [folder, theirs] = [folderWith({ ...FILES, ...notUtf8 }), join(tempDir(), "a.tar.gz")];
    sh(folder, `tar -czf "$1" --sort=name --owner=oe:0 --group=oe:0 ${flags}`, theirs);
    const { file, byGnuTar } = await packed(folder, options);
    expect(contentOf(file)).toEqual(contentOf(theirs));
    expect(byGnuTar).toBe(Object.keys(notUtf8).length > 0);
  });

  test("gives equal bytes for equal content at one time", async () => {
    const bytes = async () => readFileSync((await packed(writeTree(tempDir(), FILES), { mtime: new Date(1e12) })).file);
    expect((await bytes()).equals(await bytes())).toBe(true);
  });

  test("fails for a missing entry, a full disk and an abort", async () => {
    const folder = writeTree(tempDir(), FILES);
    await expect(packed(folder, { entries: ["gone"] })).rejects.toMatchObject({ code: "ENOENT" });
    await expect(packFolder(jest.fn(), folder, "/dev/full")).rejects.toMatchObject({ code: "ENOSPC" });
    await expect(packed(folder, { signal: AbortSignal.abort("why") })).rejects.toBe("why");
  });
});
