import { join } from "node:path";
import { openLayers } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { dollars, load, refusalOf } from "./support";

const hook = (code) => `python () {\n${code.replace(/^/gm, "    ")}\n}\n`;
const NAMES = "${@' '.join(bb.utils.explode_deps(d.getVar('RDEPENDS:dev')))}";
const COMMIT = "0123456789abcdef0123456789abcdef01234567";

/** Loads a recipe of a layer that has these further files. A folder `outside` lies beside the layer. */
async function inLayer(recipe, files, conf = "addpylib %{LAYERDIR}/lib vendor") {
  const own = {
    "conf/layer.conf": `BBPATH = "%{LAYERDIR}"\nBBFILES = "%{LAYERDIR}/*.bb"\n${conf}\n`,
    "p_1.bb": recipe,
    ...files,
  };
  const root = writeTree(tempDir(), { "outside/secret": "x" });
  const layer = writeTree(join(root, "meta"), dollars(own));
  return (await openLayers([layer])).loadRecipe(join(layer, "p_1.bb"));
}

describe("a layer's library", () => {
  const NAMER = `
class Namer:
    def __init__(self, d):
        self.d = d
    def rename(self, variable):
        version = self.d.getVar("PV", False)
        self.d.setVar("PV", "HIDDEN")
        names = ["x-" + name for name in self.d.getVar(variable).split()]
        self.d.setVar("PV", version)
        return " ".join(names)
`;

  test("defines a class, whose object a variable holds and inline Python uses", async () => {
    const recipe = `RAW = "a b-%{PV}"\nDEPENDS = "%{@d.getVar('NAMER').rename('RAW')}"\n${hook("d.setVar('NAMER', vendor.names.Namer(d))")}`;
    const d = await inLayer(recipe, { "lib/vendor/names.py": NAMER });
    expect([d.getVar("DEPENDS"), d.getVar("PV")]).toEqual(["x-a x-b-HIDDEN", "1"]);
    expect(refusalOf(d, "NAMER")).toMatchObject({ code: "UNSUPPORTED_RECIPE" });
  });

  test("is found through sys.path where there is no addpylib", async () => {
    const setUp = `def set_up(d):\n    sys.path[0:0] = [d.getVar("BBPATH") + "/lib"]\n    bb.utils._context["old"] = __import__("old.tools")\n    return ""\n`;
    const d = await inLayer(
      `${setUp}DONE := "%{@set_up(d)}"\nA = "%{@old.tools.VALUE}"`,
      { "lib/old/tools.py": "VALUE = 6 * 7" },
      "",
    );
    expect(d.getVar("A")).toBe("42");
  });

  test("registers a filter, which acts last, and on overrides too", async () => {
    const files = {
      "lib/vendor/__init__.py": 'BBIMPORTS = ["filters"]',
      "lib/vendor/filters.py": "import bb.filter\n@bb.filter.filter_proc()\ndef shout(val):\n    return val.upper()\n",
    };
    const filters = hook("d.setVarFilter('R', 'shout(suffix(val, \"-n\"))')\nd.appendVar('R', ' c')");
    const d = await inLayer(`R = "a b"\nR:remove = "b"\nR:other = "o"\nUSER = "<%{R}>"\n${filters}`, files);
    expect(["USER", "R:other"].map((name) => d.createCopy().getVar(name))).toEqual(["<A-N C-N>", "O-N"]);
    expect(d.getVar("R", false)).toBe("a b c");
  });
});

test("Python reads a file of the layer, and none beside it", async () => {
  const read = (path) => `"%{@__import__('json').load(open(d.expand('%{THISDIR}/${path}')))['url']}"`;
  const d = await inLayer(`A = ${read("pins.json")}\nB = ${read("../outside/secret")}`, {
    "pins.json": '{"url": "u"}',
  });
  expect(d.getVar("A")).toBe("u");
  expect(refusalOf(d, "B")).toMatchObject({ line: 2, message: expect.stringContaining("outside the folders") });
});

