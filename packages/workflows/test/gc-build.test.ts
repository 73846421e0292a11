import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { collectGarbage, explainRecipes, openBuildFolder, openLayers, recipesOf } from "bb-fetch2";
import { makeBuild, makeGitRepo, sha256, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { namesOf } from "@bb-fetch2/test-support/cache";
import { LAYER_CONF } from "@bb-fetch2/test-support/command";
import { generateBuild } from "@bb-fetch2/test-support/generated-build";
import { expectMirrorAndGcToAgree, runInProcess, sourcesIn } from "@bb-fetch2/test-support/generated-build-checks";

const source = (name) => `SRC_URI = "https://example.org/${name};sha256sum=${sha256(name)}"`;
const withStamps = (folder, ...names) =>
  writeTree(
    folder,
    Object.fromEntries(
      names.flatMap((name) => [
        [name, name],
        [`${name}.done`, ""],
      ]),
    ),
  );
const urlsOf = async (recipes) => (await explainRecipes(recipes)).sources.map(({ url }) => /\/([^/;]*);/.exec(url)[1]);

describe("a recipe that a higher layer has under the same name", () => {
  test.each([
    ["is covered", [], [], ["upper"]],
    ["has another version", ['PV = "1"'], ['PV = "2"'], ["upper", "lower"]],
    ["has another revision of the recipe", ['PR = "r1"'], [], ["upper", "lower"]],
    ["provides another name", ['PROVIDES = "virtual/app"'], [], ["upper", "lower"]],
    ["has another package", ['PACKAGES += "tools"'], [], ["upper", "lower"]],
    ["has another variant", ['BBCLASSEXTEND = "native"'], [], ["upper", "lower"]],
    ["is not skipped as the other is", [], ['SKIP = "no"'], ["upper", "lower"]],
  ])("counts unless the other offers all of it: it %s", async (_, lower, upper, expected) => {
    const files = { "app_git.bb": [source("lower"), ...lower], "upper/app_git.bb": [source("upper"), ...upper] };
    const layers = await openBuildFolder(writeBuild(files));
    for (const names of [[], ["app"]]) expect(await urlsOf(await recipesOf(layers, { names }))).toEqual(expected);
  });

  test("is kept by gc even if it is covered, since for another machine it may not be", async () => {
    const dir = writeBuild({ "app_git.bb": source("lower"), "upper/app_git.bb": source("upper") });
    const dlDir = withStamps(join(dir, "downloads"), "lower", "upper", "stale");
    await runInProcess("gc", "--build", dir, "--delete");
    expect(sourcesIn(dlDir)).toEqual(["lower", "upper"]);
  });
});

test("a name stands for a file of that name and for a variant of another", async () => {
  const files = { "zip-native_1.bb": source("one"), "zip_2.bb": [source("two"), 'BBCLASSEXTEND = "native"'] };
  const layers = await openBuildFolder(writeBuild(files));
  expect(await urlsOf(await recipesOf(layers, { names: ["zip-native"] }))).toEqual(["one", "two"]);
});

describe("an earlier machine", () => {
  const files = {
    "app.bb": "require %{MACHINE}.inc",
    "one.inc": source("one"),
    "two.inc": source("two"),
    "./conf/machine/one.conf": "",
    "conf/machine/two.conf": "",
  };
  const conf = ['MACHINE = "one"', 'BB_CONSOLELOG = "%{TMPDIR}-%{MACHINE}/log/%{MACHINE}/%{DATETIME}.log"'];
  function build(...more) {
    const dir = writeBuild(files, { conf: [...conf, ...more] });
    for (const machine of ["two", "mistyped"])
      mkdirSync(join(dir, `tmp-${machine}/log/${machine}`), { recursive: true });
    return { dir, dlDir: withStamps(join(dir, "downloads"), "one", "two", "stale") };
  }

  test("is found where its file is in the build folder, and each machine has its own TMPDIR", async () => {
    const { dir, dlDir } = build();
    await runInProcess("gc", "--build", dir, "--delete");
    expect(sourcesIn(dlDir)).toEqual(["one", "two"]);
  });

  test("stops gc if the build cannot be made to read as that machine", async () => {
    const { dir, dlDir } = build('MACHINE:class-target = "one"');
    await expect(runInProcess("gc", "--build", dir, "--delete")).rejects.toThrow("for the machine two");
    expect(sourcesIn(dlDir)).toEqual(["one", "stale", "two"]);
  });
});

test("gc reads the folder that the link to a build leads to now", async () => {
  const [link, dlDir] = [join(tempDir(), "build"), withStamps(tempDir(), "old", "new")];
  const builds = ["old", "new"].map((name) =>
    writeBuild({ "app.bb": `DEPENDS = "${name}"`, [`${name}.bb`]: source(name) }),
  );
  const flags = ["--build", link, "--dl-dir", dlDir, "--target", "app"];
  symlinkSync(builds[0], link);
  await runInProcess("explain", ...flags);
  rmSync(link);
  symlinkSync(builds[1], link);
  await runInProcess("gc", ...flags, "--delete");
  expect(sourcesIn(dlDir)).toEqual(["new"]);
});

describe("with uninative", () => {
  const tarball = `libc/${sha256("libc.tar")}/libc.tar`;
  const conf = [
    'INHERIT += "uninative"',
    'ASSUME_PROVIDED = "hosted"',
    'BUILD_ARCH = "x86_64"',
    'UNINATIVE_URL = "https://example.org/"',
    'UNINATIVE_TARBALL = "libc.tar"',
    'UNINATIVE_DLDIR = "%{DL_DIR}/libc/"',
    `UNINATIVE_CHECKSUM[x86_64] = "${sha256("libc.tar")}"`,
  ];
  let dir, dlDir;
  beforeEach(() => {
    const files = { "classes/uninative.bbclass": "", "img.bb": 'DEPENDS = "app"', "app.bb": source("app") };
    dir = writeBuild({ ...files, "hosted.bb": "" }, { conf });
    dlDir = writeTree(withStamps(join(dir, "downloads"), "app", "stale", tarball), { [tarball]: "libc.tar" });
  });

  test.each(["img:do_fetch", "hosted"])("gc refuses the target %s, which has no download", async (target) => {
    await expect(runInProcess("gc", "--build", dir, "--target", target, "--delete")).rejects.toThrow("no download");
    expect(sourcesIn(dlDir)).toEqual(["app", "libc", "stale"]);
  });

  test("its tarball is mirrored with all recipes, and kept wherever in DL_DIR it is", async () => {
    await runInProcess("mirror", "--build", dir, "--offline", "--to", join(dir, "mirror"));
    expect(sourcesIn(join(dir, "mirror"))).toEqual(["app", "libc.tar"]);
    const layers = await openBuildFolder(dir);
    const { garbage } = await collectGarbage(layers.configuration(), { keep: await recipesOf(layers) });
    expect(namesOf(dlDir, garbage)).toEqual(["stale"]);
  });
});

testWith("git")("gc keeps the clones whose objects the layers' checkouts borrow", async () => {
  const [DL_DIR, folder] = [withStamps(tempDir(), "app", "stale"), tempDir()];
  const repos = {
    meta: makeGitRepo({ "conf/layer.conf": LAYER_CONF, "recipes/app.bb": source("app") }),
    bitbake: makeGitRepo(),
  };
  for (const [name, repo] of Object.entries(repos)) {
    const [{ localpath }] = await makeBuild({ DL_DIR, SRC_URI: repo.url, SRCREV: repo.head }).fetch().download();
    execFileSync("git", ["clone", "--quiet", "--shared", localpath, join(folder, name)], { stdio: "pipe" });
  }
  const layers = await openLayers([join(folder, "meta")], { DL_DIR });
  const { garbage } = await collectGarbage(layers.configuration(), { keep: await recipesOf(layers) });
  expect(namesOf(DL_DIR, garbage)).toEqual(["stale"]);
});

// The soak has BitBake judge 500 of these.
test.each([1, 2, 3, 4, 5, 6, 7, 8])("mirror and gc agree with resolve on the generated build %d", async (seed) => {
  const build = generateBuild(seed, { url: "https://example.org" });
  async function fetchedFor(machine) {
    build.chooseMachine(machine);
    const recipes = await (await openBuildFolder(build.dir)).resolve(build.targets, { cacheIn: false });
    const urls = await Promise.all(recipes.map(async ({ load }) => (await load()).getVar("SRC_URI")));
    return [...new Set(urls.join(" ").match(/[^/]+\.txt/g))].sort();
  }
  const earlier = await fetchedFor(build.earlierMachine ?? build.machine);
  await expectMirrorAndGcToAgree(build, await fetchedFor(build.machine), earlier);
});
