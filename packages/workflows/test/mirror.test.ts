import { execFileSync } from "node:child_process";
import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { lockRecipes } from "bb-fetch2";
import { describeWith, makeBuild, makeGitRepo, makeTarball, sha256, startServer, tempDir } from "bb-fetch2/testing";
import { pinned } from "@bb-fetch2/test-support/helpers";
import { addSubmodule, startGitDaemon, startGitHttp } from "@bb-fetch2/test-support/servers/git";
import { startS3Relay } from "@bb-fetch2/test-support/servers/s3";
import { filesIn, flipByte, MIRRORS, recipe } from "@bb-fetch2/test-support/cache";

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

    test("a changed file with no checksum is not published or pinned, though a copy has made it newer than its stamp", async () => {
      const vars = { SRC_URI: server.serve("/b.txt", "right"), DL_DIR: tempDir() };
      await makeBuild(vars).fetch().download();
      writeFileSync(join(vars.DL_DIR, "b.txt"), "wrong");
      utimesSync(join(vars.DL_DIR, "b.txt.done"), 1e9, 1e9);
      // A fetch uses it, as BitBake does, but must not make it look sound.
      const build = makeBuild(vars);
      expect(await build.unpacked()).toEqual({ "b.txt": "wrong" });
      const { failed } = await lockRecipes([recipe(vars)]);
      expect(failed.map(({ error }) => error.reason)).toEqual([expect.stringContaining("has changed since")]);
      expect(build.events.map(({ code }) => code)).toContain("DAMAGED_CACHE");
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
