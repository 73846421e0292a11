import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startGitDaemon, startGitHttp } from "@bb-fetch2/test-support/servers/git";
import { mirrorRecipes } from "bb-fetch2";
import { makeGitRepo, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { sourceUrlOf } from "../src/repositories/repository";
import { git, kasFile, makeSite, patchOf, statesOf, urlOf } from "./support";

/** A project with the one repository `a`. */
function siteWith(entry = { branch: "main" }, files = {}) {
  const repo = makeGitRepo({ f: "one\n", g: "g\n" });
  const site = makeSite(files);
  const want = (more, rest = {}) =>
    site.write({ "kas.yml": kasFile({ repos: { own: null, a: { url: urlOf(repo), ...more } }, ...rest }) });
  want(entry);
  return { ...site, repo, want, a: join(site.work, "a") };
}

test("a checkout is a whole clone on its branch, which outlives DL_DIR", async () => {
  const site = siteWith();
  expect(statesOf(await site.checkout())).toEqual({ own: "local", a: "cloned" });
  rmSync(site.options.dlDir, { recursive: true });
  git(site.a, "fsck");
  expect(git(site.a, "status", "-sb")).toBe("## main...origin/main");
  expect(git(site.a, "remote", "-v")).toBe(`origin\t${urlOf(site.repo)} (fetch)\norigin\t${urlOf(site.repo)} (push)`);
  expect(readdirSync(site.work).sort()).toEqual(["a", "build"]);
});

test("each way to name a revision leads to its commit", async () => {
  const repo = makeGitRepo({ f: "one\n" });
  const [commit, tagObject] = [repo.head, repo.tag("v1", { annotated: true })];
  repo.git("branch", "old");
  repo.git("update-ref", "refs/changes/1", commit);
  repo.commit({ f: "two\n" });
  const ways = {
    commit: [{ commit }, false],
    short: [{ commit: commit.slice(0, 9) }, false],
    onBranch: [{ commit, branch: "main" }, false],
    tagged: [{ commit: tagObject, tag: "v1" }, false],
    tag: [{ tag: "v1" }, true],
    branch: [{ branch: "refs/heads/old" }, true],
    change: [{ branch: "refs/changes/1" }, true],
    oldHash: [{ refspec: commit }, false],
    oldShort: [{ refspec: commit.slice(0, 9) }, false],
    oldBranch: [{ refspec: "old" }, true],
    oldTag: [{ refspec: "v1" }, true],
  };
  const repos = Object.entries(ways).map(([name, [way]]) => [name, { url: repo.path, ...way }]);
  const site = makeSite({ "kas.yml": kasFile({ repos: Object.fromEntries(repos) }) });
  const { repositories } = await site.checkout();
  expect(repositories.map(({ name, path, floating }) => [name, git(path, "rev-parse", "HEAD"), floating])).toEqual(
    Object.entries(ways).map(([name, [, floating]]) => [name, commit, floating]),
  );
});

test("a commit that is not on its branch or at its tag is refused, and nothing is checked out", async () => {
  const site = siteWith();
  site.repo.git("branch", "old");
  site.repo.tag("v1");
  const commit = site.repo.commit({ f: "two\n" });
  site.want({ commit, branch: "old" });
  expect((await failure(site.checkout())).message).toMatch(/kas.yml:\d+: a [^]* is not on the branch old/);
  site.want({ commit, tag: "v1" });
  expect((await failure(site.checkout())).code).toBe("TAG_MISMATCH");
  expect(readdirSync(site.work)).toEqual([]);
});

test.each([
  ["https://u:p@example.org:8443/a b.git", "git://u:p@example.org:8443/a%20b.git;protocol=https"],
  ["ssh://git@example.org/a.git", "git://git@example.org/a.git;protocol=ssh"],
  ["git@example.org:team/a.git", "git://git@example.org/team/a.git;protocol=ssh;homeon=example.org"],
  ["example.org:/srv/a;b", "git://example.org/srv/a%3Bb;protocol=ssh"],
])("the address %s is the source %s", (url, source) => {
  expect(sourceUrlOf({ url, at: { file: "" } })).toBe(source);
});

test("a password in an address reaches neither the result nor the checkout", async () => {
  const server = await startGitHttp(makeGitRepo());
  const url = `${server.url.replace("//", "//user:hunter2@")}/lib.git`;
  const site = makeSite({ "kas.yml": kasFile({ repos: { a: { url, branch: "main" } } }) });
  const { repositories } = await site.checkout();
  expect(JSON.stringify([repositories, readTree(site.work), site.read("a/.git/config")])).not.toContain("hunter2");
  await server.close();
});

test("KAS_PREMIRRORS rewrites addresses", async () => {
  const site = siteWith({ url: "https://example.org/a", branch: "main" });
  await site.checkout("kas.yml", { env: { KAS_PREMIRRORS: `https://example\\.org/a ${urlOf(site.repo)}` } });
  expect(site.read("a/f")).toBe("one\n");
});

describe("patches", () => {
  const files = {
    "p/1.patch": patchOf("f", "one", "two"),
    "s/series": "# a comment\r\nx.patch # why\r\n\r\n",
    "s/x.patch": patchOf("f", "two", "three"),
  };
  const patches = { b: { repo: "own", path: "s" }, a: { repo: "own", path: "p/1.patch" }, c: null };

  test("are committed in the order of their keys, once, and go when the file drops them", async () => {
    const site = siteWith({ branch: "main", patches }, files);
    await site.checkout();
    expect([site.read("a/f"), git(site.a, "status", "-sb")]).toEqual(["three\n", "## patched-main"]);
    const { mtimeMs } = statSync(join(site.a, "f"));
    expect(statesOf(await site.checkout()).a).toBe("current");
    expect(statSync(join(site.a, "f")).mtimeMs).toBe(mtimeMs);
    site.write({ "s/x.patch": patchOf("f", "two", "four") });
    await site.checkout();
    expect(site.read("a/f")).toBe("four\n");
    site.want({ branch: "main" });
    await site.checkout();
    expect(git(site.a, "rev-parse", "HEAD")).toBe(site.repo.head);
  });

  test("leave the checkout as it was where one no longer applies", async () => {
    const site = siteWith({ branch: "main", patches }, files);
    await site.checkout();
    site.repo.commit({ f: "other\n" });
    expect(await failure(site.checkout())).toMatchObject({ code: "PATCH_FAILED", message: /p\/1.patch/ });
    expect(site.read("a/f")).toBe("three\n");
  });
});

describe("run again", () => {
  test("it follows a branch, also one that was rewritten, and a pin that moves back", async () => {
    const site = siteWith();
    const first = site.repo.head;
    await site.checkout();
    writeTree(site.a, { untracked: "mine" });
    site.repo.commit({ f: "two\n" });
    expect(statesOf(await site.checkout()).a).toBe("updated");
    site.repo.git("reset", "--hard", first);
    site.repo.commit({ f: "rewritten\n" });
    await site.checkout();
    expect([site.read("a/f"), git(site.a, "status", "-sb")]).toEqual([
      "rewritten\n",
      "## main...origin/main\n?? untracked",
    ]);
    site.want({ commit: first });
    await site.checkout();
    expect(site.read("a/f")).toBe("one\n");
  });

  test("it leaves the user's commits, and goes on once they have followed its advice", async () => {
    const site = siteWith();
    await site.checkout();
    writeTree(site.a, { g: "mine\n" });
    git(site.a, "commit", "-am", "Mine");
    expect((await site.checkout()).kept).toEqual([]);
    site.repo.commit({ f: "two\n" });
    const { kept } = await site.checkout();
    expect([kept[0].error.code, site.read("a/f")]).toEqual(["LOCAL_COMMITS", "one\n"]);
    git(site.a, .../run git (.*) there/.exec(kept[0].error.hint)[1].split(" "));
    expect([(await site.checkout()).kept, site.read("a/f"), site.read("a/g")]).toEqual([[], "two\n", "mine\n"]);
  });

  test("it leaves edits, which fail it only where the checkout has to move", async () => {
    const site = siteWith();
    await site.checkout();
    writeTree(site.a, { f: "mine\n" });
    expect((await site.checkout()).kept).toEqual([]);
    site.repo.commit({ f: "two\n" });
    expect([statesOf(await site.checkout()).a, site.read("a/f")]).toEqual(["kept", "mine\n"]);
  });

  test("it leaves a folder that is no checkout", async () => {
    const site = siteWith();
    writeTree(site.top, { "work/a/f": "mine" });
    expect([(await site.checkout()).kept[0].error.code, site.read("a/f")]).toEqual(["FOREIGN_FOLDER", "mine"]);
  });

  test("it follows a new address, but not over the user's own", async () => {
    const site = siteWith();
    await site.checkout();
    site.want({ url: site.repo.path, branch: "main" });
    await site.checkout();
    expect(git(site.a, "remote", "get-url", "origin")).toBe(site.repo.path);
    git(site.a, "remote", "set-url", "origin", "/my/fork");
    site.want({ branch: "main" });
    await site.checkout();
    expect(git(site.a, "remote", "get-url", "origin")).toBe("/my/fork");
  });

  test("it merges the user's lines of local.conf, and leaves the file where they clash", async () => {
    const site = siteWith();
    await site.checkout();
    writeTree(site.work, { "build/conf/local.conf": `${site.read("build/conf/local.conf")}MINE = "1"\n` });
    site.want({ branch: "main" }, { machine: "two" });
    await site.checkout();
    expect(site.read("build/conf/local.conf")).toMatch(/^MACHINE \?\?= "two"\n[^]*MINE = "1"\n$/);
    const mine = site.read("build/conf/local.conf").replace("two", "mine");
    writeTree(site.work, { "build/conf/local.conf": mine });
    site.want({ branch: "main" }, { machine: "three" });
    expect((await site.checkout()).kept).toHaveLength(1);
    expect(site.read("build/conf/local.conf")).toBe(mine);
    expect(site.read("build/conf/local.conf.new")).toContain('"three"');
  });

  test("it keeps a copy of a local.conf that kas wrote", async () => {
    const site = siteWith();
    const old = 'MACHINE ??= "old"\nDISTRO ??= "poky"\nBBMULTICONFIG ?= ""\n';
    writeTree(site.top, { "work/build/conf/local.conf": old });
    expect([(await site.checkout()).kept, site.read("build/conf/local.conf.old")]).toEqual([[], old]);
  });

  test("two runs at once both succeed", async () => {
    const site = siteWith();
    const states = (await Promise.all([site.checkout(), site.checkout()])).map((build) => statesOf(build).a);
    expect(states.sort()).toEqual(["cloned", "current"]);
  });
});

test("a mirror of the repositories serves a checkout offline, floating ones too, and again once it is topped up", async () => {
  const [daemon, repo, mirror] = [await startGitDaemon(), makeGitRepo({ f: "one\n" }), tempDir()];
  const url = `git://127.0.0.1:${daemon.port}${repo.path}`;
  repo.tag("v1");
  const repos = { a: { url, branch: "main" }, b: { url, commit: repo.head }, c: { url, tag: "v1" } };
  const [online, offline] = [1, 2].map(() => makeSite({ "kas.yml": kasFile({ repos }) }));
  const publish = async () => (await mirrorRecipes((await online.checkout()).recipes, { to: mirror })).failed;
  const vars = { BB_NO_NETWORK: "1", SOURCE_MIRROR_URL: `file://${mirror}` };

  expect((await failure(offline.checkout("kas.yml", { vars }))).code).toBe("NETWORK_DISABLED");
  expect(await publish()).toEqual([]);
  await offline.checkout("kas.yml", { vars });
  expect(["a", "b", "c"].map((name) => offline.read(`${name}/f`))).toEqual(["one\n", "one\n", "one\n"]);

  repo.commit({ f: "two\n" });
  await publish();
  await daemon.close();
  await offline.checkout("kas.yml", { vars });
  expect(["a", "b", "c"].map((name) => offline.read(`${name}/f`))).toEqual(["two\n", "one\n", "one\n"]);
  expect(git(join(offline.work, "a"), "remote", "get-url", "origin")).toBe(url);
  expect([existsSync(join(offline.work, "build/conf/local.conf")), offline.warnings]).toEqual([true, []]);
});
