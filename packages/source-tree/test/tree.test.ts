import { createHash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { extractRecipes, extractSource, openBuildFolder } from "bb-fetch2";
import { makeGitRepo, makeTarball, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { creates, diff, extracted, lines, recipeWith } from "./support";

const md5 = (text) => createHash("md5").update(text).digest("hex");

describe("licence files", () => {
  const COPYING = "one\r\ntwo\nthree";
  const check = async (entries, more = "") =>
    (await extracted({ COPYING, out: { symlink: __filename } }, {}, `LIC_FILES_CHKSUM = "${entries}"\n${more}`))
      .licenseFiles;

  test.each([
    ["COPYING", COPYING],
    ["COPYING;beginline=2", "two\nthree"],
    ["COPYING;endline=1", "one\r\n"],
    ["COPYING;beginline=2;endline=2", "two\n"],
    ["COPYING;beginline=0;endline=99", COPYING],
    ["${S}/COPYING", COPYING],
    ["../hello-1.0/COPYING", COPYING],
  ])("%s matches", async (entry, text) => {
    const more = 'S = "${UNPACKDIR}/${BP}"';
    expect(await check(`file://${entry};md5=${md5(text)}`, more)).toMatchObject([{ status: "matches", text }]);
  });

  test("a mismatch shows the text, and the entry to paste with its variables", async () => {
    const [wrong, none] = await check("file://../${BP}/COPYING;md5=0;beginline=3 file://COPYING");
    expect(wrong).toMatchObject({ status: "differs", md5: md5("three") });
    expect(wrong.message).toContain("| three\n");
    expect(wrong.message).toContain(`file://../\${BP}/COPYING;md5=${md5("three")};beginline=3`);
    expect(none.message).toContain(`file://COPYING;md5=${md5(COPYING)}`);
  });

  test("what is absent, outside the tree or not understood is missing, and CLOSED needs none", async () => {
    const files = await check("file://LICENSE file://out file://. COPYING file://COPYING;endline=x");
    expect(files.map(({ status, text }) => [status, text])).toEqual(Array(5).fill(["missing", undefined]));
    expect(await check("file://LICENSE", 'LICENSE = "CLOSED"')).toEqual([]);
  });

  test("they are read after patching, or from a layer", async () => {
    const layer = writeTree(tempDir(), { MIT: "mit" });
    const more = `LIC_FILES_CHKSUM = "file://COPYING;md5=${md5("new\n")} file://${layer}/MIT;md5=${md5("mit")}"`;
    expect((await extracted({ f: "" }, { "1.patch": creates("COPYING") }, more)).ok).toBe(true);
  });
});

describe.each(["kirkstone", "scarthgap", "wrynose"])("with the classes of a core like %s", (release) => {
  const unpackdir = release === "wrynose" ? "%{UNPACKDIR}" : "%{WORKDIR}";
  const core = [
    'WORKDIR = "%{TMPDIR}/work/%{PN}"',
    release === "wrynose" ? 'UNPACKDIR = "%{WORKDIR}/sources"' : "",
    `S ?= "${unpackdir}/src"`,
    "addtask recipe_qa before do_fetch",
    "addtask fetch",
    "addtask unpack after do_fetch",
    "python base_do_unpack() {\n    pass\n}",
    "EXPORT_FUNCTIONS do_unpack",
    'do_unpack[postfuncs] += "create_source_date_epoch_stamp do_qa_unpack"',
    "inherit patch",
  ];
  async function extract(...text) {
    const build = writeBuild(
      {
        "classes/base.bbclass": core,
        "classes/patch.bbclass": [
          "addtask patch after do_unpack",
          "python patch_do_patch() {\n    pass\n}",
          "EXPORT_FUNCTIONS do_patch",
        ],
        "a_1.bb": ['SRC_URI = "file://f;subdir=%{S} file://1.patch"', ...text],
        "files/f": "f",
        "files/1.patch": diff("f", ["-f", "+F"]).trimEnd(),
      },
      { release },
    );
    const d = await (await openBuildFolder(build)).loadRecipe(join(build, "meta/a_1.bb"));
    const tree = await extractSource(d, { to: join(build, "out") });
    expect(readdirSync(build)).not.toContain("tmp");
    return { ...tree, files: readTree(tree.sourceDir) };
  }

  test.each([
    [""],
    [`S := "${unpackdir}/early"`],
    ["do_patch:append:other() {\n    x\n}"],
    ["addtask later after do_patch"],
  ])("the core's own steps do not count: %j", async (text) =>
    expect(await extract(text)).toMatchObject({ ok: true, notRun: [], files: { f: "F\n" } }),
  );

  test("S may be the unpack folder itself, and has nothing of ours in it", async () => {
    expect(Object.keys((await extract(`S = "${unpackdir}"`)).files)).toEqual(["1.patch", "f"]);
  });

  test.each([
    ["python do_patch:append() {\n    x()\n}", ["do_patch:append"]],
    ["python do_unpack:prepend:class-target() {\n    x()\n}", ["do_unpack:prepend"]],
    ["python base_do_unpack:append() {\n    x()\n}", ["base_do_unpack:append"]],
    ["do_patch() {\n    x\n}", ["do_patch"]],
    ["python do_unpack() {\n    x()\n}", ["do_unpack"]],
    ["python do_patch:class-target() {\n    x()\n}", ["do_patch"]],
    ['do_patch[prefuncs] += "a"\ndo_unpack[postfuncs] += "b"', ["do_unpack[postfuncs]: b", "do_patch[prefuncs]: a"]],
    ["addtask b after do_a before do_patch\naddtask a after do_unpack", ["do_a", "do_b"]],
  ])("%j is named, and the tree is made all the same", async (text, notRun) => {
    expect(await extract(text)).toMatchObject({ ok: false, notRun, files: { f: "F\n" } });
  });

  test.each(["deltask do_patch", 'do_patch[noexec] = "1"'])("%s leaves the source unpatched", async (text) => {
    expect(await extract(text)).toMatchObject({ ok: true, patches: [], files: { f: "f\n" } });
  });

  test("an S that another recipe fills is named, and is not written to", async () => {
    const { notRun } = await extract('SRC_URI = ""', 'S = "%{TMPDIR}/work-shared/gcc"');
    expect(notRun).toEqual([expect.stringContaining("work-shared/gcc")]);
  });

  test("so is an S in an UNPACKDIR that another recipe unpacks into", async () => {
    const vars = { WORKDIR: "/build/work/libgcc", UNPACKDIR: "/build/work-shared/sources", S: "${UNPACKDIR}/gcc" };
    const dir = writeBuild({ "libgcc_1.bb": Object.entries(vars).map(([name, value]) => `${name} = "${value}"`) });
    const d = await (await openBuildFolder(dir)).loadRecipe(join(dir, "meta/libgcc_1.bb"));
    const { notRun } = await extractSource(d, { to: tempDir() });
    expect(notRun).toEqual([expect.stringContaining("work-shared/sources/gcc")]);
  });
});

test("a recipe that is read alone names its own steps, and finds a git checkout without S", async () => {
  const repo = makeGitRepo({ f: "f\n" });
  const more = `SRC_URI = "${repo.url}"\nSRCREV = "\${AUTOREV}"\ndo_patch:append() {\n  x\n}\naddtask mine before do_patch`;
  const tree = await extracted({ unused: "" }, {}, more);
  expect(tree).toMatchObject({ files: { f: "f\n" }, notRun: expect.arrayContaining(["do_mine", "do_patch:append"]) });
  expect(tree.notRun).toHaveLength(2);
});

describe("the folder", () => {
  const recipe = (more = "") => recipeWith({ f: "f\n" }, { "1.patch": diff("f", ["-f", "+F"]) }, more);

  test("one that is not ours is left alone, even with force", async () => {
    const files = { "sources/mine": "work" };
    const to = writeTree(tempDir(), files);
    await expect(extractSource(await recipe(), { to, force: true })).rejects.toMatchObject({ code: "FOREIGN_FOLDER" });
    await expect(extractSource(await recipe(), { to: join(to, "sources/mine") })).rejects.toMatchObject({
      code: "FOREIGN_FOLDER",
    });
    expect(readTree(to)).toEqual(files);
  });

  test.each(["f", "added"])("our own is replaced, but not after a write to %s without force", async (name) => {
    const [d, to] = [await recipe(), tempDir()];
    await Promise.all([extractSource(d, { to }), extractSource(d, { to })]);
    const { sourceDir } = await extractSource(d, { to });
    writeFileSync(join(sourceDir, name), "X\n");
    await expect(extractSource(d, { to })).rejects.toMatchObject({ code: "LOCAL_CHANGES" });
    expect(readTree(sourceDir)[name]).toBe("X\n");
    await extractSource(d, { to, force: true });
    expect(readTree(sourceDir)).toEqual({ f: "F\n" });
  });

  test("an earlier tree stays if a source cannot be had, or if DL_DIR is in it", async () => {
    const to = tempDir();
    const { sourceDir } = await extractSource(await recipe(), { to });
    await expect(extractSource(await recipe('SRC_URI += "file://absent"'), { to })).rejects.toMatchObject({
      code: "NOT_FOUND",
    });
    const inside = await recipe(`DL_DIR = "${sourceDir}/downloads"`);
    await expect(extractSource(inside, { to, force: true })).rejects.toMatchObject({ code: "FOREIGN_FOLDER" });
    expect(readTree(sourceDir)).toEqual({ f: "F\n" });
  });

  test("an S that is a link to another place is refused", async () => {
    const outside = tempDir();
    const tarball = join(writeTree(tempDir(), { "a.tar.gz": makeTarball({ src: { symlink: outside } }) }), "a.tar.gz");
    const d = await recipe(`SRC_URI += "file://${tarball}"\nS = "\${WORKDIR}/src"`);
    await expect(extractSource(d, { to: tempDir() })).rejects.toMatchObject({ code: "PATH_ESCAPE" });
    expect(readTree(outside)).toEqual({});
  });
});

test("many recipes each get a folder, and one failure stops no other", async () => {
  const to = tempDir();
  const events = [];
  const report = await extractRecipes(
    [
      { name: "mc:a:hello", load: () => recipeWith({ f: lines(1) }) },
      { name: "mc:a:hello", load: () => recipeWith({ f: lines(2) }) },
      { name: "lacking", load: () => recipeWith({ f: "" }, {}, 'SRC_URI += "file://absent"') },
      { name: "broken", load: () => recipeWith({ f: "" }, {}, "???") },
    ],
    { to, onEvent: (event) => event.type === "recipe-done" && events.push(event.recipe) },
  );
  expect(report.recipes.map(({ name, sourceDir }) => [name, sourceDir, readTree(sourceDir).f])).toEqual([
    ["hello", join(to, "mc_a_hello/sources/hello-1.0"), "1\n"],
    ["hello", join(to, "mc_a_hello-2/sources/hello-1.0"), "2\n"],
  ]);
  expect(report).toMatchObject({ failed: [{ recipe: "lacking" }], unreadable: [{ recipe: "broken" }] });
  expect(events).toHaveLength(4);
});
