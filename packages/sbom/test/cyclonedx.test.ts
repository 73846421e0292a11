import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import { createSbom, openBuildFolder } from "bb-fetch2";
import { makeGitRepo, sha256 } from "bb-fetch2/testing";
import fc from "fast-check";
import parseSpdx from "spdx-expression-parse";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { spdxExpression } from "../src/names/licenses";

const [SUM, COMMIT] = ["a".repeat(64), "1".repeat(40)];
const timestamp = new Date("2026-01-02T03:04:05Z");
const FILES = {
  "image.bb": ["deltask fetch", 'RDEPENDS = "app"', 'CVE_PRODUCT = ""'],
  "app_2.1.bb": [
    'SUMMARY = "An application"',
    'HOMEPAGE = "https://example.org/app"',
    'LICENSE = "GPLv2+ & (MIT | Acme_EULA)"',
    'CVE_PRODUCT = "acme:app app++"',
    'DEPENDS = "lib tool-native"',
    'SRC_URI = "https://example.org/app-2.1.tar.gz file://fix.patch file://notes.patch;apply=no file://app.conf"',
    `SRC_URI[sha256sum] = "${SUM}"`,
  ],
  "files/fix.patch": "fix",
  "files/notes.patch": "notes",
  "files/app.conf": "conf",
  "lib_git.bb": [
    'PV = "1.0+git"',
    'SRC_URI = "git://example.org/lib.git;protocol=https;branch=main"',
    `SRCREV = "${COMMIT}"`,
  ],
  "tool_3.bb": 'BBCLASSEXTEND = "native"',
};

async function sbomOf(files, { targets = ["image"], ...options } = {}) {
  const dir = writeBuild(files, { conf: 'SPDXLICENSEMAP[GPLv2+] = "GPL-2.0-or-later"', release: "wrynose" });
  const sbom = await createSbom(await (await openBuildFolder(dir)).graph(targets), { timestamp, ...options });
  const text = JSON.stringify(sbom);
  expect(await new Validation.JsonStrictValidator(Spec.Version.v1dot6).validate(text)).toBeNull();
  expect(text).not.toContain(dir);
  return { ...sbom, text, named: (name) => sbom.components.find((component) => component.name === name) };
}
const ofOne = async (...lines) => (await sbomOf({ "image.bb": lines })).named("image");

test("describes each recipe, its sources and its patches", async () => {
  const { named } = await sbomOf(FILES);
  const hashes = [{ alg: "SHA-256", content: SUM }];
  expect(named("app")).toMatchObject({
    version: "2.1",
    description: "An application",
    scope: "required",
    licenses: [{ expression: "GPL-2.0-or-later AND (MIT OR LicenseRef-Acme-EULA)" }],
    cpe: "cpe:2.3:*:acme:app:2.1:*:*:*:*:*:*:*",
    evidence: { identity: [{}, { concludedValue: "cpe:2.3:*:*:app\\+\\+:2.1:*:*:*:*:*:*:*" }] },
    purl: expect.stringMatching(/^pkg:generic\/app@2\.1\?checksum=sha256.*&download_url=https/),
    pedigree: { patches: [{ diff: { url: "fix.patch" } }] },
    components: [
      { name: "app-2.1.tar.gz", hashes, externalReferences: [{ url: "https://example.org/app-2.1.tar.gz", hashes }] },
      { name: "fix.patch", hashes: [{ content: sha256("fix\n") }, { alg: "SHA-1" }] },
      { name: "notes.patch" },
      { name: "app.conf" },
    ],
  });
  expect(named("lib")).toMatchObject({
    cpe: "cpe:2.3:*:*:lib:1.0:*:*:*:*:*:*:*",
    components: [
      {
        pedigree: { commits: [{ uid: COMMIT }] },
        externalReferences: [{ type: "vcs", url: "https://example.org/lib.git" }],
      },
    ],
  });
  expect(named("image").cpe).toBeUndefined();
});

