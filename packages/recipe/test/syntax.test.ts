import { basename, join } from "node:path";
import { BBFetchException, loadRecipe } from "bb-fetch2";
import { makeSandbox, makeTarball, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { parseMetadata } from "../src/syntax/parse";
import { load } from "./support";

test.each([
  ['A ?= "1"\nA ?= "2"', "1"],
  ['A ??= "1"\nA ??= "2"', "2"],
  ['A ??= "1"\nA += "2"', " 2"],
  ['B = "1"\nA := "%{B}%{C}"\nB = "2"\nC = "3"', "13"],
  ['A = "1"\nA += "2"\nA =+ "0"\nA .= "3"\nA =. "-"', "-0 1 23"],
  ['A:append = " 2 3"\nA:prepend = "0 "\nA:remove = "2"\nA = "1"', "0 1  3"],
  ['A = "1"\nA:pn-p = "2"\nA:other = "3"\nA:append:other = "4"\nA:append:class-target = "5"', "25"],
  ['A:pn-p = "1"\nA:forcevariable = "2"', "2"],
  ['N = "A"\nA = "1"\n%{N} = "2"', "2"],
  ['A = "1"\nA:%{O} = "2"\nO = "pn-p"', "2"],
  ['export A = "1"\nexport B', "1"],
  ['A = "1"\nunset A', undefined],
  ['B[f] = "1"\nB[f] += "2"\nB[g] = "3"\nunset B[g]\nA = "%{@d.getVarFlags(\'B\')}"', "{'f': '1 2'}"],
  ['A = "1 \\\n  2\\\n"', "1   2"],
  ["A='say \"hi\"'", 'say "hi"'],
  [
    'do_install() {\nA = "no"\n  }\n}\npython do_x:append () {\n    d.setVar("A", "no")\n}\naddtask x after do_fetch',
    undefined,
  ],
  ['A = "%{PN} %{PV} %{BP} %{AUTOREV} %{NONE}"', "p 1.2.3 p-1.2.3 AUTOINC ${NONE}"],
  ['PN = "p-native"\nA = "%{BPN}"', "p"],
])("%j gives %j", async (content, expected) => {
  expect((await load(content)).getVar("A")).toBe(expected);
});

test("files are included and inherited in BitBake's order", async () => {
  const files = {
    "beside.inc": 'A += "beside"\nWHERE := "%{@os.path.basename(d.getVar(\'FILE\'))}"',
    ...Object.fromEntries(
      ["one", "two"].flatMap((dir) => [
        [`${dir}/first.inc`, `A += "${dir}"`],
        [`${dir}/all.inc`, `A += "all-${dir}"`],
      ]),
    ),
    "classes/now.bbclass": 'A += "hidden"',
    "classes-recipe/now.bbclass": 'A += "now"',
    "classes/late.bbclass": 'A += "late"',
  };
  const content = `BBPATH := "%{THISDIR}/one:%{THISDIR}/two:%{BBPATH}"
inherit_defer %{LATE}
require beside.inc
include first.inc absent.inc
include_all all.inc
inherit now now
LATE = "late"
A += "end"`;
  const d = await load(content, files);
  expect([d.getVar("A"), d.getVar("WHERE"), basename(d.getVar("FILE"))]).toEqual([
    " beside one all-one all-two now end late",
    "beside.inc",
    "p_1.2.3.bb",
  ]);
});

test("a file as people save it gives what a clean one does", async () => {
  const saved = Buffer.concat([
    Buffer.from('\uFEFFA\t=\t"1 \\ \r\n\t2"\r\n# caf'),
    Buffer.from([0xe9]),
    Buffer.from('\r\npython () {\r\n\tif True:\r\n\t\td.appendVar("A", "3")\r\n} \r\nA .= "!"'),
  ]);
  expect((await load(saved)).getVar("A")).toBe("1 \t2!3");
});

test.each([
  ['\n\nA = "1', 3, "one pair of quotes"],
  ['A = "1" # why', 1, "one pair of quotes"],
  ['A = "1"\n  B = "2"', 2, "first column"],
  ["\ndo_x() {\n echo", 2, "never closed"],
  ['A = "1 \\\n# 2 \\\n"', 2, "only one is a comment"],
  ["\nrequire none.inc", 2, "none.inc"],
  ['\nSRC_URI_append_arm = " x"', 2, "Write SRC_URI:append:arm."],
  ["do_install_append() {\n}", 1, "Write do_install:append."],
])("%j is an error at line %i", async (content, line, text) => {
  const error = await load(content).catch((thrown) => thrown);
  expect(error).toMatchObject({
    name: "RecipeSyntaxError",
    line,
    file: expect.stringMatching(/p_1.2.3.bb$/),
    message: expect.stringContaining(text),
  });
  expect(error.message).toContain(`p_1.2.3.bb:${line}: `);
});

test("files that include each other are refused", async () => {
  await expect(load("include a.inc", { "a.inc": "include b.inc", "b.inc": "include a.inc" })).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
});

test("any text gives statements or one of our errors", () => {
  const pieces = fc.constantFrom(
    "A",
    "=",
    "?=",
    '"',
    "'",
    "\\",
    "\n",
    " ",
    "#",
    "{",
    "}",
    "()",
    "python",
    "def f():",
    "[f]",
    "include",
    "export",
    "${",
    ":",
  );
  const property = fc.property(fc.array(pieces, { maxLength: 25 }), (parts) => {
    try {
      return Array.isArray(parseMetadata(parts.join(""), "x.bb"));
    } catch (error) {
      return error instanceof BBFetchException;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("a recipe alone", () => {
  test("fetches and unpacks though its class is missing", async () => {
    const folder = writeTree(tempDir(), {
      "hello_0.1.bb":
        'SRC_URI = "file://hello-${PV}.tar.gz"\ninherit cmake\ndo_install() {\n    install hello ${D}\n}\n',
      "files/hello-0.1.tar.gz": makeTarball({ "hello-0.1/hello.c": "int main;" }),
    });
    const warnings = [];
    const d = await loadRecipe(join(folder, "hello_0.1.bb"), {}, { onWarning: (warning) => warnings.push(warning) });
    expect(await makeSandbox(d).unpacked()).toEqual({ "hello-0.1/hello.c": "int main;" });
    expect(warnings).toMatchObject([
      { code: "CLASS_NOT_FOUND", line: 2, message: "The class cmake was not found, and is left out." },
    ]);
    expect(d.warnings).toEqual(warnings);
  });

  test.each(["", 'SRC_URI += "file://fix.patch"', 'SRC_URI += "file://run-ptest"\nSRC_URI[sha256sum] = "0"'])(
    "with %j, warns that a missing class may set the sources",
    async (rest) => {
      expect((await load(`inherit pypi\n${rest}`)).warnings[0].message).toContain("may be what sets the sources");
    },
  );

  test("finds files by machine, then by version, and requires by its layer's paths", async () => {
    const layer = writeTree(tempDir(), {
      "conf/layer.conf": "",
      "recipes/common/shared.inc": 'SRC_URI = "file://a file://b"',
      "recipes/p/p_1.bb": "require recipes/common/shared.inc",
      ...{
        "recipes/p/files/board/a": "board",
        "recipes/p/p-1/a": "version",
        "recipes/p/p-1/b": "version",
        "recipes/p/files/b": "any",
      },
    });
    const d = await loadRecipe(join(layer, "recipes/p/p_1.bb"), { MACHINE: "board" });
    expect(await makeSandbox(d).unpacked()).toEqual({ a: "board", b: "version" });
  });
});
