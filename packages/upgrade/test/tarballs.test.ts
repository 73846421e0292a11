import { mkdirSync, writeFileSync } from "node:fs";
import { describeWith, makeTarball, sha256 } from "bb-fetch2/testing";
import { COPYING, expanded, LICENSE, makeLayer, md5, serveReleases } from "@bb-fetch2/test-support/releases";

const patchOf = (file, from, to) => `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;
const kinds = ({ recipes }) => recipes.flatMap(({ concerns }) => concerns.map(({ kind }) => kind));

describeWith("patch")("the upgrade of a tarball", () => {
  let up;
  beforeAll(async () => (up = await serveReleases({ "1.0": { a: "a\n" }, 1.1: { a: "a\n" }, "2.0": { a: "a\n" } })));
  const moved = (text, version = "1.1") => expanded(text).replace(up.sums["1.0"], up.sums[version]);

  test("takes the newest, renames the file, and changes the checksum alone", async () => {
    const recipe = `# Was 1.0 once\n${up.recipe}SRC_URI  +=  "file://a.patch"\n`;
    const layer = makeLayer({ "app_1.0.bb": recipe, "files/a.patch": patchOf("a", "a", "b") });
    const { recipes, ...report } = await layer.upgrade("app_1.0.bb");
    expect(report).toMatchObject({ ok: true, written: true });
    expect(recipes).toMatchObject([
      {
        name: "app",
        from: "1.0",
        to: "2.0",
        patches: [{ url: "file://a.patch", status: "applied" }],
        commitMessage: "app: upgrade 1.0 -> 2.0",
      },
    ]);
    expect(layer.texts()).toEqual({ "app_2.0.bb": moved(recipe, "2.0"), "files/a.patch": expect.any(String) });
    expect(await layer.upgrade("app_2.0.bb")).toMatchObject({
      ok: true,
      written: false,
      recipes: [{ from: "2.0", to: "2.0" }],
    });
  });

  test.each([
    ["PV", 'PV = "1.0"\n', 'PV = "1.1"\n'],
    ["a variable that PV refers to", "BASE ?= '1.0'\nPV = \"%{BASE}\"\n", "BASE ?= '1.1'\nPV = \"%{BASE}\"\n"],
  ])("changes the version in %s", async (_, before, after) => {
    const layer = makeLayer({ "app.bb": before + up.recipe });
    await layer.upgrade("app.bb", { version: "1.1" });
    expect(layer.texts()).toEqual({ "app.bb": moved(after + up.recipe) });
  });

  test("finds each pin where it is written: in an include, a variable, a URL and a named flag", async () => {
    const extras = ["1.0", "1.1"].map((version) => makeTarball({ [`docs/${version}`]: "" }));
    ["1.0", "1.1"].forEach((version, at) => up.server.serve(`/docs-${version}.tar.gz`, extras[at]));
    const fixed = `${up.server.url}/app-2.0.tar.gz;name=fixed`;
    const files = (version, extra) => ({
      [`app_${version}.bb`]: `require app.inc\nSUM = "${up.sums[version]}"\n${LICENSE}`,
      "app.inc": `SRC_URI = "${up.server.url}/app-${version}.tar.gz;name=main \\\n\t${up.server.url}/docs-\${PV}.tar.gz;sha256sum=${sha256(extra)} ${fixed}"
SRC_URI[main.sha256sum] = "\${SUM}"\nSRC_URI[main.md5sum] = "${md5(up.bytes[version])}"\nSRC_URI[fixed.sha256sum] = "${up.sums["2.0"]}"\n`,
    });
    const layer = makeLayer(files("1.0", extras[0]));
    expect(await layer.upgrade("app_1.0.bb", { version: "1.1" })).toMatchObject({ failed: [], ok: true });
    expect(layer.texts()).toEqual(files("1.1", extras[1]));
  });

  test("moves the recipes that share an include together, and refuses if one cannot follow", async () => {
    const files = {
      "app.inc": up.recipe,
      "app_1.0.bb": "require app.inc\n",
      "app-tools_1.0.bb": 'require app.inc\nBP = "app-%{PV}"\n',
    };
    const layer = makeLayer(files);
    expect(await layer.upgrade("app_1.0.bb", { version: "1.1" })).toMatchObject({
      ok: true,
      recipes: [{ name: "app" }, { name: "app-tools" }],
    });
    expect(Object.keys(layer.texts()).sort()).toEqual(["app-tools_1.1.bb", "app.inc", "app_1.1.bb"]);
    const stuck = makeLayer({ ...files, "app-old_0.9.bb": "require app.inc\n" });
    expect((await stuck.upgrade("app_1.0.bb", { version: "1.1", keepGoing: true })).failed[0].error.message).toContain(
      "app-old_0.9.bb",
    );
  });

  test("takes no patch from another recipe, and deletes a line that it has emptied", async () => {
    const files = {
      "app_1.0.bb": `${up.recipe}require app.inc\n`,
      "app.inc": '# Ours\nSRC_URI += "file://a.patch"\nA = "b"\n',
      "files/a.patch": patchOf("a", "x", "a"),
    };
    const shared = makeLayer({ ...files, "app_0.5.bb": "require app.inc\n" });
    expect(await shared.upgrade("app_1.0.bb", { dropApplied: true, keepGoing: true })).toMatchObject({
      written: false,
      failed: [{}],
    });
    const alone = makeLayer(files);
    await alone.upgrade("app_1.0.bb", { dropApplied: true });
    expect(alone.texts()["app.inc"]).toBe('# Ours\nA = "b"\n');
  });

  test("moves a recipe that requires this one by PV, and names one that spells its name out", async () => {
    const layer = makeLayer({
      "app_1.0.bb": `${up.recipe}BP = "app-%{PV}"\n`,
      "tools_1.0.bb": "require app_%{PV}.bb\n",
      "upper/docs.bb": "require app_1.0.bb\n",
    });
    const { recipes } = await layer.upgrade("app_1.0.bb", { version: "1.1", keepGoing: true });
    expect(recipes[0].concerns).toMatchObject([{ kind: "old-name", subject: `${layer.dir}/upper/docs.bb` }]);
    expect(Object.keys(layer.texts()).sort()).toEqual(["app_1.1.bb", "tools_1.1.bb"]);
  });

  test("tries the patches of other configurations, and names their pins and a preference that fails", async () => {
    const lines = [
      'SRC_URI:append:libc-musl = " file://musl.patch"',
      `SRC_URI:append:class-native = " ${up.server.url}/extra-%{PV}.tar.gz;name=extra ${up.server.url}/font.ttf;name=font"`,
      `SRC_URI[extra.sha256sum] = "${"1".repeat(64)}"\nSRC_URI[font.sha256sum] = "${"2".repeat(64)}"`,
    ];
    const layer = makeLayer({ "app_1.0.bb": [up.recipe, ...lines], "files/musl.patch": patchOf("a", "x", "y") }, [
      'PREFERRED_VERSION_app = "1.0%"',
    ]);
    const { recipes } = await layer.upgrade("app_1.0.bb");
    expect(recipes[0].concerns.map(({ subject }) => subject)).toEqual([
      "PREFERRED_VERSION_app",
      "SRC_URI[extra.sha256sum]",
      "file://musl.patch",
    ]);
  });

  test("pins what upstream has, and not a file of that name in the cache", async () => {
    const layer = makeLayer({ "app_1.0.bb": up.recipe });
    mkdirSync(`${layer.dir}/downloads`);
    writeFileSync(`${layer.dir}/downloads/app-1.1.tar.gz`, makeTarball({ "app-1.1/COPYING": COPYING, other: "" }));
    writeFileSync(`${layer.dir}/downloads/app-1.1.tar.gz.done`, "");
    await layer.upgrade("app_1.0.bb", { version: "1.1" });
    expect(layer.texts()).toEqual({ "app_1.1.bb": moved(up.recipe) });
  });

  test("names the appends and folders that carry the old version", async () => {
    const layer = makeLayer({
      "app_1.0.bb": `${up.recipe}SRC_URI += "file://a.patch"\n`,
      "app-1.0/a.patch": patchOf("a", "a", "b"),
      "upper/app_1.0.bbappend": "",
      "upper/app_%.bbappend": "",
    });
    const { recipes, written } = await layer.upgrade("app_1.0.bb", { version: "1.1" });
    expect(written).toBe(false);
    expect(recipes[0]).toMatchObject({
      patches: [{ status: "applied" }],
      concerns: [
        { subject: `${layer.dir}/upper/app_1.0.bbappend`, message: expect.stringContaining("app_1.1.bbappend") },
        { subject: `${layer.dir}/meta/app-1.0`, message: expect.stringContaining("app-1.1") },
      ],
    });
  });

  test.each([
    [
      "a checksum that Python makes",
      (sum) => `SRC_URI[sha256sum] = "%{@'${sum.slice(0, 9)}' + '${sum.slice(9)}'}"`,
      /sha256sum\] is not spelt out.*app_1.0.bb:\d/,
    ],
    [
      "a checksum that Python sets",
      (sum) => `python () {\n    d.setVarFlag("SRC_URI", "sha256sum", "${sum}")\n}`,
      /the Python at/,
    ],
    ["a version that is put together", () => 'MINOR = "0"\nPV = "1.%{MINOR}"', /PV is 1.0/],
    [
      "a name in DL_DIR without the version",
      () => 'SRC_URI .= ";downloadfilename=app.tar.gz"\nUPSTREAM_CHECK_REGEX = "app-(?P<pver>[0-9.]+).tar"',
      /downloadfilename/,
    ],
    ["a hold", () => 'RECIPE_NO_UPDATE_REASON = "Too new"', /Too new/],
    ["an include named by the version", () => "require app-%{PV}.inc", /app-1.0.inc, whose name/],
  ])("refuses %s, even when it is to keep going", async (_, lineOf, reason) => {
    const layer = makeLayer({ "app_1.0.bb": `${up.recipe}${lineOf(up.sums["1.0"])}\n`, "app-1.0.inc": "" });
    const before = layer.texts();
    const { failed, ...report } = await layer.upgrade("app_1.0.bb", { keepGoing: true });
    expect(failed.map(({ error }) => [error.code, error.message])).toEqual([
      ["CANNOT_UPGRADE", expect.stringMatching(reason)],
    ]);
    expect(report).toMatchObject({ ok: false, written: false, diff: "" });
    expect(layer.texts()).toEqual(before);
  });

  test.each(["2${@os.getcwd()}", '2"', "2/../../x", "2_1"])(
    "the version %s from a server never becomes code or a path",
    async (version) => {
      up.server.serve("/odd", `<a href="${encodeURIComponent(`<${version}>`)}">.</a>`);
      const check = `UPSTREAM_CHECK_URI = "${up.server.url}/odd"\nUPSTREAM_CHECK_REGEX = "<(?P<pver>.*)>"\n`;
      const layer = makeLayer({ "app_1.0.bb": up.recipe + check });
      const before = layer.texts();
      await expect(layer.upgrade("app_1.0.bb", { version })).rejects.toThrow("not a plain version");
      const { failed } = await layer.upgrade("app_1.0.bb", { keepGoing: true });
      // The listing reads "_" as ".", and the server has no 2.1.
      expect(failed[0].error.code).toBe(version === "2_1" ? "NOT_FOUND" : "CANNOT_UPGRADE");
      expect(layer.texts()).toEqual(before);
    },
  );
});