test("holds the graph, and marks build-time tools", async () => {
  const { named, dependencies, metadata } = await sbomOf(FILES);
  expect(Object.fromEntries(dependencies.map(({ ref, dependsOn }) => [ref, dependsOn]))).toEqual({
    [metadata.component["bom-ref"]]: ["image"],
    image: ["app"],
    app: ["lib", "tool-native"],
    lib: [],
    "tool-native": [],
  });
  expect(named("tool-native").scope).toBe("excluded");
  expect(named("tool-native").properties).toContainEqual({ name: "bb-fetch2:build-time", value: "true" });
});

test.each([
  ["crate://crates.io/glob/0.3.1", "pkg:cargo/glob@0.3.1"],
  ["gomod://example.org/lib/v2;version=v2.1.0", "pkg:golang/example.org/lib/v2@v2.1.0"],
  ["npm://registry.yarnpkg.com;package=@scope/pad;version=1.2.3", "pkg:npm/%40scope/pad@1.2.3"],
  ["https://files.pythonhosted.org/packages/source/Z/Zope.Event/zope_event-5.0.tar.gz", "pkg:pypi/zope-event@5.0"],
  ["https://files.pythonhosted.org/packages/ab/cd/ef/dbus-next-0.2.3.tar.gz", "pkg:pypi/dbus-next@0.2.3"],
  ["git://github.com/Owner/repo.git;protocol=https;branch=main", `pkg:github/owner/repo@${COMMIT}`],
  ["https://github.com/owner/repo/releases/download/v1.2/repo-1.2.tar.xz", "pkg:github/owner/repo@v1.2"],
  ["https://github.com/owner/repo/archive/refs/tags/v1.2.tar.gz", "pkg:github/owner/repo@v1.2"],
  ["https://github.com/owner/tool/archive/v1.0/tool-1.0.tar.gz", "pkg:github/owner/tool@v1.0"],
  ["https://github.com/owner/repo/archive/refs/tags/1.0/other-1.0.zip", "pkg:github/owner/repo@1.0"],
  ["https://github.com/owner/repo/archive/refs/heads/main/repo.zip", "pkg:github/owner/repo@main"],
  ["https://github.com/owner/repo/archive/release/1.0.tar.gz", "pkg:github/owner/repo@release%2F1.0"],
  ["https://codeload.github.com/owner/repo/tar.gz/refs/tags/v1.2", "pkg:github/owner/repo@v1.2"],
  ["crate://crates.io/wasi/0.11.0+wasi-snapshot", "pkg:cargo/wasi@0.11.0%2Bwasi-snapshot"],
  ["gomod://example.org/Lib;version=v2.0.0+incompatible", "pkg:golang/example.org/Lib@v2.0.0%2Bincompatible"],
  ["crate://example.org/api/glob/0.3.1", "pkg:cargo/glob@0.3.1?repository_url=https:%2F%2Fexample.org%2Fapi"],
  [
    "npm://example.org/npm;package=@scope/pad;version=1.2.3",
    "pkg:npm/%40scope/pad@1.2.3?repository_url=https:%2F%2Fexample.org%2Fnpm",
  ],
  [
    "git://example.org/a.git;protocol=https;branch=main",
    `pkg:generic/image@1.0?vcs_url=git%2Bhttps:%2F%2Fexample.org%2Fa.git%40${COMMIT}`,
  ],
])("%s is %s", async (url, purl) => {
  const { components } = await ofOne(`SRC_URI = "${url}"`, `SRCREV = "${COMMIT}"`);
  expect(components.map((component) => component.purl)).toEqual([purl]);
});

test.each([
  [['CVE_PRODUCT = "tool\\+\\+ tool++"'], ["*:tool\\+\\+:1.0"]],
  [['CVE_PRODUCT = "a\\:b:c %:d *:e Käse:f"'], ["a\\:b:c:1.0", "*:d:1.0", "*:e:1.0", "k_se:f:1.0"]],
  [['CVE_PRODUCT:append = " other"'], ["*:image:1.0", "*:other:1.0"]],
  [
    ['CVE_PRODUCT:prepend = "other "', 'CVE_VERSION:append = "~p1"'],
    ["*:other:1.0\\~p1", "*:image:1.0\\~p1"],
  ],
  [
    ['CVE_PRODUCT ??= "mine"', 'CVE_PRODUCT:append = " other"'],
    ["*:mine:1.0", "*:other:1.0"],
  ],
  [['CVE_PRODUCT += "other"'], ["*:other:1.0"]],
])("the CPEs of %j", async (lines, expected) => {
  const { cpe, evidence } = await ofOne(...lines);
  const all = evidence?.identity.map(({ concludedValue }) => concludedValue) ?? [cpe];
  expect(all).toEqual(expected.map((name) => `cpe:2.3:*:${name}:*:*:*:*:*:*:*`));
});

