import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, writeTree } from "bb-fetch2/testing";
import { failure, namesIn } from "@bb-fetch2/test-support/helpers";
import { startGitHttp } from "@bb-fetch2/test-support/servers/git";
import { buildOf, cloneName } from "@bb-fetch2/test-support/git-setup";

describeWith("git")("shallow clones", () => {
  let repo, pinned;
  beforeEach(() => {
    repo = makeGitRepo({ README: "1" });
    repo.commit({ README: "2" });
    repo.tag("v2");
    repo.git("branch", "stable/2");
    repo.commit({ README: "3" });
    pinned = repo.commit({ README: "4" });
    repo.tag("v4", { annotated: true });
    repo.commit({ README: "5" });
  });
  const shallow = (vars = {}) => buildOf(repo, { BB_GIT_SHALLOW: "1", SRCREV: pinned, ...vars });
  const tarballsOf = (build) => namesIn(build).filter((name) => name.endsWith(".gz"));
  const nameWith = (ending) => `gitshallow_${cloneName(repo)}_${ending.replace("REV", pinned.slice(0, 7))}.tar.gz`;

  test.each([
    ["", {}, 1, "REV-1_main"],
    ["", { BB_GIT_SHALLOW_DEPTH: "3" }, 3, "REV-3_main"],
    ["", { BB_GIT_SHALLOW_DEPTH: "3", BB_GIT_SHALLOW_DEPTH_default: "2" }, 2, "REV-2_main"],
    ["", { BB_GIT_SHALLOW_DEPTH: "0", BB_GIT_SHALLOW_REVS: "v2" }, 2, "v2_REV_main"],
    [";tag=v4", { BB_GIT_SHALLOW_DEPTH: "3" }, 3, "REV-3_main_refs.tags.v4"],
    [";nobranch=1", {}, 1, "REV-1"],
    [";bareclone=1", {}, 1, "bare_REV-1_main"],
  ])("%s with %j keeps %i commits, in %s", async (parameters, vars, commits, ending) => {
    const build = shallow({ ...vars, SRC_URI: repo.url + parameters });
    await build.unpacked();
    expect(build.git("rev-list", "--count", pinned)).toBe(`${commits}`);
    expect(build.git("remote", "get-url", "origin")).toBe(`file://${repo.path}`);
    expect(tarballsOf(build)).toEqual([nameWith(ending)]);
    expect(readdirSync(join(build.dlDir, "git2"))).toEqual([`${cloneName(repo)}.done`]);
  });

  test("extra refs come along, and one that is missing fails", async () => {
    const build = shallow({ BB_GIT_SHALLOW_EXTRA_REFS: "refs/heads/stable/* refs/tags/v2" });
    await build.unpacked();
    expect(["origin/stable/2", "v2"].map((ref) => build.git("show", `${ref}:README`))).toEqual(["2", "2"]);
    const missing = shallow({ BB_GIT_SHALLOW_EXTRA_REFS: "refs/tags/none", BB_GENERATE_SHALLOW_TARBALLS: "1" });
    await expect(missing.unpacked()).rejects.toThrow("refs/tags/none");
  });

  test("depth 0 turns it off, and a bad depth is named", async () => {
    const build = shallow({ BB_GIT_SHALLOW_DEPTH: "0" });
    await build.unpacked();
    expect([build.git("rev-list", "--count", "HEAD"), tarballsOf(build)]).toEqual(["4", []]);
    await expect(shallow({ BB_GIT_SHALLOW_DEPTH: "-1" }).unpacked()).rejects.toThrow('BB_GIT_SHALLOW_DEPTH is "-1"');
    await expect(shallow({ BB_GIT_SHALLOW_REVS: "v2" }).unpacked()).rejects.toThrow('BB_GIT_SHALLOW_DEPTH = "0"');
  });

  test("a server that refuses a single commit gives a full clone, and the tarball is made from that", async () => {
    const SRC_URI = (await startGitHttp(repo, { protocol: "version=0" })).source;
    const build = shallow({ SRC_URI, SRCREV: repo.git("rev-parse", "v4~"), BB_GENERATE_SHALLOW_TARBALLS: "1" });
    repo.git("config", "uploadpack.allowReachableSHA1InWant", "false");
    expect(await build.unpacked()).toEqual({ "git/README": "3" });
    expect([build.warnings(), tarballsOf(build)]).toEqual([
      ["SHALLOW_REFUSED"],
      [expect.stringMatching(/^gitshallow_/)],
    ]);
  });

  test("a clone that has the revision comes first, and the tarball before a clone that lacks it", async () => {
    const build = shallow({ BB_GIT_SHALLOW: "0" });
    await build.fetch().download();
    build.d.setVar("BB_GIT_SHALLOW", "1");
    await build.unpacked();
    expect(build.git("rev-list", "--count", "HEAD")).toBe("4");

    pinned = repo.commit({ README: "6" });
    const mirror = shallow();
    await mirror.fetch().download();
    rmSync(repo.path, { recursive: true });
    build.d.setVar("SRCREV", pinned);
    build.d.setVar("PREMIRRORS", `git://.*/.* file://${mirror.dlDir}/`);
    expect(await build.unpacked()).toEqual({ "git/README": "6" });
    expect((await failure(build.fetch().unpackUpdate(build.rootdir))).code).toBe("UPDATE_UNSUPPORTED");
  });

  test.each([
    ["set back", (clone) => repo.git("-C", clone, "update-ref", "refs/heads/main", `${pinned}~`)],
    ["deleted", (clone) => repo.git("-C", clone, "update-ref", "-d", "refs/heads/main")],
  ])("a current tarball comes before a clone whose branch was %s", async (_, outdate) => {
    const build = shallow({ BB_GIT_SHALLOW: "0" });
    await build.fetch().download();
    build.d.setVar("BB_GIT_SHALLOW", "1");
    build.d.setVar("BB_GENERATE_SHALLOW_TARBALLS", "1");
    await build.fetch().download();
    outdate(join(build.dlDir, "git2", cloneName(repo)));
    expect(await build.unpacked()).toEqual({ "git/README": "4" });
    expect(build.git("rev-list", "--count", "HEAD")).toBe("1");
  });

  test("a mirror's full tarball serves where it has no shallow one", async () => {
    const mirror = buildOf(repo, { BB_GENERATE_MIRROR_TARBALLS: "1" });
    await mirror.fetch().download();
    const build = shallow({ PREMIRRORS: `git://.*/.* file://${mirror.dlDir}/` });
    expect(await build.fetch().download()).toMatchObject([{ place: "premirror" }]);
  });

  test("a tarball with no stamp is checked: used if sound, replaced if not", async () => {
    const build = shallow();
    writeTree(build.dlDir, { [nameWith("REV-1_main")]: "damaged" });
    expect(await build.unpacked()).toEqual({ "git/README": "4" });
    rmSync(join(build.dlDir, `${nameWith("REV-1_main")}.done`));
    rmSync(repo.path, { recursive: true });
    expect(await build.unpacked()).toEqual({ "git/README": "4" });
  });
});

describeWith("git")("BB_GIT_SHALLOW_EXTRA_REFS", () => {
  test("may have a wildcard that matches nothing", async () => {
    const build = buildOf(makeGitRepo({ README: "one" }), {
      BB_GIT_SHALLOW: "1",
      BB_GIT_SHALLOW_EXTRA_REFS: "refs/tags/*",
    });
    expect([await build.unpacked(), build.warnings()]).toEqual([{ "git/README": "one" }, []]);
  });
});
