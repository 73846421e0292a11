import { join } from "node:path";
import { openBuildFolder, UnsupportedRecipeError } from "bb-fetch2";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";

/** The short names, or the error. */
async function resolve(files, { targets = ["app"], options = {}, ...setup } = {}) {
  const layers = await openBuildFolder(writeBuild(files, setup), {}, options);
  return layers.resolve(targets).then(
    (recipes) => recipes.map(shortName).sort().join(" "),
    (error) => error,
  );
}

describe("what cannot be built", () => {
  test("shows the chain that asked for it, each skipped candidate and near names", async () => {
    const error = await resolve({
      "app.bb": 'RDEPENDS:app = "tool"',
      "tool.bb": 'do_compile[depends] = "lib:do_compile"',
      "lib.bb": 'DEPENDS = "virtual/egl"',
      "mali.bb": ['PROVIDES = "virtual/egl"', 'SKIP = "it is for another machine"'],
      "mesa.bb": 'PROVIDES = "virtual/gl"',
    });
    expect(error.code).toBe("NO_PROVIDER");
    expect(error.message.split("\n")).toEqual([
      'Nothing provides "virtual/egl".',
      "It is needed because:",
      "  app is a target",
      "  app has tool in RDEPENDS:app",
      "  tool has lib in do_compile[depends]",
      "  lib has virtual/egl in DEPENDS",
      expect.stringMatching(/^mali \(.*mali.bb\) is skipped: .*it is for another machine/),
      expect.stringContaining("Near names: virtual/gl."),
    ]);
  });

  test.each([
    ["a mistyped target", { "busybox.bb": "" }, { targets: ["busibox"] }, "NO_PROVIDER", "Near names: busybox."],
    [
      "a package as a target",
      { "a.bb": 'PACKAGES = "a-dev"' },
      { targets: ["a-dev"] },
      "NO_PROVIDER",
      "a-dev is a package of the recipe a.",
    ],
    [
      "a missing recommendation",
      { "app.bb": 'RRECOMMENDS:app = "x"' },
      {},
      "NO_PROVIDER",
      'Nothing provides the package "x"',
    ],
    [
      "a need of a task that is not run",
      { "app.bb": ["addtask x", 'do_x[depends] = "gone:do_x"'] },
      {},
      "NO_PROVIDER",
      "app has gone in do_x[depends]",
    ],
    [
      "a REQUIRED_VERSION that is not there",
      { "app_1.bb": "", "app_2.bb": "" },
      { conf: 'REQUIRED_VERSION_app = "3"' },
      "NO_PROVIDER",
      'REQUIRED_VERSION_app = "3", but the layers have only 1, 2.',
    ],
    [
      "preferences that conflict",
      {
        "app.bb": 'RDEPENDS = "sh"',
        "a.bb": 'RPROVIDES = "sh"',
        "b.bb": 'RPROVIDES = "sh"',
        "c.bb": 'RPROVIDES = "sh"',
      },
      { conf: ['PREFERRED_PROVIDER_a = "a"', 'PREFERRED_PROVIDER_c = "c"'] },
      "NO_PROVIDER",
      "Set PREFERRED_RPROVIDER_sh",
    ],
    [
      "a task that the target lacks",
      { "app.bb": "" },
      { targets: ["app:do_compil"] },
      "NO_TASK",
      "Near names: do_compile.",
    ],
    [
      "a task that a dependency lacks",
      { "app.bb": 'do_compile[depends] = "a:do_x"', "a.bb": "" },
      {},
      "NO_TASK",
      "do_compile[depends] of app asks for the task do_x of a",
    ],
    [
      "a dependency without a task",
      { "app.bb": 'do_compile[depends] = "a"', "a.bb": "" },
      {},
      "BAD_DEPENDENCY",
      "Write name:task",
    ],
    [
      "a bad mcdepends",
      { "app.bb": 'do_compile[mcdepends] = "mc:b:a:do_x"' },
      {},
      "BAD_DEPENDENCY",
      "mc:from:to:name:task",
    ],
    [
      "an unknown multiconfig",
      { "app.bb": "" },
      { targets: ["mc:board:app"] },
      "BAD_PARAMETER",
      "not in BBMULTICONFIG",
    ],
    ["a task without do_", { "app.bb": "" }, { targets: ["app:compile"] }, "BAD_PARAMETER", "NAME:do_TASK"],
    ["no target", { "app.bb": "" }, { targets: [] }, "BAD_PARAMETER", "one or more names"],
    ["a target that is not in an array", { "app.bb": "" }, { targets: "app" }, "BAD_PARAMETER", "must be an array"],
    ["another recipe that cannot be read", { "app.bb": "", "other.bb": "inherit gone" }, {}, "NOT_FOUND", "BBMASK"],
  ])("%s", async (_, files, setup, code, text) => {
    expect(await resolve(files, setup)).toMatchObject({ code, message: expect.stringContaining(text) });
  });

  test("one run shows every target that fails", async () => {
    const error = await resolve({ "app.bb": "" }, { targets: ["first", "app", "second"] });
    expect(error.message).toMatch(/"first"[^]*"second"/);
    expect(error.errors).toHaveLength(2);
  });
});

