import { cpSync, existsSync, readdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { collectGarbage, DataStore, loadRecipe, openLayers, recipesOf, verifyDlDir } from "bb-fetch2";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  readTree,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import fc from "fast-check";
import { LAYER_CONF } from "@bb-fetch2/test-support/command";
import { failure } from "@bb-fetch2/test-support/helpers";
import { addSubmodule } from "@bb-fetch2/test-support/servers/git";
import { makeSvnRepo } from "@bb-fetch2/test-support/upstreams/svn";
import { patternOf } from "../src/gc/possible-paths";
import { filesIn, flipByte, namesOf, recipe } from "@bb-fetch2/test-support/cache";

describeWith("git")("gc", () => {
  let server, DL_DIR;
  beforeAll(async () => (server = await startServer()));
  beforeEach(async () => {
    DL_DIR = tempDir();
    await download("app.txt", "stale.txt");
  });
  const url = (name) => `${server.url}/${name}`;
  const fetch = (vars) =>
    makeBuild({ DL_DIR, ...vars })
      .fetch()
      .download();
  const download = (...names) => fetch({ SRC_URI: names.map((name) => server.serve(`/${name}`, name)).join(" ") });
  const app = () => recipe({ SRC_URI: url("app.txt") });
  const cloneOf = (repo) => `git2/${repo.path.slice(1).replaceAll("/", ".")}`;

  async function gc(keep, options = {}) {
    const report = await collectGarbage(new DataStore({ DL_DIR }), { keep, delete: true, ...options });
    const why = (name) => report.kept.find(({ path }) => path === join(DL_DIR, name))?.why;
    return {
      ...report,
      removed: namesOf(DL_DIR, report.garbage),
      problems: [...report.failed, ...report.unreadable],
      why,
    };
  }

  async function layerOf(files) {
    const classes = { "classes/native.bbclass": 'OVERRIDES .= ":class-native"\n' };
    const layer = writeTree(tempDir(), { "conf/layer.conf": LAYER_CONF, ...classes, ...files });
    return recipesOf(await openLayers([layer], { MACHINE: "one", OVERRIDES: "${MACHINE}" }));
  }

  test("keeps the sources of variants, of other machines and of other conditions, and says why", async () => {
    await download("native.txt", "two.txt", "fw-one.bin", "fw-two.bin", "x11.txt", "app-2.txt");
    const text = `SRC_URI = "${url("app${SUFFIX}.txt")} ${url("fw-${MACHINE}.bin")} \${@'${url("x11.txt")}' if d.getVar('X11') else ''}"
SUFFIX = ""
SUFFIX:three = "-2"
SRC_URI:append:class-native = " ${url("native.txt")}"
SRC_URI:append:two = " ${url("two.txt")}"
BBCLASSEXTEND = "native"
`;
    const { removed, problems, why, kept } = await gc(await layerOf({ "recipes/app_1.bb": text }));
    expect([removed, problems]).toEqual([["stale.txt"], []]);
    expect(["app.txt", "native.txt", "fw-one.bin"].map(why)).toEqual(Array(3).fill("needed"));
    expect(["two.txt", "fw-two.bin", "x11.txt", "app-2.txt"].map(why)).toEqual(Array(4).fill("possible"));
    expect(kept.map(({ reason }) => reason)).toContain("app_1 may need it under the override two.");
  });

  test.each([
    ["inherits a class that is not found", "inherit pypi\n", "CLASS_NOT_FOUND"],
    ["has a variable that is not set", 'SRC_URI = "${VENDOR_MIRROR}/a.tar.gz"\n', "UNSET_VARIABLE"],
    ["has a scheme with no fetcher", 'SRC_URI = "vault://example.org/a"\n', expect.any(String)],
    ["computes its sources beyond us", 'SRC_URI = "${@vendor.urls(d)}"\n', "UNSUPPORTED_RECIPE"],
    ["has a lockfile that is missing", 'SRC_URI = "npmsw:///nowhere/npm-shrinkwrap.json"\n', "SUBMODULES_UNKNOWN"],
  ])("removes nothing while a recipe %s", async (_, text, code) => {
    const path = join(writeTree(tempDir(), { "lone_1.bb": text }), "lone_1.bb");
    const { removed, problems, why } = await gc([app(), { name: "lone", load: () => loadRecipe(path) }]);
    expect([removed, problems.map(({ error }) => error.code), why("stale.txt")]).toEqual([[], [code], "unproven"]);
  });

  test("refuses recipes that name no download, such as an image alone", async () => {
    expect((await failure(gc([recipe({})]))).hint).toContain("--target");
    expect(existsSync(join(DL_DIR, "stale.txt"))).toBe(true);
  });

  test("goes on past a skipped recipe, and keeps what that could need", async () => {
    const [kernel, stale] = [makeGitRepo(), makeGitRepo()];
    for (const repo of [kernel, stale])
      await fetch({ SRC_URI: repo.url, SRCREV: repo.head, BB_GENERATE_MIRROR_TARBALLS: "1" });
    await download("blob-7.bin");
    const skip = 'python () {\n    raise bb.parse.SkipRecipe("It is for another machine.")\n}\n';
    const text = `SRC_URI = "${kernel.url} ${url("blob-${BLOB_VERSION}.bin")}"\n${skip}`;
    const recipes = await layerOf({
      "recipes/kernel_1.bb": text,
      "recipes/odd_1.bb": `SRC_URI = "\${NOTHING}"\n${skip}`,
    });
    const { removed, problems, skipped } = await gc([app(), ...recipes]);
    expect(removed).toEqual([cloneOf(stale), `${cloneOf(stale).replace("/", "_")}.tar.gz`, "stale.txt"]);
    expect([problems, skipped.length]).toEqual([[], 2]);
  });

  test("keeps all that can be read of a skipped recipe's sources, and what bears its name", async () => {
    const kept = ["plain.txt", "fw-3.bin", "sdk-1.2.zip", "renamed.bin", "x11.txt", "two.txt", "gpu_9.tar"];
    await download(...kept);
    const text = `VERSION = "\${@vendor.version(d)}"
SRC_URI = "${url("plain.txt")} ${url("fw-${VERSION}.bin")} \${VENDOR_MIRROR}/sdk-\${VERSION}.zip \${@vendor.more(d)}"
SRC_URI += "vault://example.org/get;downloadfilename=renamed.bin \${@'${url("x11.txt")}' if d.getVar('X11') else ''}"
SRC_URI:append:two = " ${url("two.txt")}"
python () {
    raise bb.parse.SkipRecipe("It is for another machine.")
}
`;
    const { removed, problems, skipped } = await gc([app(), ...(await layerOf({ "recipes/gpu_1.bb": text }))]);
    expect([removed, problems, skipped.length]).toEqual([["stale.txt"], [], 1]);
  });

  test("keeps what another machine needs, also where a part of that cannot be evaluated", async () => {
    await download("fw-3.bin");
    const text = `SRC_URI = "${url("app.txt")}"\nSRC_URI:append:two = " ${url("fw-${@vendor.version(d)}.bin")}"\n`;
    expect((await gc(await layerOf({ "recipes/app_1.bb": text }))).removed).toEqual(["stale.txt"]);
  });

  test("keeps all of a mirror that lies inside DL_DIR", async () => {
    writeTree(DL_DIR, { "mirror/shipped.txt": "the last copy", "mirror/shipped.txt.done": "" });
    const { removed } = await gc([
      recipe({ SRC_URI: url("app.txt"), PREMIRRORS: ".*://.*/.* file://${DL_DIR}/mirror/" }),
    ]);
    expect(removed).toEqual(["stale.txt"]);
  });

  describe("with submodules", () => {
    let sub, repo, stale, gitsm;
    beforeEach(async () => {
      [sub, repo, stale] = [makeGitRepo({ README: "sub" }), makeGitRepo(), makeGitRepo()];
      const SRCREV = addSubmodule(repo, { path: "sub", url: sub.path, commit: sub.head });
      gitsm = { SRC_URI: repo.url.replace("git:", "gitsm:"), SRCREV };
      await fetch({ SRC_URI: stale.url, SRCREV: stale.head });
    });

    test.each([
      ["is fetched", () => ({})],
      ["floats", () => ({ SRCREV: "${AUTOREV}" })],
      ["is newer than the clone", () => ({ SRCREV: repo.commit() })],
      ["is not set", () => ({ SRCREV: undefined })],
    ])("keeps their clones where the revision %s", async (_, change) => {
      await fetch(gitsm);
      const { removed, problems } = await gc([app(), recipe({ ...gitsm, ...change() })]);
      expect([removed, problems]).toEqual([[cloneOf(stale), "stale.txt"], []]);
    });

    test.each([
      ["floats", () => "${AUTOREV}"],
      ["was never fetched", () => repo.commit()],
    ])("keeps their shallow tarballs where the revision %s", async (_, revision) => {
      await fetch({ ...gitsm, BB_GIT_SHALLOW: "1" });
      const { removed } = await gc([app(), recipe({ ...gitsm, BB_GIT_SHALLOW: "1", SRCREV: revision() })]);
      expect([removed, filesIn(DL_DIR, /shallow.*gz$/).length]).toEqual([[cloneOf(stale), "stale.txt"], 2]);
    });

    test("goes on past a recipe that was never fetched", async () => {
      const { removed, problems } = await gc([app(), recipe(gitsm)]);
      expect([removed, problems]).toEqual([[cloneOf(stale), "stale.txt"], []]);
    });

    test("keeps every clone once the parent's has been set aside", async () => {
      await fetch(gitsm);
      rmSync(join(DL_DIR, cloneOf(repo), "HEAD"));
      await verifyDlDir(new DataStore({ DL_DIR }), { repair: true });
      expect((await gc([app(), recipe(gitsm)])).removed).toEqual(["stale.txt"]);
    });

    test("keeps them for as long as their parent is used", async () => {
      await fetch(gitsm);
      for (const each of [sub, stale]) utimesSync(join(DL_DIR, `${cloneOf(each)}.done`), 1e9, 1e9);
      const { removed, why } = await gc(undefined, { unusedDays: 30 });
      expect([removed, why(cloneOf(sub))]).toEqual([[cloneOf(stale)], "recent"]);
    });
  });

  test("leaves all that is not known to be a download", async () => {
    await download("replaced.txt", "linked.txt");
    const mine = {
      "vendor-sdk.zip": "mine",
      "notes.tmp": "mine",
      "todo.done": "mine",
      "jobs/nightly.done": "",
      "git2_example.org.gone.git.tar.gz": "the last copy",
      "git2/my-notes/README": "mine",
      "work/.git/HEAD": "mine",
      "work/a.txt": "mine",
      "work/a.txt.done": "",
      "uninative/1234/x86_64.tar.xz": "BitBake's",
      "uninative/1234/x86_64.tar.xz.done": "",
      "replaced.txt": "mine now",
    };
    writeTree(DL_DIR, mine);
    symlinkSync("linked.txt", join(DL_DIR, "latest"));
    makeGitRepo().git("clone", "--quiet", "--bare", ".", join(DL_DIR, "git2/mine.git"));
    const { removed, others } = await gc([app()]);
    expect(removed).toEqual(["stale.txt"]);
    expect(readTree(DL_DIR)).toMatchObject({ ...mine, "linked.txt": "linked.txt" });
    expect(others).toContain(join(DL_DIR, "vendor-sdk.zip"));
  });

  test("removes leftovers, and stamps whose files are gone, also in a copy of DL_DIR", async () => {
    await download("gone.txt");
    rmSync(join(DL_DIR, "gone.txt"));
    writeTree(DL_DIR, {
      "half.zip.tmp": "half",
      "half.zip.lock": "",
      [`old.zip_bad-checksum_${"a".repeat(64)}`]: "old",
    });
    cpSync(DL_DIR, (DL_DIR = tempDir()), { recursive: true });
    writeFileSync(join(DL_DIR, "stale.txt"), "stale.txt");
    await gc([app()]);
    expect(readdirSync(DL_DIR)).toEqual([".bb-fetch2", "app.txt", "app.txt.done"]);
  });

  test("does not take a stamp from the millisecond in which it starts for a later use", async () => {
    const now = Date.now();
    utimesSync(join(DL_DIR, "stale.txt.done"), now / 1000, (now + 0.5) / 1000);
    const clock = jest.spyOn(Date, "now").mockReturnValue(now);
    await gc([app()]).finally(() => clock.mockRestore());
    expect(readdirSync(DL_DIR)).toEqual([".bb-fetch2", "app.txt", "app.txt.done"]);
  });

  test("keeps a needed file that is damaged, and all of a DL_DIR that is named through a link", async () => {
    flipByte(join(DL_DIR, "app.txt"));
    symlinkSync(DL_DIR, (DL_DIR = join(tempDir(), "link")));
    expect((await gc([app()])).removed).toEqual(["stale.txt"]);
  });

  testWith("svn")("keeps the working copy of a needed module, and each snapshot of a floating one", async () => {
    const repo = makeSvnRepo({ "a/README": "a", "b/README": "b" });
    repo.commit({ "a/README": "later" });
    const module = (name, SRCREV) => ({ SRC_URI: `${repo.url};module=${name}`, SRCREV });
    for (const vars of [module("a", "1"), module("a", "2"), module("b", "1")]) await fetch(vars);
    const { removed } = await gc([app(), recipe(module("a", "${AUTOREV}"))]);
    expect(removed.map((path) => basename(path).replace(/_.*/, "_"))).toEqual(["b_", "stale.txt", "b"]);
  });
});

test("the pattern of two paths matches the path for any other value", () => {
  const parts = fc.array(fc.string({ unit: fc.constantFrom(..."ab12_./") }), { minLength: 2, maxLength: 4 });
  const property = fc.property(parts, fc.string(), (around, value) => {
    const { start, end } = patternOf(around.join("1".repeat(40)), around.join("2".repeat(40)));
    expect([start, end]).toEqual([around[0], around.at(-1)]);
    expect(around.join(value).slice(start.length).endsWith(end)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
