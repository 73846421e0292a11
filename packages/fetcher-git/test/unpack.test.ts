import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { buildOf, cloneName } from "@bb-fetch2/test-support/git-setup";

describeWith("git")("unpacking git", () => {
  let repo;
  beforeEach(() => (repo = makeGitRepo({ README: "one", "src/lib/a.c": "a" })));

  test("gives the pinned commit on its branch, by reference to the cache", async () => {
    const build = buildOf(repo);
    const pinned = repo.head;
    repo.commit({ README: "two" });
    expect(await build.unpacked()).toEqual({ "git/README": "one", "git/src/lib/a.c": "a" });
    expect(build.git("status", "--short", "--branch")).toBe("## main...origin/main [behind 1]");
    expect(build.git("rev-parse", "HEAD")).toBe(pinned);
    const clone = join(build.dlDir, "git2", cloneName(repo));
    expect(["origin", "dldir"].map((name) => build.git("remote", "get-url", name))).toEqual([
      `file://${repo.path}`,
      `file://${clone}`,
    ]);
    expect(readFileSync(join(build.rootdir, "git/.git/objects/info/alternates"), "utf8")).toContain(clone);
  });

  test("BB_GIT_NOSHARED leaves no reference", async () => {
    const build = buildOf(repo, { BB_GIT_NOSHARED: "1" });
    await build.unpacked();
    await build.fetch().clean();
    expect(build.git("show", "HEAD:README")).toBe("one");
  });

  test.each([
    [";destsuffix=x/y", {}, "x/y/README"],
    [";subdir=x", {}, "x/README"],
    [";subdir=x;destsuffix=y", {}, "x/y/README"],
    [";destsuffix=.", {}, "README"],
    ["", { BB_GIT_DEFAULT_DESTSUFFIX: "p-1.0" }, "p-1.0/README"],
    [";subpath=src/lib/", {}, "lib/a.c"],
    [";subpath=src;destsuffix=x", {}, "x/lib/a.c"],
  ])("%s with %j puts a file at %s", async (parameters, vars, path) => {
    const tree = await buildOf(repo, vars).unpacked(repo.url + parameters);
    expect(Object.keys(tree)).toContain(path);
    expect(Object.keys(tree)).toHaveLength(parameters.includes("subpath") ? 1 : 2);
  });

  test("nocheckout and bareclone write no files", async () => {
    const build = buildOf(repo);
    await build.unpacked(`${repo.url};nocheckout=1`, `${repo.url};bareclone=1;destsuffix=bare`);
    expect(readTree(join(build.rootdir, "git"), { ignore: [".git"] })).toEqual({});
    expect(sh(join(build.rootdir, "bare"), "git", "rev-parse", "--is-bare-repository", "main")).toBe(
      `true\n${repo.head}`,
    );
  });

  test("a second unpack replaces the checkout", async () => {
    const build = buildOf(repo);
    const tree = await build.unpacked();
    writeTree(build.rootdir, { "git/stray": "x", "git/README": "edited" });
    expect(await build.unpacked()).toEqual(tree);
  });

  test.each([";destsuffix=../outside", ";subdir=AROUND/outside", ";destsuffix=link", ";destsuffix=link/deeper"])(
    "%s removes nothing outside the root",
    async (parameter) => {
      const around = writeTree(tempDir(), { "outside/deeper/kept": "kept", "root/link": { symlink: "../outside" } });
      const fetcher = buildOf(repo).fetch(repo.url + parameter.replace("AROUND", around));
      await fetcher.download();
      expect(await failure(fetcher.unpack(join(around, "root")))).toMatchObject({ code: "PATH_ESCAPE" });
      expect(readTree(join(around, "outside"))).toEqual({ "deeper/kept": "kept" });
    },
  );

  test("a checkout never replaces the folder that holds DL_DIR", async () => {
    const root = tempDir();
    const fetcher = buildOf(repo, { DL_DIR: join(root, "downloads") }).fetch(`${repo.url};destsuffix=.`);
    const [{ localpath }] = await fetcher.download();
    expect((await failure(fetcher.unpack(root))).message).toContain("would remove");
    expect(existsSync(localpath)).toBe(true);
  });

  test("a missing download or subpath is named", async () => {
    const build = buildOf(repo);
    expect(await failure(build.fetch().unpack(build.rootdir))).toMatchObject({ code: "NOT_DOWNLOADED" });
    expect((await failure(build.unpacked(`${repo.url};subpath=none`))).message).toContain("has no folder none");
  });

  test("a SHA-256 repository", async () => {
    const modern = makeGitRepo({ README: "256" }, { objectFormat: "sha256" });
    for (const vars of [{}, { SRCREV: "${AUTOREV}" }, { BB_GIT_SHALLOW: "1" }]) {
      expect(await buildOf(modern, vars).unpacked()).toEqual({ "git/README": "256" });
    }
  });

  describe("unpackUpdate", () => {
    let build;
    beforeEach(async () => {
      build = buildOf(repo, {
        GIT_CONFIG_GLOBAL: `${writeTree(tempDir(), { config: "[user]\nname=T\nemail=t@example.org" })}/config`,
      });
      await build.unpacked();
    });
    const commitLocally = (files) => {
      writeTree(join(build.rootdir, "git"), files);
      build.git("add", ".");
      build.git("commit", "--message=local");
    };
    const updateTo = async (revision) => {
      build.d.setVar("SRCREV", revision);
      await build.fetch().download();
      await build.fetch().unpackUpdate(build.rootdir);
      return readTree(join(build.rootdir, "git"), { ignore: [".git", "src"] });
    };

    test("keeps local commits and untracked files, again and again", async () => {
      commitLocally({ mine: "mine" });
      writeTree(build.rootdir, { "git/notes": "notes" });
      await updateTo(repo.commit({ README: "two" }));
      expect(await updateTo(repo.commit({ README: "three" }))).toEqual({
        README: "three",
        mine: "mine",
        notes: "notes",
      });
    });

    test("goes back to an older revision", async () => {
      const first = repo.head;
      await updateTo(repo.commit({ README: "two" }));
      commitLocally({ mine: "mine" });
      expect(await updateTo(first)).toEqual({ README: "one", mine: "mine" });
    });

    test("refuses local changes", async () => {
      writeTree(build.rootdir, { "git/README": "edited" });
      expect(await failure(updateTo(repo.commit({ other: "x" })))).toMatchObject({ name: "LocalModificationsError" });
      expect(build.git("status", "--short")).toBe("M README");
    });

    test("leaves the checkout as it was after a conflict", async () => {
      commitLocally({ README: "mine" });
      const before = build.git("rev-parse", "HEAD");
      expect(await failure(updateTo(repo.commit({ README: "theirs" })))).toMatchObject({ name: "RebaseError" });
      expect([build.git("rev-parse", "HEAD"), build.git("status", "--short")]).toEqual([before, ""]);
    });

    test("makes a checkout that is missing, and refuses a folder that is none", async () => {
      const root = writeTree(tempDir(), { "plain/file": "x" });
      await build.fetch().unpackUpdate(root);
      expect(existsSync(join(root, "git/README"))).toBe(true);
      const error = await failure(build.fetch(`${repo.url};destsuffix=plain`).unpackUpdate(root));
      expect(error.code).toBe("UPDATE_UNSUPPORTED");
    });
  });
});
