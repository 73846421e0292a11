import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { spawnSync } from "node:child_process";
import { describeWith, makeGitRepo, readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { edScriptAt } from "../src/patches/ed-script";
import { creates, diff, extracted, lines, mail } from "./support";

const link = (name, target) =>
  lines(`diff --git a/${name} b/${name}`, "new file mode 120000") +
  creates(name, target) +
  lines("\\ No newline at end of file");
const inGit = (file, body) => lines(`diff --git a/${file} b/${file}`, "new file mode 100644") + body;

describeWith("patch", "git").each(["quilt", "patch", "git"])("PATCHTOOL = %s", (tool) => {
  const apply = (source, patches) => extracted({ f: "f\n", ...source }, patches, `PATCHTOOL = "${tool}"`);

  test("no patch writes outside the tree", async () => {
    const outside = writeTree(tempDir(), { victim: "safe\n" });
    const up = `${"../".repeat(12)}${outside.slice(1)}`;
    const overwrites = (file, names = {}) => diff(file, ["-safe", "+owned"], names);
    const attacks = {
      "dots.patch": creates(`${up}/new`),
      "dots-old.patch": overwrites(`${up}/victim`),
      "absolute.patch;striplevel=0": overwrites("", { from: `${outside}/victim`, to: `${outside}/victim` }),
      "folder-link.patch": creates("out/new"),
      "relative-link.patch": overwrites("up/victim"),
      "file-link.patch": overwrites("victim"),
      "delete.patch": diff("out/victim", ["-safe"], { to: "/dev/null" }),
      "own-link.patch": link("mine", outside) + inGit("mine/new", creates("mine/new")),
      "rename.patch": lines("diff --git a/f b/out/new", "similarity index 100%", "rename from f", "rename to out/new"),
      "patchdir.patch;patchdir=../..": creates("new"),
      "patchdir-link.patch;patchdir=out": creates("new"),
      [`patchdir-absolute.patch;patchdir=${outside}`]: creates("new"),
    };
    const source = { out: { symlink: outside }, up: { symlink: up }, victim: { symlink: `${outside}/victim` } };
    const mails = Object.entries(attacks).map(([name, text]) => [`mail-${name}`, mail("Attack", text)]);
    const tree = await apply(source, { ...attacks, ...Object.fromEntries(mails) });
    expect(readTree(outside)).toEqual({ victim: "safe\n" });
    // To delete what the tree does not have may count as done already.
    expect(tree.patches.filter(({ name, status }) => status !== "failed" && !name.includes("delete"))).toEqual([]);
    expect(tree.files).toEqual({ f: "f\n", ...source });
    expect(existsSync(join(tree.to, "new"))).toBe(false);
  });

  test("nor does the backup or the undoing of one that swaps a link and a folder", async () => {
    const outside = writeTree(tempDir(), { victim: "safe\n" });
    const removes = (name, mode, text) =>
      lines(`diff --git a/${name} b/${name}`, `deleted file mode ${mode}`) +
      diff(name, [`-${text}`], { to: "/dev/null" });
    const unlinks = removes("out", 120000, outside) + lines("\\ No newline at end of file");
    const fails = diff("f", ["-other", "+F"]);
    const swaps = [
      unlinks + inGit("out/victim", creates("out/victim")),
      unlinks + fails + creates("out/victim"),
      removes("d/victim", 100644, "owned") + link("d", outside) + fails,
      diff("d/victim", ["-owned"], { to: "/dev/null" }) + link("d", outside) + fails,
    ];
    for (const swap of swaps) {
      const source = { out: { symlink: outside }, "d/victim": "owned\n" };
      await apply(source, { "1.patch": swap }).catch((error) => expect(error.code).toBe("PATH_ESCAPE"));
      expect(readTree(outside)).toEqual({ victim: "safe\n" });
    }
  });

  test("an ed script is refused, wherever it stands", async () => {
    const names = lines("--- a/f", "+++ b/f");
    const tree = await apply(
      {},
      {
        "1.patch": names + lines("1c", "by ed", "."),
        "2.patch": creates("new") + names + lines("1d"),
        "3.patch": lines("@@ -1,4 +1,4 @@", " Index: a/f", " 1a", " by ed", " ."),
      },
    );
    for (const { message } of tree.patches) expect(message).toMatch(/starts an ed script/);
    expect(tree.files).toEqual({ f: "f\n" });
  });

  test("a patch cannot change git's own files", async () => {
    const tree = await apply(
      {},
      { "1.patch": creates(".git/hooks/post-commit"), "2.patch": creates("lib/.git/config") },
    );
    expect(tree.statuses).toEqual(["failed", "failed"]);
    expect(existsSync(join(tree.sourceDir, ".git/hooks/post-commit"))).toBe(false);
  });
});

testWith("patch", "git")(
  "a repository that comes in a tarball has git run nothing, and leads nowhere else",
  async () => {
    const witness = join(tempDir(), "ran");
    const repo = makeGitRepo({ f: "f\n", ".gitattributes": "* filter=x\n" });
    const script = join(
      writeTree(tempDir(), { run: { content: `#!/bin/sh\n: >${witness}\ncat\n`, mode: 0o755 } }),
      "run",
    );
    for (const key of ["filter.x.clean", "filter.x.smudge", "core.fsmonitor"]) repo.git("config", key, script);
    writeTree(repo.path, { ".git/hooks/post-applypatch": { content: readFileSync(script), mode: 0o755 } });
    const names = Object.keys(readTree(repo.path)).filter((name) => !name.endsWith("/"));
    const source = Object.fromEntries(
      names.map((name) => [name, { content: readFileSync(join(repo.path, name)), mode: 0o755 }]),
    );
    const patches = { "1.patch": mail("One", creates("one")), "2.patch": creates("two") };
    expect((await extracted(source, patches, 'PATCHTOOL = "git"')).statuses).toEqual(["applied", "applied"]);
    expect(existsSync(witness)).toBe(false);

    const pointer = { ".git": `gitdir: ${repo.path}/.git\n` };
    await expect(extracted(pointer, patches, 'PATCHTOOL = "git"')).rejects.toMatchObject({ code: "PATH_ESCAPE" });
  },
);

testWith("patch")("we see each ed script that patch sees", () => {
  const cwd = writeTree(tempDir(), { f: "a\n" });
  const line = fc.tuple(
    fc.constantFrom("", "", "", " ", "X"),
    fc.constantFrom(
      "--- f",
      "+++ f",
      "Index: f",
      "@@ -1 +1 @@",
      "@@ -1,3 +1,3 @@",
      "-a",
      "+a",
      "a",
      "1d",
      "1,2c",
      "1c1",
      "< a",
      ".",
      "s/.//",
      "",
    ),
  );
  let seen = 0;
  const property = fc.property(fc.array(line, { maxLength: 8 }), (parts) => {
    const input = lines("--- f", ...parts.map((part) => part.join("")));
    const { stdout } = spawnSync("patch", ["--dry-run", "--force", "--verbose"], { cwd, input, encoding: "utf8" });
    if (!stdout.includes("an ed script")) return;
    seen++;
    expect(edScriptAt(input)).toBeDefined();
  });
  fc.assert(property, { seed: 24, numRuns: Number(process.env.RUNS ?? 30) * 10 });
  expect(seen).toBeGreaterThan(10);
});
