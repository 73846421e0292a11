import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import { createSbom, defineFetcher, formatSbom, listContents, readSbom } from "bb-fetch2";
import { testWith, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { run, start } from "@bb-fetch2/test-support/command";
import { buildOf, COMMIT, contentsOf, graphOf, PRODUCT, SUM } from "./builds";

const timestamp = new Date("2026-01-02T03:04:05Z");
const SBOMS = ["cyclonedx", "spdx-2.3", "spdx-3.0"];
const conf = ['MACHINE = "board"', 'DISTRO = "ours"'];

let contents;
beforeAll(async () => void (contents = await contentsOf(PRODUCT, { conf })));
const documentOf = async (format, of = contents) =>
  JSON.parse(await formatSbom(of, { format, timestamp, supplier: "Acme" }));
const propertiesOf = ({ properties }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name.replace("bb-fetch2:", ""), value]));

describe("CycloneDX", () => {
  test("states each CVE, and which patch resolves it", async () => {
    const sbom = await documentOf("cyclonedx");
    expect(await new Validation.JsonStrictValidator(Spec.Version.v1dot6).validate(JSON.stringify(sbom))).toBeNull();
    expect(sbom.vulnerabilities.map(({ affects }) => affects)).toEqual(Array(6).fill([{ ref: "app" }]));
    expect(Object.fromEntries(sbom.vulnerabilities.map(({ id, analysis }) => [id, analysis]))).toMatchObject({
      "CVE-2024-1001": { state: "resolved_with_pedigree" },
      "CVE-2024-2001": {
        state: "not_affected",
        justification: "requires_configuration",
        detail: "The server is not built.",
      },
      "CVE-2024-2002": { state: "resolved" },
      "CVE-2024-2003": { state: "exploitable", detail: "No fix yet." },
      "CVE-2024-2004": { state: "in_triage" },
      "CVE-2024-2005": { state: "false_positive" },
    });
    expect(sbom.components[0].pedigree.patches).toEqual([
      { type: "backport", diff: { url: "fix.patch" }, resolves: [{ type: "security", id: "CVE-2024-1001" }] },
      { type: "unofficial", diff: { url: "own.patch" } },
    ]);
  });

  test("has what a reviewer looks for", async () => {
    const { metadata, components } = await documentOf("cyclonedx");
    const named = (name) => components.find((component) => component.name === name);
    expect(metadata).toMatchObject({ supplier: { name: "Acme" }, component: { type: "application", name: "image" } });
    expect(propertiesOf(metadata)).toMatchObject({ machine: "board", distro: "ours" });
    expect(propertiesOf(named("app"))).toMatchObject({
      "license:app-doc": "CC-BY-4.0",
      "syft:cpe23": "cpe:2.3:*:*:app\\+\\+:2.1:*:*:*:*:*:*:*",
    });
    expect(named("blob").licenses).toBeUndefined();
    expect(propertiesOf(named("blob"))).toMatchObject({ "closed-source": "true", "network-tasks": "do_compile" });
    expect(named("tool-native")).toMatchObject({ scope: "excluded", components: [{ scope: "excluded" }] });
  });
});

test("SPDX 2.3 has the packages, their licences and their relationships", async () => {
  const { packages, files, relationships, hasExtractedLicensingInfos, creationInfo } = await documentOf("spdx-2.3");
  const named = (name) => packages.find((one) => one.name === name);
  expect(named("app")).toMatchObject({
    versionInfo: "2.1",
    licenseDeclared: "GPL-2.0-only AND (MIT OR LicenseRef-Acme-EULA)",
    licenseComments: 'LICENSE:app-doc = "CC-BY-4.0"',
    checksums: [{ algorithm: "SHA256", checksumValue: SUM }],
    externalRefs: [{ referenceType: "purl" }, { referenceType: "cpe23Type" }, { referenceType: "cpe23Type" }],
  });
  expect(named("lib").downloadLocation).toBe(`git+https://example.org/lib.git@${COMMIT}`);
  expect(named("blob").licenseDeclared).toBe("NOASSERTION");
  expect(hasExtractedLicensingInfos).toMatchObject([{ licenseId: "LicenseRef-Acme-EULA" }]);
  expect(creationInfo.creators).toContain("Organization: Acme");
  const names = new Map([...packages, ...files].map(({ SPDXID, name, fileName }) => [SPDXID, name ?? fileName]));
  expect([...names.keys()].filter((id) => /^SPDXRef-[A-Za-z\d.-]+$/.test(id))).toHaveLength(
    packages.length + files.length,
  );
  const said = relationships.map(
    (one) => `${names.get(one.spdxElementId)} ${one.relationshipType} ${names.get(one.relatedSpdxElement)}`,
  );
  expect(said).toEqual(
    expect.arrayContaining(["app DEPENDS_ON libc++", "tool-native BUILD_TOOL_OF app", "./fix.patch PATCH_APPLIED app"]),
  );
});

