import { openBuildFolder } from "bb-fetch2";
import { writeBuild } from "@bb-fetch2/test-support/build";

const GIT = 'SRC_URI = "git://example.org/a.git;protocol=https;branch=main"';
const FLOATS = [GIT, 'SRCREV = "%{AUTOREV}"'];

async function graphOf(files, { conf = [], release = "scarthgap", target = "app" } = {}) {
  return (await openBuildFolder(writeBuild({ "app_1.bb": "", ...files }, { conf, release }))).graph([target], {
    cacheIn: false,
  });
}

async function gapsOf(files, options?) {
  const { gaps = [] } = await graphOf(files, options);
  return gaps.map(({ code, recipe, task }) => [code, recipe, task].filter(Boolean).join(" "));
}

const NETWORK = ["TASK_USES_NETWORK app do_compile"];
const CUSTOM = ["CUSTOM_FETCH_TASK app do_fetch"];

test.each([
  ["nothing", [], []],
  ["the flag", ['do_compile[network] = "1"'], NETWORK],
  ["the flag from Python", ["python () {", '    d.setVarFlag("do_compile", "network", "1")', "}"], NETWORK],
  ["a flag that is not known", ["do_compile[network] = \"%{@os.popen('x').read()}\""], NETWORK],
  ["a flag that is off", ['do_compile[network] = "0"'], []],
  ["a task that is not run", ["addtask probe after do_fetch", 'do_probe[network] = "1"'], []],
  ["an empty task", ['do_compile[network] = "1"', 'do_compile[noexec] = "1"'], []],
  [
    "a task of sstate",
    ["python () {", '    d.setVarFlag("do_compile", "network", "1")', "}", 'SSTATETASKS = "do_compile"'],
    [],
  ],
  ["a task of sstate that a line gives the flag", ['do_compile[network] = "1"', 'SSTATETASKS = "do_compile"'], NETWORK],
  ["the flag of do_fetch", ['do_fetch[network] = "1"'], []],
  ["a shell do_fetch", ["do_fetch() {", "    curl example.org", "}"], CUSTOM],
  ["a Python do_fetch", ["python do_fetch() {", "    get()", "}"], CUSTOM],
  ["more code in do_fetch", ["python do_fetch:append() {", "    get()", "}"], CUSTOM],
  ["a function after do_fetch", ['do_fetch[postfuncs] += "more"', "more() {", "    go mod download", "}"], CUSTOM],
  ["a do_fetch that does nothing", ["do_fetch() {", "    :", "}"], []],
])("the network: %s", async (_, lines, expected) => {
  expect(await gapsOf({ "app_1.bb": lines })).toEqual(expected);
});

test("a do_fetch that a class exports is the recipe's own, unless the class is base", async () => {
  const exporting = (name) => [`python ${name}_do_fetch() {`, "    get()", "}", "EXPORT_FUNCTIONS do_fetch"];
  const classes = {
    "classes/base.bbclass": ["addtask fetch", "addtask build after do_fetch", ...exporting("base")],
    "classes/own.bbclass": exporting("own"),
  };
  expect(await gapsOf(classes)).toEqual([]);
  expect(await gapsOf({ ...classes, "app_1.bb": "inherit own" })).toEqual(CUSTOM);
});

test("only the tasks that the target runs count, in the recipes that it needs", async () => {
  const files = {
    "app_1.bb": 'DEPENDS = "lib"',
    "lib.bb": 'do_compile[network] = "1"',
    "unused.bb": 'do_compile[network] = "1"',
  };
  const { recipes } = await graphOf(files);
  expect(recipes.map(({ name, networkTasks }) => [name, networkTasks])).toEqual([
    ["app", []],
    ["lib", ["do_compile"]],
  ]);
  expect(await gapsOf(files, { target: "lib:do_fetch" })).toEqual([]);
});

