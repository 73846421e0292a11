import { cleanup, readTree, sha256, tempDir, writeTree } from "bb-fetch2/testing";
import { existsSync, linkSync, utimesSync } from "node:fs";

test("a tree reads back as it was written", () => {
  const files = { "a/b.txt": "é\n", link: { symlink: "a" }, "empty/": {}, "caf\udce9/\u{1f480}": "" };
  expect(readTree(writeTree(tempDir(), files))).toStrictEqual(files);
});

test("binary and huge files show as digests", () => {
  const [binary, huge] = [Buffer.of(0, 255), "x".repeat(3_000_000)];
  expect(readTree(writeTree(tempDir(), { binary, huge }))).toEqual({
    binary: { sha256: sha256(binary), size: 2 },
    huge: { sha256: sha256(huge), size: 3_000_000 },
  });
});

test("modes, times and hard links show on request, and ignored names do not", () => {
  const dir = writeTree(tempDir(), { "d/a": { content: "x", mode: 0o750 }, "d/.git/HEAD": "" });
  linkSync(`${dir}/d/a`, `${dir}/b`);
  utimesSync(`${dir}/b`, 5, 5);
  const file = { content: "x", mode: 0o750, mtime: 5, hardLinks: ["b", "d/a"] };
  const tree = readTree(dir, { modes: true, times: true, hardLinks: true, ignore: [".git"] });
  expect(tree).toEqual({ b: file, "d/": { mode: 0o755 }, "d/a": file });
});

test("a path that leaves the folder is refused", () => {
  expect(() => writeTree(`${tempDir()}/inner`, { "../x": "" })).toThrow("inside the folder");
});

test("cleanup removes folders, read-only ones too", async () => {
  const dir = writeTree(tempDir(), { "locked/": { mode: 0o500 }, "locked/a": "" });
  await cleanup();
  expect(existsSync(dir)).toBe(false);
});