test("Python adds and deletes tasks, and inherits a class", async () => {
  const code = `bb.build.addtask('do_b', 'do_c', 'do_a', d)
bb.build.deltask('do_gone', d)
bb.parse.BBHandler.inherit('late', d.getVar('FILE'), 0, d)
d.setVar('WAY', ' '.join(bb.build.tasksbetween('do_a', 'do_c', d) + d.getVarFlag('do_c', 'deps')))`;
  const d = await load(`addtask a\naddtask c\naddtask gone\n${hook(code)}`, { "classes/late.bbclass": 'LATE = "yes"' });
  expect(Object.fromEntries(d.tasks())).toEqual({ do_a: [], do_b: ["do_a"], do_c: ["do_b"] });
  expect([d.getVar("WAY"), d.getVar("LATE")]).toEqual(["do_a do_b do_c do_b", "yes"]);
});

test("a name with a reference is expanded although it has only an :append", async () => {
  expect((await load('R:%{PN}:append:class-target = " core"')).getVar("R:p")).toBe(" core");
});

test.each([
  ["bb.utils.explode_deps('a (>= 1) b ( < 2 ) c')", "['a', 'b', 'c']"],
  ["bb.utils.join_deps(bb.utils.explode_dep_versions2('b (>=1), a b (< 2)'), False)", "a b (>= 1) b (< 2)"],
  ["bb.utils.filter_string('c a b', 'b c x')", "b c"],
  [
    "[getattr(bb.fetch2.URI('https://u@example.org:81/a%20b?q=1;name=n'), k) for k in ('hostport', 'path', 'username')]",
    "['example.org:81', '/a b', 'u']",
  ],
  [
    "[bb.fetch.URI('file://x/y.patch').path, bb.fetch2.Fetch(['git://h/p;type=k'], d).ud['git://h/p;type=k'].parm['type']]",
    "['x/y.patch', 'k']",
  ],
  ["[d.hasOverrides('O'), d.hasOverrides('Q'), 'Q' in d, d.getVarFlags('Q')]", "[True, False, False, None]"],
  [
    "[d.overridedata.get('O'), 'Q' in d.overridedata, dict(d.overridedata.items())['O'][0][1]]",
    "[[['O:x', 'x']], False, 'x']",
  ],
  ["os.path.exists('$' + '{UNSET}/firmware.bin')", "False"],
])("${@%s} is %s", async (expression, expected) => {
  expect((await load(`O:x = "1"\nQ:append:x = "1"\nA = "%{@${expression}}"`)).getVar("A")).toBe(expected);
});

test("an unknown package version costs a version constraint, and not the dependency", async () => {
  const d = await load(
    'EXTENDPKGV = "%{@mystery()}"\nRDEPENDS:dev = "p (= %{EXTENDPKGV}) q"\nNAME = "p-%{EXTENDPKGV}"',
  );
  expect(d.expand(NAMES)).toBe("p q");
  for (const name of ["EXTENDPKGV", "NAME", "RDEPENDS:dev"])
    expect(refusalOf(d, name)).toMatchObject({ line: 1, message: expect.stringContaining("mystery") });
});

describe("SRCPV", () => {
  const recipe = (more) =>
    load(
      `SRCPV = "%{@bb.fetch2.get_srcrev(d)}"\nPV = "1+git%{SRCPV}"\nSRC_URI = "git://example.org/a;branch=m"\n${more}`,
    );

  test("holds the start of each commit", async () => {
    expect((await recipe(`SRCREV = "${COMMIT}"`)).getVar("PV")).toBe("1+gitAUTOINC+0123456789");
    const two = `SRC_URI = "git://example.org/a;name=a svn://example.org/b;name=ab"\nSRCREV_a = "${COMMIT}"\nSRCREV_ab = "7"\nSRCREV_FORMAT = "ab_a"`;
    expect((await recipe(two)).getVar("PV")).toBe("1+gitAUTOINC+7_0123456789");
  });

  test("of a floating revision is refused, and leaves dependencies and search paths known", async () => {
    const d = await recipe(
      `SRCREV = "%{AUTOREV}"\nRDEPENDS:dev = "p (= %{PV}) q (> 1)"\n${hook("d.setVar('BASE', d.getVar('PV').split('+')[0])")}`,
    );
    expect(refusalOf(d, "PV")).toMatchObject({ line: 1, message: expect.stringContaining("the revision floats") });
    expect([d.expand(NAMES), d.getVar("BASE")]).toEqual(["p q", "1"]);
    expect(() => d.expand("${@d.getVar('PV')}")).toThrow("the revision floats");
    expect(d.getVar("FILESPATH")).toMatch(/^[^+]*\/files\/[^+]*$/);
  });
});

