import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diffBuilds, formatDiff, formatSbom, readSbom } from "bb-fetch2";
import fc from "fast-check";
import { buildOf, COMMIT, contentsOf, graphOf, PRODUCT, SUM } from "./builds";

const EMPTY = { added: [], removed: [], changed: [] };
const [OTHER_SUM, OTHER_COMMIT] = ["c".repeat(64), "2".repeat(40)];

let product;
beforeAll(async () => void (product = await contentsOf(PRODUCT)));

/** The product with some files replaced. A file that is `undefined` is taken out. */
const changedTo = (files) =>
  Object.fromEntries(Object.entries({ ...PRODUCT, ...files }).filter(([, text]) => text !== undefined));
const diffTo = async (files) => diffBuilds(product, await graphOf(buildOf(changedTo(files))));
const diffOf = async (old, now) =>
  diffBuilds(await contentsOf({ "image.bb": old }), await contentsOf({ "image.bb": now }));
const file = (url, sum = SUM) => `SRC_URI = "${url};sha256sum=${sum}"`;
const git = (revision, more = "protocol=https") => [
  `SRC_URI = "git://example.org/a.git;branch=main;${more}"`,
  `SRCREV = "${revision}"`,
];
const A = "https://example.org/a.tgz";
const FIXED = 'CVE_STATUS[CVE-2024-1001] = "fixed-version"';

describe("no noise", () => {
  test("a build against its own copy is empty", async () => {
    expect(await diffBuilds(await graphOf(buildOf(PRODUCT)), await graphOf(buildOf(PRODUCT)))).toStrictEqual(EMPTY);
  });

  test.each(["cyclonedx", "spdx-2.3", "spdx-3.0"])("a build against its own %s is empty", async (format) => {
    expect(await diffBuilds(await readSbom(await formatSbom(product, { format })), product)).toStrictEqual(EMPTY);
  });

  test.each(["cyclonedx", "spdx-2.3", "spdx-3.0"])(
    "the time in a version is no change from %s, and no upgrade",
    async (format) => {
      const at = (date, ...lines) =>
        contentsOf(
          { "image.bb": ['PV = "1+%{DATETIME}"', ...lines] },
          { conf: [`DATE = "${date}"`, 'DATETIME = "%{DATE}120000"'] },
        );
      const old = await readSbom(await formatSbom(await at("20250101", FIXED), { format }));
      expect(await diffBuilds(old, await at("20250102", FIXED))).toStrictEqual(EMPTY);
      expect((await diffBuilds(old, await at("20250102"))).changed).toMatchObject([{ alarms: [{ kind: "lost-fix" }] }]);
      const { changed } = await diffBuilds(old, await at("20250102", 'PV = "2+%{DATE}"'));
      expect(changed).toMatchObject([{ version: { old: "1+20250101120000", new: "2+20250102" }, alarms: [] }]);
    },
  );

  test("an SBOM of the second release differs in nothing that it holds, and the rest is said to be unknown", async () => {
    const early = await readSbom(readFileSync(join(__dirname, "version-2.cdx.json")));
    const { unknown, ...lists } = await diffBuilds(early, product);
    expect(lists).toEqual(EMPTY);
    expect(unknown).toContainEqual({ code: "NOT_IN_SBOM", side: "old", what: "CVEs", hides: ["lost-fix"] });
    expect(await formatDiff({ ...lists, unknown })).toContain("No change in what could be compared.");
    const edited = await diffBuilds(early, await contentsOf(changedTo({ "files/own.patch": "edited" })));
    expect(edited.changed).toMatchObject([{ name: "app", patches: [{ old: { name: "own.patch" }, new: {} }] }]);
  });

  test("nor is another layer, another order or another name of a file a change", async () => {
    const app = PRODUCT["app_2.1.bb"].map((line) =>
      line
        .replace("GPL-2.0-only & (MIT | Acme_EULA)", "((Acme_EULA | MIT) & GPL-2.0-only)")
        .replace(
          "file://fix.patch file://own.patch file://etc",
          "file://conf file://0001-own.patch file://fixes/fix.patch",
        ),
    );
    const moved = {
      "app_2.1.bb": undefined,
      "upper/app_2.1.bb": app,
      "upper/files/fixes/fix.patch": PRODUCT["files/fix.patch"],
      "upper/files/0001-own.patch": PRODUCT["files/own.patch"],
      "upper/files/conf/app.conf": "conf",
    };
    expect(await diffTo(moved)).toStrictEqual(EMPTY);
  });

  test("whatever the sources and their order, the result is empty exactly if they are the same", async () => {
    const [app] = product.recipes;
    const source = fc
      .tuple(
        fc.constantFrom(...app.sources.filter(({ checksums }) => checksums.sha256)),
        fc.constantFrom(SUM, OTHER_SUM),
      )
      .map(([one, sha256]) => ({ ...one, checksums: { sha256 } }));
    const withSources = (sources) => ({ targets: [], layers: [], recipes: [{ ...app, sources }] });
    const keyOf = (sources) =>
      String(sources.map(({ url, patch, checksums }) => [url, !patch, checksums.sha256].join()).sort());
    const lists = fc.array(source, { maxLength: 3 });
    const property = fc.asyncProperty(lists, lists, async (olds, news) => {
      const diff = await diffBuilds(withSources(olds), withSources(news));
      expect(diff.changed.length === 0).toBe(keyOf(olds) === keyOf(news));
      expect(await diffBuilds(withSources(olds.toReversed()), withSources(news.toReversed()))).toEqual(diff);
      expect(await diffBuilds(withSources(olds), withSources(olds.toReversed()))).toEqual(EMPTY);
    });
    await fc.assert(property, { seed: 28, numRuns: 300 });
  });
});