describe("Python that is not evaluated", () => {
  const UNKNOWN = "%{@bb.process.run('uname')[0]}";
  const unknown = (name, start = "") => ["", `${name} = "${start}${UNKNOWN}"`];
  const maybeSkipped = `python () {\n    if bb.process.run('uname')[0]:\n        raise bb.parse.SkipRecipe("no")\n}`;
  const needsLib = { "app.bb": 'DEPENDS = "lib"', "lib.bb": "" };
  const needsSh = { "app.bb": 'RDEPENDS = "sh"', "dash.bb": 'RPROVIDES = "sh"' };

  test.each([
    ["DEPENDS of a recipe that is needed", { ...needsLib, "lib.bb": unknown("DEPENDS") }, "lib.bb"],
    ["a flag of a task that is run", { "app.bb": unknown("do_compile[depends]") }, "app.bb"],
    ["RDEPENDS that a task follows", { "app.bb": unknown("RDEPENDS:app") }, "app.bb"],
    ["the packages of a recipe that would win", { ...needsSh, "bash.bb": unknown("PACKAGES") }, "bash.bb"],
    [
      "PROVIDES, where nothing else provides the name",
      { "app.bb": 'DEPENDS = "lib"', "x.bb": unknown("PROVIDES") },
      "x.bb",
    ],
    ["a version that could be the latest", { ...needsLib, "lib_git.bb": unknown("PV", "1.0") }, "lib_git.bb"],
    ["the name of any recipe", { ...needsLib, "x.bb": unknown("PN") }, "x.bb"],
    ["the variants of any recipe", { ...needsLib, "x.bb": unknown("BBCLASSEXTEND") }, "x.bb"],
    ["whether the winner is skipped", { ...needsLib, "lib_2.bb": maybeSkipped }, "lib_2.bb"],
    [
      "a preference",
      { ...needsLib, "x.bb": 'PROVIDES = "lib"', "conf/local.conf": unknown("PREFERRED_PROVIDER_lib") },
      "local.conf",
    ],
  ])("is an error with its file and line where it decides: %s", async (_, files, file) => {
    const error = await resolve(files);
    expect(error).toBeInstanceOf(UnsupportedRecipeError);
    expect(error.file.split("/").at(-1)).toBe(file);
    expect([2, 3]).toContain(error.line);
    expect(error.message).toContain(`${file}:${error.line}: `);
  });

  const many = (text) => Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((n) => [`x${n}.bb`, text]));

  test.each([
    ["more recipes than are shown", many(unknown("BBCLASSEXTEND"))],
    ["recipes that fail at one line", { ...many("inherit odd"), "classes/odd.bbclass": "inherit gone" }],
    ["a recipe that BitBake rejects", { "x.bb": 'python () {\n    bb.fatal("no")\n}' }],
    ["a version that could be the latest", { "lib_git.bb": unknown("PV", "1.0") }],
    ["a winner that may be skipped", { "lib_2.bb": maybeSkipped }],
  ])("gives the masks that get past %s", async (_, more) => {
    const files = { ...needsLib, ...more };
    const { message } = await resolve(files);
    const masks = / with((?: --set BBMASK\+=\S+)+)$/.exec(message)[1].replaceAll("--set BBMASK+=", "");
    expect(await resolve(files, { conf: `BBMASK += "${masks}"` })).toBe("app lib");
  });

  test.each([
    ["DEPENDS of a recipe that is not needed", { ...needsLib, "x.bb": unknown("DEPENDS") }, "app lib"],
    ["a source without a fetcher, which is not needed", { ...needsLib, "x.bb": 'SRC_URI = "gn://a/b"' }, "app lib"],
    ["a flag of a task that is not run", { "app.bb": ["addtask x", ...unknown("do_x[depends]")] }, "app"],
    ["RDEPENDS that no task follows", { ...needsLib, "lib.bb": unknown("RDEPENDS:lib") }, "app lib"],
    ["the packages of a recipe that would lose", { ...needsSh, "zsh.bb": unknown("PACKAGES") }, "app dash"],
    ["PROVIDES, where a recipe has that very name", { ...needsLib, "a.bb": unknown("PROVIDES") }, "app lib"],
    ["the only version", { ...needsLib, "lib.bb": unknown("PV") }, "app lib"],
    ["a version whose start decides", { ...needsLib, "lib_git.bb": unknown("PV", "1.1+git") }, "app lib_git"],
    [
      "a version whose start matches the preference",
      { ...needsLib, "lib_git.bb": unknown("PV", "0.9+git"), "conf/local.conf": 'PREFERRED_VERSION_lib = "0.9%"' },
      "app lib_git",
    ],
    ["whether a loser is skipped", { ...needsLib, "lib_0.1.bb": maybeSkipped }, "app lib"],
    ["anything in a skipped recipe", { ...needsSh, "bash.bb": [...unknown("PACKAGES"), 'SKIP = "no"'] }, "app dash"],
  ])("is not in the way where it cannot decide: %s", async (_, files, answer) => {
    expect(await resolve(files)).toBe(answer);
  });

  test("a function of the caller's own takes its place", async () => {
    const files = { ...needsLib, "app.bb": 'DEPENDS = "%{@mine.needs()}"' };
    expect(await resolve(files, { options: { functions: { "mine.needs": () => "lib" } } })).toBe("app lib");
  });

  test("calculate_extra_depends adds to DEPENDS, or is refused with its line", async () => {
    const files = (...body) => ({
      "app.bb": ['LEFT_OUT = "b"', "python calculate_extra_depends() {", ...body, "}"],
      "a.bb": "",
      "b.bb": "",
      "hidden.bb": 'EXCLUDE_FROM_WORLD = "1"',
    });
    expect(await resolve(files("    deps.extend(world_target - {self_pn, '${LEFT_OUT}'})"))).toBe("a app");
    expect(await resolve(files("    import subprocess", "    deps.append(subprocess.getoutput('x'))"))).toMatchObject({
      code: "UNSUPPORTED_RECIPE",
      message: expect.stringMatching(/app.bb:[1-9][^]*calculate_extra_depends/),
    });
  });
});

