import { symlinkSync, truncateSync, existsSync } from "node:fs";
import { join } from "node:path";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { Interpreter, LIMITS } from "@bb-fetch2/python";
import { ours } from "@bb-fetch2/test-support/python/outcomes";

describe("work and memory", () => {
  // Using up the real bound so many times would take minutes under jest.
  const STEPS = 800_000;
  const { steps } = LIMITS;
  beforeAll(() => Object.assign(LIMITS, { steps: STEPS }));
  afterAll(() => Object.assign(LIMITS, { steps }));

  test.each([
    "while True: pass",
    "result = 'x' * 10 ** 9",
    "result = [0] * 10 ** 9",
    "result = list(range(10 ** 12))",
    "result = sum(range(10 ** 7))",
    "result = -1 in range(10 ** 15)",
    "result = 9 ** 9 ** 9",
    "result = 1 << 10 ** 9",
    "result = '%1000000000d' % 1",
    "result = 'a'.ljust(10 ** 9)",
    "s = 'x'\nwhile True: s += s",
    "l = [0]\nwhile True: l += l",
    "l = []\nwhile True: l.append({})",
    "l = [0]\nfor x in l: l.append(x)",
    "l = []\nwhile True: l.insert(0, 1)",
    "s = 'x' * 10 ** 7\nl = []\nwhile True: l.append(s.upper())",
    "s = 'x' * 10 ** 7\nwhile True: 'y' in s",
    "s = 'x ' * 10 ** 6\nwhile True: s.split()",
    "s = 'x,' * 10 ** 6\nwhile True: s.split(',')",
    "result = len((',' * 10 ** 7).split(','))",
    "s = 'x' * 10 ** 5\nresult = s.replace('x', s)",
    "s = 'x' * 10 ** 6\nresult = s.join(['a'] * 10 ** 5)",
    "l = list(range(10 ** 5))\nwhile True: sorted(l)",
    "t = ()\nfor _ in range(60): t = (t, t)\nresult = t",
    "t = ()\nfor _ in range(60): t = (t, t)\nresult = {t: 1}",
    "a, b = [], []\nfor _ in range(60): a, b = [a, a], [b, b]\nresult = a == b",
    "l = []\nl.append(l)\nresult = l",
    "def f(): return f()\nf()",
    "s = 'eval(s)'\neval(s)",
    "def f(): yield from f()\nresult = list(f())",
    "import itertools\nresult = list(itertools.count())",
    "while True:\n    try: raise KeyError\n    except KeyError: pass",
    "import re\nresult = re.match('(a+)+b', 'a' * 60)",
    "import re\nresult = re.search('a.*a.*a.*b', 'a' * 10 ** 4)",
    "import re\nn = 0\nwhile True:\n    n += 1\n    re.compile('[a-z]%d' % n)",
    "import json\nresult = json.loads('[' * 10 ** 5 + ']' * 10 ** 5)",
    "import os\nwhile True: os.path.realpath('/a/b')",
    "try:\n    while True: pass\nexcept BaseException:\n    result = 1",
  ])("%j is refused", (program) => {
    expect(ours(program)).toMatch(/^unknown: .*(more than|too large|is not evaluated)/);
  });

  test("each evaluation has the whole budget", () => {
    const python = new Interpreter();
    const half = `for i in range(${STEPS * 0.6}): pass\nresult = i`;
    expect([ours(half, python), ours(half, python)]).toEqual(Array(2).fill(String(STEPS * 0.6 - 1)));
  });
});