test("a recipe does not take the purl of a crate that it only uses", async () => {
  const { purl } = await ofOne('SRC_URI = "crate://crates.io/glob/0.3.1 crate://crates.io/image/1.0"');
  expect(purl).toBe("pkg:cargo/image@1.0");
});

test("lists the packages of an npm lockfile", async () => {
  const entry = {
    version: "1.2.3",
    resolved: "https://example.org/npm/pad/-/pad-1.2.3.tgz",
    integrity: `sha512-${Buffer.alloc(64, 1).toString("base64")}`,
  };
  const lockfile = JSON.stringify({ lockfileVersion: 3, packages: { "": {}, "node_modules/pad": entry } });
  const { named } = await sbomOf({ "image.bb": 'SRC_URI = "npmsw://%{THISDIR}/lock.json"', "lock.json": lockfile });
  expect(named("image").components).toMatchObject([
    { name: "lock.json" },
    {
      purl: "pkg:npm/pad@1.2.3?repository_url=https:%2F%2Fexample.org%2Fnpm",
      hashes: [{ alg: "SHA-512", content: "01".repeat(64) }],
    },
  ]);
});

test("holds no secret and no local path", async () => {
  const repo = makeGitRepo({ README: "x" });
  const urls = [
    "https://robot:hunter2@example.org/a%20b.tgz?private_token=hunter2&v=[1]",
    "https://example.org/b.tgz;user=robot;pswd=hunter2",
    "git://robot:hunter2@example.org/c.git;protocol=ssh;branch=main",
    "crate://robot:hunter2@example.org/api/glob/0.3.1",
    repo.url,
    "file://%{THISDIR}/files/fix.patch",
  ];
  const lines = [
    `SRC_URI = "${urls.join(" ")}"`,
    `SRCREV = "${COMMIT}"`,
    'HOMEPAGE = "https://robot:hunter2@example.org/"',
  ];
  const { text, named } = await sbomOf({ "image.bb": lines, "files/fix.patch": "fix" });
  expect(named("image").components).toHaveLength(urls.length);
  expect(text).not.toMatch(/hunter2|robot|tmp(\/|%2F)/);
});

test("is the same in another folder, and has another serial number for other content", async () => {
  const [first, second] = [await sbomOf(FILES), await sbomOf(FILES)];
  expect(second.text).toBe(first.text);
  expect((await sbomOf({ ...FILES, "files/fix.patch": "other" })).serialNumber).not.toBe(first.serialNumber);
});

test("a floating revision is marked and warned of, and names no commit", async () => {
  const events = [];
  const files = { "image.bb": ['SRC_URI = "git://example.org/a.git;branch=main"', 'SRCREV = "%{AUTOREV}"'] };
  const { named, text } = await sbomOf(files, { onEvent: (event) => events.push(event) });
  expect(named("image").components[0].properties).toContainEqual({ name: "bb-fetch2:floating", value: "true" });
  expect(text).not.toContain("AUTOINC");
  expect(events).toContainEqual(expect.objectContaining({ code: "REVISION_FLOATS" }));
});

