import { join } from "node:path";
import { openBuildFolder } from "bb-fetch2";
import { openTree, tree } from "./support";

const LAYERS = 'BBLAYERS ?= "%{TOPDIR}/../core"';

describe("the build that is named is the one that is read", () => {
  const open = async (bblayers, envOf) => {
    const root = tree({
      "build/conf/bblayers.conf": `${LAYERS}\n${bblayers}`,
      "build/conf/local.conf": 'WHOSE = "mine"',
      "other/conf/bblayers.conf": LAYERS,
      "other/conf/local.conf": 'WHOSE = "other"',
      "other/conf/auto.conf": 'LEAK = "1"',
      "site/conf/site.conf": 'SITE = "1"',
    });
    const d = (await openBuildFolder(join(root, "build"), {}, { env: envOf(root) })).configuration();
    return ["WHOSE", "LEAK", "SITE"].map((name) => d.getVar(name));
  };

  describe.each(["", 'BBPATH = "%{TOPDIR}"', 'BBPATH ?= "%{TOPDIR}"', 'BBPATH .= ":/nowhere"'])("with %j", (line) => {
    test.each([
      ["no environment", () => false],
      ["its own BBPATH", (root) => ({ BBPATH: `${root}/build` })],
      ["another build's BBPATH", (root) => ({ BBPATH: `${root}/other`, BUILDDIR: `${root}/other` })],
      ["the BBPATH of a build that is gone", (root) => ({ BBPATH: `${root}/gone` })],
    ])("and %s", async (_, envOf) => expect(await open(line, envOf)).toEqual(["mine", undefined, undefined]));
  });

  test("a folder of the shell's BBPATH that is no build still counts", async () => {
    expect(await open("", (root) => ({ BBPATH: `${root}/other:${root}/site` }))).toEqual(["mine", undefined, "1"]);
  });

  test("an empty name is refused", () => expect(openBuildFolder("")).rejects.toThrow("is empty"));
});

describe("beside the fragment machine/two", () => {
  const machineOf = async (local, options) => {
    const files = {
      "core/conf/bitbake.conf": 'include conf/local.conf\nB = "machine:MACHINE"\naddfragments f ON NONE B',
      "build/conf/local.conf": `ON += "machine/two"\n${local}`,
    };
    return (await openTree(files, options)).layers.configuration().getVar("MACHINE");
  };

  test.each([
    ["a weak default", 'MACHINE ??= "one"', {}, "two"],
    ["the same machine", 'MACHINE = "two"', {}, "two"],
    ["a variable", "", { vars: { MACHINE: "one" } }, "one"],
    ["an assignment", "", { assignments: [{ name: "MACHINE", operator: "=", value: "one" }] }, "one"],
  ])("%s is no conflict", async (_, local, options, machine) => expect(await machineOf(local, options)).toBe(machine));

  test("a configuration file of the caller's wins", async () => {
    const confFiles = [join(tree({ "m.conf": 'MACHINE = "one"' }), "m.conf")];
    expect(await machineOf("", { confFiles })).toBe("one");
  });

  test.each([
    ["local.conf", 'MACHINE ?= "one"', {}],
    ["the environment", "", { env: { MACHINE: "one" } }],
    ["a second fragment", 'ON += "machine/three"', {}],
  ])("a machine from %s is refused, as in BitBake", (_, local, options) =>
    expect(machineOf(local, options)).rejects.toMatchObject({ code: "SETTING_IGNORED" }),
  );
});

test.each([
  ['X = "later"', "X", "=", /X is set again at .*m\.conf:1/],
  ['X = "10"', "X", "=", /m\.conf:1/],
  ['X = "later"', "X", "+=", /m\.conf:1/],
  ['X:m = "later"', "X", "=", /m\.conf:1/],
  ["unset X", "X", "=", /m\.conf:1/],
  ["", "BBLAYERS", "+=", /chosen before/],
  ['X = "1"', "X", "=", undefined],
  ['X ?= "later"', "X", "=", undefined],
  ['X .= "more"', "X", "=", undefined],
  ['X := "a%{X}"', "X", "=", undefined],
  ['X = "later"', "X", "?=", undefined],
  ['X = "later"', "X:forcevariable", "=", undefined],
])("with %j in the machine's file, %s %s 1 is said to be ignored only if it is", async (line, name, operator, said) => {
  const warnings = [];
  await openTree(
    { "core/conf/machine/m.conf": line },
    { vars: { MACHINE: "m" }, assignments: [{ name, operator, value: "1" }], onWarning: (one) => warnings.push(one) },
  );
  expect(warnings).toMatchObject(said ? [{ code: "SETTING_IGNORED", message: expect.stringMatching(said) }] : []);
});

test("the methods of version 1 are callbacks, whatever they are handed", async () => {
  const { layers } = await openTree({ "core/a.bb": "", "core/b.bb": "" });
  const stores = await Promise.all(layers.recipes().map(layers.loadRecipe));
  expect(stores.map((d) => d.getVar("PN"))).toEqual(["a", "b"]);
  expect(await Promise.resolve(null).then(layers.recipes)).toHaveLength(2);
  expect((await Promise.resolve(null).then(layers.configuration)).getVar("TOPDIR")).toMatch(/build$/);
});
