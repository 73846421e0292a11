import { gzipSync } from "node:zlib";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { listContents } from "bb-fetch2";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { buildOf, contentsOf, graphOf } from "./builds";

/** Such as `1001 fixed`, for the one recipe of a build. */
async function statusesOf(release, lines, files = {}) {
  const { recipes } = await contentsOf({ "image.bb": lines, ...files }, { release });
  return recipes[0].cves.map(({ id, status }) => `${id.replace("CVE-2024-", "")} ${status}`);
}

test.each([
  ["a.patch", "CVE: CVE-2024-1001 CVE-2024-1002\nCVE: CVE-2024-1003", [1001, 1002, 1003], [1001, 1002, 1003]],
  ["a.patch", "CVE: CVE-2024-1001, CVE-2024-1002", [1001], [1001, 1002]],
  ["a.patch", "# CVE: CVE-2024-1001", [1001], []],
  ["a.patch", "CVE:CVE-2024-1001", [], [1001]],
  ["a.patch", "Subject: é\r\nCVE: CVE-2024-1001\r\nNot CVE-2024-1002\r", [1001], [1001]],
  ["CVE-2024-1001-cve-2024-1002.patch", "", [1002], [1002]],
  ["CVE-2024-1001/1.patch", "", [1001], [1001]],
  ["CVE-2024-12.patch", "", [12], []],
  ["CVE-2024-1001.txt", "CVE: CVE-2024-1002", [], []],
])("%s with %j", async (name, text, early, late) => {
  for (const [release, ids] of Object.entries({ kirkstone: early, scarthgap: early, wrynose: late })) {
    const found = await statusesOf(release, `SRC_URI = "file://${name}"`, { [`files/${name}`]: text });
    expect([release, found]).toEqual([release, ids.map((id) => `${id} fixed`)]);
  }
});

test.each([";apply=no", ";minver=2.0"])("a patch with %s fixes nothing", async (condition) => {
  const files = { "files/CVE-2024-1001.patch": "" };
  expect(await statusesOf("scarthgap", `SRC_URI = "file://CVE-2024-1001.patch${condition}"`, files)).toEqual([]);
});

test("of a remote or a compressed patch only the name counts, and of a missing one nothing", async () => {
  const urls = "https://example.org/CVE-2024-1001.patch file://CVE-2024-1002.patch.gz file://CVE-2024-1004.patch";
  const dir = buildOf({ "image.bb": `SRC_URI = "${urls}"`, "files/other": "" });
  writeFileSync(join(dir, "meta/files/CVE-2024-1002.patch.gz"), gzipSync("CVE: CVE-2024-1003\n", { level: 0 }));
  const { recipes } = await listContents(await graphOf(dir));
  expect(recipes[0].cves.map(({ id }) => id)).toEqual(["CVE-2024-1001", "CVE-2024-1002"]);
});

test.each([
  ["kirkstone", ["1001 fixed", "1002 not-affected", "1003 fixed"]],
  [
    "scarthgap",
    [
      "1001 fixed",
      "1002 not-affected",
      "1003 not-affected",
      "1004 fixed",
      "1005 fixed",
      "1006 not-affected",
      "1007 affected",
    ],
  ],
  ["wrynose", ["1001 affected", "1002 not-affected", "1003 not-affected", "1004 fixed", "1005 fixed", "1007 affected"]],
])("statuses, groups and patches on %s", async (release, expected) => {
  const lines = [
    'SRC_URI = "file://a.patch"',
    'CVE_STATUS[doc] = "What this variable is for"',
    'CVE_STATUS[CVE-2024-1001] = "unpatched: the patch is not enough"',
    'CVE_CHECK_IGNORE = "CVE-2024-1002"',
    'CVE_STATUS[CVE-2024-1003] = "disputed: cpe:*:image: works as designed"',
    'CVE_STATUS[CVE-2024-1004] = "disputed"',
    'CVE_STATUS_GROUPS = "OLD UNSET"',
    'OLD = "CVE-2024-1004 CVE-2024-1005"',
    'OLD[status] = "fixed-version: in %{PV}"',
    'CVE_STATUS[CVE-2024-1006] = "disputed: cpe:acme:other: not ours"',
    'CVE_STATUS[CVE-2024-1007] = "mistyped: it is fine"',
  ];
  const files = { "files/a.patch": "CVE: CVE-2024-1001 CVE-2024-1002 CVE-2024-1003" };
  expect(await statusesOf(release, lines, files)).toEqual(expected);
});

test("the layers' own map and justification are followed, and a reason gives away nothing", async () => {
  const lines = [
    'CVE_CHECK_STATUSMAP[sandboxed] = "Ignored"',
    'CVE_CHECK_VEX_JUSTIFICATION[sandboxed] = "inlineMitigationsAlreadyExist"',
    'CVE_STATUS[CVE-2024-1001] = "sandboxed: see https://robot:hunter2@example.org/1"',
    'CVE_STATUS[CVE-2024-1002] = "fixed-version: see %{TOPDIR}/notes"',
  ];
  expect((await contentsOf({ "image.bb": lines })).recipes[0].cves).toEqual([
    {
      id: "CVE-2024-1001",
      status: "not-affected",
      detail: "sandboxed",
      reason: "see https://robot:***@example.org/1",
      justification: "inlineMitigationsAlreadyExist",
    },
    { id: "CVE-2024-1002", status: "fixed", detail: "fixed-version" },
  ]);
});

test("layers without a map have the usual one", async () => {
  const dir = writeBuild({ "image.bb": 'CVE_STATUS[CVE-2024-1001] = "fixed-version"' });
  expect((await listContents(await graphOf(dir))).recipes[0].cves).toMatchObject([{ status: "fixed" }]);
});

test("a status that cannot be evaluated is marked as unknown, and warned of", async () => {
  const events = [];
  const files = { "image.bb": `CVE_STATUS[CVE-2024-1001] = "%{@bb.process.run('uname')[0]}"` };
  const { recipes } = await contentsOf(files, { onEvent: (event) => events.push(event) });
  expect(recipes[0]).toMatchObject({ cves: [], unknown: ["cves"] });
  expect(events).toContainEqual(
    expect.objectContaining({ code: "NOT_CHECKED", message: expect.stringContaining("image.bb:1") }),
  );
});