test.each([
  ["AUTOREV", FLOATS, ["kirkstone", "scarthgap", "wrynose"]],
  ["a tag", [GIT.replace(/"$/, ';tag=v1"')], ["scarthgap", "wrynose"]],
  [
    "one of two names",
    [GIT.replace(/"$/, ';name=b"'), `SRCREV = "${"a".repeat(40)}"`, 'SRCREV_b = "%{AUTOREV}"'],
    ["kirkstone", "scarthgap", "wrynose"],
  ],
  ["a commit", [GIT, `SRCREV = "${"a".repeat(40)}"`], []],
  ["AUTOREV, but skipped", [...FLOATS, 'SKIP = "no"'], []],
])("an unused recipe at %s stops the parse of %j", async (_, lines, releases) => {
  for (const release of ["kirkstone", "scarthgap", "wrynose"]) {
    const expected = releases.includes(release) ? ["UNUSED_REVISION_FLOATS unused"] : [];
    expect([release, await gapsOf({ "unused.bb": lines }, { release })]).toEqual([release, expected]);
  }
});

test("a needed recipe is not called unused for its variant, but its other version is", async () => {
  const floating = [...FLOATS, 'BBCLASSEXTEND = "native"'];
  expect(await gapsOf({ "app_1.bb": floating })).toEqual([]);
  expect(await gapsOf({ "app_0.bb": FLOATS })).toEqual(["UNUSED_REVISION_FLOATS app"]);
});

test("a preferred version that matches nothing is named, with the way to write it", async () => {
  const files = {
    "app_1.bb": 'DEPENDS = "kernel"',
    "kernel_4.bb": 'PV = "4.1.9+git"',
    "kernel_5.bb": "",
    "unused_1.bb": "",
  };
  const { gaps } = await graphOf(files, {
    conf: ['PREFERRED_VERSION_kernel = "4.1.9"', 'PREFERRED_VERSION_unused = "7"'],
  });
  expect(gaps).toEqual([
    {
      code: "PREFERRED_VERSION_UNMET",
      recipe: "kernel",
      message: expect.stringMatching(/^PREFERRED_VERSION_kernel = "4.1.9" .* 4.1.9\+git, 5/),
      hint: expect.stringContaining('"4.1.9%"'),
    },
  ]);
  expect(await gapsOf(files, { conf: ['PREFERRED_VERSION_kernel = "4.1.9%"'] })).toEqual([]);
});

describe("among providers", () => {
  const files = {
    "app_1.bb": 'DEPENDS = "virtual/k"',
    "a_1.bb": 'PROVIDES = "virtual/k"',
    "b_1.bb": 'PROVIDES = "virtual/k"',
  };
  const prefer = (name) => `PREFERRED_PROVIDER_virtual/k = "${name}"`;

  test("a rival's version counts only where it could have decided", async () => {
    const wish = 'PREFERRED_VERSION_b = "2"';
    expect(await gapsOf(files, { conf: [wish] })).toEqual(["PREFERRED_VERSION_UNMET b"]);
    expect(await gapsOf(files, { conf: [wish, prefer("a")] })).toEqual([]);
  });

  test("a preferred one that is not there, or cannot be built, is named", async () => {
    const broken = { ...files, "b_1.bb": ['PROVIDES = "virtual/k"', 'DEPENDS = "nothing"'] };
    expect(await gapsOf(files, { conf: [prefer("b")] })).toEqual([]);
    expect(await gapsOf(files, { conf: [prefer("c")] })).toEqual(["PREFERRED_PROVIDER_UNMET a"]);
    expect(await gapsOf(broken, { conf: [prefer("b")] })).toEqual(["PREFERRED_PROVIDER_UNMET a"]);
  });

  test("two that are both due are named, unless that is allowed", async () => {
    const both = { ...files, "app_1.bb": 'DEPENDS = "a b"' };
    expect(await gapsOf(both)).toEqual(["SEVERAL_PROVIDERS_DUE a"]);
    expect(await gapsOf(both, { conf: ['BB_MULTI_PROVIDER_ALLOWED = "virtual/k"'] })).toEqual([]);
  });
});

test("two versions that are both due are named", async () => {
  const files = { "app_1.bb": 'DEPENDS = "lib old-api"', "lib_1.bb": 'PROVIDES = "old-api"', "lib_2.bb": "" };
  expect(await gapsOf(files)).toEqual(["SEVERAL_VERSIONS_DUE lib"]);
});

test("a target that BitBake does not build is named", async () => {
  expect(await gapsOf({}, { conf: ['ASSUME_PROVIDED = "app"'] })).toEqual(["TARGET_ASSUMED_PROVIDED"]);
});

test("a recipe that BitBake rejects stops every target, unless it is skipped before", async () => {
  const fatal = ["python () {", '    bb.fatal("no")', "}"];
  await expect(graphOf({ "unused.bb": fatal })).rejects.toMatchObject({ code: "RECIPE_REJECTED" });
  expect(await gapsOf({ "unused.bb": ['SKIP = "no"', ...fatal] })).toEqual([]);
});