describeWith("patch")("a release that needs a person", () => {
  const CHANGED = COPYING.replace("freely", "never");
  const LINES = "1\n2\n3\nx\n5\n6\n7\n";
  let up, layer, recipe;
  beforeEach(async () => {
    up = await serveReleases({
      "1.0": {},
      1.1: { COPYING: CHANGED, taken: "b\n", moved: "c\n", near: LINES.replace("1", "0") },
    });
    recipe = expanded(
      `${up.recipe}SRC_URI += " \\\n    file://taken.patch \\\n    file://moved.patch \\\n    file://near.patch \\\n"\n`,
    );
    layer = makeLayer({
      "app_1.0.bb": recipe,
      "files/taken.patch": patchOf("taken", "a", "b"),
      "files/moved.patch": patchOf("moved", "a", "b"),
      "files/near.patch": "--- a/near\n+++ b/near\n@@ -1,7 +1,7 @@\n 1\n 2\n 3\n-x\n+4\n 5\n 6\n 7\n",
    });
    recipe = recipe.replace(up.sums["1.0"], up.sums["1.1"]);
  });

  test("gives each patch a status, shows the licence's change, and writes nothing", async () => {
    const before = layer.texts();
    const report = await layer.upgrade("app_1.0.bb");
    expect(report.recipes[0].patches.map(({ status }) => status)).toEqual([
      "already-applied",
      "failed",
      "applied-with-fuzz",
    ]);
    expect(report.recipes[0].licenseFiles).toMatchObject([
      { status: "differs", diff: expect.stringContaining("-Use it freely.\n+Use it never.") },
    ]);
    expect(kinds(report)).toEqual(["patch", "patch", "license"]);
    expect(report).toMatchObject({ ok: false, written: false });
    expect(layer.texts()).toEqual(before);
  });

  test("to keep going writes what is sure, and neither accepts the licence nor drops the patch", async () => {
    expect(await layer.upgrade("app_1.0.bb", { keepGoing: true })).toMatchObject({ ok: false, written: true });
    expect(layer.texts()["app_1.1.bb"]).toBe(recipe);
  });

  test("it does both when it is asked to", async () => {
    const report = await layer.upgrade("app_1.0.bb", { keepGoing: true, acceptLicenses: true, dropApplied: true });
    expect(layer.texts()["app_1.1.bb"]).toBe(
      recipe.replace("    file://taken.patch \\\n", "").replace(md5(COPYING), md5(CHANGED)),
    );
    expect(kinds(report)).toEqual(["patch"]);
    expect(report.recipes[0].commitMessage).toMatch(
      /^app: upgrade 1.0 -> 1.1\n\n.*\n {2}taken.patch\n\nLicense-Update: COPYING/,
    );
  });
});

