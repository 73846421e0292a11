import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkSyntax } from "@bb-fetch2/recipe";
import { openBuildFolder, openLayers } from "bb-fetch2";
import { layerConf, load, openTree, tree } from "./support";

test.each(["My work", "c++ (old) [2]"])("a layer in the folder %j is read whole", async (folder) => {
  const more = `BBFILE_PRIORITY_b = "9"\nBBFILES_DYNAMIC += "core:%{LAYERDIR}/if/*.bb"\nBBMASK += "%{LAYERDIR}/masked"`;
  const root = tree({
    "core/p_1.bb": "",
    [`${folder}/b/conf/layer.conf`]: layerConf("b", more),
    [`${folder}/b/p_1.bbappend`]: "require %{THISDIR}/p.inc",
    [`${folder}/b/p.inc`]: 'A = "appended"',
    ...Object.fromEntries(["q_1.bb", "masked_1.bb", "if/r_1.bb"].map((name) => [`${folder}/b/${name}`, ""])),
    [`${folder}/build/conf/bblayers.conf`]: 'BBLAYERS = "%{TOPDIR}/../b %{TOPDIR}/../../core"',
  });
  const [b, core] = [join(root, folder, "b"), join(root, "core")];
  for (const layers of [await openLayers([b, core]), await openBuildFolder(join(root, folder, "build"))]) {
    expect(layers.recipes().sort()).toEqual([join(b, "q_1.bb"), join(b, "if/r_1.bb"), join(core, "p_1.bb")].sort());
    expect(layers.layerOf(join(b, "q_1.bb")).name).toBe("b");
    expect((await layers.loadRecipe(join(core, "p_1.bb"))).getVar("A")).toBe("appended");
  }
});

