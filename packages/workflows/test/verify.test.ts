import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { verifyDlDir } from "bb-fetch2";
import { describeWith, makeBuild, makeGitRepo, makeTarball, readTree, startServer } from "bb-fetch2/testing";
import { tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure, pinned } from "@bb-fetch2/test-support/helpers";
import { startGitDaemon } from "@bb-fetch2/test-support/servers/git";
import { makeHgRepo } from "@bb-fetch2/test-support/upstreams/vcs";
import { filesIn, flipByte, namesOf } from "@bb-fetch2/test-support/cache";

const damagedIn = async ({ d }, options = {}) =>
  (await verifyDlDir(d, options)).filter(({ state }) => state === "damaged");

/** The two ways to do as verify says. */
const ADVICE = {
  "--repair": (build) => verifyDlDir(build.d, { repair: true }),
  "removing what it names": async (build) => {
    for (const { path } of await damagedIn(build))
      for (const each of [path, `${path}.done`]) rmSync(each, { recursive: true, force: true });
  },
};

describeWith("git")("verify", () => {
  let server, daemon;
  beforeAll(async () => ([server, daemon] = [await startServer(), await startGitDaemon()]));

  async function fetched(vars = {}) {
    const repo = makeGitRepo({ README: "lib" });
    const SRC_URI = [daemon.urlOf(repo), pinned(server, "/a.txt", "pinned"), server.serve("/b.txt", "unpinned")].join(
      " ",
    );
    const build = makeBuild({ SRC_URI, SRCREV: repo.head, BB_GENERATE_MIRROR_TARBALLS: "1", ...vars });
    return { ...build, tree: await build.unpacked(), one: (pattern) => filesIn(build.dlDir, pattern)[0] };
  }

  /** Packs the clone as BitBake does, with no look at what is in it. */
  const repack = ({ one }) =>
    execFileSync("tar", ["-czf", one(/^git2_.*gz$/), "-C", one(/^git2\/[^/]*(?<!\.done)$/), "."]);

  describe.each(Object.keys(ADVICE))("after %s, a fetch ends in a sound cache", (advice) => {
    test.each([
      [
        "a pack, which has gone into the tarball too",
        2,
        (build) => (flipByte(build.one(/\.pack$/), 0.85), repack(build)),
      ],
      ["a tarball", 1, ({ one }) => flipByte(one(/^git2_.*gz$/))],
      ["a clone with no HEAD", 1, ({ one }) => rmSync(one(/^git2\/[^/]*\/HEAD$/))],
      [
        "files with and without a checksum",
        2,
        ({ one }) => [/^a\.txt$/, /^b\.txt$/].map((name) => flipByte(one(name))),
      ],
      ["a stamp", 1, ({ one }) => writeFileSync(one(/^a\.txt\.done$/), "garbage")],
    ])("with damage to %s", async (_, count, damage) => {
      const build = await fetched();
      damage(build);
      expect(await damagedIn(build)).toHaveLength(count);
      await ADVICE[advice](build);
      expect(
        await makeBuild({
          DL_DIR: build.dlDir,
          SRC_URI: build.d.getVar("SRC_URI"),
          SRCREV: build.d.getVar("SRCREV"),
        }).unpacked(),
      ).toEqual(build.tree);
      expect(await damagedIn(build)).toEqual([]);
    });
  });

  test("changes nothing unless it is to repair, and then deletes nothing", async () => {
    const build = await fetched();
    flipByte(build.one(/\.pack$/), 0.85);
    flipByte(build.one(/^b\.txt$/));
    const [pack, file] = [/\.pack$/, /^b\.txt$/].map((name) => readFileSync(build.one(name)));
    const before = readTree(build.dlDir, { ignore: [".bb-fetch2"] });
    await verifyDlDir(build.d);
    expect(readTree(build.dlDir, { ignore: [".bb-fetch2"] })).toEqual(before);

    const [second, first] = await damagedIn(build, { repair: true });
    expect(readFileSync(filesIn(first.setAsideAs, /\.pack$/)[0])).toEqual(pack);
    expect(readFileSync(second.setAsideAs)).toEqual(file);
    expect(await damagedIn(build)).toEqual([]);
  });

  test("checks shallow tarballs, and clones in a GITDIR elsewhere, and leaves their stamps", async () => {
    for (const vars of [{ BB_GIT_SHALLOW: "1" }, { GITDIR: tempDir(), BB_GENERATE_MIRROR_TARBALLS: "0" }]) {
      const build = await fetched(vars);
      expect((await verifyDlDir(build.d, { repair: true })).map(({ state }) => state)).toEqual([
        "sound",
        "sound",
        "sound",
      ]);
      flipByte(vars.GITDIR ? filesIn(vars.GITDIR, /\.pack$/)[0] : build.one(/shallow.*gz$/), 0.85);
      expect(await damagedIn(build)).toHaveLength(1);
    }
  });

  test("removes the stamp of a file that is gone, as a fetch does, but no file of the user's", async () => {
    const build = await fetched();
    const mine = {
      "todo.done": "a list",
      "jobs/nightly.done": "",
      "vendor.tar.gz": makeTarball({ a: "a" }).subarray(0, 30),
    };
    writeTree(build.dlDir, mine);
    for (const name of ["a.txt", "b.txt"]) rmSync(join(build.dlDir, name));

    build.d.setVar("BB_NO_NETWORK", "1");
    await failure(build.fetch(`${server.url}/b.txt`).download());
    expect(existsSync(join(build.dlDir, "b.txt.done"))).toBe(false);

    const entries = await verifyDlDir(build.d, { repair: true });
    expect(
      namesOf(
        build.dlDir,
        entries.filter(({ repaired }) => repaired),
      ),
    ).toEqual(["a.txt"]);
    expect(
      namesOf(
        build.dlDir,
        entries.filter(({ state }) => state === "damaged"),
      ),
    ).toEqual(["vendor.tar.gz"]);
    expect(["a.txt.done", ...Object.keys(mine)].map((name) => existsSync(join(build.dlDir, name)))).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });

  test("finds a change that a cp -r has made newer than its stamp", async () => {
    const build = await fetched();
    writeFileSync(build.one(/^b\.txt$/), "changed");
    utimesSync(build.one(/^b\.txt\.done$/), 1e9, 1e9);
    expect(namesOf(build.dlDir, await damagedIn(build))).toEqual(["b.txt"]);
  });

  test("repairs a link without a change to the mirror that it leads to, and says so", async () => {
    const mirror = writeTree(tempDir(), { "a.txt": "pinned" });
    const build = await fetched({ PREMIRRORS: `http://.*/.* file://${mirror}/` });
    writeFileSync(join(mirror, "a.txt"), "wrong!");
    expect(await damagedIn(build, { repair: true })).toMatchObject([
      { repaired: true, reason: expect.stringContaining(mirror) },
    ]);
    await build.fetch().download();
    expect([await damagedIn(build), readTree(mirror)]).toEqual([[], { "a.txt": "wrong!" }]);
  });

  test.each(["false", "no-such-git"])("does not take a clone for damaged because FETCHCMD_git is %s", async (tool) => {
    const build = await fetched();
    build.d.setVar("FETCHCMD_git", tool);
    const entries = await verifyDlDir(build.d, { repair: true });
    expect(entries.filter(({ error }) => error).map(({ state }) => state)).toEqual(["unchecked", "unchecked"]);
    expect(entries.filter(({ repaired }) => repaired)).toEqual([]);
  });

  testWith("hg")("checks and repairs a Mercurial clone", async () => {
    const repo = makeHgRepo({ README: "a line of text that is long enough to be damaged" });
    const build = makeBuild({ SRC_URI: repo.url, SRCREV: repo.first, BB_GENERATE_MIRROR_TARBALLS: "1" });
    await build.fetch().download();
    expect((await verifyDlDir(build.d)).map(({ state }) => state)).toEqual(["sound", "sound"]);
    flipByte(filesIn(build.dlDir, /store\/data\/.*\.i$/)[0], 0.9);
    expect(await damagedIn(build, { repair: true })).toHaveLength(1);
    expect(Object.keys(await build.unpacked())).toEqual(["lib/README"]);
    expect(await damagedIn(build)).toEqual([]);
  });
});
