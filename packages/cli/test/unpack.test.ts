import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  makeTarball,
  readTree,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { sh } from "@bb-fetch2/test-support/helpers";
import { makeHgRepo } from "@bb-fetch2/test-support/upstreams/vcs";
import { run } from "@bb-fetch2/test-support/command";

describeWith("git", "flock")("--unpack", () => {
  let dir, repo;
  beforeEach(() => ([dir, repo] = [tempDir(), makeGitRepo({ README: "lib" })]));
  const unpack = (...args) => run(dir, "fetch", "--set", `SRCREV=${repo.head}`, "--unpack", "home", ...args);
  const tree = () => readTree(join(dir, "home"), { ignore: [".git"] });

  test.each([
    ["a folder of the user's", () => writeTree(dir, { "home/git/project/notes": "mine" })],
    ["a repository of the user's", () => makeGitRepo({ notes: "mine" }, { dir: join(dir, "home/git") })],
  ])("replaces %s only with --force", async (_, make) => {
    make();
    const before = tree();
    expect(await unpack(repo.url)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/would replace .*home\/git[^]*--force/),
    });
    expect(tree()).toEqual(before);
    expect((await unpack(repo.url, "--force")).code).toBe(0);
    expect(tree()).toEqual({ "git/README": "lib" });
  });

  test.each([[""], [";bareclone=1"], [";nocheckout=1"]])("replaces its own checkout%s", async (parameters) => {
    await unpack(repo.url + parameters);
    writeTree(dir, { "home/git/built.o": "" });
    expect((await unpack(repo.url + parameters)).code).toBe(0);
    expect(existsSync(join(dir, "home/git/built.o"))).toBe(false);
  });

  test.each([[""], [";bareclone=1"]])("replaces a checkout%s that was stopped half made", async (parameters) => {
    const content = '#!/bin/sh\ngit "$@" || exit\ncase "$*" in *"clone --quiet"*) exit 130;; esac\n';
    const stopping = join(writeTree(tempDir(), { git: { content, mode: 0o755 } }), "git");
    const source = [repo.url + parameters, "--set", "BB_GIT_NOSHARED=1"];
    expect((await unpack(...source, "--set", `FETCHCMD_git=${stopping}`)).code).toBe(1);
    expect((await unpack(...source)).code).toBe(0);
    expect(sh(join(dir, "home/git"), "git", "show", "HEAD:README")).toBe("lib");
    expect(existsSync(join(dir, "home/git/.bb-fetch2-unpacking"))).toBe(false);
  });

  test("replaces a checkout that was stopped half removed", async () => {
    writeTree(dir, { "home/git/.git/objects/left": "" });
    mkdirSync(join(dir, "home/git/.bb-fetch2-emptying"));
    expect((await unpack(repo.url)).code).toBe(0);
    expect(readdirSync(join(dir, "home/git")).sort()).toEqual([".git", "README"]);
  });

  testWith("hg")("resets its own hg checkout, and a clone of the user's only with --force", async () => {
    const { url, path, first } = makeHgRepo({ README: "lib" });
    const readme = () => readFileSync(join(dir, "home/lib/README"), "utf8");
    const source = [url, "--set", `SRCREV=${first}`];
    sh(dir, "hg", "clone", path, "home/lib");
    writeTree(dir, { "home/lib/README": "mine" });
    expect(await unpack(...source)).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") });
    expect(readme()).toBe("mine");
    expect([(await unpack(...source, "--force")).code, readme()]).toEqual([0, "lib"]);
    for (let round = 0; round < 2; round++)
      expect((await unpack(source[0] + ";destsuffix=own", ...source.slice(1))).code).toBe(0);
  });

  test("replaces what an earlier source of the same run has written, twice", async () => {
    const tarball = (await startServer()).serve("/a.tgz", makeTarball({ "a/lib/placeholder": "", "a/README": "a" }));
    for (let round = 0; round < 2; round++) {
      expect((await unpack(tarball, `${repo.url};destsuffix=a/lib`)).code).toBe(0);
      expect(tree()).toEqual({ "a/README": "a", "a/lib/README": "lib" });
    }
  });

  test.each([
    ["a link to it", "home/git/cache", "link", "link"],
    ["a link in the folder", "cache", "home/git/link", "home/git/link"],
  ])("never removes a DL_DIR that is named through %s", async (_, real, link, named) => {
    for (const folder of [real, "home/git"]) mkdirSync(join(dir, folder), { recursive: true });
    symlinkSync(join(dir, real), join(dir, link));
    const result = await unpack(repo.url, "--force", "--dl-dir", named);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("would remove") });
    expect(existsSync(join(dir, named, "git2"))).toBe(true);
  });

  test("is stricter than the library, which replaces the folder as BitBake does", async () => {
    const build = makeBuild({ SRCREV: repo.head });
    writeTree(build.rootdir, { "git/notes": "mine" });
    expect(await build.unpacked(repo.url)).toEqual({ "git/README": "lib" });
  });
});