describeWith("patch")("a list of crates", () => {
  const sum = (digit) => digit.repeat(64);
  const locked = (name, version, checksum, source = "registry+https://example.org/crates.io-index") =>
    `[[package]]\nname = '${name}'\nversion = "${version}"\nsource = "${source}"\nchecksum = "${checksum}"\n`;
  const listOf = (crates, indent) =>
    `SRC_URI += " \\\n${crates.map(([name, version]) => `${indent}crate://crates.io/${name}/${version} \\\n`).join("")}"\n\n` +
    crates.map(([name, version, checksum]) => `SRC_URI[${name}-${version}.sha256sum] = "${checksum}"\n`).join("");
  const [OLD, NEW] = [
    [["gone", "0.1.0", sum("1")]],
    [
      ["libc", "0.2.1", sum("2")],
      ["wasi", "0.11.0+p1", sum("3")],
    ],
  ];
  const LOCK = `version = 4\n[[package]]\nname = "app"\nversion = "1.1"\n${NEW.map((crate) => locked(...crate)).join("")}`;

  test.each([
    ["a generated file", (crates) => `# Autogenerated by a task\n\n# from Cargo.lock\n${listOf(crates, "    ")}`],
    ["lines that a person keeps", (crates) => `# Ours\n${listOf(crates, "\t")}A = "b"\n`.replaceAll("\n", "\r\n")],
  ])("in %s is made anew from the release's Cargo.lock", async (_, textOf) => {
    const up = await serveReleases({ "1.0": {}, 1.1: { "Cargo.lock": LOCK } });
    const layer = makeLayer({ "app_1.0.bb": `${up.recipe}require app-crates.inc\n`, "app-crates.inc": textOf(OLD) }, [
      'BB_ALLOWED_NETWORKS = "127.0.0.1"',
    ]);
    expect(await layer.upgrade("app_1.0.bb")).toMatchObject({ failed: [], ok: true });
    expect(layer.texts()["app-crates.inc"]).toBe(textOf(NEW));
  });

  test.each([
    ["has none", {}, { recipes: [{ concerns: [{ kind: "dependencies" }] }] }],
    [
      "needs a repository",
      { "Cargo.lock": locked("a", "1.0.0", "", "git+https://example.org/a#12") },
      { recipes: [{ concerns: [{ kind: "dependencies" }] }] },
    ],
    [
      "has code for a name",
      { "Cargo.lock": locked("${@1}", "1.0.0", sum("4")) },
      { failed: [{ error: { code: "CANNOT_UPGRADE" } }] },
    ],
  ])("is not written where the release's lock %s", async (_, files, report) => {
    const up = await serveReleases({ "1.0": {}, 1.1: files });
    const layer = makeLayer({ "app_1.0.bb": up.recipe + listOf(OLD, " ") }, ['BB_ALLOWED_NETWORKS = "127.0.0.1"']);
    expect(await layer.upgrade("app_1.0.bb")).toMatchObject({ ...report, written: false });
  });
});