test("a changed recipe has its versions, sources, patches, licences and CVEs", async () => {
  const app = PRODUCT["app_2.1.bb"].map((line) =>
    line
      .replace("app-2.1", "app-2.2")
      .replace(SUM, OTHER_SUM)
      .replace("fix.patch", "CVE-2025-1001.patch")
      .replace("CC-BY-4.0", "MIT")
      .replace("unpatched", "disputed"),
  );
  const diff = await diffTo({
    "app_2.1.bb": undefined,
    "app_2.2.bb": app,
    "files/CVE-2025-1001.patch": "new",
    "files/own.patch": "edited",
    "files/etc/app.conf": "edited",
  });
  expect(await formatDiff(diff)).toBe(`Alarms
  app: LICENSE:app-doc CC-BY-4.0 → MIT [license]

Changed
  app: 2.1 → 2.2
      source changed: https://example.org/app-2.1.tar.gz sha256:aaaaaaaaaaaa → https://example.org/app-2.2.tar.gz sha256:cccccccccccc
      file edited: etc
      patch added: CVE-2025-1001.patch
      patch edited: own.patch
      patch dropped: fix.patch
      LICENSE:app-doc: CC-BY-4.0 → MIT
      newly fixed: CVE-2025-1001
      no longer fixed by a patch or a status: CVE-2024-1001
      affected → not-affected: CVE-2024-2003

Recipes: 1 changed, 0 added, 0 removed; 1 with an alarm.
`);
});

test("an added recipe has the chain that pulls it in, and alarms come first", async () => {
  const diff = await diffTo({
    "libc++_18.bb": [PRODUCT["libc++_18.bb"], 'DEPENDS = "aaa new"'],
    "aaa_1.bb": file(A),
    "new_1.bb": file("https://other.example.org/new.tgz"),
    "blob_1.bb": undefined,
    "app_2.1.bb": PRODUCT["app_2.1.bb"].map((line) => line.replace(" blob", "")),
  });
  expect(diff).toMatchObject({
    added: [
      {
        name: "new",
        chain: ["image", "app", "libc++", "new"],
        alarms: [{ kind: "new-host", subject: "other.example.org" }],
      },
      { name: "aaa", alarms: [] },
    ],
    removed: [{ name: "blob" }],
    changed: [],
  });
});