describe("files", () => {
  const root = () =>
    writeTree(tempDir(), {
      "layer/a.txt": "one\r\ntwo\nthree",
      "layer/sub/b.json": '{"v": 2}',
      "layer/big": "",
      "layer/lib/pkg/__init__.py": "from .util import *\nfrom . import broken",
      "layer/lib/pkg/util.py": 'TEXT = """\ndef not_one():\n"""\ndef double(x):\n    return x * 2\n',
      "layer/lib/pkg/broken.py": "def bad():\n    x = yield\ndef good():\n    return 1\n",
      "layer-2/secret.txt": "secret",
      "layer-2/outside.py": "x = 1",
    });
  function inLayer(program, folder = root()) {
    const python = new Interpreter();
    python.files.allow(join(folder, "layer"));
    return ours(`import glob, json, os, pathlib, sys\ntop = ${JSON.stringify(`${folder}/layer`)}\n${program}`, python);
  }

  test.each([
    ["with open(top + '/a.txt') as f: result = f.readline(), list(f)", "('one\\n', ['two\\n', 'three'])"],
    ["result = json.load((pathlib.Path(top) / 'sub/b.json').open())", "{'v': 2}"],
    ["f = open(top + '/sub/b.json')\nf.read()\nf.seek(2)\nresult = f.read(1)", "'v'"],
    ["load = lambda: json.load(open(top + '/sub/b.json'))\nload()['v'] = 3\nresult = load()", "{'v': 2}"],
    ["result = open(top + '/a.txt', 'rb').read(5)", "b'one\\r\\n'"],
    [
      "result = [p[len(top):] for p in glob.glob(top + '/*/*.json')], sorted(next(os.walk(top))[1])",
      "(['/sub/b.json'], ['lib', 'sub'])",
    ],
    ["try: open(top + '/none')\nexcept IOError as e: result = e.errno", "2"],
    ["sys.path.append(top + '/lib')\nimport pkg\nresult = pkg.double(2), pkg.broken.good()", "(4, 1)"],
  ])("%j reads within an allowed folder", (program, expected) => {
    expect(inLayer(program)).toBe(expected);
  });

  test.each([
    ["result = open(top + '/../layer-2/secret.txt').read()", "outside the folders"],
    ["result = open(top + '/link').read()", "outside the folders"],
    ["result = os.listdir(top + '-2')", "outside the folders"],
    ["sys.path.append(top + '-2')\nimport outside\nresult = outside.x", "outside.x is not evaluated"],
    ["result = open('a.txt').read()", "relative path"],
    ["result = open(top + '/big').read()", "larger than 8 MiB"],
  ])("%j is refused", (program, why) => {
    const folder = root();
    symlinkSync("../layer-2/secret.txt", join(folder, "layer/link"));
    truncateSync(join(folder, "layer/big"), LIMITS.fileBytes + 1);
    expect(inLayer(program, folder)).toMatch(new RegExp(`^unknown: .*${why}`));
  });

  test("nothing is written, and what would have been is unknown", () => {
    const folder = root();
    const program =
      "open(top + '/new', 'w').write('x')\nos.remove(top + '/a.txt')\nresult = os.path.exists(top + '/new')";
    expect(inLayer(program, folder)).toMatch(/^unknown: Python would have written/);
    expect(["new", "a.txt"].map((name) => existsSync(join(folder, "layer", name)))).toEqual([false, true]);
  });
});

test.each([
  "''.constructor",
  "{}.__proto__",
  "(lambda: 0).__globals__",
  "object.__subclasses__()",
  "__import__('subprocess').check_output('id')",
  "__import__('os').environ['HOME']",
  "eval('1', {})",
  "exec('x = 1')",
])("%s leads nowhere", (expression) => {
  expect(ours(`result = ${expression}`)).toMatch(/^unknown: .* is not evaluated/);
});

test("no program changes a built-in type for the next", () => {
  ours("str.upper = lambda s: 'changed'\nKeyError.mark = 1\nlen.mark = 1");
  expect(ours("result = 'a'.upper(), len('a')")).toBe("('A', 1)");
  expect(ours("result = KeyError('k').mark")).toBe("unknown: KeyError.mark is not evaluated");
});

test.each(["'open", "'open\\'", "1 +", "(1"])("%s is not valid Python", (expression) => {
  expect(ours(`result = ${expression}`)).toBe("unknown: it is not valid Python");
});
