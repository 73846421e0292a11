import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { archiveSources, DataStore, loadRecipe } from "bb-fetch2";
import { makeGitRepo, makeTarball, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { copyleftChoice } from "../src/obligations/copyleft";
import { licensesIn } from "../src/obligations/license-expression";
import { creates, diff } from "./support";

const md5 = (text) => createHash("md5").update(text).digest("hex");
const tarball = makeTarball({ "tool-1/COPYING": "Tool's GPL\n", "tool-1/lib/f": "f\n" });
const repo = makeGitRepo({ LICENSE: "Lib's LGPL\n", run: { content: "", mode: 0o755 } });
const second = diff("f", ["-f", "+F"]);
let server;
beforeAll(async () => void (server = await startServer({ "/tool-1.tar.gz": tarball })));

/** Three recipes, in a new folder and with a new cache each time. */
function project({ mode = 0o644, more = "" } = {}) {
  const dir = writeTree(tempDir(), {
    "tool_1.bb": `LICENSE = "GPL-2.0-only | MIT"\nLIC_FILES_CHKSUM = "file://COPYING;md5=${md5("Tool's GPL\n")}"
SRC_URI = "${server.url.replace("//", "//me:secret@")}/tool-1.tar.gz file://z.patch file://a.patch.gz;patchdir=lib file://conf/tool.conf"
SRC_URI[sha256sum] = "${sha256(tarball)}"\n${more}\n`,
    "lib_2.bb": `LICENSE = "LGPL-2.1-only"\nLIC_FILES_CHKSUM = "file://LICENSE;md5=${md5("Lib's LGPL\n")}"
SRC_URI = "${repo.url}"\nSRCREV = "${repo.head}"\n`,
    "free_3.bb": `LICENSE = "MIT"\nSRC_URI = "file://conf/tool.conf"\n`,
    "files/z.patch": creates("new"),
    "files/a.patch.gz": gzipSync(second),
    "files/conf/tool.conf": { content: "conf\n", mode },
    "licenses/MIT": "The standard MIT\n",
  });
  const vars = { DL_DIR: join(dir, "downloads"), COMMON_LICENSE_DIR: join(dir, "licenses") };
  const recipes = ["tool_1", "lib_2", "free_3"].map((name) => ({
    name,
    load: () => loadRecipe(join(dir, `${name}.bb`), vars),
  }));
  return { dir, recipes };
}

function contentOf(archive) {
  const folder = tempDir();
  execFileSync("tar", ["-xf", archive, "-C", folder]);
  return readTree(join(folder, basename(archive, ".tar.gz")));
}

test("archives the copyleft recipes with their patches in order, and gives notice of all", async () => {
  const to = tempDir();
  const { recipes, notice, ok } = await archiveSources(project().recipes, { to });
  expect([ok, readdirSync(to)]).toEqual([true, ["NOTICE.txt", "lib-2.tar.gz", "tool-1.tar.gz"]]);
  expect(contentOf(recipes[0].archive.path)).toEqual({
    README: expect.stringContaining(`sources/tool-1.tar.gz: ${server.url}/tool-1.tar.gz\n`),
    "sources/tool-1.tar.gz": { sha256: sha256(tarball), size: tarball.length },
    "sources/conf/tool.conf": "conf\n",
    "patches/0001-z.patch": creates("new"),
    "patches/0002-a.patch": second,
    "patches/series": "0001-z.patch -p1\n0002-a.patch -p1 # in the folder lib\n",
  });
  expect(contentOf(recipes[1].archive.path)).toEqual({
    README: expect.stringContaining(repo.head),
    "checkouts/git/LICENSE": "Lib's LGPL\n",
    "checkouts/git/run": "",
  });
  expect(readFileSync(notice, "utf8")).toMatch(
    /free 3\nLicense: MIT[^]*lib 2[^]*Lib's LGPL[^]*tool 1[^]*Tool's GPL[^]*standard MIT\n$/,
  );
});

test("a kernel feature brings the files that it names, though SRC_URI does not", async () => {
  const { dir, recipes } = project({ more: 'SRC_URI += "file://bsp/board.scc file://bsp/board.cfg"' });
  writeTree(join(dir, "files/bsp"), {
    "board.scc": 'include ktypes/standard.scc\ninclude usb/usb.scc\nkconf hardware board.cfg\n  patch "1.patch"\n',
    "usb/usb.scc": "patch 2.patch\nforce kconf non-hardware usb.cfg\n# patch old.patch\ninclude board.scc\n",
    ...Object.fromEntries(["board.cfg", "1.patch", "usb/2.patch", "usb/usb.cfg", "usb/old.patch"].map((n) => [n, n])),
  });
  const [{ archive }] = (await archiveSources(recipes.slice(0, 1), { to: tempDir() })).recipes;
  const names = Object.keys(contentOf(archive.path)).filter((path) => path.includes("/bsp/"));
  expect(names.sort()).toEqual(
    ["1.patch", "board.cfg", "board.scc", "usb/2.patch", "usb/usb.cfg", "usb/usb.scc"].map((n) => `sources/bsp/${n}`),
  );
});

test("the trees that a killed run has left are not published with the next, and two runs take turns", async () => {
  const to = writeTree(tempDir(), { ".bb-fetch2-archive/recipe-1/tree/sources/closed.c": "Ours alone\n" });
  const reports = await Promise.all([1, 2].map(() => archiveSources(project().recipes.slice(0, 1), { to })));
  expect(reports.map(({ ok }) => ok)).toEqual([true, true]);
  expect(readdirSync(to)).toEqual(["NOTICE.txt", "tool-1.tar.gz"]);
});

test("another folder, order, time and umask give the same bytes", async () => {
  const [first, again] = [tempDir(), tempDir()];
  await archiveSources(project().recipes, { to: first });
  const { dir, recipes } = project({ mode: 0o600 });
  utimesSync(join(dir, "files/conf/tool.conf"), 1, 1);
  await archiveSources(recipes.toReversed(), { to: again });
  expect(readTree(again)).toEqual(readTree(first));
  expect((await archiveSources(recipes, { to: first })).ok).toBe(true);
});

test("a file with other content is replaced only with force, and a whole notice outlives a failure", async () => {
  const to = tempDir();
  await archiveSources(project().recipes, { to });
  const before = readTree(to);
  const changed = project({ more: 'SRC_URI:remove = "file://z.patch"' }).recipes;
  expect(await archiveSources(changed, { to })).toMatchObject({
    ok: false,
    failed: [{ error: { code: "NAME_CLASH" } }],
  });
  expect(readTree(to)).toEqual({
    ...before,
    "NOTICE.incomplete.txt": expect.stringContaining("tool_1: It has failed."),
  });
  await archiveSources(changed, { to, force: true });
  expect(readTree(to)["tool-1.tar.gz"]).not.toEqual(before["tool-1.tar.gz"]);
});

test("a notice says first what it lacks, and is replaced once that is mended", async () => {
  const to = tempDir();
  const broken = await archiveSources(project({ more: 'LIC_FILES_CHKSUM += "file://AUTHORS;md5=0"' }).recipes, { to });
  expect(broken.ok).toBe(false);
  expect(readFileSync(broken.notice, "utf8")).toMatch(/^THIS NOTICE IS INCOMPLETE.\ntool 1: AUTHORS is missing/);
  expect(await archiveSources(project().recipes, { to })).toMatchObject({ ok: true, notice: broken.notice });
});

test("a download that has changed under its stamp is not published", async () => {
  const { dir, recipes } = project({
    more: 'SRC_URI:append = " ${EXTRA}"\nEXTRA = "' + `${server.serve("/data", "good")};sha256sum=${sha256("good")}"`,
  });
  await archiveSources(recipes, { to: tempDir() });
  const file = join(dir, "downloads/data");
  const { mtime } = statSync(file);
  writeFileSync(file, "evil");
  utimesSync(file, mtime, mtime);
  const { recipes: archived, failed } = await archiveSources(recipes.slice(0, 1), { to: tempDir() });
  if (failed.length > 0) expect(failed[0].error.code).toBe("CHECKSUM_MISMATCH");
  else expect(contentOf(archived[0].archive.path)["sources/data"]).toBe("good");
});

test.each([
  [{ LICENSE: "MIT" }, false],
  [{ LICENSE: "MIT | AGPL-3.0-only" }, true],
  [{ LICENSE: "MIT OR (BSD-3-Clause AND GPL-3.0-only WITH GCC-exception-3.1)" }, true],
  [{ LICENSE: "GPL-2.0-only & Proprietary" }, false],
  [{ LICENSE: "GPL-2.0-only & Proprietary | LGPL-2.1-only" }, true],
  [{ LICENSE: "GPL-2.0-only & Proprietary | MIT" }, false],
  [{ LICENSE: "MPL-2.0", COPYLEFT_LICENSE_INCLUDE: "[LM]PL-?.*" }, true],
  [{ LICENSE: "MIT", COPYLEFT_LICENSE_INCLUDE: "" }, true],
  [{ LICENSE: "GPL-3.0-only", COPYLEFT_LICENSE_EXCLUDE: "GPL-3*" }, false],
  [{ LICENSE: "GPL-2.0-only", CLASSOVERRIDE: "class-native" }, true],
  [{ LICENSE: "GPL-2.0-only", CLASSOVERRIDE: "class-native", COPYLEFT_RECIPE_TYPES: "target" }, false],
  [{ LICENSE: "CLOSED", COPYLEFT_PN_INCLUDE: "g++*" }, true],
  [{ LICENSE: "GPL-2.0-only", COPYLEFT_PN_INCLUDE: "*", COPYLEFT_PN_EXCLUDE: "g++" }, false],
])("%j is chosen: %s", (vars, isChosen) => {
  expect(copyleftChoice(new DataStore({ PN: "g++", ...vars })).isChosen).toBe(isChosen);
});

test("any LICENSE gives all of its names in order, or a clear error", () => {
  const tokens = fc.array(fc.constantFrom("A", "B-1.0+", "&", "|", "AND", "OR", "(", ")"), { maxLength: 7 });
  const property = fc.property(tokens, (all) => {
    let names;
    try {
      names = licensesIn(all.join(" "));
    } catch (error) {
      return void expect(error.code).toBe("BAD_PARAMETER");
    }
    expect(names).toEqual(all.filter((token) => ["A", "B-1.0+"].includes(token)));
    expect(all.filter((token) => token === "(").length).toBe(all.filter((token) => token === ")").length);
  });
  fc.assert(property, { seed: 24, numRuns: 2000 });
});
