import { tempDir, writeTree } from "bb-fetch2/testing";
import { addAssignment } from "../src/assignments";
import { LAYER_CONF, run, start } from "@bb-fetch2/test-support/command";

test.each([
  ["A=x y", "A", "=", "x y"],
  ['A="x"', "A", "=", '"x"'],
  ["A=b=c", "A", "=", "b=c"],
  ["A=b += c", "A", "=", "b += c"],
  ["DL_DIR=./dl", "DL_DIR", "=", "./dl"],
  ["PV:append=+git", "PV:append", "=", "+git"],
  ["A+=x", "A", "+=", "x"],
  ["A.= x", "A", ".=", " x"],
  ["A??=x", "A", "??=", "x"],
  ["A[f]?=x", "A[f]", "?=", "x"],
  ["A:=${B}", "A", ":=", "${B}"],
  ['A=+"x"', "A", "=+", "x"],
  ["A =. x", "A", "=.", "x"],
  ['A += " x"', "A", "+=", " x"],
  ["V_gtk+ = 3", "V_gtk+", "=", "3"],
])("--set %j", (text, name, operator, value) => expect(addAssignment(text)).toEqual([{ name, operator, value }]));

test.each(["A", "=x", "+=x", "A B=x"])("--set %j is refused", (text) => {
  expect(() => addAssignment(text)).toThrow("NAME=VALUE");
});

test.each(["Z-=a", "Z*=a", "Z|=a"])("--set %j is refused, since BitBake has no such operator", (text) => {
  expect(() => addAssignment(text)).toThrow("no operator");
});

describe("getvar", () => {
  let dir;
  beforeEach(() => {
    dir = writeTree(tempDir(), {
      "meta/conf/layer.conf": LAYER_CONF,
      "meta/classes/native.bbclass": 'CLASSOVERRIDE = "class-native"',
      "meta/recipes/p_1.bb": `A += "p"\nA:append:class-native = " host"\nA[doc] = "About \${PN}"\nBBCLASSEXTEND = "native"
LATE = "\${@os.system('true')}"\nURL = "https://me:hunter2@example.org/"`,
      "build/conf/bblayers.conf": 'BBPATH = "${TOPDIR}"\nBBLAYERS = "${TOPDIR}/../meta"',
      "build/conf/local.conf": 'A = "local"\nMACHINE ?= "default"',
    });
  });
  const getvar = (...args) => run(dir, "getvar", "--build", "build", ...args);

  test("prints each write with its place, and then the value", async () => {
    expect(await getvar("A", "p", "--set", "A+=cli")).toEqual({
      code: 0,
      stderr: "",
      stdout: `# build/conf/local.conf:1
#   A = "local"
# the command line
#   A += "cli"
# meta/recipes/p_1.bb:1
#   A += "p"
# meta/recipes/p_1.bb:2 (no effect)
#   A:append:class-native = " host"
A="local cli p"
`,
    });
  });

  test("gives a variant's value, a flag as JSON, and the configuration under the environment and a release", async () => {
    const [variant, flag, machine, version] = await Promise.all([
      getvar("A", "p-native", "--value"),
      getvar("A", "p", "--flag", "doc", "--json"),
      start(dir, ["getvar", "--build", "build", "MACHINE", "--value"], { MACHINE: "board" }).done,
      getvar("BB_VERSION", "--value", "--release", "scarthgap"),
    ]);
    expect([variant.stdout, machine.stdout, version.stdout]).toEqual(["local p host\n", "board\n", "2.8.1\n"]);
    expect(JSON.parse(flag.stdout)).toMatchObject({ value: "About p", history: [{ line: 3, tookEffect: true }] });
  });

  test("does without the classes that it is told to", async () => {
    writeTree(dir, { "meta/recipes/q_1.bb": 'inherit cmake\nA = "own"' });
    const [strict, lenient] = await Promise.all([
      getvar("A", "q", "--value"),
      getvar("A", "q", "--value", "--allow-missing-class", "cmake"),
    ]);
    expect(strict.stderr).toContain("--allow-missing-class");
    expect(lenient).toMatchObject({ code: 0, stdout: "own\n", stderr: expect.stringContaining("cmake was not found") });
  });

  test("shows the preferred one of several versions", async () => {
    writeTree(dir, {
      "meta/recipes/q_1.bb": "addtask fetch\naddtask build",
      "meta/recipes/q_2.bb": "addtask fetch\naddtask build",
    });
    expect((await getvar("PV", "q", "--value", "--set", "PREFERRED_VERSION_q=1")).stdout).toBe("1\n");
  });

  test("fails for a value that is not set or not known, and shows no password unless asked for the value", async () => {
    const [unset, unknown, secret] = await Promise.all([getvar("NONE", "p"), getvar("LATE", "p"), getvar("URL", "p")]);
    expect(unset).toMatchObject({ code: 1, stdout: "", stderr: "error: NONE is not set in p.\n" });
    expect(unknown).toMatchObject({ code: 1, stdout: expect.stringContaining("p_1.bb:5") });
    expect(secret.stdout).toMatch(/^URL="https:.*example.org/m);
    expect(secret.stdout).not.toContain("hunter2");
  });
});
