import { basename, join } from "node:path";
import { writeTree } from "bb-fetch2/testing";
import { dollars, layerConf, openTree, series } from "./support";

const CLASSES = {
  "core/classes/host.bbclass": 'CLASSOVERRIDE = "class-host"',
  "core/classes/width.bbclass": `python width_handler () {
    d.setVar("MLPREFIX", d.getVar("BBEXTENDVARIANT") + "-")
    d.setVar("PN", d.getVar("MLPREFIX") + d.getVar("PN"))
}
addhandler width_handler
width_handler[eventmask] = "bb.event.RecipePreFinalise"`,
};

describe.each(["kirkstone", "scarthgap", "wrynose"])("under %s", (release) => {
  test("each word of BBCLASSEXTEND is a recipe with its own name and sources, and Python runs once in each", async () => {
    const recipe = `SRC_URI = "file://%{BPN}.c"
SRC_URI:append:class-host = " file://host.patch"
BBCLASSEXTEND = "host"
python () {
    d.appendVar("RUNS", d.getVar("PN"))
    d.appendVar("BBCLASSEXTEND", " width:lib32")
}`;
    const { root, layers, load } = await openTree({ ...CLASSES, "core/p_1.bb": recipe }, { more: series(release) });
    const file = await layers.readRecipeFile(join(root, "core/p_1.bb"));
    expect(file.variants()).toEqual(["host", "width:lib32"]);
    const values = (d) => ["PN", "RUNS", "SRC_URI", "BBEXTENDCURR"].map((name) => d.getVar(name));
    expect([undefined, ...file.variants()].map((variant) => values(file.load(variant)))).toEqual([
      ["p", "p", "file://p.c", undefined],
      ["p-host", "p-host", "file://p-host.c file://host.patch", undefined],
      ["lib32-p", "lib32-p", "file://p.c", "width"],
    ]);
    expect(values(await load("p_1.bb", { variant: "width:lib32" }))).toEqual(values(file.load("width:lib32")));
    file.load().setVar("PN", "changed");
    expect([file.load().getVar("PN"), file.load("host").getVar("PN")]).toEqual(["p", "p-host"]);
  });
});

test("a variant that the recipe lacks is an error that lists the others", async () => {
  const { load } = await openTree({ ...CLASSES, "core/p_1.bb": 'BBCLASSEXTEND = "host"' });
  await expect(load("p_1.bb", { variant: "width" })).rejects.toMatchObject({
    code: "NOT_FOUND",
    hint: "Its BBCLASSEXTEND has: host.",
  });
});

test("a skipped recipe gives its reason, and keeps the variants that it had when it was skipped", async () => {
  const recipe = `BBCLASSEXTEND = "host"
python () {
    if d.getVar("CLASSOVERRIDE") != "class-host":
        raise bb.parse.SkipRecipe("only for the host")
}
python () {
    d.appendVar("BBCLASSEXTEND", " width:lib32")
}`;
  const { root, layers } = await openTree({ ...CLASSES, "core/p_1.bb": recipe });
  const file = await layers.readRecipeFile(join(root, "core/p_1.bb"));
  expect(file.load().skipped).toMatchObject({ line: 4, message: expect.stringContaining("only for the host") });
  expect([file.variants(), file.load("host").skipped]).toEqual([["host"], undefined]);
});

test("a variant that its class skips before renaming it keeps the name that it had", async () => {
  const skipping = CLASSES["core/classes/width.bbclass"].replace("{\n", '{\n    raise bb.parse.SkipRecipe("no")\n');
  const { load } = await openTree({
    "core/classes/width.bbclass": skipping,
    "core/p_1.bb": 'BBCLASSEXTEND = "width:a"',
  });
  expect((await load("p_1.bb", { variant: "width:a" })).getVar("PN")).toBe("p");
});

test("a multiconfig has its own configuration, recipes and appends", async () => {
  const { layers, load } = await openTree({
    "build/conf/local.conf": 'BBMULTICONFIG = "small"\nMACHINE = "big"',
    "build/conf/multiconfig/small.conf": 'MACHINE = "tiny"\nBBMASK = "q_1 bbappend"',
    "core/p_1.bb": 'A = "%{MACHINE}/%{BB_CURRENT_MC}"',
    "core/p_1.bbappend": 'A .= "/appended"',
    "core/q_1.bb": "",
  });
  const small = { multiconfig: "small" };
  expect(layers.multiconfigs()).toEqual(["small"]);
  expect([(await load("p_1.bb", small)).getVar("A"), (await load()).getVar("A")]).toEqual([
    "tiny/small",
    "big//appended",
  ]);
  expect([layers.recipes(small).map((path) => basename(path)), layers.recipes().length]).toEqual([["p_1.bb"], 2]);
  expect(layers.configuration(small).getVar("MACHINE")).toBe("tiny");
  await expect(load("p_1.bb", { multiconfig: "large" })).rejects.toThrow("BBMULTICONFIG has: small.");
});

test("the layers can be opened again with another layer and another file", async () => {
  const { root, layers } = await openTree({ "core/p_1.bb": 'A ?= "recipe"' }, { more: 'BBFILE_PRIORITY_core = "5"' });
  const files = { "more/conf/layer.conf": layerConf("more"), "more/p_1.bb": 'A .= "!"', "extra.conf": 'A = "conf"' };
  writeTree(root, dollars(files));
  const again = await layers.reopen({ layers: [join(root, "more")], confFiles: [join(root, "extra.conf")] });
  expect(again.layers).toEqual([
    { name: "core", path: join(root, "core"), priority: 5 },
    { name: "more", path: join(root, "more"), priority: 6 },
  ]);
  expect(again.recipes({ overlayed: true }).map((path) => again.layerOf(path).name)).toEqual(["core", "more"]);
  expect((await again.loadRecipe(again.recipes()[0])).getVar("A")).toBe("conf!");
  expect(layers.configuration().getVar("A")).toBeUndefined();
});

test.each([
  ["native", "p-native", "p-1.tgz host.patch"],
  ["nativesdk", "nativesdk-p", "p-1.tgz sdk.patch"],
])("the variant %s has its own name and sources where its class is left out", async (variant, ...expected) => {
  const recipe = `BBCLASSEXTEND = "native nativesdk"
SRC_URI = "%{BP}.tgz"
SRC_URI:append:board = " board.patch"
SRC_URI:append:class-target = " target.patch"
SRC_URI:append:class-native = " host.patch"
SRC_URI:append:class-nativesdk = " sdk.patch"`;
  const { load } = await openTree({ "core/p_1.bb": recipe }, { vars: { MACHINE: "board" }, allowMissingClasses: true });
  const d = await load("p_1.bb", { variant });
  expect([d.getVar("PN"), d.getVar("SRC_URI")]).toEqual(expected);
});
