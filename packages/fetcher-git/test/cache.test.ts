import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, readTree, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, namesIn, sh } from "@bb-fetch2/test-support/helpers";
import { buildOf, cloneName } from "@bb-fetch2/test-support/git-setup";

describeWith("git")("the clone in the cache", () => {
  let repo, tarball;
  beforeEach(() => {
    repo = makeGitRepo({ README: "one" });
    tarball = `git2_${cloneName(repo)}.tar.gz`;
  });
  const readme = async (build, revision = build.d.getVar("SRCREV")) => {
    build.d.setVar("SRCREV", revision);
    return (await build.unpacked())["git/README"];
  };
  const loseUpstream = () => rmSync(repo.path, { recursive: true });
  async function mirrorOf() {
    const build = buildOf(repo, { BB_GENERATE_MIRROR_TARBALLS: "1" });
    await build.fetch().download();
    return build.dlDir;
  }

  test("is updated for a new revision, and a failed update costs nothing", async () => {
    const build = buildOf(repo);
    const first = repo.head;
    await readme(build);
    expect(await readme(build, repo.commit({ README: "two" }))).toBe("two");
    const third = repo.commit({ README: "three" });
    loseUpstream();
    await failure(readme(build, third));
    expect(await readme(build, first)).toBe("one");
  });

  test("keeps a commit that upstream has dropped, and follows a branch that became a folder", async () => {
    repo.git("branch", "topic");
    const dropped = repo.commit({ README: "dropped" });
    const build = buildOf(repo);
    await readme(build);
    repo.git("reset", "--hard", "HEAD~");
    repo.git("branch", "--delete", "topic");
    repo.git("checkout", "--quiet", "-b", "topic/new");
    build.d.setVar("SRC_URI", `${repo.url};branch=topic/new`);
    expect(await readme(build, repo.commit({ README: "new" }))).toBe("new");
    loseUpstream();
    build.d.setVar("SRC_URI", `${repo.url};nobranch=1`);
    expect(await readme(build, dropped)).toBe("dropped");
  });

  test.each([
    ["empty", (clone) => (rmSync(clone, { recursive: true }), mkdirSync(clone))],
    ["without HEAD", (clone) => rmSync(join(clone, "HEAD"))],
    ["with a broken config", (clone) => writeFileSync(join(clone, "config"), "[")],
    [
      "without its objects",
      (clone) => (rmSync(join(clone, "objects"), { recursive: true }), mkdirSync(join(clone, "objects"))),
    ],
    ["with a killed git's locks", (clone) => writeTree(clone, { "config.lock": "", "refs/heads/main.lock": "" })],
  ])("is mended when it is %s, and an enclosing repository is left alone", async (_, damage) => {
    const outer = makeGitRepo({ mine: "mine" });
    const before = readTree(join(outer.path, ".git"));
    const build = buildOf(repo, { DL_DIR: join(outer.path, "downloads") });
    damage((await build.fetch().download())[0].localpath);
    expect(await readme(build, repo.commit({ README: "two" }))).toBe("two");
    expect(readTree(join(outer.path, ".git"))).toEqual(before);
  });

  test("that has not changed is not asked again, and one that has is", async () => {
    const first = repo.head;
    repo.commit({ README: "two" });
    const build = buildOf(repo);
    const [{ localpath }] = await build.fetch().download();
    const withoutGit = buildOf(repo, { DL_DIR: build.dlDir, PATH: tempDir() });
    expect(await withoutGit.fetch().download()).toMatchObject([{ place: "cache" }]);
    sh(localpath, "git", "update-ref", "refs/heads/main", first);
    expect(await build.fetch().download()).toMatchObject([{ place: "upstream" }]);
  });

  test("that was copied in by hand, to GITDIR, is used", async () => {
    const GITDIR = tempDir();
    sh(GITDIR, "git", "clone", "--mirror", repo.path, cloneName(repo));
    const build = buildOf(repo, { GITDIR });
    loseUpstream();
    expect(await readme(build)).toBe("one");
  });

  test("is packed under BB_GENERATE_MIRROR_TARBALLS, and again only when it has changed", async () => {
    const build = buildOf(repo);
    await readme(build);
    expect(namesIn(build)).toEqual(["git2"]);
    const packedAs = async () => {
      build.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
      await readme(build);
      build.d.delVar("BB_GENERATE_MIRROR_TARBALLS");
      return statSync(join(build.dlDir, tarball)).ino;
    };
    const first = await packedAs();
    expect(await packedAs()).toBe(first);
    expect(sh(build.dlDir, "tar", "-tvf", tarball, "./HEAD")).toMatch(/ oe\/oe .* 2020-01-01 /);
    await readme(build, repo.commit());
    expect(await packedAs()).not.toBe(first);
  });

  test("rebaseable=1 keeps a clone and a tarball for the revision", async () => {
    const build = buildOf(repo);
    await build.fetch(`${repo.url};rebaseable=1`).download();
    expect(namesIn(build)).toContain(`git2_${cloneName(repo)}_${repo.head}.tar.gz`);
  });

  test("comes from a tarball on a web mirror", async () => {
    const MIRRORS = `git://.*/.* ${(await startServer()).serveFolder("/sources", await mirrorOf())}/`;
    const build = buildOf(repo, { MIRRORS });
    loseUpstream();
    expect(await build.fetch().download()).toMatchObject([{ place: "mirror" }]);
    expect(await readme(build)).toBe("one");
  });

  test("starts from an old tarball, and gets the rest upstream", async () => {
    const PREMIRRORS = `git://.*/.* file://${await mirrorOf()}/`;
    repo.commit({ README: "two" });
    expect(await buildOf(repo, { PREMIRRORS }).fetch().download()).toMatchObject([{ place: "upstream" }]);
  });

  test("is topped up from a newer tarball, and never set back by an older one", async () => {
    const [older, build] = [await mirrorOf(), buildOf(repo)];
    await readme(build);
    const [second, newer] = [repo.commit({ README: "two" }), await mirrorOf()];
    loseUpstream();
    build.d.setVar("PREMIRRORS", `git://.*/.* file://${newer}/`);
    expect(await readme(build, second)).toBe("two");
    build.d.setVar("PREMIRRORS", `git://.*/.* file://${older}/`);
    await failure(readme(build, "1".repeat(40)));
    rmSync(newer, { recursive: true });
    expect(await readme(build, second)).toBe("two");
  });

  test("follows a mirror whose branch was rewritten, if that has the revision", async () => {
    repo.commit({ README: "dropped" });
    const build = buildOf(repo);
    await readme(build);
    repo.git("reset", "--hard", "HEAD~");
    const rewritten = repo.commit({ README: "rewritten" });
    build.d.setVar("PREMIRRORS", `git://.*/.* file://${await mirrorOf()}/`);
    loseUpstream();
    expect(await readme(build, rewritten)).toBe("rewritten");
  });

  test("comes from upstream where the premirror's tarball is damaged", async () => {
    const PREMIRRORS = `git://.*/.* file://${writeTree(tempDir(), { [tarball]: "no tarball" })}/`;
    const build = buildOf(repo, { PREMIRRORS });
    expect(await readme(build)).toBe("one");
    expect(namesIn(build)).toEqual(["git2"]);
  });

  test("comes from a mirror repository, under upstream's name and with upstream as origin", async () => {
    const mirror = tempDir();
    cpSync(repo.path, join(mirror, "lib.git"), { recursive: true });
    const vars = { SRC_URI: "git://example.org/lib.git;protocol=https;branch=main", BB_NO_NETWORK: "1" };
    const build = buildOf(repo, { ...vars, PREMIRRORS: `git://example.org/.* git://${mirror}/PATH;protocol=file` });
    expect(await readme(build)).toBe("one");
    expect(readdirSync(join(build.dlDir, "git2"))).toEqual(["example.org.lib.git", "example.org.lib.git.done"]);
    expect(build.git("remote", "get-url", "origin")).toBe("https://example.org/lib.git");
    await build.fetch().clean();
    expect(existsSync(join(mirror, "lib.git/README"))).toBe(true);
  });
});
