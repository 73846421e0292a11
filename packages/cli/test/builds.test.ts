// The command on a whole build: variants, multiconfigs, skipped recipes, and what a newcomer mistypes.
import { spawnSync } from "node:child_process";
import { openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describeWith, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { installedCommand } from "@bb-fetch2/test-support/installed";
import { LAYER_CONF, run, start, VARIANT_CLASSES } from "@bb-fetch2/test-support/command";

describeWith("flock")("a build", () => {
  let dir, server;
  const url = (name) => `${server.serve(`/${name}`, name)};sha256sum=${sha256(name)}`;
  const cli = (...args) => run(dir, ...args, "--build", "build");
  const sourcesOf = async (...args) =>
    JSON.parse((await cli(...args, "--json")).stdout).sources.map(
      (source) => `${source.recipe} ${/\/(\w+);/.exec(source.url)[1]}`,
    );

  beforeEach(async () => {
    server = await startServer();
    dir = writeTree(tempDir(), {
      "build/conf/bblayers.conf": 'BBPATH = "${TOPDIR}"\nBBLAYERS = "${TOPDIR}/../meta"\n',
      "build/conf/local.conf": 'MACHINE ?= "one"\nBBMULTICONFIG = "board"\n',
      "build/conf/multiconfig/board.conf": 'MACHINE = "two"\n',
      "meta/conf/layer.conf": LAYER_CONF,
      "meta/conf/bitbake.conf": [
        "PN = \"${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0]}\"",
        'OVERRIDES = "${MACHINE}:${CLASSOVERRIDE}"\nCLASSOVERRIDE = "class-target"\nDL_DIR = "${TOPDIR}/downloads"',
        "include conf/local.conf\ninclude conf/multiconfig/${BB_CURRENT_MC}.conf\n",
      ].join("\n"),
      "meta/classes/base.bbclass": "",
      ...VARIANT_CLASSES,
      "meta/recipes/app_1.bb": `SRC_URI = "${url("shared")}"
SRC_URI:append:class-native = " ${url("host")}"
SRC_URI:append:two = " ${url("board")}"
BBCLASSEXTEND = "native"\n`,
      "meta/recipes/lib_1.bb": `SRC_URI = "${url("lib")}"\nBBCLASSEXTEND = "native"\n`,
    });
  });
  const OF_APP = ["app_1 shared", "app-native_1 host", "mc:board:app_1 board"];

  test("a command on all recipes covers variants and multiconfigs, and reports a shared source once", async () => {
    expect(await sourcesOf("fetch", "--unpack", "work")).toEqual([...OF_APP, "lib_1 lib"]);
    expect(readdirSync(join(dir, "work"))).toEqual(["app-native_1", "app_1", "lib_1", "mc:board:app_1"]);
    expect(readTree(join(dir, "work/app-native_1"))).toEqual({ shared: "shared", host: "host" });
  });

  test("mirror, check and gc cover the variants of a recipe that is named, and fetch does not", async () => {
    expect(await sourcesOf("fetch", "app", "--unpack", "work")).toEqual(["app_1 shared"]);
    expect(readTree(join(dir, "work"))).toEqual({ shared: "shared" });
    expect(await sourcesOf("check", "app")).toEqual(OF_APP);
    expect(await sourcesOf("mirror", "app", "--to", "mirror")).toEqual(OF_APP);
    expect(JSON.parse((await cli("gc", "app", "--json")).stdout).garbage).toEqual([]);
  });

  test("a variant and a multiconfig can be named", async () => {
    expect(await sourcesOf("explain", "app-native")).toEqual(["app-native_1 shared", "app-native_1 host"]);
    expect(await sourcesOf("explain", "mc:board:app")).toEqual(["mc:board:app_1 shared", "mc:board:app_1 board"]);
  });

  test("MACHINE and BB_NO_NETWORK come from the environment", async () => {
    const inShell = (env, ...args) => start(dir, [...args, "--build", "build", "app"], env).done;
    expect((await inShell({ MACHINE: "two" }, "explain")).stdout).toContain("/board;");
    expect(await inShell({ BB_NO_NETWORK: "1" }, "fetch")).toMatchObject({ code: 1 });
    expect(server.requests).toEqual([]);
  });

  test("a skipped recipe whose sources cannot be worked out is counted, with its reason, and is no failure", async () => {
    const skip = 'python () {\n    raise bb.parse.SkipRecipe("it is for another board")\n}\n';
    writeTree(dir, { "meta/recipes/boot.bb": `SRC_URI = "git://example.org/boot.git;branch=main"\n${skip}` });
    expect(await cli("fetch")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("1 skipped, 0 failed"),
      stderr: expect.stringMatching(/skipped: boot: .*another board.*SRCREV/),
    });
    expect((await cli("fetch", "boot")).code).toBe(1);
  });

  test("the build that the folder or the shell is in is found and named, except by gc", async () => {
    const using = expect.stringContaining(`Using the build folder ${join(dir, "build")}`);
    const found = { code: 0, stdout: expect.stringContaining("lib_1: "), stderr: using };
    expect(await run(join(dir, "build/conf"), "explain")).toMatchObject(found);
    expect(await start(dir, ["explain", "lib"], { BUILDDIR: join(dir, "build") }).done).toMatchObject(found);
    expect(await run(join(dir, "build"), "gc", "--delete")).toMatchObject({ code: 2 });
  });

  test.each([
    ["ap", "Did you mean app?"],
    ["lbi-native", "Did you mean lib-native?"],
    ["gti://example.org/a", "Did you mean git?"],
    ["https://example.org/a;downloadfilname=b", "Did you mean downloadfilename?"],
    ["https://example.org/a;sha265sum=b", "Did you mean sha256sum?"],
    ["svn://example.org/a;modul=b", "Did you mean module?"],
  ])("%s gets a suggestion", async (source, suggestion) => {
    expect((await cli("explain", source)).stderr).toContain(suggestion);
  });

  test("many failures end in a summary that fits a screen, by cause and with the way out", async () => {
    for (let index = 0; index < 60; index++) {
      const source = index % 2 ? `${server.url}/gone${index}` : "git://example.org/a.git;branch=main";
      writeTree(dir, { [`meta/recipes/a-long-recipe-name-${index}.bb`]: `SRC_URI = "${source}"\n` });
    }
    const { code, stdout } = await cli("fetch");
    const lines = stdout.slice(stdout.search(/^30 /m)).trimEnd().split("\n");
    expect([code, lines.length, lines.filter((line) => line.length > 120)]).toEqual([1, 8, []]);
    expect(stdout).toMatch(/^30 REVISION_MISSING a-long.* more\n.*\n {2}Set SRCREV/m);
    expect(stdout).toMatch(/^30 NOT_FOUND a-long.* more\n.*404/m);
  });

  test("a result that cannot be written is an error without a stack trace", () => {
    const options = { cwd: dir, stdio: ["ignore", openSync("/dev/full", "w"), "pipe"], encoding: "utf8" };
    expect(spawnSync(installedCommand(), ["explain", "--build", "build"], options)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: The result could not be written.*no space left.*\n$/),
    });
  });

  test.each([
    ["plug.mjs", "await 0; export const echo ="],
    ["plug.cjs", "module.exports ="],
  ])("--fetcher loads %s", async (name, start) => {
    const fetcher = `{ schemes: ["echo"], parameters: {}, describe: (url) => ({ kind: "file", localfile: url.host }),
      download: ({ url }, context) => context.receive([Buffer.from(url.host)]) }`;
    writeTree(dir, { [name]: `${start} ${fetcher}`, "none.cjs": "" });
    expect((await run(dir, "fetch", "echo://hello/", "--unpack", "work")).code).toBe(1);
    expect((await run(dir, "fetch", "echo://hello/", "--unpack", "work", "--fetcher", name)).code).toBe(0);
    expect(readTree(join(dir, "work"))).toEqual({ hello: "hello" });
    expect(await run(dir, "verify", "--fetcher", "none.cjs")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no fetcher"),
    });
  });
});
