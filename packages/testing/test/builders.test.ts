import { makeGitRepo, makeTarball, makeZip, readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { execFileSync } from "node:child_process";

const files = { "p/a[1].txt": "a", "-v": { content: "b", mode: 0o755 }, link: { symlink: "p" }, "empty/": {} };
const reversed = Object.fromEntries(Object.entries(files).reverse());
const exactly = (dir) => readTree(dir, { modes: true, ignore: ["archive"] });

testWith("tar", "gzip", "bzip2", "xz", "zstd").each([
  ["none", "2d76"],
  ["gz", "1f8b"],
  ["bz2", "425a"],
  ["xz", "fd37"],
  ["zst", "28b5"],
])("a tarball with compression %s is reproducible and unpacks", (compression, magic) => {
  const archive = makeTarball(files, { compression });
  expect(archive.toString("hex", 0, 2)).toBe(magic);
  expect(makeTarball(reversed, { compression })).toEqual(archive);
  const cwd = writeTree(tempDir(), { archive });
  execFileSync("tar", ["-xpf", "archive"], { cwd });
  expect(exactly(cwd)).toEqual(exactly(writeTree(tempDir(), files)));
  expect(readTree(cwd, { times: true })["-v"].mtime).toBe(Date.UTC(2020) / 1000);
});

testWith("zip", "unzip")("a zip file is reproducible and unpacks", () => {
  const archive = makeZip(files);
  expect(makeZip(reversed)).toEqual(archive);
  const cwd = writeTree(tempDir(), { archive });
  execFileSync("unzip", ["-q", "archive"], { cwd });
  expect(exactly(cwd)).toEqual(exactly(writeTree(tempDir(), files)));
});

testWith("git")("a git repository takes commits, deletions and tags", () => {
  const repo = makeGitRepo(files, { branch: "dev" });
  expect(repo.url).toBe(`git://${repo.path};protocol=file;branch=dev`);
  expect(makeGitRepo(files).head).toBe(repo.head);
  const second = repo.commit({ "-v": null, p: null, b: "2" });
  expect(repo.head).toBe(second);
  expect(repo.git("ls-tree", "--name-only", "dev")).toBe("b\nlink");
  expect(repo.tag("light")).toBe(second);
  expect(repo.git("cat-file", "-t", repo.tag("v1", { annotated: true }))).toBe("tag");
  expect(() => repo.git("checkout", "nowhere")).toThrow("did not match");
  expect(makeGitRepo({}, { objectFormat: "sha256" }).head).toHaveLength(64);
});
