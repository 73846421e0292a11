import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { run, start } from "@bb-fetch2/test-support/command";
import { buildOf, PRODUCT, SUM } from "./builds";

const TARGET = ["--target", "image"];
const REPINNED = { ...PRODUCT, "tool_3.bb": PRODUCT["tool_3.bb"].map((line) => line.replace(SUM, "c".repeat(64))) };
const namesOf = ({ stdout, stderr, code }) => {
  expect({ code, stderr: code ? stderr : "" }).toEqual({ code: 0, stderr: "" });
  const { added, removed, changed } = JSON.parse(stdout);
  return [added, removed, changed].map((recipes) => recipes.map(({ name }) => name).join(" "));
};

test("compares two build folders, and fails on the kinds that are named", async () => {
  const [old, now] = [buildOf(PRODUCT), buildOf(REPINNED)];
  expect(namesOf(await run(old, "diff", ...TARGET, "--json", "--fail-on", "license", old, now))).toEqual([
    "",
    "",
    "tool-native",
  ]);
  expect(await run(old, "diff", ...TARGET, "--markdown", "--fail-on", "license,repinned", old, now)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("### Alarms\n\n- `tool-native`: `https://example.org/tool-3.tgz`"),
    stderr: expect.stringContaining("--fail-on repinned"),
  });
});

test("takes an SBOM as a side, and cannot check what an early one lacks", async () => {
  const dir = buildOf(PRODUCT);
  await run(dir, "sbom", "--build", ".", ...TARGET, "--format", "spdx-3.0", "-o", "release.json");
  expect(await run(dir, "diff", ...TARGET, "--fail-on", "all", "release.json")).toMatchObject({
    code: 0,
    stdout: "No change.\n",
  });
  const early = join(__dirname, "version-2.cdx.json");
  expect(namesOf(await run(dir, "diff", "--json", "--fail-on", "repinned", early, "release.json"))).toEqual([
    "",
    "",
    "",
  ]);
  expect(await run(dir, "diff", "--fail-on", "lost-fix", early, "release.json")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--fail-on lost-fix cannot be checked"),
  });
});

test.each([
  [`SRC_URI = "%{@bb.process.run('touch ran')[0]}"`, /new side cannot be read whole[^]*image.bb:1/],
  ['SRC_URI = "file://gone.patch"', /new side, this is unknown in image: the file gone.patch/],
])("a side with %s fails, and says what is unknown", async (line, message) => {
  const old = buildOf({ "image.bb": "" });
  const { code, stdout, stderr } = await run(old, "diff", ...TARGET, old, buildOf({ "image.bb": line }));
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stdout).not.toContain("No change");
});

test.each([
  [[], "nothing to compare"],
  [["gone", "."], "gone does not exist"],
  [["conf/local.conf", "."], "damaged, or is no JSON"],
  [["--since", "HEAD", ".", "."], "one project"],
  [["--fail-on", "typo", ".", "."], "Choose from"],
])("%j is bad usage", async (args, message) => {
  expect(await run(buildOf(PRODUCT), "diff", ...TARGET, ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

describeWith("git")("--since", () => {
  const git = (cwd, ...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=a", "-c", "user.email=a@example.org", "-c", "protocol.file.allow=always", ...args],
      { cwd, stdio: "pipe" },
    );
  function commit(dir, ...paths) {
    git(dir, "init", "-q");
    git(dir, "add", ...paths);
    git(dir, "commit", "-qm", "A step");
  }
  const NEWER_LIB = { "lib_git.bbappend": 'PV = "1.1+git"\nDEPENDS = "new"\n', "new_1.bb": "" };
  function since(dir) {
    const [cache, dlDir] = [tempDir(), tempDir()];
    return (...args) => start(dir, ["diff", "--json", "--dl-dir", dlDir, ...args], { XDG_CACHE_HOME: cache }).done;
  }

  test("compares a build with its earlier commits, and leaves the work tree and the index alone", async () => {
    const dir = buildOf(PRODUCT);
    commit(dir, ".");
    writeTree(join(dir, "upper"), NEWER_LIB);
    commit(dir, ".");
    writeTree(dir, { "meta/files/own.patch": "not committed" });
    const [diff, before] = [since(dir), readTree(dir)];
    expect(namesOf(await diff(...TARGET, "--since", "HEAD~1"))).toEqual(["new", "", "app lib"]);
    expect(namesOf(await diff(...TARGET, "--since", "HEAD"))).toEqual(["", "", "app"]);
    expect(await diff(...TARGET, "--since", "gone")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no commit gone"),
    });
    expect(readTree(dir)).toEqual(before);
  });

  test("a build folder outside the repository, with whole paths, another's layer and a layer that is new", async () => {
    const [made, repository, build] = [buildOf(PRODUCT), tempDir(), tempDir()];
    writeTree(repository, { README: "" });
    commit(repository, ".");
    renameSync(join(made, "upper"), join(repository, "upper"));
    writeTree(join(repository, "upper"), NEWER_LIB);
    commit(repository, ".");
    renameSync(join(made, "conf"), join(build, "conf"));
    writeFileSync(
      join(build, "conf/bblayers.conf"),
      `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${made}/meta ${repository}/upper"\n`,
    );
    expect(namesOf(await since(repository)(...TARGET, "--build", build, "--since", "HEAD~1"))).toEqual([
      "new",
      "",
      "lib",
    ]);
  });

  test("follows a submodule, and takes an ignored layer as it is", async () => {
    const [dir, layer] = [buildOf(PRODUCT), tempDir()];
    writeTree(layer, { "conf/layer.conf": readFileSync(join(dir, "upper/conf/layer.conf")) });
    rmSync(join(dir, "upper"), { recursive: true });
    commit(layer, ".");
    writeTree(dir, { ".gitignore": "meta\n" });
    commit(dir, ".");
    git(dir, "submodule", "add", "-q", layer, "upper");
    commit(dir, ".");
    writeTree(join(dir, "upper"), NEWER_LIB);
    commit(join(dir, "upper"), ".");
    expect(namesOf(await since(dir)(...TARGET, "--since", "HEAD"))).toEqual(["new", "", "lib"]);
  });

  test("kas files are a side, and have earlier commits too", async () => {
    const dir = buildOf(PRODUCT);
    rmSync(join(dir, "conf"), { recursive: true });
    const kas = (layers) => `header: { version: 14 }\ntarget: image\nrepos:\n  own:\n    layers: { ${layers} }\n`;
    writeTree(dir, {
      "board.yml": kas("meta: "),
      "old.yml": kas("meta: "),
      "meta/conf/machine/qemux86-64.conf": "",
      "meta/conf/distro/poky.conf": "",
    });
    writeTree(join(dir, "upper"), NEWER_LIB);
    commit(dir, ".");
    writeTree(dir, { "board.yml": kas("meta: , upper: ") });
    const diff = since(dir);
    for (const args of [
      ["old.yml", "board.yml"],
      ["--kas", "board.yml", "--since", "HEAD"],
      ["--since", "HEAD", "board.yml"],
    ]) {
      expect(namesOf(await diff(...args))).toEqual(["new", "", "lib"]);
    }
  });
});