test("SPDX 3 has the CVEs as VEX relationships", async () => {
  const graph = (await documentOf("spdx-3.0"))["@graph"];
  const nameOf = (id) => graph.find(({ spdxId }) => spdxId === id).name;
  const said = graph.filter(({ type }) => type.startsWith("security_Vex"));
  expect(said.map(({ from, relationshipType, to }) => `${nameOf(from)} ${relationshipType} ${to.map(nameOf)}`)).toEqual(
    [
      "CVE-2024-1001 fixedIn app",
      "CVE-2024-2001 doesNotAffect app",
      "CVE-2024-2002 fixedIn app",
      "CVE-2024-2003 affects app",
      "CVE-2024-2004 underInvestigationFor app",
      "CVE-2024-2005 doesNotAffect app",
    ],
  );
  expect(said[1].security_justificationType).toBe("vulnerableCodeNotPresent");
});

describe("OpenVEX", () => {
  test("makes the same statements", async () => {
    const { statements, author } = await documentOf("openvex");
    expect(author).toBe("Acme");
    expect(statements.map(({ status }) => status).join(" ")).toBe(
      "fixed not_affected fixed affected under_investigation not_affected",
    );
    expect(statements[1]).toMatchObject({
      vulnerability: { name: "CVE-2024-2001" },
      products: [{ "@id": contents.recipes[0].purl }],
      justification: "vulnerable_code_not_present",
      impact_statement: "not-applicable-config: The server is not built.",
    });
  });

  test("a patch of the native variant alone does not clear the one that ships", async () => {
    const variants = await contentsOf({
      "image.bb": 'DEPENDS = "lib lib-native"',
      "lib_1.bb": [
        'BBCLASSEXTEND = "native"',
        'SRC_URI = "file://CVE-2024-1001.patch"',
        'SRC_URI:class-native = "file://CVE-2024-1002.patch"',
      ],
      "files/CVE-2024-1001.patch": "",
      "files/CVE-2024-1002.patch": "",
    });
    expect((await documentOf("openvex", variants)).statements).toMatchObject([
      { vulnerability: { name: "CVE-2024-1001" } },
    ]);
  });

  test("is refused where there is nothing to state", async () => {
    await expect(documentOf("openvex", await contentsOf({ "image.bb": "" }))).rejects.toMatchObject({
      code: "NO_STATEMENTS",
    });
  });
});

test.each([...SBOMS, "openvex"])("the command writes the same %s in another folder", async (format) => {
  const args = ["sbom", "--build", ".", "--target", "image", "--format", format, "--supplier", "Acme"];
  const { stdout } = await start(buildOf(PRODUCT, { conf }), args, { SOURCE_DATE_EPOCH: String(timestamp / 1000) })
    .done;
  expect(stdout).toBe(await formatSbom(contents, { format, timestamp, supplier: "Acme" }));
});

test("an unknown format is bad usage", async () => {
  expect(await run(".", "sbom", "--target", "image", "--format", "xml")).toMatchObject({ code: 2 });
  await expect(formatSbom(contents, { format: "xml" })).rejects.toThrow("spdx-3.0");
});

testWith("git")("each layer has its remote, its commit and whether it is changed", async () => {
  const dir = buildOf({ "image.bb": "" });
  const git = (...args) => execFileSync("git", args, { cwd: dir, encoding: "utf8" }).trim();
  const layers = async () => (await readSbom(JSON.stringify(await createSbom(await graphOf(dir))))).layers;
  expect(await layers()).toEqual([{ name: "meta" }, { name: "upper" }]);
  git("init", "-q");
  git("add", "meta");
  git("-c", "user.name=a", "-c", "user.email=a@example.org", "commit", "-qm", "first");
  git("remote", "add", "origin", "https://robot:hunter2@example.org/meta.git");
  const meta = { name: "meta", remote: "https://example.org/meta.git", commit: git("rev-parse", "HEAD") };
  expect(await layers()).toEqual([{ ...meta, modified: false }, { name: "upper" }]);
  writeTree(dir, { "meta/new.bb": "" });
  git("remote", "set-url", "origin", "git@example.org:ours/meta.git");
  expect((await layers())[0]).toEqual({ ...meta, remote: "ssh://example.org/ours/meta.git", modified: true });
  // No remote has the commits that hold a kas file's patches.
  git("add", "meta");
  for (const email of ["kas@example.com", "patches@bb-fetch2.invalid"]) {
    git("-c", "user.name=a", "-c", `user.email=${email}`, "commit", "--allow-empty", "-qm", "patch");
    expect((await layers())[0]).toMatchObject({ commit: meta.commit, modified: true });
  }
});