test.each([
  ["if mystery():\n    raise bb.parse.SkipRecipe('x')", "RECIPE_MAYBE_SKIPPED"],
  ["try:\n    raise bb.parse.SkipRecipe('x')\nexcept KeyError:\n    pass", "RECIPE_SKIPPED"],
  ["d.getVar('ARCH')", "RECIPE_SKIPPED"],
  ["try:\n    if mystery():\n        raise bb.parse.SkipRecipe('x')\nexcept Exception:\n    pass", undefined],
])("%j gives the warning %s", async (code, expected) => {
  const d = await load(`def arch():\n    raise bb.parse.SkipRecipe('no such CPU')\nARCH = "%{@arch()}"\n${hook(code)}`);
  expect(d.warnings[0]?.code).toBe(expected);
});

test.each([
  'while True: d.appendVar("SRC_URI", " x")',
  'while True: d.setVar("SRC_URI", d.getVar("SRC_URI") * 2)',
  'while True: d.setVar("SRC_URI", d.createCopy().getVar("SRC_URI"))',
])("%j is refused, with its place", async (code) => {
  const d = await load(`SRC_URI = "x"\n${hook(code)}`);
  expect(refusalOf(d, "SRC_URI")).toMatchObject({ line: 3, message: expect.stringContaining("more than") });
});

test.each([
  ['A:old:append = "x"', "A:old is retired"],
  ['A:append:old = "x"\nA:new = "y"', undefined],
])("a handler can look through the overrides of all variables: %j", async (line, reason) => {
  const d = await load(`${line}
SRC_URI = "https://example.org/p.tgz"
python () {
    for name in d.overridedata:
        for full, suffix in d.overridedata[name]:
            if suffix == "old":
                raise bb.parse.SkipRecipe(full + " is retired")
}`);
  expect(d.getVar("SRC_URI")).toBe("https://example.org/p.tgz");
  expect(d.warnings.map(({ message }) => message.split(": ")[1])).toEqual(reason ? [reason] : []);
});

test("a class may split a growing variable again for each of 1,300 words that it adds", async () => {
  const d = await load(`python () {
    for n in range(1300):
        (d.getVar("A") or "").split(" ")
        d.appendVar("A", " %029d" % n)
}`);
  expect(d.getVar("A")).toHaveLength(39_000);
});

test("inherits_class sees a class that is inherited after it was asked", async () => {
  const asked = "%{@bb.data.inherits_class('late', d)}";
  const d = await load(`BEFORE := "${asked}"\ninherit late\nAFTER := "${asked}"\n`, { "classes/late.bbclass": "" });
  expect([d.getVar("BEFORE"), d.getVar("AFTER")]).toEqual(["False", "True"]);
});

test("contains finds whole words only, wherever they stand", async () => {
  const d = await load('WORDS = "x11 a wayland-x x wayland b c\td"\n');
  const has = (wanted) => d.expand(`\${@bb.utils.contains('WORDS', ${wanted}, 1, 0, d)}`);
  const wanted = ["'x11'", "'a'", "'x'", "'wayland'", "'d'", "'x1'", "'land'", "['wayland b']", "['']"];
  expect(wanted.map(has).join("")).toBe("111110000");
});

test("an object in a flag is apart from the variable's own, and from those of a copy", async () => {
  const d = await load(
    hook(`d.setVar("A", [1])
d.setVarFlag("A", "f", [2])
copy = d.createCopy()
copy.setVarFlag("A", "f", "text")
d.setVar("SEEN", str([one.getVar("A") + [one.getVarFlag("A", "f")] for one in (d, copy)]))`),
  );
  expect(d.getVar("SEEN")).toBe("[[1, [2]], [1, 'text']]");
});