test.each([
  ["another checksum", file(A), file(A, OTHER_SUM), ["repinned"]],
  ["another checksum under a new version", file(A), [file(A, OTHER_SUM), 'PV = "2"'], ["repinned"]],
  [
    "the same file from elsewhere, with another checksum",
    file(A),
    file("https://example.org/b/a.tgz", OTHER_SUM),
    ["repinned"],
  ],
  ["a weaker checksum", file(A), `SRC_URI = "${A};md5sum=${"0".repeat(32)}"`, ["repinned"]],
  ["one more checksum", file(A), file(`${A};md5sum=${"0".repeat(32)}`), []],
  ["another commit of the same version", git(COMMIT), git(OTHER_COMMIT), ["repinned"]],
  ["another commit of the same tag", git(COMMIT, "tag=v1"), [...git(OTHER_COMMIT, "tag=v1"), 'PV = "2"'], ["repinned"]],
  ["another commit of a new version", git(COMMIT), [...git(OTHER_COMMIT), 'PV = "2"'], []],
  [
    "another module",
    ['SRC_URI = "svn://example.org/a;module=a;rev=1"'],
    ['SRC_URI = "svn://example.org/a;module=b;rev=1"'],
    [],
  ],
  ["a new host", file(A), file("https://other.example.org/a.tgz"), ["new-host"]],
  ["a revision that floats", git(COMMIT), git("%{AUTOREV}"), ["unpinned"]],
  ["a lost checksum", file(A), `SRC_URI = "${A}"`, ["unpinned"]],
  ["http", file(A), file("http://example.org/a.tgz"), ["insecure"]],
  ["http in an upgrade", file(A), [file("http://example.org/b.zip", OTHER_SUM), 'PV = "2"'], ["insecure"]],
  ["git's own protocol", git(COMMIT), git(COMMIT, "protocol=git"), ["insecure"]],
  ["https", file("http://example.org/a.tgz"), file(A), []],
  ["the network", "", 'do_compile[network] = "1"', ["network"]],
  ["another licence", 'LICENSE = "MIT & Zlib | ISC"', 'LICENSE = "MIT & (Zlib | ISC)"', ["license"]],
  ["a closed source", 'LICENSE = "MIT"', 'LICENSE = "CLOSED"', ["license"]],
  ["an older version", 'PV = "1.10"', 'PV = "1.9"', ["downgrade"]],
  ["a lower version in a new epoch", 'PV = "1.10"', ['PV = "1.9"', 'PE = "1"'], []],
  ["a commit in the version that sorts lower", 'PV = "1+gitAUTOINC+ff"', 'PV = "1+gitAUTOINC+aa"', []],
  ["a lost fix", FIXED, "", ["lost-fix"]],
  ["a lost fix in a new epoch", FIXED, 'PE = "1"', ["lost-fix"]],
  ["another commit in a new epoch", git(COMMIT), [...git(OTHER_COMMIT), 'PE = "1"'], ["repinned"]],
  [
    "a URL once more, with another checksum",
    file(A),
    file(`${A};sha256sum=${SUM} ${A};downloadfilename=b`, OTHER_SUM),
    ["repinned"],
  ],
  ["a fix that an upgrade drops", FIXED, 'PV = "2"', []],
  [
    "a fix that an upgrade is known to lack",
    FIXED,
    ['PV = "2"', FIXED.replace("fixed-version", "unpatched")],
    ["lost-fix"],
  ],
])("%s", async (_, old, now, kinds) => {
  const diff = await diffOf(old, now);
  expect(diff.changed.map(({ alarms }) => alarms.map(({ kind }) => kind))).toEqual([kinds]);
  expect((await formatDiff(diff)).match(/(?<=\[)[a-z-]+(?=\]$)/gm) ?? []).toEqual(kinds);
});

