// Each format in its official schema, and in the scanners that people feed it to. The scanners run with no network.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";
import { formatSbom, readSbom } from "bb-fetch2";
import { tempDir } from "bb-fetch2/testing";
import { contentsOf, PRODUCT, SUM } from "../../../sbom/test/builds";
import { run } from "../../jobs/job";

const { SBOM_SCHEMAS_DIR, REAL_SBOM } = process.env;
const WITH_PYPI = {
  ...PRODUCT,
  "libc++_18.bb": ['LICENSE = "Mine WITH Linux-syscall-note"', 'DEPENDS = "python3-pad"'],
  "python3-pad_1.2.bb": [
    'LICENSE = "MIT"',
    `SRC_URI = "https://files.pythonhosted.org/packages/source/p/pad/pad-1.2.tar.gz;sha256sum=${SUM}"`,
  ],
};
const small = () => contentsOf(WITH_PYPI, { conf: ['MACHINE = "board"'] });
const BUILDS = [
  ["a small build", small],
  ...(REAL_SBOM ? [["REAL_SBOM", () => readSbom(readFileSync(REAL_SBOM))]] : []),
];

/** A folder with the SBOM in each format, and a way to run a scanner there. */
async function written(contents) {
  const dir = tempDir();
  for (const format of ["cyclonedx", "spdx-2.3", "spdx-3.0", "openvex"]) {
    writeFileSync(join(dir, `${format}.json`), await formatSbom(contents, { format, supplier: "Example Ltd" }));
  }
  const quiet = {
    SYFT_CHECK_FOR_APP_UPDATE: "false",
    GRYPE_CHECK_FOR_APP_UPDATE: "false",
    GRYPE_DB_AUTO_UPDATE: "false",
    GRYPE_DB_VALIDATE_AGE: "false",
  };
  const env = { PATH: process.env.PATH, HOME: dir, ...quiet };
  const offline = process.getuid() === 0 ? ["unshare", "--net"] : ["unshare", "--map-root-user", "--net"];
  const scan = async (...command) =>
    (await run([...offline, ...command], { cwd: dir, env, maxBuffer: 1 << 28 })).stdout;
  return { dir, scan };
}

/** Syft encodes a purl anew. */
const isSame = (a, b) => decodeURIComponent(a) === decodeURIComponent(b);

const TRIVY = [
  "trivy",
  "sbom",
  "--scanners=license",
  "--skip-db-update",
  "--offline-scan",
  "--skip-version-check",
  "--disable-telemetry",
  "--format=json",
];

