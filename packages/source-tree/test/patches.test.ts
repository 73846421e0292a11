import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { extractSource } from "bb-fetch2";
import {
  describeWith,
  makeGitRepo,
  readTree,
  sha256,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import fc from "fast-check";
import { creates, diff, extracted, lines, mail, recipeWith } from "./support";

const SEVEN = lines(1, 2, 3, 4, 5, 6, 7);
const FOUR = diff("f", [" 1", " 2", " 3", "-4", "+four", " 5", " 6", " 7"]);
const PATCHED = SEVEN.replace("4", "four");

describeWith("patch", "git").each(["quilt", "patch", "git"])("PATCHTOOL = %s", (tool) => {
  const apply = (source, patches, more = "") => extracted(source, patches, `PATCHTOOL = "${tool}"\n${more}`);

  test("applies patches in order, with their parameters, and leaves no bookkeeping", async () => {
    const second = diff("f", [" 3", "-four", "+FOUR", " 5"], { at: 3, from: "f", to: "f" });
    const server = await startServer({ "/remote.patch": creates("remote") });
    const tree = await apply(
      { f: `0\n${SEVEN}`, "lib/g": "g\n" },
      {
        "1.patch": FOUR,
        "2.diff.gz;striplevel=0": gzipSync(second),
        "sub/3.txt;apply=yes;patchdir=lib": diff("g", ["-g", "+G"]),
        "4.patch;apply=no": creates("unwanted"),
        "5.patch;maxver=0.9": creates("outdated"),
        "empty.patch": "",
      },
      `SRC_URI += "${server.url}/remote.patch;sha256sum=${sha256(creates("remote"))}"`,
    );
    expect(tree).toMatchObject({ ok: true, notRun: [], statuses: Array(5).fill("applied") });
    expect(tree.files).toEqual({ f: `0\n${SEVEN.replace("4", "FOUR")}`, "lib/g": "G\n", remote: "new\n" });
  });

  test("says which hunk needs fuzz, which counts only under ERROR_QA", async () => {
    const source = { f: SEVEN.replace("1", "one") };
    const tree = await apply(source, { "1.patch": FOUR });
    expect(tree.patches[0]).toMatchObject({ status: "applied-with-fuzz", hunks: [{ file: "f", hunk: 1, fuzz: 1 }] });
    expect(tree).toMatchObject({ ok: true, files: { f: PATCHED.replace("1", "one") } });
    expect((await apply(source, { "1.patch": FOUR }, 'ERROR_QA = "patch-fuzz"')).ok).toBe(false);
  });

  test("a patch that fails names its file and hunk, changes nothing, and stops no other", async () => {
    const source = { f: SEVEN, g: "other\n", empty: "", "gone/last": "x\n" };
    const broken = [
      FOUR,
      creates("new/deep/file"),
      diff("empty", ["+filled"]),
      diff("gone/last", ["-x"], { to: "/dev/null" }),
      diff("g", ["-g", "+G"]),
      diff("absent", ["-a", "+b"]),
    ];
    const tree = await apply(source, { "1.patch": broken.join(""), "2.patch": creates("later") });
    expect(tree).toMatchObject({ ok: false, statuses: ["failed", "applied"] });
    expect(tree.patches[0].hunks).toEqual([{ file: "g", hunk: 1, line: 1 }, { file: "absent" }]);
    expect(tree.files).toEqual({ ...source, later: "new\n" });
  });

  test("knows a patch that the source already has, even one that would fit again with fuzz", async () => {
    const addition = diff("g", [" a", " b", "+added", " c", " d"]);
    const source = { f: PATCHED, g: lines("a", "b", "added", "c", "d"), made: "new\n" };
    const tree = await apply(source, { "1.patch": FOUR, "2.patch": addition, "3.patch": creates("made") });
    expect(tree).toMatchObject({ ok: false, statuses: Array(3).fill("already-applied") });
    expect(tree.files).toEqual(source);
  });

  test("fails what is no patch, is damaged, or has no folder", async () => {
    const patches = {
      "1.patch": "<html>Not found</html>\n",
      "2.patch": FOUR.replace("+four\n", "?\n"),
      "3.patch;patchdir=nowhere": FOUR,
    };
    const tree = await apply({ f: SEVEN }, patches);
    expect(tree.patches.map(({ status, message }) => `${status}: ${message}`)).toEqual([
      expect.stringMatching(/^failed: .*garbage/),
      expect.stringMatching(/^failed: .*malformed/),
      expect.stringMatching(/^failed: There is no folder .*nowhere/),
    ]);
    expect(tree.files).toEqual({ f: SEVEN });
  });

  test("takes a patch with CRLF line endings, and a context diff", async () => {
    const context = lines("*** a/g", "--- b/g", "***************", "*** 1,3 ****", "! a", "  d", "  .");
    const patches = {
      "1.patch": FOUR.replaceAll("\n", "\r\n"),
      "2.patch": context + lines("--- 1,3 ----", "! i", "  d", "  ."),
    };
    const tree = await apply({ f: SEVEN, g: lines("a", "d", ".") }, patches);
    expect(tree.files).toEqual({ f: PATCHED, g: lines("i", "d", ".") });
  });
});

testWith("patch", "git")("git makes a commit of each patch in the checkout, binary ones too", async () => {
  const repo = makeGitRepo({ f: SEVEN });
  const base = repo.head;
  repo.commit({ logo: Buffer.from([0, 1, 2]) }, "Add a logo");
  const patches = {
    "1.patch": `${repo.git("format-patch", "--stdout", base)}\n`,
    "2.patch": FOUR,
    "3.patch": mail("Again", FOUR),
  };
  const more = `SRC_URI += "${repo.url}"\nSRCREV = "${base}"\nS = "\${WORKDIR}/git"\nPATCHTOOL = "git"`;
  const tree = await extracted({ unused: "" }, patches, more);
  expect(tree.statuses).toEqual(["applied", "applied", "already-applied"]);
  expect(tree.files).toEqual({ f: PATCHED, logo: { sha256: sha256(Buffer.from([0, 1, 2])), size: 3 } });
  const log = execFileSync("git", ["log", "--format=%s"], { cwd: tree.sourceDir, encoding: "utf8" });
  expect(log).toBe(lines("Apply 2.patch", "Add a logo", "Commit 1"));
});

testWith("patch")("refuses an unknown PATCHTOOL, and a patch program that is missing or too old", async () => {
  const old = writeTree(tempDir(), { patch: { content: "#!/bin/sh\necho GNU patch 2.7.1\n", mode: 0o755 } });
  const attempt = async (more) =>
    extractSource(await recipeWith({ f: "" }, { "1.patch": FOUR }, more), { to: tempDir() });
  await expect(attempt('PATCHTOOL = "stgit"')).rejects.toMatchObject({ code: "BAD_PARAMETER" });
  await expect(attempt(`PATH = "${tempDir()}"`)).rejects.toMatchObject({ code: "MISSING_TOOL" });
  await expect(attempt(`PATH = "${old}"`)).rejects.toThrow("2.7.6 or later");
  // A build's own PATH is not the host's.
  await expect(attempt(`PATH = "${old}"\nHOSTTOOLS_DIR = "${old}"`)).resolves.toMatchObject({ ok: false });
});

testWith(
  "patch",
  "git",
  "quilt",
)("whatever git can describe, the tree is the one that quilt leaves", async () => {
  const text = fc.array(fc.constantFrom("a", "d", ".", "1d", "", "-- x"), { maxLength: 9 }).map((all) => lines(...all));
  const file = fc.oneof(
    { weight: 5, arbitrary: fc.record({ content: text, mode: fc.constantFrom(0o644, 0o755) }) },
    { weight: 1, arbitrary: fc.constant({ symlink: "kept" }) },
  );
  const files = fc.dictionary(fc.constantFrom("f", "g", "d/h", "d/e/with space"), file, { noNullPrototype: true });
  const property = fc.asyncProperty(files, files, files, async (before, after, drift) => {
    const repo = makeGitRepo({ ...before, kept: "" });
    repo.commit({ ...Object.fromEntries(Object.keys(before).map((name) => [name, null])), ...after });
    const patch = execFileSync("git", ["diff", "-M", "HEAD~"], { cwd: repo.path });
    const source = { ...before, ...Object.fromEntries(Object.entries(drift).slice(2)), kept: "" };
    const ours = await extracted(source, { "1.patch": patch });

    const theirs = writeTree(tempDir(), { ...source, "patches/1.patch": patch, "patches/series": "1.patch -p1\n" });
    const { status } = spawnSync("quilt", ["--quiltrc", "/dev/null", "push"], { cwd: theirs });
    const isApplied = ours.statuses[0].startsWith("applied");
    if (ours.statuses[0] !== "already-applied") expect(isApplied).toBe(status === 0);
    const expected = isApplied ? theirs : writeTree(join(tempDir(), "source"), source);
    const shown = { modes: true, ignore: [".pc", "patches"] };
    expect(readTree(ours.sourceDir, shown)).toEqual(readTree(expected, shown));
  });
  await fc.assert(property, { seed: 24, numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true });
});
