import { execFileSync } from "node:child_process";
import { UnsupportedRecipeError } from "bb-fetch2";
import { testWith } from "bb-fetch2/testing";
import { load, refusalOf } from "./support";

const EXPRESSIONS = String.raw`
'.'.join('1.22.3'.split('.')[0:2]) + '1.2.3'[::-1] + 'abc'[-1]
['a b  c '.split(None, 1), ' a b c'.rsplit(None, 1), 'a.b.c'.rsplit('.', 1), 'a..b'.split('.'), ''.split(), 'a\nb\n'.splitlines()]
['xxaxx'.strip('x'), ' a '.lstrip(), 'v1'.removeprefix('v'), 'aaa'.replace('a', 'b', 2), 'ab'.replace('', '-'), 'a-b c'.title()]
['a+b+c'.partition('+'), 'abc'.rpartition('+'), 'abcb'.find('b', 2), 'abcb'.rindex('b'), 'a'.find('z'), 'aXa'.count('a')]
['12'.isdigit(), ''.isdigit(), 'a1'.islower(), 'ab'.startswith(('x', 'a')), 'ab'.endswith('a', 0, 1), '-7'.zfill(4)]
'%s-%02d-%5s%%' % ('a', 7, 'b') + '{}{x:>3}{!r}'.format(1, 'q', x='y') + f"{1 + 1}{'a':<2}|"
[7 // 2, -7 // 2, -7 % 3, 2 ** 10, 1 / 2, int('0x1f', 16), int(' 012 '), abs(-2), 1 < 2 < 2, True + 1]
['' or None, 0 and 1, not [], 'a' if 'b' in 'abc' else 'c', None is None, (1, 'a') == (1, 'a'), 3 not in [1]]
[x * 2 for x in range(1, 8, 2) if x != 3] + [a + b for a, b in zip('ab', 'cd')] + list(enumerate('ab', 1))
[sorted(['b', 'A', 'c'], key=str.lower, reverse=True), min(3, 1), max(['a', 'bb'], key=len), sum([1, 2]), any([]), all([])]
[dict(a=1).get('b', 2), list(dict([('k', 'v')]).items()), sorted(set('abca') - set('b')), len(dict(a=1)), list(reversed([1, 2]))]
[list(map(int, '1.2'.split('.'))), list(filter(None, ['', 'a'])), next(iter('xy')), (lambda a, b=2, *c: a + b)(1), isinstance('a', str)]
[re.sub(r'(\d+)\.(\d+)', r'\2_\1', 'v1.22'), re.match(r'(?P<a>\d)(x)?', '12').groups(), re.search('b', 'a'), re.findall(r'(a)(\d)', 'a1a2')]
[re.split(r'([.-])', '1.2-3'), re.compile('A', re.I).sub(lambda m: m.group(0) * 2, 'ab'), bool(re.fullmatch('a|ab', 'ab')), re.escape('a.b')]
[os.path.join('a', '/b', 'c/', 'd'), os.path.dirname('/a/b/'), os.path.dirname('/a'), os.path.basename('a/b'), os.path.normpath('a//b/../c/')]
[os.path.splitext('a/b.tar.gz'), os.path.splitext('.rc'), os.path.splitext('a.b/c'), os.path.relpath('/a/b', '/a/c'), os.path.split('a')]
`
  .trim()
  .split("\n");

testWith("python3").each(EXPRESSIONS)("%s is what Python gives", async (expression) => {
  const expected = execFileSync("python3", ["-c", `import os, re; print(${expression})`], {
    encoding: "utf8",
  }).trimEnd();
  const d = await load(`def f():\n    import re\n    return ${expression}\nA = "%{@f()}"`);
  expect(d.getVar("A")).toBe(expected);
});

test.each([
  ["d.getVar('PV').replace('.', '_')", "1_2_3"],
  ["'%{PV}'[0] + PN + str(d.getVar('NONE'))", "1pNone"],
  ["bb.utils.contains('F', 'b a', 'yes', 'no', d) + bb.utils.contains_any('F', 'x y', 'yes', 'no', d)", "yesno"],
  ["bb.utils.filter('F', 'c b a', d)", "a b"],
  [
    "[bb.utils.to_boolean('yes'), bb.utils.vercmp_string_op('1.10', '1.9', '>'), bb.data.inherits_class('x', d)]",
    "[True, True, False]",
  ],
  ["oe.utils.trim_version('%{PV}', 2) + oe.utils.conditional('PN', 'p', '!', '?', d)", "1.2!"],
  ["'%{NONE}'.upper()", "${@'${NONE}'.upper()}"],
])("${@%s} is %s", async (expression, expected) => {
  expect((await load(`F = "a b"\nA = "%{@${expression}}"`)).getVar("A")).toBe(expected);
});

test("a def may loop, catch and call another", async () => {
  const d = await load(`
def number(text):
    try:
        return int(text)
    except ValueError:
        return -1

def series(d):
    parts = []
    for part in (d.getVar('PV') + '.x.9').split('.'):
        if (n := number(part)) < 0:
            break
        parts += [str(n * 2)]
    return '/'.join(parts)

A = "%{@series(d)}"`);
  expect(d.getVar("A")).toBe("2/4/6");
});

test("a function of the user's own stands in by name", async () => {
  const functions = {
    "tools.git.describe": (d, parts) => `${d.getVar("PN")}-${parts.join("+")}`,
    shout: (text) => [text.toUpperCase()],
  };
  const d = await load(`A = "%{@shout(tools.git.describe(d, ['a', 1]))[0]}"`, {}, {}, { functions });
  expect(d.getVar("A")).toBe("P-A+1");
});