describe.each(BUILDS)("%s", (_, load) => {
  test("CycloneDX keeps its schema", async () => {
    expect(
      await new Validation.JsonStrictValidator(Spec.Version.v1dot6).validate(await formatSbom(await load())),
    ).toBeNull();
  });

  test.each([
    ["spdx-2.3", "spdx-2.3.json", Ajv],
    ["spdx-3.0", "spdx-3.0.1.json", Ajv2020],
    ["openvex", "openvex-0.2.0.json", Ajv2020],
  ])("%s keeps its schema", async (format, file, Validator) => {
    if (!SBOM_SCHEMAS_DIR) throw new Error("Set SBOM_SCHEMAS_DIR to a folder with the official schemas.");
    const ajv = addFormats(new Validator({ strict: false, unicodeRegExp: false }));
    // Every URI is an IRI, and ours are ASCII.
    ajv.addFormat("iri", addFormats.get("uri"));
    const validate = ajv.compile(JSON.parse(readFileSync(resolve(SBOM_SCHEMAS_DIR, file), "utf8")));
    const document = JSON.parse(await formatSbom(await load(), { format, supplier: "Example Ltd" }));
    expect(validate(document) || validate.errors.slice(0, 20)).toBe(true);
    expect(validate(JSON.parse(JSON.stringify(document).replace(/"(created|timestamp)":/, '"other":')))).toBe(false);
  });

  // "syft scan" would take a name that it does not know for an image, and ask the container daemons for it.
  test.each(["cyclonedx", "spdx-2.3"])("Syft reads every recipe and every crate from %s", async (format) => {
    const contents = await load();
    const { artifacts } = JSON.parse(
      await (await written(contents)).scan("syft", "convert", `${format}.json`, "--output=syft-json"),
    );
    for (const { name, version, purl, cpes, license, sources } of contents.recipes) {
      const found = artifacts.find((one) => one.name === name && isSame(one.purl, purl));
      // From SPDX, Syft drops a leading LicenseRef-.
      const read = format === "cyclonedx" ? license : license?.replace(/^LicenseRef-/, "");
      const licenses = license && license !== "CLOSED" ? [read] : [];
      expect([
        name,
        found?.version,
        found?.cpes.map(({ cpe }) => cpe).sort(),
        found?.licenses.map(({ value }) => value),
      ]).toEqual([name, version, cpes.toSorted(), licenses]);
      for (const crate of sources.filter((source) => source.purl?.startsWith("pkg:cargo"))) {
        expect(artifacts.some((one) => isSame(one.purl, crate.purl))).toBe(true);
      }
    }
  });

  test.each(["cyclonedx", "spdx-2.3"])("Trivy loads %s, and reads what is of a language's registry", async (format) => {
    const contents = await load();
    const { Results } = JSON.parse(await (await written(contents)).scan(...TRIVY, "--list-all-pkgs", `${format}.json`));
    const found = Results.flatMap(({ Packages = [] }) => Packages);
    const isKnown = ({ purl }) => /^pkg:(pypi|cargo|npm|golang)\//.test(purl);
    const sources = format === "cyclonedx" ? [] : contents.recipes.flatMap((recipe) => recipe.sources);
    const expected = [...contents.recipes, ...sources].filter(isKnown).map(({ name }) => name);
    expect(new Set(found.map(({ Name }) => Name))).toEqual(new Set(expected));
    for (const { name, version, license } of contents.recipes.filter(isKnown)) {
      expect(found).toContainEqual(expect.objectContaining({ Name: name, Version: version, Licenses: [license] }));
    }
  });

  test.each(["cyclonedx", "spdx-2.3"])(
    "Grype matches the CPEs of %s, and OpenVEX clears what is fixed",
    async (format) => {
      const contents = await load();
      const { dir, scan } = await written(contents);
      const shipped = contents.recipes.filter(
        ({ isHostTool, cpes, cves }) => !isHostTool && cpes[0] && cves.some(({ status }) => status === "fixed"),
      );
      const productOf = (cpe) => cpe.split(":").slice(3, 5).join(":").replaceAll("\\", "").replace("*", "any");
      const advisories = shipped.flatMap(({ name, cpes, cves }, at) => [
        { name, id: cves.find(({ status }) => status === "fixed").id, product: productOf(cpes[0]), isFixed: true },
        { name, id: `CVE-1990-${1000 + at}`, product: productOf(cpes.at(-1)), isFixed: false },
      ]);
      const distinct = advisories.filter(({ id }, at) => advisories.findIndex((other) => other.id === id) === at);
      await run([
        "python3",
        join(__dirname, "grype-database.py"),
        join(dir, "vulnerability.db"),
        ...distinct.map(({ id, product }) => `${id}=${product}`),
      ]);
      await scan("grype", "db", "import", "./vulnerability.db");
      async function reported(...more) {
        const { matches } = JSON.parse(await scan("grype", `sbom:${format}.json`, "--output=json", ...more));
        return distinct.filter(({ name, id }) =>
          matches.some(({ artifact, vulnerability }) => artifact.name === name && vulnerability.id === id),
        );
      }
      expect(await reported()).toEqual(distinct);
      expect(await reported("--vex=openvex.json")).toEqual(distinct.filter(({ isFixed }) => !isFixed));
    },
  );
});

test("neither Syft, whose reader Grype shares, nor Trivy reads SPDX 3 yet", async () => {
  const { scan } = await written(await small());
  await expect(scan("syft", "convert", "spdx-3.0.json")).rejects.toMatchObject({
    stderr: expect.stringContaining("not recognized"),
  });
  await expect(scan(...TRIVY, "spdx-3.0.json")).rejects.toMatchObject({
    stderr: expect.stringContaining("not yet supported"),
  });
});
