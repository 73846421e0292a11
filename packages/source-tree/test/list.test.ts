import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DataStore, listPatches, readPatch } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";

const files = writeTree(tempDir(), {
  "a.patch": "a",
  "b.diff.gz": gzipSync("b"),
  "c.txt": "c",
  "a.patch.in": "template",
  "folder.patch/x": "x",
});
const list = (SRC_URI, vars = {}) => listPatches(new DataStore({ SRC_URI, FILESPATH: files, DL_DIR: "/dl", ...vars }));

test("lists patches in order, by their names or by apply=, and asks no server", async () => {
  const patches = await list(
    `git://example.org/a.git;branch=main file://c.txt file://a.patch.in file://folder.patch file://a.patch;apply=no
     file://b.diff.gz;pnum=0 file://c.txt;apply=yes;pname=third;patchdir=lib
     https://me:secret@example.org/123;downloadfilename=d.patch;striplevel=2`,
    { SRCREV: "AUTOINC" },
  );
  expect(patches).toEqual([
    { url: "file://b.diff.gz;pnum=0", name: "b.diff", localpath: join(files, "b.diff.gz"), striplevel: 0 },
    { url: expect.any(String), name: "third", localpath: join(files, "c.txt"), striplevel: 1, patchdir: "lib" },
    { url: expect.not.stringContaining("secret"), name: "d.patch", localpath: "/dl/d.patch", striplevel: 2 },
  ]);
  expect(String(await readPatch(patches[0]))).toBe("b");
  expect(String(await readPatch(patches[1]))).toBe("c");
  await expect(readPatch(patches[2])).rejects.toMatchObject({ code: "NOT_DOWNLOADED" });
});

test.each([
  ["mindate=20200101", "mindate=20200102"],
  ["maxdate=20200101", "maxdate=20191231"],
  ["minrev=1000", "minrev=9"],
  ["maxrev=9", "maxrev=1000"],
  ["rev=23", "rev=24"],
  ["notrev=24", "notrev=23"],
  ["minver=1.9", "minver=1.10.1"],
  ["minver=1.10", "minver=1:0.1"],
  ["maxver=1.10", "maxver=1.9"],
])("%s applies, and %s does not", async (inside, outside) => {
  const vars = { PN: "a", SRCDATE: "19990101", SRCDATE_a: "20200101", SRCREV: "1234", PV: "1.10" };
  const patches = await list(`file://a.patch;${inside} file://a.patch;${outside}`, vars);
  expect(patches.map(({ url }) => url)).toEqual([`file://a.patch;${inside}`]);
});

test.each(["apply=perhaps", "striplevel=-1"])("refuses %s", async (parameter) => {
  await expect(list(`file://a.patch;${parameter}`)).rejects.toMatchObject({ code: "BAD_PARAMETER" });
});
