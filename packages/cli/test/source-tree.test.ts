import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { run } from "@bb-fetch2/test-support/command";
import { makeTarball, readTree, sha256, startServer } from "bb-fetch2/testing";
import { parseDocument, DomUtils } from "htmlparser2";

const COPYING = "GPL <&> 100%\f\n";
const LICENSE_FILE = `file://COPYING;md5=${createHash("md5").update(COPYING).digest("hex")}`;
const tarball = makeTarball({ "src/f": "a\nb\nc\n", "src/COPYING": COPYING });
const patchOf = (first, from) => ["--- a/f", "+++ b/f", "@@ -1,3 +1,3 @@", ` ${first}`, `-${from}`, "+B", " c"];

async function project(files = {}) {
  const server = await startServer({ "/src.tar.gz": tarball });
  const dir = writeBuild({
    "common.inc": [
      'LICENSE = "GPL-2.0-only"',
      `LIC_FILES_CHKSUM = "${LICENSE_FILE}"`,
      `SRC_URI = "${server.url}/src.tar.gz"`,
      `SRC_URI[sha256sum] = "${sha256(tarball)}"`,
      'S = "%{WORKDIR}/src"',
    ],
    "good_1.bb": ["require common.inc", 'SRC_URI += "file://good.patch"'],
    "lib_2.bb": "require common.inc",
    "image.bb": 'DEPENDS = "good lib"',
    "files/good.patch": patchOf("a", "b"),
    "files/fuzzy.patch": patchOf("other", "b"),
    "files/bad.patch": patchOf("a", "x"),
    ...files,
  });
  return { dir, cli: (command, ...args) => run(dir, command, "--build", ".", ...args) };
}

test("extract gives the patched tree of a name or a file, offline too", async () => {
  const { dir, cli } = await project();
  expect(await cli("extract", "good", "--to", "out", "--offline")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("BB_NO_NETWORK"),
  });
  expect(await cli("extract", "good", "--to", "out")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 of 1 patches"),
  });
  const { code, stdout } = await cli("extract", "meta/good_1.bb", "--to", "out", "--offline", "--json");
  const { recipes } = JSON.parse(stdout);
  expect([code, recipes]).toMatchObject([
    0,
    [
      {
        name: "good",
        sourceDir: join(dir, "out/sources/src"),
        patches: [{ url: "file://good.patch", status: "applied" }],
        licenseFiles: [{ url: LICENSE_FILE, status: "matches" }],
        notRun: [],
      },
    ],
  ]);
  expect(readTree(recipes[0].sourceDir)).toEqual({ f: "a\nB\nc\n", COPYING });
  expect(await cli("extract", "good", "--to", "meta")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no earlier extraction"),
  });
});

test.each([
  ['SRC_URI += "file://bad.patch"', [], 1, "Hunk 1 of f does not fit"],
  ['SRC_URI += "file://fuzzy.patch"', [], 0, "needs fuzz 1"],
  ['SRC_URI += "file://fuzzy.patch"', ["--strict"], 1, "needs fuzz 1"],
  ['LIC_FILES_CHKSUM = "file://COPYING;md5=0"', [], 1, LICENSE_FILE],
  ['do_patch[postfuncs] += "tidy"', [], 1, "not run: do_patch[postfuncs]: tidy"],
])("extract with %s %j exits with %i", async (line, flags, code, text) => {
  const { dir, cli } = await project({ "odd_1.bb": ["require common.inc", line] });
  expect(await cli("extract", "odd", "--to", "out", ...flags)).toMatchObject({
    code,
    stderr: expect.stringContaining(text),
  });
  expect(readdirSync(join(dir, "out/sources/src"))).toEqual(["COPYING", "f"]);
});

test("extract and archive do a whole target", async () => {
  const { dir, cli } = await project();
  const { code, stdout } = await cli("extract", "--target", "image", "--to", "out", "--json");
  expect([code, JSON.parse(stdout).recipes.map(({ name }) => name)]).toEqual([0, ["good", "image", "lib"]]);
  expect(readTree(join(dir, "out/lib/sources/src")).f).toBe("a\nb\nc\n");
  expect(await cli("archive", "--target", "image", "--to", "gpl", "--offline")).toMatchObject({ code: 0 });
  expect(readdirSync(join(dir, "gpl"))).toEqual(["NOTICE.txt", "good-1.tar.gz", "lib-2.tar.gz"]);
});