test.each([
  ["https://example.org/a.tgz;sha256sum=TODO", "Its sha256sum is not a checksum"],
  [`https://example.org/a.tgz;md5sum=${SUM}`, "Its md5sum is not a checksum"],
  ["file://gone.patch", "The file was not found"],
])("%s has no checksum, and is warned of", async (url, text) => {
  const events = [];
  const { named } = await sbomOf({ "image.bb": `SRC_URI = "${url}"` }, { onEvent: (event) => events.push(event) });
  expect(named("image").components).toHaveLength(1);
  expect(JSON.stringify(named("image"))).not.toMatch(/hashes|checksum/);
  expect(events).toContainEqual(
    expect.objectContaining({ code: "CHECKSUM_MISSING", message: expect.stringContaining(text) }),
  );
});

test.each([
  ["Built in %{TOPDIR}", undefined],
  ["From https://robot:hunter2@example.org/", "From https://robot:***@example.org/"],
])("the summary %s gives away nothing", async (summary, description) => {
  expect((await ofOne(`SUMMARY = "${summary}"`)).description).toBe(description);
});

test("a version that holds a floating revision is given as far as it is known", async () => {
  const component = await ofOne(
    'SRC_URI = "git://example.org/a.git;branch=main"',
    'SRCREV = "%{AUTOREV}"',
    'PV = "2.0+git%{@bb.fetch2.get_srcrev(d)}"',
    'SUMMARY = "Version %{PV}"',
    'CVE_VERSION = "%{PV}"',
  );
  expect(component).toMatchObject({ version: "2.0+git", cpe: expect.stringContaining(":image:2.0:") });
  expect(component.properties).toContainEqual({ name: "bb-fetch2:version-incomplete", value: "true" });
});

test.each(["SRC_URI", "LICENSE"])("there is none if %s is not known", async (name) => {
  await expect(ofOne(`${name} = "%{@bb.process.run('uname')[0]}"`)).rejects.toMatchObject({
    code: "UNSUPPORTED_RECIPE",
    message: expect.stringMatching(/would not be whole[^]*image.bb:1/),
  });
});

describe("licences", () => {
  const convert = (text) => spdxExpression(text, () => undefined);

  test.each([
    ["MIT BSD-3-Clause", "MIT AND BSD-3-Clause"],
    ["mit|zlib", "MIT OR Zlib"],
    ["Apache-2.0-with-LLVM-exception", "Apache-2.0 WITH LLVM-exception"],
    [
      "GPL-3.0-or-later WITH GCC-exception-3.1 AND LicenseRef-PD",
      "GPL-3.0-or-later WITH GCC-exception-3.1 AND LicenseRef-PD",
    ],
    ["MIT WITH Ours", "LicenseRef-MIT-WITH-Ours"],
    ["MPL-1.1+", "MPL-1.1+"],
    ["LicenseRef-Mine WITH Linux-syscall-note", "LicenseRef-Mine WITH Linux-syscall-note"],
    ["Mine-with-Linux-syscall-note", "LicenseRef-Mine WITH Linux-syscall-note"],
    ["LicenseRef-Mine-with-Linux-syscall-note", "LicenseRef-Mine-with-Linux-syscall-note"],
    ["MPL-1.1+ with llvm-exception or MIT", "MPL-1.1+ WITH LLVM-exception OR MIT"],
    ["GPL-2.0-only+", "GPL-2.0-or-later"],
    ["DocumentRef-a:LicenseRef-b", "DocumentRef-a:LicenseRef-b"],
    ["(MIT | Zlib) WITH LLVM-exception", undefined],
    ["CLOSED", "LicenseRef-CLOSED"],
    ["MIT & (Zlib", undefined],
    ["MIT &", undefined],
  ])("%s", (text, expression) => expect(convert(text)).toBe(expression));

  test("whatever is given, what comes out is an SPDX expression", () => {
    const piece = fc.oneof(
      fc.constantFrom("MIT", "GPL-2.0+", "&", "|", "(", ")", "WITH", "AND", "LLVM-exception"),
      fc.string({ maxLength: 3 }),
    );
    const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const expression = convert(pieces.join(" "));
      // This parser lacks the grammar's LicenseRef before WITH.
      if (expression) expect(parseSpdx(expression.replace(/LicenseRef-[A-Za-z\d.-]+ WITH/g, "MIT WITH"))).toBeDefined();
    });
    fc.assert(property, { seed: 15, numRuns: 2000 });
  });
});