test("a floating revision does not stop it, and nothing is contacted", async () => {
  const floating = [
    'SRC_URI = "git://example.org/a.git;branch=main"',
    'SRCREV = "%{AUTOREV}"',
    'PV = "2.0+git%{@bb.fetch2.get_srcrev(d)}"',
  ];
  const files = { "app_git.bb": floating, "app_1.0.bb": "" };
  expect(await resolve(files, { conf: 'BB_NO_NETWORK = "1"' })).toBe("app_git");
});

test("each entry has its name, and loads as the variant in its multiconfig", async () => {
  const files = { "a_1.bb": 'BBCLASSEXTEND = "native"', "conf/multiconfig/board.conf": 'MACHINE = "arm"' };
  const dir = writeBuild(files, { conf: 'BBMULTICONFIG = "board"' });
  const [plain, other] = await (await openBuildFolder(dir)).resolve(["a", "mc:board:a-native"]);
  const path = join(dir, "meta/a_1.bb");
  expect(plain).toStrictEqual({ name: "a", path, load: expect.any(Function) });
  expect(other).toStrictEqual({
    name: "a-native",
    path,
    variant: "native",
    multiconfig: "board",
    load: expect.any(Function),
  });
  expect((await other.load()).expand("${PN} ${MACHINE}")).toBe("a-native arm");
});

test("reports progress, can be stopped, and works again afterwards", async () => {
  const layers = await openBuildFolder(writeBuild({ "a.bb": "", "b.bb": "", "c.bb": "" }));
  const [stop, seen] = [new AbortController(), []];
  const onProgress = (progress) => (seen.push(progress), stop.abort(new Error("enough")));
  await expect(layers.resolve(["a"], { signal: stop.signal, onProgress })).rejects.toThrow("enough");
  expect(seen).toEqual([{ read: 1, total: 3 }]);
  expect(await layers.resolve(["a"])).toHaveLength(1);
});

test("a version constraint that is not known does not hide its dependency", async () => {
  const app = ['EXTENDPKGV = "${@mystery()}"', 'RDEPENDS:app = "tool (= ${EXTENDPKGV})"'];
  expect(await resolve({ "app.bb": app, "tool.bb": "" })).toBe("app tool");
});