test("a recipe under externalsrc says that its code is a local tree, and claims no patch", async () => {
  const files = { ...PRODUCT, "classes/externalsrc.bbclass": "" };
  const local = await contentsOf(files, { conf: ['INHERIT += "externalsrc"', 'EXTERNALSRC:pn-app = "/home/me/app"'] });
  const sbom = await documentOf("cyclonedx", local);
  expect(propertiesOf(sbom.components[0])["local-tree"]).toBe("true");
  expect(sbom.components[0].purl).toBe("pkg:generic/app@2.1");
  expect(JSON.stringify(sbom)).not.toMatch(/\/home\/me|CVE-2024-1001/);
});

test("a custom fetcher gives its own purl", async () => {
  const maven = defineFetcher({
    schemes: ["maven"],
    parameters: {},
    describe: () => ({
      kind: "file",
      localfile: "a.jar",
      package: { type: "maven", name: "org.example/tool", version: "1.0", qualifiers: { type: "jar" } },
    }),
    download: async () => undefined,
  });
  const { recipes } = await listContents(await graphOf(buildOf({ "image.bb": 'SRC_URI = "maven://example.org/a"' })), {
    fetchers: [maven],
  });
  expect(recipes[0].purl).toBe("pkg:maven/org.example/tool@1.0?type=jar");
});

describe("reading", () => {
  test.each(SBOMS)("%s gives back the whole model, whatever a recipe's texts are", async (format) => {
    const text = fc.string({ unit: "binary", minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(text, text, text, async (name, license, reason) => {
      const [app, ...rest] = contents.recipes;
      const sources = app.sources.map((source) => ({ ...source, name }));
      const cves = app.cves.map((statement) => ({ ...statement, reason }));
      const varied = {
        ...contents,
        recipes: [{ ...app, name, license, sources, cves, packageLicenses: { [name]: license } }, ...rest],
      };
      expect(await readSbom(await formatSbom(varied, { format }))).toEqual(varied);
    });
    await fc.assert(property, { seed: 27, numRuns: 40 });
    expect(await readSbom(await formatSbom(contents, { format }))).toStrictEqual(contents);
  });

  test("a file reads alike after an editor or PowerShell", async () => {
    const saved = `\uFEFF${(await formatSbom(contents)).replaceAll("\n", "\r\n")}`;
    for (const content of [saved, Buffer.from(saved), Buffer.from(saved, "utf16le")])
      expect(await readSbom(content)).toEqual(contents);
  });

  test("an SBOM of the second release is read, and what it lacks is unknown", async () => {
    const early = await readSbom(readFileSync(join(__dirname, "version-2.cdx.json")));
    expect(early.unknown).toEqual(["cves", "patches", "packageLicenses", "networkTasks", "sourceDetails"]);
    const essentials = ({ recipes }) =>
      recipes.map(({ id, version, license, dependsOn, sources }) => [
        id,
        version,
        license,
        dependsOn,
        sources.map(({ kind, url, revision, checksums }) => [kind, url, revision, checksums.sha256]),
      ]);
    expect(essentials(early)).toEqual(essentials(contents));
  });

  test.each([
    ["cyclonedx", (text) => text.slice(0, 500), "damaged"],
    ["cyclonedx", () => "null", "no SBOM that bb-fetch2 wrote"],
    ["cyclonedx", (text) => text.replace('"name": "bb-fetch2"', '"name": "other"'), "no SBOM that bb-fetch2 wrote"],
    ["cyclonedx", (text) => text.replace(/(bb-fetch2:model",\s+"value": )"2"/, '$1"3"'), "later release"],
    ["cyclonedx", (text) => text.replace('"bom-ref": "lib"', '"bom-ref": "other"'), "lib is needed, but not listed"],
    ["cyclonedx", (text) => text.replace('"name": "app"', '"name": 1'), "name is missing or wrong"],
    ["spdx-2.3", (text) => text.replace("bb-fetch2:recipe", ""), "annotation of app is missing"],
    ["openvex", (text) => text, "no SBOM that bb-fetch2 wrote"],
  ])("a changed %s is refused (%#)", async (format, change, message) => {
    await expect(readSbom(change(await formatSbom(contents, { format })))).rejects.toMatchObject({
      code: "SBOM_UNREADABLE",
      message: expect.stringContaining(message),
    });
  });
});