describe("what cannot be evaluated", () => {
  test("is refused with its file, line and expression, and only where it bears on the value", async () => {
    const d = await load(`require v.inc\nSRC_URI = "https://example.org/p-%{V}.tgz"\nB = "%{V}"\nB:pn-p = "fine"`, {
      "v.inc": `\nV = "%{@os.popen('git describe').read()}"`,
    });
    const error = refusalOf(d, "SRC_URI");
    expect(error).toBeInstanceOf(UnsupportedRecipeError);
    expect(error).toMatchObject({
      file: expect.stringMatching(/v.inc$/),
      line: 2,
      expression: "os.popen('git describe').read()",
    });
    expect(d.getVar("B")).toBe("fine");
    const copy = d.createCopy();
    copy.setVar("V", "1");
    expect(copy.getVar("SRC_URI")).toBe("https://example.org/p-1.tgz");
  });

  test.each([
    ["''.constructor.constructor('return process')()", "str.constructor"],
    ["__import__('os').system('touch x')", "os.system"],
    ["open('/etc/passwd').read()", "outside the folders"],
    ["os.environ['HOME']", "os.environ"],
    ["spin()", "steps"],
    ["recurse()", "deep"],
    ["'a' * 10 ** 9", "more than"],
    ["d.getVar('NONE').split()", "AttributeError"],
    ["1 +", "not valid Python"],
    ["d.setVar('X', '1')", "changes a variable"],
  ])("${@%s} says why", async (expression, why) => {
    const d = await load(
      `def spin():\n    while True:\n        pass\ndef recurse():\n    return recurse()\nA = "%{@${expression}}"\nB := "%{A}"`,
    );
    for (const [name, line] of [
      ["A", 6],
      ["B", 7],
    ]) {
      expect(refusalOf(d, name)).toMatchObject({
        code: "UNSUPPORTED_RECIPE",
        line,
        message: expect.stringContaining(why),
      });
    }
  });

  test("in an inherit or an include, is refused at once", async () => {
    await expect(load("\ninherit %{@pick()}")).rejects.toMatchObject({ code: "UNSUPPORTED_RECIPE", line: 2 });
  });
});

describe("anonymous Python", () => {
  const hooked = (code) => load(`SRC_URI = "file://a"\nOTHER = "1"\npython () {\n${code.replace(/^/gm, "    ")}\n}`);

  test.each([
    ["if d.getVar('OTHER') == '1':\n    d.appendVar('SRC_URI', ' file://b')", "file://a file://b"],
    ["c = d.createCopy()\nc.setVar('SRC_URI', mystery())", "file://a"],
    ["if mystery():\n    d.setVar('OTHER', '2')", "file://a"],
    ["for p in mystery():\n    d.setVar('FILES:%s' % p, '')", "file://a"],
    ["d.setVar('SRC_URI', mystery())\nd.setVar('SRC_URI', 'file://c')", "file://c"],
    ["x = 'a'\ndef f():\n    nonlocal x\n    x = 'b'\nf()\nd.setVar('SRC_URI', x)", "b"],
    ["bb.note(bb.fetch2.get_srcrev(d))", "file://a"],
  ])("%j leaves SRC_URI exact", async (code, expected) => {
    expect((await hooked(code)).getVar("SRC_URI")).toBe(expected);
  });

  test.each([
    "d.appendVar('SRC_URI', mystery())",
    "if mystery():\n    d.appendVar('SRC_URI', ' file://b')",
    "if mystery():\n    return\nd.delVar('SRC_URI')",
    "d.setVar(mystery(), 'x')",
    "d.setVar('SRC_' + mystery(), 'x')",
    "mystery(d)",
    "try:\n    mystery()\nexcept Exception:\n    d.setVar('SRC_URI', '')",
    "urls = []\nmystery(urls)\nd.setVar('SRC_URI', ' '.join(urls))",
    "mystery(lambda: d.setVar('SRC_URI', ''))",
    "if mystery():\n    d.setVar('SRC_URI:pn-p', '')",
    "d.getVar('NONE').split()\nd.setVar('SRC_URI', '')",
    "x = 'a'\ndef f():\n    nonlocal x\n    x = 'b'\nmystery(f)\nd.setVar('SRC_URI', x)",
    "d.setVarFilter('SRC_URI', 'mystery(val)')",
    "def broken(:",
  ])("%j makes it unknown", async (code) => {
    expect(refusalOf(await hooked(code), "SRC_URI")).toMatchObject({
      code: "UNSUPPORTED_RECIPE",
      file: expect.stringMatching(/p_1.2.3.bb$/),
    });
  });

  test("a checksum that it may set is unknown too", async () => {
    const d = await hooked("d.setVarFlag('SRC_URI', mystery() + '.sha256sum', '0')");
    expect(() => d.getVarFlag("SRC_URI", "a.sha256sum")).toThrow(UnsupportedRecipeError);
    expect([d.getVarFlag("SRC_URI", "md5sum"), d.getVar("SRC_URI")]).toEqual([undefined, "file://a"]);
  });

  test("a handler of a parse event runs, and one of a build event does not", async () => {
    const handler = (name, event) =>
      `python ${name}() {\n    e.data.appendVar('A', '${name}')\n}\naddhandler ${name}\n${name}[eventmask] = "bb.event.${event}"\n`;
    expect((await load(handler("x", "RecipePreFinalise") + handler("y", "BuildStarted"))).getVar("A")).toBe("x");
  });

  test("a skip is a warning", async () => {
    expect((await hooked("raise bb.parse.SkipRecipe('wrong machine')")).warnings).toMatchObject([
      { code: "RECIPE_SKIPPED", line: 4 },
    ]);
  });
});
