import { join, relative } from "node:path";
import { openBuildFolder, openLayers } from "bb-fetch2";
import { makeSandbox, tempDir, writeTree } from "bb-fetch2/testing";
import { dollars } from "./support";

const layerConf = (name, more) => `BBPATH .= ":%{LAYERDIR}"
BBFILES += "%{LAYERDIR}/recipes-*/*/*.bb %{LAYERDIR}/recipes-*/*/*.bbappend"
BBFILE_COLLECTIONS += "${name}"
BBFILE_PATTERN_${name} = "^%{LAYERDIR}/"
${more}`;

const FILES = {
  "core/conf/layer.conf": layerConf("core", 'BBFILE_PRIORITY_core = "5"\naddpylib %{LAYERDIR}/lib shop'),
  "core/lib/shop/urls.py":
    "BASE = 'https://example.org'\n\ndef release(d):\n    return f\"{BASE}/{d.getVar('BP')}.tgz\"\n",
  "core/classes-recipe/shop.bbclass": 'SRC_URI:prepend = "%{@shop.urls.release(d)} "',
  "core/classes/everywhere.bbclass": 'ORDER = "class"',
  "core/conf/machine/board.conf": 'MACHINE_FEATURES = "wifi"',
  "core/recipes-a/p/p_1.2.bb": 'SRC_URI = "file://config"\nORDER += "recipe"',
  "core/recipes-a/p/files/config": "core",
  "core/recipes-a/q/q_1.bb": "inherit shop",
  "core/recipes-a/hidden/hidden_1.bb": "",
  "top/conf/layer.conf": layerConf(
    "top",
    'LAYERDEPENDS_top = "mid"\nBBFILES_DYNAMIC += "core:%{LAYERDIR}/if/*.bb absent:%{LAYERDIR}/else/*.bb"',
  ),
  "top/recipes-a/p/p_%.bbappend": 'FILESEXTRAPATHS:prepend := "%{THISDIR}/%{PN}:"\nORDER += "top"',
  "top/recipes-a/p/p/config": "top",
  "top/recipes-a/hidden/hidden_1.bb": "",
  "top/if/yes.bb": "",
  "top/else/no.bb": "",
  "mid/conf/layer.conf": layerConf("mid", 'BBFILE_PRIORITY_mid = "7"'),
  "mid/recipes-a/p/p_1.2.bbappend": 'ORDER += "mid"',
  "mid/recipes-a/p/p_2.%.bbappend": 'ORDER += "never"',
};

let root;
beforeEach(() => (root = writeTree(tempDir(), dollars(FILES))));
const open = (vars = {}) =>
  openLayers(
    ["core", "top", "mid"].map((name) => join(root, name)),
    vars,
  );
const recipe = (layers, path = "p/p_1.2.bb") => layers.loadRecipe(join(root, "core/recipes-a", path));

test("recipes are those of BBFILES that no mask or higher layer hides", async () => {
  const paths = (await open({ BBMASK: "/q/" })).recipes().map((path) => relative(root, path));
  expect(paths).toEqual(["core/recipes-a/p/p_1.2.bb", "top/recipes-a/hidden/hidden_1.bb", "top/if/yes.bb"]);
});

test("appends apply by priority, after INHERIT and the recipe, and their files come first", async () => {
  const d = await recipe(await open({ INHERIT: "everywhere", MACHINE: "board" }));
  expect([d.getVar("ORDER"), d.getVar("MACHINE_FEATURES"), d.getVar("FILE_LAYERNAME")]).toEqual([
    "class recipe mid top",
    "wifi",
    "core",
  ]);
  expect(await makeSandbox(d).unpacked()).toEqual({ config: "top" });
});

test("a class may call its layer's own Python library, and one recipe leaves no trace in the next", async () => {
  const layers = await open();
  expect((await recipe(layers, "q/q_1.bb")).getVar("SRC_URI")).toBe("https://example.org/q-1.tgz ");
  expect([(await recipe(layers)).getVar("SRC_URI"), layers.configuration().getVar("SRC_URI")]).toEqual([
    "file://config",
    "",
  ]);
});

test("vars stand where bitbake.conf includes local.conf", async () => {
  writeTree(root, {
    "core/conf/bitbake.conf": 'A = "default"\nB = "default"\ninclude conf/local.conf\nB .= " later"',
    "core/classes-global/base.bbclass": 'C = "base"',
  });
  const d = await recipe(await open({ A: "mine", B: "mine", "SRC_URI:append": " file://more", "SRC_URI[x]": "flag" }));
  expect([..."ABC"].map((name) => d.getVar(name))).toEqual(["mine", "mine later", "base"]);
  expect([d.getVar("SRC_URI"), d.getVarFlag("SRC_URI", "x")]).toEqual(["file://config file://more", "flag"]);
});

test("a build folder gives the layers, local.conf and fragments", async () => {
  const files = {
    "core/conf/bitbake.conf":
      'include conf/local.conf\nBUILT_IN = "machine:MACHINE"\naddfragments conf/fragments ON NONE BUILT_IN',
    "core/conf/fragments/fast.conf": 'SPEED = "fast"',
    "build/conf/bblayers.conf": 'BBPATH = "%{TOPDIR}"\nBBLAYERS = "%{TOPDIR}/../core \\\n  %{TOPDIR}/../mid"',
    "build/conf/local.conf": 'DL_DIR = "%{TOPDIR}/dl"\nA = "local"\nON = "core/fast machine/board"',
  };
  const d = await recipe(await openBuildFolder(join(writeTree(root, dollars(files)), "build"), { A: "mine" }));
  expect(["DL_DIR", "A", "ORDER", "SPEED", "MACHINE"].map((name) => d.getVar(name))).toEqual([
    `${root}/build/dl`,
    "mine",
    " recipe mid",
    "fast",
    "board",
  ]);
});

test("a missing layer or class is an error", async () => {
  await expect(openLayers([root])).rejects.toThrow("has no conf/layer.conf");
  writeTree(root, { "core/recipes-a/q/q_1.bb": "inherit none" });
  await expect(recipe(await open(), "q/q_1.bb")).rejects.toThrow("q_1.bb:1: The class none is in no layer.");
});