describe("check-layer", () => {
  const FAULTS = {
    "upper/broken_1.bb": ["# A comment", "what is this"],
    "upper/floats_1.bb": [
      'LICENSE = "CLOSED"',
      'SRC_URI = "git://%{TOPDIR}/absent;protocol=file;branch=main"',
      'SRCREV = "%{AUTOREV}"',
    ],
    "upper/lacks_1.bb": ["require common.inc", 'SRC_URI += "\\', "  file://%{PN}.conf \\", '"'],
    "upper/lib_%.bbappend": ["", 'SRC_URI += "file://good.patch \\', '  file://bad.patch"'],
    "upper/relicensed_1.bb": ["require common.inc", 'LIC_FILES_CHKSUM = "file://COPYING;md5=0"'],
    "upper/both_1.bb": [
      'LICENSE = "CLOSED"',
      'BBCLASSEXTEND = "native"',
      'SRC_URI:append:class-native = " file://absent"',
    ],
  };

  test("reports each fault of one layer with its file and line, for GitHub and as JUnit", async () => {
    const { dir, cli } = await project(FAULTS);
    const { code, stdout } = await cli("check-layer", "upper", "--github", "--junit", "reports/junit.xml");
    expect(code).toBe(1);
    expect(
      [...stdout.matchAll(/^::error file=(.*),line=(\d+),title=.*%3A (.*?)::/gm)]
        .map((found) => found.slice(1).join(" "))
        .sort(),
    ).toEqual([
      "upper/both_1.bb 3 local-files",
      "upper/broken_1.bb 2 reads",
      "upper/floats_1.bb 2 fetches",
      "upper/floats_1.bb 2 pinned",
      "upper/lacks_1.bb 3 local-files",
      "upper/lib_%25.bbappend 3 patches",
      "upper/relicensed_1.bb 2 licenses",
    ]);
    expect(stdout).toContain("%0A  | GPL <&> 100%25");

    const xml = readFileSync(join(dir, "reports/junit.xml"), "utf8");
    const named = (name) => DomUtils.getElementsByTagName(name, parseDocument(xml, { xmlMode: true }));
    expect(xml).not.toContain("\f");
    expect(named("testsuites")[0].attribs).toMatchObject({ tests: String(named("testcase").length), failures: "7" });
    expect(named("failure").map(DomUtils.textContent)).toContainEqual(
      expect.stringMatching(/^upper\/relicensed_1.bb:2: [^]*GPL <&>/),
    );
  });

  test("fails a bbappend that matches no recipe, in the layer that has it", async () => {
    const { cli } = await project({ "upper/lib_1.bbappend": 'A = "1"' });
    const annotation = (kind) => expect.stringContaining(`::${kind} file=upper/lib_1.bbappend,line=1,`);
    const check = (...args) => cli("check-layer", "--no-fetch", "--github", ...args);
    expect(await check("upper")).toMatchObject({ code: 1, stdout: annotation("error") });
    expect(await check("meta")).toMatchObject({ code: 0 });
    expect(await check("--set", "BB_DANGLINGAPPENDS_WARNONLY=1")).toMatchObject({
      code: 0,
      stdout: annotation("warning"),
    });
  });

  test("checks a recipe of the layer that a higher layer hides", async () => {
    const { cli } = await project({ "hidden_1.bb": "what is this", "upper/hidden_1.bb": 'LICENSE = "CLOSED"' });
    expect(await cli("check-layer", "meta", "--no-fetch")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("meta/hidden_1.bb:1"),
    });
  });

  test("--strict fails for a MACHINE that no layer has", async () => {
    const { cli } = await project({ "upper/conf/machine/board.conf": "" });
    const check = (...args) => cli("check-layer", "--no-fetch", "--set", "MACHINE=baord", ...args);
    expect(await check()).toMatchObject({ code: 0, stderr: expect.stringContaining("MACHINE_NOT_FOUND") });
    expect(await check("--strict")).toMatchObject({ code: 1 });
  });

  test("passes a sound layer, fetches nothing if told so, and refuses an unknown one", async () => {
    const { dir, cli } = await project();
    expect(await cli("check-layer", "--no-fetch")).toMatchObject({ code: 0 });
    expect(readdirSync(dir)).not.toContain("downloads");
    expect(await cli("check-layer", "meta", "--offline")).toMatchObject({ code: 1 });
    expect(await cli("check-layer", "meta")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("18 checks passed"),
    });
    expect(await cli("check-layer", "meta-typo")).toMatchObject({ code: 2 });
    expect(await cli("check-layer", "upper")).toMatchObject({ code: 2 });
  });
});
