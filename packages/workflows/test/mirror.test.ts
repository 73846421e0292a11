import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describeWith, makeBuild, makeGitRepo, makeTarball, sha256, startServer } from "bb-fetch2/testing";
import { tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { pinned } from "../../fetcher-core/test/support/helpers";
import { addSubmodule, startGitDaemon, startGitHttp } from "../../fetcher-git/test/support/servers";
import { startS3Relay } from "../../fetcher-remote/test/support/s3-server";
import { makeSvnRepo } from "../../fetcher-svn/test/support/upstreams";
import { makeHgRepo } from "../../fetcher-vcs/test/support/upstreams";
import { filesIn, flipByte, MIRRORS } from "./support/cache";

const TARBALL = makeTarball({ README: "right" });

for (const [title, { needs, start }] of Object.entries(MIRRORS)) {
  describeWith(...needs)(`a mirror in ${title} only grows`, () => {
    let newMirror, mirror, server, daemon;
    beforeAll(async () => ([newMirror, server, daemon] = [await start(), await startServer(), await startGitDaemon()]));
    beforeEach(() => (mirror = newMirror()));
    const at = (repo, SRCREV, branch = "main") => ({ SRC_URI: daemon.urlOf(repo).replace(/main$/, branch), SRCREV });

    test.each([
      ["deletes", (repo) => repo.git("branch", "-D", "release-1")],
      ["force-pushes", (repo) => repo.git("branch", "-f", "release-1", "main")],
    ])("a commit stays after upstream %s its branch", async (_, rewrite) => {
      const repo = makeGitRepo({ README: "base" });
      repo.git("checkout", "-qb", "release-1");
      const shipped = at(repo, repo.commit({ README: "shipped" }), "release-1");
      repo.git("checkout", "-q", "main");
      expect((await mirror.add(shipped)).actions).toEqual(["added"]);
      const next = at(repo, repo.commit({ README: "next" }));
      rewrite(repo);

      // This DL_DIR has a clone of its own, which never saw the shipped commit.
      const { dlDir: DL_DIR, fetch } = makeBuild(next);
      await fetch().download();
      expect((await mirror.add({ ...next, DL_DIR })).actions).toEqual(["updated"]);
      expect(await mirror.serve(shipped)).toEqual({ "git/README": "shipped" });
      expect(await mirror.serve(next)).toEqual({ "git/README": "next" });
      expect((await mirror.add(shipped)).actions).toEqual(["present"]);
    });

    test("runs that write one tarball at once each keep the others' commits", async () => {
      const repo = makeGitRepo({ README: "base" });
      const builds = [];
      for (const name of ["a", "b", "c"]) {
        repo.git("checkout", "-qb", name);
        const vars = { ...at(repo, repo.commit({ README: name }), name), DL_DIR: tempDir() };
        await makeBuild(vars).fetch().download();
        repo.git("checkout", "-q", "main");
        repo.git("branch", "-D", name);
        builds.push(vars);
      }
      const reports = await Promise.all(builds.map((vars) => mirror.add(vars)));
      expect(reports.flatMap(({ actions }) => actions).sort()).toEqual(["added", "updated", "updated"]);
      for (const [index, vars] of builds.entries()) {
        expect(await mirror.serve(vars)).toEqual({ "git/README": "abc"[index] });
      }
      expect(await mirror.names()).toHaveLength(1);
    });

    test("of two runs with different files of one name, one wins and the other fails", async () => {
      const urls = ["one", "two"].map((text) => pinned(server, `/${text}/v1.txt`, text));
      const reports = await Promise.all(urls.map((SRC_URI) => mirror.add({ SRC_URI })));
      expect(reports.flatMap(({ actions, codes }) => [...actions, ...codes]).sort()).toEqual(["NAME_CLASH", "added"]);
      expect(String(await mirror.get("v1.txt"))).toBe(reports[0].codes.length ? "two" : "one");
    });

    test("an old tarball that cp -r has made newer than its clone is not published", async () => {
      const repo = makeGitRepo({ README: "old" });
      const DL_DIR = tempDir();
      await makeBuild({ ...at(repo, repo.head), DL_DIR, BB_GENERATE_MIRROR_TARBALLS: "1" }).unpacked();
      const vars = { ...at(repo, repo.commit({ README: "new" })), DL_DIR };
      await makeBuild(vars).unpacked();
      const future = Date.now() / 1000 + 60;
      utimesSync(filesIn(DL_DIR, /^git2_.*gz$/)[0], future, future);
      expect((await mirror.add(vars)).actions).toEqual(["added"]);
      expect(await mirror.serve(vars)).toEqual({ "git/README": "new" });
    });

    test.each([
      ["a checksum", () => pinned(server, "/a.tar.gz", TARBALL)],
      ["no checksum", () => server.serve("/a.tar.gz", TARBALL)],
    ])("a cached file with %s whose byte has flipped is downloaded again, and kept aside", async (_, url) => {
      const vars = { SRC_URI: url(), DL_DIR: tempDir() };
      await makeBuild(vars).fetch().download();
      flipByte(join(vars.DL_DIR, "a.tar.gz"));
      expect(await mirror.add(vars)).toMatchObject({
        actions: ["added"],
        warnings: expect.arrayContaining(["FILE_SET_ASIDE"]),
      });
      expect(sha256(await mirror.get("a.tar.gz"))).toBe(sha256(TARBALL));
      expect(filesIn(vars.DL_DIR, /^a\.tar\.gz_/)).toHaveLength(1);
    });

    test("a changed file with no checksum is not published, though a copy has made it newer than its stamp", async () => {
      const vars = { SRC_URI: server.serve("/b.txt", "right"), DL_DIR: tempDir() };
      await makeBuild(vars).fetch().download();
      writeFileSync(join(vars.DL_DIR, "b.txt"), "wrong");
      utimesSync(join(vars.DL_DIR, "b.txt.done"), 1e9, 1e9);
      expect((await mirror.add(vars)).codes).toEqual(["DAMAGED_CACHE"]);
      expect(await mirror.names()).toEqual([]);
    });

    test("a damaged clone is not published", async () => {
      const repo = makeGitRepo({ README: "lib" });
      const vars = { ...at(repo, repo.head), DL_DIR: tempDir() };
      await makeBuild(vars).fetch().download();
      flipByte(filesIn(vars.DL_DIR, /\.pack$/)[0], 0.85);
      expect([(await mirror.add(vars)).codes, await mirror.names()]).toEqual([["DAMAGED_CLONE"], []]);
    });

    test("a file on the mirror is judged by its bytes, not by its size or by an earlier run", async () => {
      const vars = { SRC_URI: pinned(server, "/c.txt", "right"), DL_DIR: tempDir() };
      await mirror.add(vars);
      expect((await mirror.add(vars)).actions).toEqual(["present"]);
      await mirror.put("c.txt", "wrong");
      for (const DL_DIR of [vars.DL_DIR, tempDir()]) {
        expect((await mirror.add({ ...vars, DL_DIR })).codes).toEqual(["NAME_CLASH"]);
      }
      expect(String(await mirror.get("c.txt"))).toBe("wrong");
    });

    test("a file with no checksum is compared with upstream's, and is trusted only once that is gone", async () => {
      const SRC_URI = server.serve("/d.txt", "first");
      await mirror.add({ SRC_URI });
      expect((await mirror.add({ SRC_URI })).actions).toEqual(["present"]);
      server.serve("/d.txt", "later");
      expect((await mirror.add({ SRC_URI })).codes).toEqual(["NAME_CLASH"]);
      server.script("/d.txt", { status: 404 });
      expect(await mirror.add({ SRC_URI })).toMatchObject({ actions: ["present"], warnings: ["CHECKSUM_MISSING"] });
      expect(String(await mirror.get("d.txt"))).toBe("first");
    });

    test("a tarball that is cut short is replaced, and its bytes are kept", async () => {
      const repo = makeGitRepo({ README: "lib" });
      const vars = { ...at(repo, repo.head), DL_DIR: tempDir() };
      const [{ name }] = (await mirror.add(vars)).sources;
      const cut = (await mirror.get(name)).subarray(0, -20);
      await mirror.put(name, cut);
      expect(await mirror.add(vars)).toMatchObject({ actions: ["updated"], warnings: ["DAMAGED_TARBALL"] });
      expect(await mirror.names()).toEqual([name, `${name}_damaged_${sha256(cut)}`]);
      expect(await mirror.serve(vars)).toEqual({ "git/README": "lib" });
    });

    test("a tarball with damage inside is reported, and not replaced", async () => {
      const repo = makeGitRepo({ README: "lib" });
      const [{ name }] = (await mirror.add(at(repo, repo.head))).sources;
      const folder = tempDir();
      execFileSync("tar", ["-xz", "-C", folder], { input: await mirror.get(name) });
      flipByte(filesIn(folder, /\.pack$/)[0], 0.85);
      const damaged = execFileSync("tar", ["-cz", "-C", folder, "."]);
      await mirror.put(name, damaged);
      expect((await mirror.add(at(repo, repo.head))).codes).toEqual(["DAMAGED_TARBALL"]);
      expect(sha256(await mirror.get(name))).toBe(sha256(damaged));
    });

    test("no login is published", async () => {
      const repo = makeGitRepo({ README: "lib" });
      const SRC_URI = (await startGitHttp(repo)).source.replace("://", "://s3cr3t-token@");
      const [{ name }] = (await mirror.add({ SRC_URI, SRCREV: repo.head })).sources;
      expect(gunzipSync(await mirror.get(name)).includes("s3cr3t")).toBe(false);
    });

    test.each(["0", "1"])("submodules are mirrored too, with BB_GIT_SHALLOW = %s", async (BB_GIT_SHALLOW) => {
      const [sub, repo] = [makeGitRepo({ README: "sub" }), makeGitRepo()];
      const SRCREV = addSubmodule(repo, { path: "sub", url: daemon.urlOf(sub).split(";")[0], commit: sub.head });
      const vars = { SRC_URI: daemon.urlOf(repo, "gitsm"), SRCREV, BB_GIT_SHALLOW };
      expect((await mirror.add(vars)).actions).toEqual(["added", "added"]);
      expect((await mirror.add(vars)).actions).toEqual(["present", "present"]);
      expect(await mirror.serve(vars)).toMatchObject({ "git/sub/README": "sub" });
    });
  });
}

describeWith("git")("a mirror in a folder", () => {
  let mirror, server;
  beforeAll(async () => (server = await startServer()));
  beforeEach(async () => (mirror = (await MIRRORS["a folder"].start())()));

  test("gets files that all may read, in place of dead links and empty files", async () => {
    const vars = { SRC_URI: `${pinned(server, "/a.txt", "a")} ${pinned(server, "/b.txt", "b")}`, DL_DIR: tempDir() };
    await makeBuild(vars).fetch().download();
    chmodSync(join(vars.DL_DIR, "a.txt"), 0o600);
    symlinkSync("/nowhere/a.txt", join(mirror.to, "a.txt"));
    writeFileSync(join(mirror.to, "b.txt"), "");
    expect((await mirror.add(vars)).actions).toEqual(["added", "added"]);
    expect(statSync(join(mirror.to, "a.txt")).mode).toBe(statSync(join(vars.DL_DIR, "b.txt")).mode);
    expect(await mirror.serve(vars)).toEqual({ "a.txt": "a", "b.txt": "b" });
  });

  test("loses what a killed run left for a name when that name is written, and nothing else", async () => {
    const left = `.${sha256("a.txt").slice(0, 32)}-1234.tmp`;
    writeTree(mirror.to, { [left]: "half", "a.txt.lock": "", ".mine.tmp": "mine" });
    await mirror.add({ SRC_URI: pinned(server, "/a.txt", "a") });
    expect(readdirSync(mirror.to)).toEqual([".mine.tmp", "a.txt"]);
  });

  test("may be DL_DIR itself", async () => {
    const repo = makeGitRepo({ README: "old" });
    const old = { SRC_URI: `${repo.url} ${pinned(server, "/a.txt", "a")}`, SRCREV: repo.head };
    await mirror.add(old);
    repo.git("commit", "--amend", "--message=rewritten");
    repo.git("gc", "--quiet", "--prune=now");
    expect((await mirror.add({ ...old, SRCREV: repo.head, DL_DIR: mirror.to })).codes).toEqual([]);
    const copy = tempDir();
    cpSync(filesIn(mirror.to, /^git2_.*gz$/)[0], join(copy, "t.tar.gz"));
    execFileSync("tar", ["-xzf", "t.tar.gz"], { cwd: copy });
    for (const commit of [old.SRCREV, repo.head]) {
      expect(repo.git(`--git-dir=${copy}`, "branch", "--contains", commit, "--list", "main")).toContain("main");
    }
  });

  test("leaves the clones of GITDIR out of its judgement of a tarball", async () => {
    const repo = makeGitRepo({ README: "old" });
    const vars = { SRC_URI: repo.url, GITDIR: tempDir(), DL_DIR: tempDir() };
    await mirror.add({ ...vars, SRCREV: repo.head });
    const SRCREV = repo.commit({ README: "new" });
    await makeBuild({ ...vars, SRCREV }).unpacked();
    expect((await mirror.add({ ...vars, SRCREV })).actions).toEqual(["updated"]);
  });

  test("loses the login of a tarball that another tool has packed, and is then left alone", async () => {
    const [repo, clone] = [makeGitRepo({ README: "lib" }), tempDir()];
    const vars = { SRC_URI: repo.url, SRCREV: repo.head };
    const [{ name }] = (await mirror.add(vars)).sources;
    repo.git("clone", "--quiet", "--mirror", ".", clone);
    repo.git(`--git-dir=${clone}`, "config", "remote.origin.url", "https://s3cr3t@example.org/lib.git");
    await mirror.put(name, execFileSync("tar", ["-cz", "-C", clone, "."]));
    expect((await mirror.add(vars)).actions).toEqual(["updated"]);
    expect(gunzipSync(await mirror.get(name)).includes("s3cr3t")).toBe(false);
    expect((await mirror.add(vars)).actions).toEqual(["present"]);
  });

  test("keeps both commits of a tag that has moved, and warns that BitBake finds only one", async () => {
    const repo = makeGitRepo({ README: "first" });
    const tagged = () => (repo.git("tag", "--force", "v1"), { SRC_URI: `${repo.url};tag=v1`, SRCREV: repo.head });
    const first = tagged();
    await mirror.add(first);
    repo.commit({ README: "second" });
    const second = tagged();
    expect((await mirror.add(second)).warnings).toContain("HISTORY_REWRITTEN");
    expect(await mirror.serve(first)).toEqual({ "git/README": "first" });
    expect(await mirror.serve(second)).toEqual({ "git/README": "second" });
    for (const vars of [first, second]) expect((await mirror.add(vars)).actions).toEqual(["present"]);
  });

  test("warns that a floating revision needs a lock", async () => {
    const { warnings } = await mirror.add({ SRC_URI: makeGitRepo().url, SRCREV: "${AUTOREV}" });
    expect(warnings).toEqual(["REVISION_FLOATS"]);
  });

  testWith("hg")("keeps a changeset that upstream has stripped", async () => {
    const repo = makeHgRepo({ README: "base" });
    const shipped = { SRC_URI: repo.url, SRCREV: repo.commit({ README: "shipped" }) };
    await mirror.add(shipped);
    execFileSync("hg", ["--config", "extensions.strip=", "strip", "--no-backup", "tip"], { cwd: repo.path });
    const next = { SRC_URI: repo.url, SRCREV: repo.commit({ README: "next" }), DL_DIR: tempDir() };
    await makeBuild(next).fetch().download();
    expect((await mirror.add(next)).actions).toEqual(["updated"]);
    execFileSync("rm", ["-r", repo.path]);
    expect((await mirror.add(shipped)).actions).toEqual(["present"]);
    expect(await mirror.serve(shipped)).toEqual({ "lib/README": "shipped" });
  });

  testWith("svn")("replaces a snapshot that is damaged, and keeps its bytes", async () => {
    const vars = { SRC_URI: `${makeSvnRepo({ "trunk/README": "svn" }).url};module=trunk`, SRCREV: "1" };
    const [{ name }] = (await mirror.add(vars)).sources;
    expect((await mirror.add(vars)).actions).toEqual(["present"]);
    flipByte(join(mirror.to, name));
    const kept = `${name}_damaged_${sha256(await mirror.get(name))}`;
    expect((await mirror.add(vars)).actions).toEqual(["updated"]);
    expect(existsSync(join(mirror.to, kept))).toBe(true);
  });
});

describeWith("minio")("a mirror in S3", () => {
  let newMirror, server;
  beforeAll(async () => ([newMirror, server] = [await MIRRORS.S3.start(), await startServer()]));

  test("is not written where it cannot be looked at", async () => {
    const mirror = newMirror();
    await mirror.put("a.txt", "theirs");
    const relay = await startS3Relay(mirror.s3, ({ method }) => (method === "PUT" ? undefined : 403));
    const { actions, failed } = await mirror.add({ SRC_URI: pinned(server, "/a.txt", "ours"), ...relay.vars });
    expect([actions, failed.length, String(await mirror.get("a.txt"))]).toEqual([[], 1, "theirs"]);
  });

  test("warns where the store ignores the conditions of a write", async () => {
    const mirror = newMirror();
    const ignoring = await startS3Relay(mirror.s3, ({ method, url }) =>
      method === "PUT" && url.includes("probe") ? 200 : undefined,
    );
    const report = await mirror.add({ SRC_URI: pinned(server, "/a.txt", "ours"), ...ignoring.vars });
    expect(report).toMatchObject({ actions: ["added"], warnings: ["MIRROR_UNGUARDED"] });
  });
});
