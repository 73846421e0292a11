import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkRecipes, fetchRecipes, mirrorRecipes, openBuildFolder, recipesOf } from "bb-fetch2";
import { describeWith, makeBuild, makeGitRepo, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { LAYER_CONF, run } from "@bb-fetch2/test-support/command";
import { pinned } from "@bb-fetch2/test-support/helpers";

const TARGET = ["--build", ".", "--target", "app"];
const REJECTING = ['bb.fatal("no")', 'd.getVar("NOPE").split()'];
const codesIn = ({ stdout }) => (JSON.parse(stdout).gaps ?? []).map(({ code }) => code);

describeWith("git", "flock")("gaps", () => {
  let server, source;
  beforeEach(async () => {
    server = await startServer();
    source = `SRC_URI = "${pinned(server, "/app.bin", "app")}"`;
  });
  const withNetwork = () =>
    writeTree(writeBuild({ "app_1.bb": [source, 'do_compile[network] = "1"'] }), { "downloads/.keep": "" });

  test.each([["fetch"], ["check"], ["explain"], ["lock"], ["gc"], ["mirror", "--to", "mirror"], ["why", "app"]])(
    "%s warns of one, has it in its JSON, and fails for it with --strict",
    async (...command) => {
      const dir = withNetwork();
      const warned = await run(dir, ...command, ...TARGET, "--json");
      expect([
        warned.code,
        warned.stderr.match(/app has the network in do_compile.*\[TASK_USES_NETWORK\]/g)?.length,
      ]).toEqual([0, 1]);
      expect(JSON.parse(warned.stdout).gaps).toMatchObject([
        { code: "TASK_USES_NETWORK", recipe: "app", task: "do_compile" },
      ]);
      expect(await run(dir, ...command, ...TARGET, "--strict")).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("which --strict forbids"),
      });
    },
  );

  test("the summary names one, also of a recipe that no target has chosen, and --strict passes where there is none", async () => {
    const { code, stdout } = await run(withNetwork(), "mirror", "--build", ".", "--to", "mirror");
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining("0 failed, 1 gap\nGap TASK_USES_NETWORK: app_1:do_compile\n"),
    ]);
    const lone = writeTree(tempDir(), { "a.bb": `${source}\ndo_fetch() {\n    curl example.org\n}\n` });
    expect(codesIn(await run(lone, "fetch", "a.bb", "--json"))).toEqual(["CUSTOM_FETCH_TASK"]);
    expect((await run(writeBuild({ "app_1.bb": source }), "fetch", ...TARGET, "--strict")).code).toBe(0);
  });

  test("gc --strict removes nothing where there is one", async () => {
    const dir = withNetwork();
    await run(dir, "fetch", "--dl-dir", "downloads", pinned(server, "/old.bin", "old"));
    expect(await run(dir, "gc", ...TARGET, "--strict", "--delete")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("not needed. Under --strict, nothing is removed while there is a gap."),
    });
    expect(readdirSync(join(dir, "downloads"))).toContain("old.bin");
    expect((await run(dir, "gc", ...TARGET, "--delete")).code).toBe(0);
    expect(readdirSync(join(dir, "downloads"))).not.toContain("old.bin");
  });

  test("a bbappend with no recipe is one, with a target and without, also in the SDK", async () => {
    const dir = writeBuild({ "app_1.bb": source, "app_%.bbappend": "", "upper/app_0.9.bbappend": "" });
    const expected = [{ code: "APPEND_WITHOUT_RECIPE", file: join(dir, "upper/app_0.9.bbappend") }];
    for (const chosen of [TARGET, ["--build", "."]]) {
      const { stdout, stderr } = await run(dir, "fetch", ...chosen, "--json");
      expect([JSON.parse(stdout).gaps, stderr.match(/app_0.9.bbappend/g)?.length]).toMatchObject([expected, 1]);
    }
    const layers = await openBuildFolder(dir);
    expect((await fetchRecipes(await recipesOf(layers))).gaps).toMatchObject(expected);
    expect((await mirrorRecipes(await layers.resolve(["app"]), { to: tempDir() })).gaps).toMatchObject(expected);
  });

  test("mirror names what floats, needed or not, and lock pins both but downloads only what is needed", async () => {
    const [needed, unused] = [makeGitRepo({ README: "needed" }), makeGitRepo({ README: "unused" })];
    const floating = ({ url }) => [`SRC_URI = "${url}"`, 'SRCREV = "%{AUTOREV}"'];
    const dir = writeBuild(
      { "app_2.bb": floating(needed), "app_1.bb": floating(unused) },
      { conf: ["include lock.inc"] },
    );
    const mirror = () => run(dir, "mirror", ...TARGET, "--to", "mirror", "--json");
    expect(codesIn(await mirror())).toEqual(["UNUSED_REVISION_FLOATS", "REVISION_FLOATS"]);

    const lock = () => run(dir, "lock", ...TARGET, "-o", "lock.inc", "--strict");
    expect(await lock()).toMatchObject({ code: 0, stdout: expect.stringContaining("2 locked, 0 failed\n") });
    expect(readFileSync(join(dir, "lock.inc"), "utf8")).toContain(unused.head);
    expect(readdirSync(join(dir, "downloads/git2")).filter((name) => name.endsWith(".done"))).toHaveLength(1);
    expect(codesIn(await mirror())).toEqual([]);
    expect(await lock()).toMatchObject({ code: 0, stdout: "0 locked, 2 kept, 0 failed\n" });
  });

  test("mirror names a local file that the layers lack, unless its recipe is skipped", async () => {
    const dir = writeBuild({
      "app_1.bb": 'SRC_URI = "file://own.txt file://vendor.bin file://%{DL_DIR}/sdk.bin file://gone.patch"',
      "files/own.txt": "own",
      "other_1.bb": ['SRC_URI = "file://board.cfg"', 'SKIP = "another machine"'],
    });
    writeTree(dir, { "downloads/vendor.bin": "vendor", "downloads/sdk.bin": "sdk" });
    const { code, stdout } = await run(dir, "mirror", "--build", ".", "--to", "mirror", "--strict", "--json");
    expect([code, JSON.parse(stdout).gaps]).toMatchObject([
      1,
      [/vendor.bin: Only DL_DIR/, /sdk.bin: Only DL_DIR/, /gone.patch: Neither/].map((message) => ({
        code: "FILE_NOT_IN_LAYERS",
        message: expect.stringMatching(message),
      })),
    ]);
  });

  test("mirror names the sources for which BitBake asks upstream all the same", async () => {
    const urls = [`npm://127.0.0.1/;package=a;version=1.0.0`, "gitannex://127.0.0.1/a;protocol=http;branch=main"];
    const { d } = makeBuild({ SRC_URI: urls.join(" "), SRCREV: "a".repeat(40), BB_NO_NETWORK: "1" });
    const { gaps } = await mirrorRecipes([{ name: "app", load: () => d }], { to: tempDir() });
    expect(gaps.map(({ code, url }) => [code, url]).sort()).toEqual(
      urls.map((url) => ["UPSTREAM_STILL_ASKED", url]).sort(),
    );
  });

  test("an unused recipe that lock cannot pin is named, and the rest is written", async () => {
    const dir = writeBuild({
      "app_1.bb": `SRC_URI = "${server.serve("/data", "data")}"`,
      "unused.bb": [`SRC_URI = "git://${tempDir()}/gone;protocol=file;branch=main"`, 'SRCREV = "%{AUTOREV}"'],
    });
    const result = await run(dir, "lock", ...TARGET, "-o", "lock.inc", "--json");
    expect([result.code, codesIn(result)]).toEqual([0, ["UNUSED_REVISION_FLOATS"]]);
    expect(readFileSync(join(dir, "lock.inc"), "utf8")).toContain(sha256("data"));
  });

  test.each(REJECTING)("a recipe with %s fails without --strict", async (line) => {
    const dir = writeBuild({ "app_1.bb": [source, "python () {", `    ${line}`, "}"] });
    const named = await run(dir, "mirror", "--build", ".", "--to", "mirror", "--json");
    expect([named.code, JSON.parse(named.stdout).unreadable]).toMatchObject([
      1,
      [{ error: { code: "RECIPE_REJECTED" } }],
    ]);
    expect(await run(dir, "fetch", ...TARGET)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("app_1.bb:3"),
    });
    expect(server.requests).toEqual([]);
  });

  test("a class that many recipes lack is said once, and each place is in the JSON", async () => {
    const dir = writeBuild({ "a.bb": "inherit gone", "b.bb": "inherit gone" });
    const result = await run(dir, "fetch", "--build", ".", "--allow-missing-class", "gone", "--json");
    expect([result.stderr.match(/The class gone/g)?.length, codesIn(result)]).toEqual([
      1,
      ["CLASS_NOT_FOUND", "CLASS_NOT_FOUND"],
    ]);
  });

  test("a file that is named does not displace a target's recipe of the same name", async () => {
    const dir = writeTree(writeBuild({ "app_1.bb": source }), {
      "x/app.bb": `SRC_URI = "${pinned(server, "/x.bin", "x")}"\n`,
    });
    expect((await run(dir, "mirror", "x/app.bb", ...TARGET, "--to", "mirror")).code).toBe(0);
    expect(readdirSync(join(dir, "mirror"))).toEqual(expect.arrayContaining(["app.bin", "x.bin"]));
  });

  test.each([["CORP\\me"], ["HOST\\1/PATH"]])(
    "mirror --to %s is that folder, also when it is read back",
    async (to) => {
      const repo = makeGitRepo({ README: "1" });
      const dir = writeBuild({ "app_1.bb": [source, `SRC_URI += "${repo.url}"`, `SRCREV = "${repo.head}"`] });
      expect(await run(dir, "mirror", "--build", ".", "--to", to)).toMatchObject({ code: 0 });
      expect(existsSync(join(dir, to, "app.bin"))).toBe(true);
      writeTree(dir, { "meta/app_1.bb": `SRC_URI = "${repo.url}"\nSRCREV = "${repo.commit({ README: "2" })}"\n` });
      const { code, stderr } = await run(dir, "mirror", "--build", ".", "--to", to, "--dl-dir", "empty");
      expect([code, stderr.match(/trying the premirror (\S+)/)?.[1]]).toEqual([
        0,
        expect.stringContaining(encodeURI(to)),
      ]);
    },
  );

  test("a layer with no core layer may extend a recipe by a class that it lacks", async () => {
    const dir = writeTree(tempDir(), {
      "m/conf/layer.conf": LAYER_CONF,
      "m/recipes/app_1.bb": `${source}\nBBCLASSEXTEND = "native nativesdk"\n`,
    });
    expect(await run(dir, "fetch", "--layer", "m")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("1 upstream"),
    });
  });
});

