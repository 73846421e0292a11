import { rmSync } from "node:fs";
import { getHashvalue, getSrcrev } from "bb-fetch2";
import { describeWith, makeBuild, makeGitRepo } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startGitDaemon } from "@bb-fetch2/test-support/servers/git";
import { buildOf } from "@bb-fetch2/test-support/git-setup";

describeWith("git")("git revisions", () => {
  let repo, first, side;
  beforeEach(() => {
    repo = makeGitRepo({ README: "one" });
    first = repo.head;
    repo.tag("v1", { annotated: true });
    repo.git("checkout", "--quiet", "-b", "side");
    side = repo.commit({ README: "side" });
    repo.git("checkout", "--quiet", "main");
    repo.commit({ README: "two" });
  });
  const readme = async (parameters, vars) => (await buildOf(repo, vars).unpacked(repo.url + parameters))["git/README"];

  test.each([
    ["", { SRCREV: "${AUTOREV}" }, "two"],
    [";branch=side", { SRCREV: "${AUTOREV}" }, "side"],
    [";tag=v1", { SRCREV: undefined }, "one"],
    [";rev=v1", { SRCREV: "INVALID" }, "one"],
    [";rev=side;nobranch=1", { SRCREV: undefined }, "side"],
    ["", { SRCREV: "refs/tags/v1" }, "one"],
    [";name=lib", { SRCREV_lib: "v1" }, "one"],
    ["", { PN: "p", "SRCREV:pn-p": "v1" }, "one"],
  ])("%s with %j checks out %s", async (parameters, vars, expected) => {
    expect(await readme(parameters, vars)).toBe(expected);
  });

  test("usehead follows HEAD, for a local repository only", async () => {
    repo.git("checkout", "--quiet", "side");
    expect(await readme(";usehead=1", { SRCREV: "${AUTOREV}" })).toBe("side");
    await expect(buildOf(repo).fetch("git://example.org/lib.git;usehead=1").plan()).rejects.toThrow("protocol=file");
  });

  test("a floating revision is resolved once for a Fetch", async () => {
    const build = buildOf(repo, { SRCREV: "${AUTOREV}" });
    const fetcher = build.fetch();
    const [{ revision }] = await fetcher.download();
    const newer = repo.commit();
    await fetcher.unpack(build.rootdir);
    expect([build.git("rev-parse", "HEAD"), await fetcher.getHashvalue()]).toEqual([revision, revision]);
    expect(await getHashvalue(build.d)).toBe(newer);
  });

  test("offline, it needs BB_SRCREV_POLICY = cache", async () => {
    const build = buildOf(repo, { SRC_URI: (await startGitDaemon()).urlOf(repo), SRCREV: "${AUTOREV}" });
    const [{ revision }] = await build.fetch().download();
    repo.commit();
    build.d.setVar("BB_NO_NETWORK", "1");
    expect(await failure(build.fetch().download())).toMatchObject({ name: "NetworkAccess" });
    build.d.setVar("BB_SRCREV_POLICY", "cache");
    expect(await build.fetch().download()).toMatchObject([{ revision, place: "cache" }]);
  });

  test("tag= is checked against a pinned revision, with upstream gone", async () => {
    const build = buildOf(repo, { SRC_URI: `${repo.url};tag=v1`, SRCREV: first });
    const [head, tagObject] = [repo.head, repo.git("rev-parse", "v1")];
    await build.unpacked();
    rmSync(repo.path, { recursive: true });
    build.d.setVar("SRCREV", tagObject);
    expect(await build.unpacked()).toMatchObject({ "git/README": "one" });
    build.d.setVar("SRCREV", head);
    expect(await failure(build.fetch().download())).toMatchObject({ code: "TAG_MISMATCH" });
    expect(await failure(build.fetch().unpack(build.rootdir))).toMatchObject({ code: "TAG_MISMATCH" });
  });

  test("a revision on another branch names that branch, and nobranch=1 takes it", async () => {
    const { message } = await failure(readme("", { SRCREV: side }));
    expect(message).toMatch(/not on the branch main. It is on side\.[^]*;branch=side, or ;nobranch=1/);
    expect(await readme(";nobranch=1", { SRCREV: side })).toBe("side");
  });

  test("nobranch=1 finds a commit that only an odd ref, or none, leads to", async () => {
    const build = buildOf(repo, { SRC_URI: `${repo.url};nobranch=1` });
    await build.fetch().download();
    repo.git("checkout", "--quiet", "--detach");
    const [reviewed, dropped] = [repo.commit({ README: "review" }), repo.commit({ README: "dropped" })];
    repo.git("update-ref", "refs/changes/1", reviewed);
    repo.git("checkout", "--quiet", "main");
    for (const [revision, text] of [
      [reviewed, "review"],
      [dropped, "dropped"],
    ]) {
      build.d.setVar("SRCREV", revision);
      expect(await build.unpacked()).toEqual({ "git/README": text });
    }
  });

  test.each([
    ["", { SRCREV: "0".repeat(40) }, "has no commit"],
    ["", { SRCREV: "abcdef1" }, "whole hash"],
    ["", { SRCREV: undefined }, "SRCREV is not set"],
    [";rev=v1", {}, "but SRCREV is"],
    [";tag=none", {}, "has no refs/tags/none"],
    [";branch=--upload-pack=x", {}, "not the name of a git ref"],
    [";tag=-x", {}, "not the name of a git ref"],
    [";protocol=ext", {}, "cannot use protocol=ext"],
    [";name=a,b", {}, "one branch for each name"],
  ])("%s with %j says: %s", async (parameters, vars, text) => {
    await expect(readme(parameters, vars)).rejects.toThrow(text);
  });

  test("several names in one URL, and no branch, work with a warning", async () => {
    const vars = {
      SRC_URI: `${repo.url};name=a,b;branch=side,main`,
      SRCREV_a: side,
      SRCREV_b: first,
      SRCREV_FORMAT: "b_a",
    };
    const build = buildOf(repo, vars);
    expect(await build.unpacked()).toEqual({ "git/README": "side" });
    expect(await getSrcrev(build.d)).toBe(`AUTOINC+${first.slice(0, 10)}_${side.slice(0, 10)}`);
    const old = makeGitRepo({ README: "old" }, { branch: "master" });
    const unnamed = buildOf(old, { SRC_URI: `git://${old.path}` });
    expect(await unnamed.unpacked()).toEqual({ "git/README": "old" });
    expect([build.warnings(), unnamed.warnings()]).toEqual([["OLD_SYNTAX"], ["OLD_SYNTAX"]]);
  });

  test("getSrcrev shortens one revision, and needs SRCREV_FORMAT for two", async () => {
    expect(await getSrcrev(buildOf(repo).d)).toBe(`AUTOINC+${repo.head.slice(0, 10)}`);
    const two = buildOf(repo, { SRC_URI: `${repo.url};name=a ${repo.url};name=b` });
    await expect(getSrcrev(two.d)).rejects.toThrow('SRCREV_FORMAT = "a_b"');
    expect(await makeBuild({ SRC_URI: "https://example.org/a" }).fetch().getPkgvString()).toBe("");
  });

  test("the latest version comes from the tags", async () => {
    for (const tag of ["v1.9", "rel_1_10", "v2.0-rc1", "nightly"]) repo.tag(tag, { annotated: true });
    const latest = (vars, filter) => buildOf(repo, vars).fetch().latestVersionstring(repo.url, filter);
    expect(await latest({})).toEqual({ version: "1.10", revision: repo.head });
    expect(await latest({}, "1$")).toEqual({ version: "1", revision: first });
    expect(await latest({ UPSTREAM_CHECK_GITTAGREGEX: "^none" })).toBeUndefined();
    await expect(latest({ UPSTREAM_CHECK_GITTAGREGEX: "^v" })).rejects.toThrow("no group named pver");
    expect(await latest({ UPSTREAM_CHECK_GITTAGREGEX: "^v(?P<pver>.*)" })).toMatchObject({ version: "1.9" });
  });
});