test.each([
  ["the same pin", file(A), file(A), []],
  ["another checksum", file(A), file(A, OTHER_SUM), ["repinned"]],
  ["another commit of the same tag", git(COMMIT, "tag=v1"), git(OTHER_COMMIT, "tag=v1"), ["repinned"]],
  ["another tag", git(COMMIT, "tag=v1"), git(OTHER_COMMIT, "tag=v2"), []],
  ["http", file(A), file("http://example.org/a.tgz"), ["insecure"]],
  ["http as before", file("http://example.org/a.tgz"), file("http://example.org/a.tgz"), []],
  ["git's own protocol", git(COMMIT), git(COMMIT, "protocol=git"), ["insecure"]],
])("a renamed recipe with %s", async (_, old, now, kinds) => {
  const named = (name, lines) => contentsOf({ "image.bb": `DEPENDS = "${name}"`, [`${name}_1.bb`]: lines });
  const { added } = await diffBuilds(await named("old", old), await named("new", now));
  expect(added.map(({ alarms }) => alarms.map(({ kind }) => kind))).toEqual([kinds]);
});

test("a patch that stops applying is dropped", async () => {
  const app = PRODUCT["app_2.1.bb"].map((line) => line.replace("fix.patch", "fix.patch;apply=no"));
  const [{ patches, alarms }] = (await diffTo({ "app_2.1.bb": app })).changed;
  expect(patches).toEqual([{ old: expect.objectContaining({ name: "fix.patch" }) }]);
  expect(alarms).toEqual([{ kind: "lost-fix", subject: "CVE-2024-1001" }]);
});

test.each([
  [git("%{AUTOREV}"), "NOT_PINNED"],
  ['SRC_URI = "file://gone.conf"', "NOT_READ"],
  [`CVE_STATUS[CVE-2024-1001] = "%{@bb.process.run('uname')[0]}"`, "NOT_READ"],
])("%s is never plainly no change", async (lines, code) => {
  const diff = await diffOf(lines, lines);
  expect(diff).toMatchObject({
    ...EMPTY,
    unknown: expect.arrayContaining([expect.objectContaining({ code, side: "new", recipes: ["image"] })]),
  });
  expect(await formatDiff(diff)).not.toContain("No change.");
});

describe("Markdown", () => {
  const withRecipes = (recipes) => ({ targets: [], layers: [], recipes });

  test("a recipe's text stays within a code span", async () => {
    const piece = fc.constantFrom("`", "``", "\n", "\r", " ", "\\", "@all", "<img>", "[a](b)", "#", "\u202e");
    const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));
    const property = fc.asyncProperty(text, async (odd) => {
      const [app] = product.recipes;
      const sources = app.sources.map((source) => ({
        ...source,
        name: odd,
        url: source.url && `http://${odd}`,
        checksums: { sha256: odd },
      }));
      const varied = {
        ...app,
        id: odd,
        version: odd,
        license: odd,
        sources,
        networkTasks: [odd],
        packageLicenses: { [odd]: odd },
      };
      const diff = await diffBuilds(withRecipes([app]), withRecipes([varied, { ...varied, name: odd }]));
      for (const line of (await formatDiff(diff, { format: "markdown" })).split("\n")) {
        // CommonMark ends a span at the next run of as many backticks.
        const outside = line.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, "");
        expect(outside).toMatch(/^(\*\*.*\*\*|### \w+|( {2})?- [\w\s:,→[\]-]*|)$/);
      }
    });
    await fc.assert(property, { seed: 28, numRuns: 200 });
  });

  test("a large change fits in a comment, keeps its alarms and says what is left out", async () => {
    const [app] = product.recipes;
    const many = Array.from({ length: 2000 }, (_, at) => ({ ...app, id: `app${at}`, name: `app${at}` }));
    const diff = await diffBuilds(withRecipes([app]), withRecipes([...many, { ...app, version: "1" }]));
    const markdown = await formatDiff(diff, { format: "markdown" });
    expect(markdown.length).toBeLessThan(65536);
    expect(markdown).toMatch(/2000 added[^]*\[downgrade\][^]*and \d+ more, which do not fit/);
  });
});