describe("check", () => {
  const PAGE = "<!DOCTYPE html><html><body>Sign in</body></html>";
  const html = (body) => ({ body, headers: { "content-type": "text/html" } });
  const check = (SRC_URI, vars = {}) => checkRecipes([{ name: "app", load: () => makeBuild({ SRC_URI, ...vars }).d }]);

  test.each([[`;sha256sum=${sha256("app")}`], [""]])(
    "refuses a redirect to a sign-in page, as a download does (%#)",
    async (checksum) => {
      const server = await startServer();
      server.script("/login", ...Array(9).fill(html(PAGE)));
      server.script("/app.tar.gz", ...Array(9).fill({ status: 302, headers: { location: "/login" } }));
      const SRC_URI = server.serve("/app.tar.gz", "app") + checksum;
      expect(await check(SRC_URI)).toMatchObject({
        sources: [{ reachable: false }],
        failed: [{ error: { code: "HTML_PAGE" } }],
      });
      await expect(makeBuild({ SRC_URI }).fetch().checkstatus()).rejects.toMatchObject({ code: "HTML_PAGE" });
      await expect(makeBuild({ SRC_URI }).fetch().download()).rejects.toMatchObject({ code: "HTML_PAGE" });
    },
  );

  test.each([
    ["a file that is only called a page", "app.tar.gz", "x".repeat(2000)],
    ["a page that is the source", `LICENSE;sha256sum=${sha256(PAGE)}`, PAGE],
    ["a page by its name", "terms.html", PAGE],
  ])("accepts %s", async (_, name, body) => {
    const server = await startServer();
    server.script(`/${name.replace(/;.*/, "")}`, html(body), html(body));
    expect(await check(`${server.url}/${name}`)).toMatchObject({ sources: [{ reachable: true }], failed: [] });
    expect(server.requests.map(({ method }) => method)).toEqual(["HEAD", "GET"]);
  });

  test("offline, calls only that missing which it has asked for", async () => {
    const [server, dir] = [await startServer(), tempDir()];
    const args = [
      "check",
      "--offline",
      server.serve("/app.bin", "app"),
      "--set",
      `PREMIRRORS=http://.*/.* file://${dir}/`,
    ];
    const { code, stdout, stderr } = await run(dir, ...args);
    expect(stdout).toMatch(/missing +premirror.*\n +not asked +upstream/);
    expect([code, stderr]).toEqual([1, expect.stringContaining("It is not known whether")]);
    const { places } = JSON.parse((await run(dir, ...args, "--json")).stdout).sources[0];
    expect(places.map(({ asked }) => asked)).toEqual([undefined, false]);
  });
});