test("a layer whose path BitBake's lists cannot hold is refused, with the reason", async () => {
  const files = { "My work/b/conf/layer.conf": "", "build/conf/bblayers.conf": 'BBLAYERS = "%{TOPDIR}/../My work/b"' };
  await expect(openTree(files)).rejects.toThrow(/My work\/b" has a space in its path/);
  await expect(openLayers([join(tree({ "a:b/conf/layer.conf": "" }), "a:b")])).rejects.toThrow("has a colon");
});

test("a folder of recipes that cannot be listed is an error, and not an empty folder", async () => {
  const root = tree({}, 'BBFILES += "%{LAYERDIR}/*/*.bb"');
  symlinkSync("loop", join(root, "core/loop"));
  await expect(openLayers([join(root, "core")])).rejects.toThrow("loop may hold recipes, but cannot be listed");
});

test.each(['+= "x"', '.= "x"', ':= "x"', '= "x"', 'A[@f] = "x"', "unset A[@f]"])(
  "%j is a syntax error",
  async (line) => {
    await expect(load(`\n${line}`)).rejects.toMatchObject({ name: "RecipeSyntaxError", line: 2 });
  },
);

test("a flag may hold an @ further on, and a value in a .conf file a line that starts with #", async () => {
  expect((await load('A[a@b] = "x"')).getVarFlag("A", "a@b")).toBe("x");
  const { layers } = await openTree({ "build/conf/local.conf": 'A = "1 \\\n#2 \\\n3"' });
  expect(layers.configuration().getVar("A")).toBe("1 #2 3");
});

test("a wildcard of an append may cover the recipe's .bb", async () => {
  const { load } = await openTree({ "core/p_1.bb": "", "core/p_1.%.bbappend": 'A = "1"' });
  expect((await load()).getVar("A")).toBe("1");
});

test("a weak default that names LAYERDIR becomes a plain value", async () => {
  const { root, layers } = await openTree({ "build/conf/local.conf": 'A ?= "local"' }, { more: 'A ??= "%{LAYERDIR}"' });
  expect(layers.configuration().getVar("A")).toBe(join(root, "core"));
});

test("assignments are made in order, with their operators, after local.conf and the variables", async () => {
  const assignments = [
    ...[
      ["A", "+=", "3"],
      ["A", "=.", "0"],
      ["A", "?=", "no"],
      ["B", ":=", "${A}"],
      ["A[f]", ".=", "x"],
      ["A", ".=", "4"],
    ],
  ].map(([name, operator, value]) => ({ name, operator, value }));
  const { layers } = await openTree({ "build/conf/local.conf": 'A = "1"' }, { vars: { A: "2" }, assignments });
  const d = layers.configuration();
  expect([d.getVar("A"), d.getVar("B"), d.getVarFlag("A", "f")]).toEqual(["02 34", "02 3", "x"]);
  await expect(openTree({}, { assignments: [{ name: "A", operator: "-=", value: "" }] })).rejects.toThrow('"-="');
});

describe("a layer without the layer that has its classes", () => {
  const files = { "core/p_1.bb": 'SRC_URI = "https://example.org/p.tgz"\ninherit cmake\ninherit pypi' };

  test.each([[true], [["cmake", "pypi"]]])("is read with allowMissingClasses %j, with warnings", async (allowed) => {
    const d = await (await openTree(files, { allowMissingClasses: allowed })).load();
    expect(d.warnings).toMatchObject([
      { code: "CLASS_NOT_FOUND", line: 2, message: "The class cmake was not found, and is left out." },
      { code: "CLASS_NOT_FOUND", line: 3 },
    ]);
  });

  test("still fails for a class that is not named", async () => {
    await expect((await openTree(files, { allowMissingClasses: ["cmake"] })).load()).rejects.toThrow("class pypi");
  });
});

test("editText changes what is read, and checkSyntax tells whether a text would parse", async () => {
  const editText = (text, path) => (path.endsWith(".inc") ? text.replace("1", "2") : text);
  expect((await load('require a.inc\nA .= "1"', { "a.inc": 'A = "1"' }, {}, { editText })).getVar("A")).toBe("21");
  await checkSyntax('A = "1"', "a.inc");
  await expect(checkSyntax('\nA = "1', "a.inc")).rejects.toThrow("a.inc:2: ");
});

test("recipes beside a layer belong to it, and a folder in BBFILES is searched but not behind its links", async () => {
  const root = tree({ "apps/deep/p_1.bb": "", "other/q_1.bb": "" }, 'BBFILES += "%{LAYERDIR}/../apps"');
  symlinkSync("../other", join(root, "apps/link"));
  const layers = await openLayers([join(root, "core")]);
  expect(layers.recipes().map((path) => [path, layers.layerOf(path).name])).toEqual([
    [join(root, "apps/deep/p_1.bb"), "core"],
  ]);
});

test("a build folder that is reached through a link finds the layers beside the real folder", async () => {
  const root = tree({ "elsewhere/README": "" });
  symlinkSync("../build", join(root, "elsewhere/build"));
  expect((await openBuildFolder(join(root, "elsewhere/build"))).layers[0].path).toBe(join(root, "core"));
});

test.each([
  [{ MACHINE: "board", DISTRO: "mine" }, []],
  [{ MACHINE: "baord", DISTRO: "nodistro" }, ["MACHINE_NOT_FOUND"]],
  [{ DISTRO: "mien" }, ["DISTRO_NOT_FOUND"]],
])("a machine or distribution that no layer has is a warning, once: %j", async (vars, expected) => {
  const files = { "core/conf/machine/board.conf": "", "core/conf/distro/mine.conf": "", "core/p_1.bb": "" };
  const codes = [];
  const { layers, load } = await openTree(
    { ...files, "core/conf/sanity.conf": "" },
    { vars, onWarning: ({ code }) => codes.push(code) },
  );
  await load();
  expect(codes).toEqual(expected);
  expect(layers.configuration().warnings.map(({ code }) => code)).toEqual(expected);
});

test("a fault in the variables that are given is not laid to a file", async () => {
  await expect(openTree({}, { vars: { SRC_URI_append: " x" } })).rejects.toMatchObject({
    code: "OLD_OVERRIDE_SYNTAX",
    message: expect.stringMatching(/^<the variables given>: SRC_URI_append uses/),
  });
});
