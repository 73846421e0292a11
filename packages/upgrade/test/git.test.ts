import { describeWith, makeGitRepo } from "bb-fetch2/testing";
import { COPYING, LICENSE, makeLayer } from "@bb-fetch2/test-support/releases";

/** A repository with an annotated tag for 1.0 on main, and one for 1.1 on the branch given. */
function makeReleases({ branch = "main", tagOf = (version) => `v${version}` } = {}) {
  const repo = makeGitRepo({ COPYING, name: tagOf("") });
  const first = repo.head;
  repo.tag(tagOf("1.0"), { annotated: true });
  if (branch !== "main") repo.git("switch", "--quiet", "--create", branch);
  const second = repo.commit({ NEWS: "1.1" });
  repo.tag(tagOf("1.1"), { annotated: true });
  repo.commit({ NEWS: "later" });
  return { repo, first, second };
}

describeWith("git", "patch")("the upgrade of a git source", () => {
  test.each([
    ["no tag", () => ""],
    ["a tag that follows PV", () => ";tag=v${PV}"],
    ["a tag that is spelt out", (version) => `;tag=v${version}`],
  ])("with %s in its URL pins the commit, and not the tag object", async (_, tagOf) => {
    const { repo, first, second } = makeReleases();
    const recipe = (version, commit) => `SRC_URI = "${repo.url}${tagOf(version)}"\nSRCREV   = '${commit}' \n${LICENSE}`;
    const layer = makeLayer({ "app_1.0.bb": recipe("1.0", first) });
    expect(await layer.upgrade("app_1.0.bb")).toMatchObject({ failed: [], ok: true });
    expect(layer.texts()).toEqual({ "app_1.1.bb": recipe("1.1", second) });
  });

  test("takes the tag that is named as the old one, and keeps +git", async () => {
    const { repo, first, second } = makeReleases({ tagOf: (version) => `APP_${version.replace(".", "_")}` });
    repo.tag("zz-plugin-1.1");
    const recipe = (version, commit) => `SRC_URI = "${repo.url};rev=${commit}"\nPV = "${version}+git"\n${LICENSE}`;
    const layer = makeLayer({ "app_git.bb": recipe("1.0", first) });
    await layer.upgrade("app_git.bb", { version: "1.1" });
    expect(layer.texts()).toEqual({ "app_git.bb": recipe("1.1", second) });
  });

  test("moves the named sources that have the release, each with its own branch, and leaves the others", async () => {
    const [app, lib, other] = [
      makeReleases({ branch: "stable/1.1" }),
      makeReleases({ tagOf: (version) => `lib-${version}` }),
      makeGitRepo({ a: "" }),
    ];
    app.repo.git("branch", "wip", app.second);
    const recipe = (branch, ofApp, ofLib) => `SRC_URI = "${app.repo.url.replace("main", branch)};name=app \\
           ${lib.repo.url};name=lib;destsuffix=lib \\
           ${other.url};name=other;destsuffix=other"
SRCREV_app = "${ofApp}"\nSRCREV_lib = "${ofLib}"\nSRCREV_other = "${other.head}"\nSRCREV_FORMAT = "app_lib"\n${LICENSE}`;
    const layer = makeLayer({ "app_1.0.bb": recipe("main", app.first, lib.first) });
    expect(await layer.upgrade("app_1.0.bb")).toMatchObject({
      failed: [],
      ok: true,
      recipes: [{ notes: [expect.stringContaining("stays at")] }],
    });
    expect(layer.texts()).toEqual({ "app_1.1.bb": recipe("stable/1.1", app.second, lib.second) });
  });

  test("moves a branch that a variable names", async () => {
    const { repo, first, second } = makeReleases({ branch: "next" });
    const recipe = (branch, commit) =>
      `BRANCH ?= "${branch}"\nSRC_URI = "${repo.url.replace("main", "${BRANCH}")}"\nSRCREV = "${commit}"\n${LICENSE}`;
    const layer = makeLayer({ "app_1.0.bb": recipe("main", first) });
    await layer.upgrade("app_1.0.bb");
    expect(layer.texts()).toEqual({ "app_1.1.bb": recipe("next", second) });
  });

  test.each([
    [
      "two that are alike",
      ["one", "two"],
      { recipes: [{ concerns: [{ kind: "branch", message: expect.stringContaining("one, two") }] }] },
    ],
    ["one whose name is code", ["${@1}"], { failed: [{ error: { code: "CANNOT_UPGRADE" } }] }],
  ])("does not choose a branch from %s", async (_, [branch, ...more], report) => {
    const { repo, first } = makeReleases({ branch });
    for (const name of more) repo.git("branch", name);
    const layer = makeLayer({ "app_1.0.bb": `SRC_URI = "${repo.url}"\nSRCREV = "${first}"\n${LICENSE}` });
    expect(await layer.upgrade("app_1.0.bb")).toMatchObject({ ...report, written: false });
  });

  test("shows how the licence changed, though the old branch has gone upstream", async () => {
    const { repo, first } = makeReleases();
    repo.commit({ COPYING: "New\n" });
    repo.tag("v2.0");
    repo.git("branch", "--move", "trunk");
    const layer = makeLayer({ "app_1.0.bb": `SRC_URI = "${repo.url}"\nSRCREV = "${first}"\n${LICENSE}` });
    const { recipes } = await layer.upgrade("app_1.0.bb");
    expect(recipes[0].licenseFiles[0].diff).toContain("-Use it freely.\n+New");
  });

  test("does not take a snapshot back to a tag that it has passed, or leave another machine's revision unnamed", async () => {
    const { repo, first } = makeReleases();
    const lines = [
      `SRC_URI = "${repo.url}"`,
      `SRCREV = "${repo.head}"`,
      `SRCREV:other = "${first}"`,
      'PV = "1.0+git"',
      LICENSE,
    ];
    const { recipes } = await makeLayer({ "app_git.bb": lines }).upgrade("app_git.bb");
    expect(recipes[0].concerns).toMatchObject([
      { message: expect.stringContaining("goes back") },
      { subject: "SRCREV:other" },
    ]);
  });

  test("a recipe that follows commits moves to the tip of its branch", async () => {
    const { repo, first } = makeReleases();
    const recipe = (commit) =>
      `SRC_URI = "${repo.url}"\nSRCREV = "${commit}"\nPV = "0+git"\nUPSTREAM_CHECK_COMMITS = "1"\n${LICENSE}`;
    const layer = makeLayer({ "app_git.bb": recipe(first) });
    expect(await layer.upgrade("app_git.bb")).toMatchObject({
      recipes: [{ commitMessage: "app: upgrade to latest revision" }],
    });
    expect(layer.texts()).toEqual({ "app_git.bb": recipe(repo.head) });
  });

  test("refuses a version that has no tag, and a revision that the configuration sets", async () => {
    const { repo, first } = makeReleases();
    const layer = makeLayer({ "app_1.0.bb": `SRC_URI = "${repo.url}"\n${LICENSE}` }, [`SRCREV:pn-app = "${first}"`]);
    expect((await layer.upgrade("app_1.0.bb", { version: "3" })).failed[0].error.code).toBe("REVISION_NOT_FOUND");
    expect((await layer.upgrade("app_1.0.bb")).failed[0].error.message).toMatch(/SRCREV is set by .*local.conf:\d+/);
  });
});
