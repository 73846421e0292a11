import { join } from "node:path";
import { load, openTree, refusalOf, series } from "./support";

const hook = (code) => `python () {\n${code.replace(/^/gm, "    ")}\n}\n`;

/** What the code leaves in `result`, in a recipe of one release. */
async function resultOf(code, { lines = "", release = "wrynose", files = {} } = {}) {
  const recipe = `${lines}\n${hook(`${code}\nd.setVar("RESULT", str(result))`)}`;
  const opened = await openTree(
    { "core/p_1.bb": recipe, ...files },
    { more: series(release), vars: { DL_DIR: "/dl" } },
  );
  const outcome = refusalOf(await opened.load(), "RESULT");
  return typeof outcome === "string" ? outcome.replace("It gave ", "").replaceAll(opened.root, "") : outcome.code;
}

const REFUSED = "UNSUPPORTED_RECIPE";
const caught = (code) =>
  `try:\n    result = ${code}\nexcept (TypeError, AttributeError) as error:\n    result = type(error).__name__`;

describe("an uncaught exception", () => {
  const codesOf = async (...args) => (await load(...args)).warnings.map(({ code }) => code);

  test.each([
    'd.getVar("NOPE").split()',
    "raise ValueError('no')",
    "open(d.getVar('FILE') + '.missing')",
    "from bb.utils import no_such_name",
    "try:\n    bb.fatal('no')\nexcept KeyError:\n    pass",
  ])("rejects the recipe: %j", async (code) => {
    expect((await load(hook(code))).warnings).toMatchObject([
      { code: "RECIPE_REJECTED", file: expect.stringMatching(/p_1.2.3.bb$/) },
    ]);
  });

  test.each([
    "if mystery():\n    None.split()",
    "if mystery():\n    raise bb.parse.SkipRecipe('x')\nNone.split()",
    "raise bb.parse.SkipRecipe('x')\nNone.split()",
    "raise mystery()",
    "import json\ntry:\n    json.loads('x')\nexcept json.decoder.JSONDecodeError:\n    pass",
    "import subprocess\nsubprocess.run('make')\nopen(d.getVar('FILE') + '.made')",
    "import functools\nfunctools.lru_cache(typed=True)(len).cache_clear()",
    "import io\nio.StringIO('a').read(None)",
    "StopIteration(1).value",
    "d.getVar('TARGET_ARCH').split()",
  ])("does not where BitBake might meet none: %j", async (code) => {
    expect(await codesOf(hook(code))).not.toContain("RECIPE_REJECTED");
  });

  test("does not where a class was left out", async () => {
    const recipe = `inherit absent\n${hook('d.getVar("NOPE").split()')}`;
    expect(await codesOf(recipe, {}, {}, { allowMissingClasses: true })).toEqual(["CLASS_NOT_FOUND"]);
  });
});

test.each([
  ["c = d.createCopy()\nd.setVar('A', 'new')\nresult = c.createCopy().getVar('B')", "<new>"],
  ["c = d.createCopy()\nc.setVar('A', 'own')\nd.setVar('A', 'new')\nresult = c.getVar('B')", "<own>"],
  // BitBake gives the value that the copy has cached.
  ["c = d.createCopy()\nc.getVar('B')\nd.setVar('A', 'new')\nresult = c.getVar('B')", REFUSED],
  ["result = d.getVarFlags('A')", "{'64': 'a', '32': 'b', 'export': 1}"],
  ["result = [d.getVarFlag('do_x', 'func'), d.getVarFlag('do_x', 'task'), d.getVarFlag('B', 'export')]", "[1, 1, '1']"],
  ["m = {'a': 1, 'b': 2}\nresult = []\nfor k, v in m.items():\n    m['b'] = 3\n    result.append(v)", "[1, 3]"],
  ["result = d.getVar('A') is 'yes'", REFUSED],
  ["result = d.getVar('A') is 'no', 'abc'.count('', 5)", "(False, 0)"],
  ["result = dict(a=1, a=2)", REFUSED],
  ["result = bb.utils.vercmp_string('>= 1.0', '2.0')", "-1"],
  ["u = bb.fetch2.FetchData('https://example.org/a;user=me;pswd=x', d)\nresult = u.user, u.pswd", "('me', 'x')"],
  ["try:\n    from bb.utils import no_such_name\nexcept ImportError:\n    result = 'absent'", "absent"],
  ["result = 'there'\ntry:\n    from os import no_such_name\nexcept ImportError:\n    result = 'absent'", REFUSED],
  [caught("open(d.getVar('FILE'), newline='').read(1)"), "A"],
  [caught("len(list(os.walk(d.getVar('THISDIR'), followlinks=True)))"), "2"],
  [`import shlex\n${caught("shlex.split('a b', comments=True)")}`, "['a', 'b']"],
  [`import shlex\n${caught("shlex.split('a b', posix=False)")}`, REFUSED],
  ["import inspect\nresult = inspect.getfile(lambda: None)", "/core/p_1.bb"],
  ["result = bb.fetch2.localpath('git://example.org/a/b.git;branch=m', d)", "/dl/git2/example.org.a.b.git"],
])("%j gives %s", async (code, expected) => {
  const lines = 'A = "yes"\nB = "<%{A}>"\nA[64] = "a"\nA[32] = "b"\nexport A\nB[export] = "1"\ndo_x() {\n}\naddtask x';
  expect(await resultOf(code, { lines })).toBe(expected);
});

