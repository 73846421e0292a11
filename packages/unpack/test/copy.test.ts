import { copy, unpack } from "@bb-fetch2/unpack";
import { readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { linkSync, statSync } from "node:fs";
import { join } from "node:path";
import { build, expectSameAs, failure, OLD, PROJECT, withUmask } from "@bb-fetch2/test-support/reference-tools";

const CP = 'cp --force --preserve=timestamps --no-dereference --recursive -H "$1" .';

testWith("cp").each([0o022, 0o077])("a folder is copied as by cp, under the umask %i", async (umask) => {
  const files = { ...PROJECT, "p/caf\udce9": "x", "p/big": Buffer.alloc(3e6, "abcdefg") };
  const folder = build("p", `mkfifo p/fifo; ${OLD} mv p "$1"`, files);
  await withUmask(umask, () => expectSameAs(CP, folder));
});

testWith("cp")("a folder is merged as by cp", async () => {
  const before = {
    "p/": { mode: 0o700 },
    "p/other": "stays",
    "p/README": { content: "old", mode: 0o755 },
    "p/configure": { content: "old", mode: 0o444 },
    "p/secret": { symlink: "../target" },
    "p/latest": "a file",
    target: "old",
  };
  await expectSameAs(CP, build("p", `${OLD} mv p "$1"`, PROJECT), {}, before);
});

testWith("cp")("a link that is named is followed", async () => {
  await expectSameAs(CP, build("fix.patch", 'ln -s "$PWD/real" "$1"', { real: "patch" }));
});

test("copy writes to the exact path, and creates its parents", async () => {
  const [from, root] = [writeTree(tempDir(), { "a.tar.gz": "not unpacked", "d/x": "x" }), tempDir()];
  await copy(join(from, "a.tar.gz"), join(root, "new/deep/b"));
  await copy(join(from, "d"), root, { root });
  expect(readTree(root)).toEqual({ "new/deep/b": "not unpacked", x: "x" });
});

test("a file is not copied onto itself", async () => {
  const dir = writeTree(tempDir(), { a: "x", link: { symlink: "a" } });
  linkSync(join(dir, "a"), join(dir, "hard"));
  const before = statSync(join(dir, "a")).ctimeMs;
  await unpack(join(dir, "a"), dir);
  for (const name of ["link", "hard"]) await copy(join(dir, "a"), join(dir, name));
  expect(statSync(join(dir, "a")).ctimeMs).toBe(before);
  expect(readTree(dir)).toEqual({ a: "x", hard: "x", link: { symlink: "a" } });
});

test.each([
  ["d", "d/inner", "into itself"],
  ["d", "file", "cannot replace a file"],
  ["file", "d", "cannot replace a folder"],
  ["absent", "new", "no such file"],
])("copying %s to %s is refused, and nothing is lost", async (from, to, message) => {
  const files = { "d/x": "x", file: "f" };
  const dir = writeTree(tempDir(), files);
  await expect(copy(join(dir, from), join(dir, to))).rejects.toMatchObject(failure("UNPACK_FAILED", message));
  expect(readTree(dir)).toEqual(files);
});
