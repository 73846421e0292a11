import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  sha256,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { pinned } from "@bb-fetch2/test-support/helpers";
import { makeSvnRepo } from "@bb-fetch2/test-support/upstreams/svn";
import { makeHgRepo } from "@bb-fetch2/test-support/upstreams/vcs";
import { filesIn, flipByte, MIRRORS } from "@bb-fetch2/test-support/cache";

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

  test("keeps a source whose name is that of another's lock, and so does DL_DIR", async () => {
    const [lock, plain] = ["Gemfile.lock", "Gemfile"].map((name) => pinned(server, `/${name}`, name));
    const DL_DIR = tempDir();
    for (const SRC_URI of [lock, plain]) expect((await mirror.add({ SRC_URI, DL_DIR })).actions).toEqual(["added"]);
    expect(await mirror.names()).toEqual(["Gemfile", "Gemfile.lock"]);
    expect(await makeBuild({ SRC_URI: `${plain} ${lock}`, DL_DIR, BB_NO_NETWORK: "1" }).unpacked()).toEqual({
      Gemfile: "Gemfile",
      "Gemfile.lock": "Gemfile.lock",
    });
  });

  test("gets copies in place of links into DL_DIR, which would not outlive the cache", async () => {
    const repo = makeGitRepo({ README: "lib" });
    const DL_DIR = tempDir();
    const vars = { SRC_URI: `${repo.url} ${pinned(server, "/a.txt", "a")}`, SRCREV: repo.head, DL_DIR };
    await makeBuild({ ...vars, BB_GENERATE_MIRROR_TARBALLS: "1" }).unpacked();
    for (const path of filesIn(DL_DIR, /^(a\.txt|git2_.*gz)$/)) symlinkSync(path, join(mirror.to, basename(path)));
    expect((await mirror.add(vars)).actions).toEqual(["updated", "updated"]);
    execFileSync("rm", ["-r", DL_DIR]);
    expect(await mirror.serve(vars)).toEqual({ "a.txt": "a", "git/README": "lib" });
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