const RENAMES_NOTHING =
  "d.setVar('OVERRIDES', 'x:y')\nd.setVar('N:x', 'a')\nd.renameVar('UNSET', 'N:y')\nresult = d.getVar('N')";

test.each([
  ["kirkstone", caught("d.setVarFilter('A', '')"), "AttributeError"],
  ["scarthgap", "d.setVarFlag('A', 'f', 'x')\nd.renameVar('A', 'B')\nresult = d.getVarFlag('A', 'f')", "None"],
  ["wrynose", "d.setVarFlag('A', 'f', 'x')\nd.renameVar('A', 'B')\nresult = d.getVarFlag('A', 'f')", "None"],
  ["blacksail", "d.setVarFlag('A', 'f', 'x')\nd.renameVar('A', 'B')\nresult = d.getVarFlag('A', 'f')", "x"],
  [
    "blacksail",
    "d.setVar('OVERRIDES', 'x:y')\nd.setVar('C:y', 'y')\nd.setVar('C:x', 'x')\nd.renameVar('C', 'N:x:y')\nresult = d.getVar('N')",
    REFUSED,
  ],
  [
    "wrynose",
    "d.setVarFlag('N', 'f', None)\nd.setVarFlags('N', {'g': '', 'f': ''})\nresult = d.getVarFlags('N')",
    REFUSED,
  ],
  ["wrynose", RENAMES_NOTHING, "None"],
  ["blacksail", RENAMES_NOTHING, "a"],
  ["wrynose", "d.setVar('A', 1)\nresult = d.expand('%{A}')", REFUSED],
  ["wrynose", caught("d.setVarFilter('A', '')"), "None"],
  ["scarthgap", "result = hasattr(bb.utils, 'filter_string'), hasattr(bb.fetch2, 'get_hashvalue')", "(False, True)"],
  ["scarthgap", "result = bb.fetch2.decodeurl('https://EXAMPLE.org/a?b=1;c=2')[1:3]", "('EXAMPLE.org', '/a?b=1')"],
  ["wrynose", "result = bb.fetch2.decodeurl('https://EXAMPLE.org/a?b=1;c=2')[1:3]", "('example.org', '/a')"],
  ["kirkstone", "result = bb.fetch2.localpath('file://absent', d)", "/dl/absent"],
  ["scarthgap", "result = bb.fetch2.localpath('file://absent', d)", "/core/files/absent"],
])("on %s, %j gives %s", async (release, code, expected) => {
  expect(await resultOf(code, { release })).toBe(expected);
});

test("Python reads a local source, and has BitBake read a file and a class", async () => {
  const code = `from bb.parse.parse_py import BBHandler
path = d.expand('%{THISDIR}/more.inc')
bb.parse.mark_dependency(d, path)
bb.parse.BBHandler.handle(path, d, True)
BBHandler.inherit('late', 'p', 1, d)
result = d.getVar('A') + open(bb.fetch2.localpath('file://defconfig', d)).read()`;
  const files = { "core/more.inc": 'A = "a"', "core/classes/late.bbclass": 'A += "b"', "core/files/defconfig": " c" };
  expect(await resultOf(code, { files })).toBe("a b c");
});

test("an inline expression may tell BitBake what it depends on", async () => {
  const d = await load('def f(d):\n    d.appendVarFlag("f", "vardeps", " B")\n    return "a"\nA = "%{@f(d)}"');
  expect(d.getVar("A")).toBe("a");
});

test("a refusal gives the mask that hides its recipe, and no other", async () => {
  const files = { "core/g++ x_1.bb": 'A = "%{@mystery()}"', "core/p_1.bb": "" };
  const { load: loadOne } = await openTree(files);
  const [, mask] = / --set BBMASK\+=([\w/.-]+)$/.exec(refusalOf(await loadOne("g++ x_1.bb"), "A").hint);
  const masked = await openTree(files, { vars: { BBMASK: mask } });
  expect(masked.layers.recipes()).toEqual([join(masked.root, "core/p_1.bb")]);
});
