import { execFile } from "node:child_process";
import { chmodSync, existsSync, lstatSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeWith, makeGitRepo, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { installedCommand } from "@bb-fetch2/test-support/installed";
import { LAYER_CONF, run, VARIANT_CLASSES } from "@bb-fetch2/test-support/command";

const AUTOREV = 'SRCREV = "${AUTOREV}"\n';

describeWith("git", "flock")("lock", () => {
  let dir, repo, server;
  const write = (files) => writeTree(dir, files);
  const recipes = (files) =>
    write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`meta/recipes/${name}`, text])));
  const read = (name = "lock.inc") => readFileSync(join(dir, name), "utf8");
  const cli = (...args) => run(dir, args[0], "--build", ".", ...args.slice(1));
  const lock = (...args) => cli("lock", "-o", "lock.inc", ...args);
  const git = (more = "") => `SRC_URI = "${repo.url}${more}"\n`;
  const file = (name, content) => server.serve(`/${name}`, content);
  const forgetDownloads = () => rmSync(join(dir, "downloads"), { recursive: true });

  /** By recipe, what pins each of its sources. */
  async function pins(...args) {
    const { sources, failed, unreadable } = JSON.parse((await cli("explain", "--json", ...args)).stdout);
    expect([...failed, ...unreadable]).toEqual([]);
    const result = {};
    for (const { recipe, revision, checksums } of sources) (result[recipe] ??= []).push(revision ?? checksums.sha256);
    return result;
  }

  beforeEach(async () => {
    [dir, repo, server] = [tempDir(), makeGitRepo({ README: "1" }), await startServer()];
    write({
      "conf/bblayers.conf": 'BBPATH = "${TOPDIR}"\nBBLAYERS = "${TOPDIR}/meta"\n',
      "conf/local.conf": "include lock.inc\n",
      "meta/conf/layer.conf": LAYER_CONF,
      "meta/conf/bitbake.conf": [
        "PN = \"${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0]}\"",
        'OVERRIDES = "pn-${PN}:${CLASSOVERRIDE}"\nCLASSOVERRIDE = "class-target"',
        'AUTOREV = "${@bb.fetch2.get_autorev(d)}"\nSRCREV ??= "INVALID"\nDL_DIR = "${TOPDIR}/downloads"',
        "include conf/local.conf\n",
      ].join("\n"),
      "meta/classes/base.bbclass": "",
      ...VARIANT_CLASSES,
    });
  });

  test("a pin holds for one version of a recipe and for its variants", async () => {
    const old = repo.head;
    const head = repo.commit({ README: "2" });
    recipes({
      "app_1.0.bb": `${git()}SRCREV = "${old}"\n`,
      "app_git.bb": `${git()}${AUTOREV}BBCLASSEXTEND = "native"\n`,
    });
    expect(await lock()).toMatchObject({ code: 0, stdout: expect.stringContaining("1 locked, 0 failed") });
    repo.commit({ README: "3" });
    expect(await pins("app", "app-native")).toEqual({ "app_1.0": [old], app_git: [head], "app-native_git": [head] });
  });

  test("versions, and unnamed files of one recipe, each get their own checksum, and no other recipe changes", async () => {
    recipes({
      "app_1.bb": `SRC_URI = "${file("app-1", "1")}"\n`,
      "app_2.bb": `SRC_URI = "${file("app-2", "2")}"\n`,
      "two.bb": `SRC_URI = "${file("x", "x")} ${file("y", "y")}"\n`,
      "weak.bb": `SRC_URI = "${file("w", "w")}"\nSRC_URI[sha256sum] ?= "${sha256("w")}"\n`,
    });
    expect((await lock("app", "two")).code).toBe(0);
    const [one, two, x, y, w] = [..."12xyw"].map((text) => sha256(text));
    expect(await pins()).toEqual({ app_1: [one], app_2: [two], two: [x, y], weak: [w] });
    forgetDownloads();
    expect((await cli("fetch", "--set", "BB_STRICT_CHECKSUM=1")).code).toBe(0);
  });

  test("a revision that floats in the URL, or in one of several names, is pinned alone", async () => {
    const [other, tagged] = [makeGitRepo({ other: "1" }), repo.tag("v1")];
    const head = repo.commit({ README: "2" });
    recipes({
      "rev.bb": git(";rev=main"),
      "tag.bb": git(";tag=v1"),
      "names.bb": `SRC_URI = "${repo.url};name=a ${other.url};name=b"\n${AUTOREV}`,
    });
    expect((await lock()).code).toBe(0);
    expect(await pins()).toEqual({ rev: [head], tag: [tagged], names: [head, other.head] });
  });

  test("a pin rests once its recipe fixes the revision or names another source", async () => {
    const old = repo.head;
    repo.git("branch", "stable");
    repo.commit({ README: "2" });
    recipes({ "a.bb": git() + AUTOREV, "b.bb": git() + AUTOREV, "c.bb": git() + AUTOREV });
    await lock();
    recipes({
      "a.bb": `${git()}SRCREV = "${old}"\n`,
      "b.bb": git().replace("=main", "=stable") + AUTOREV,
      "c.bb": git(";destsuffix=c") + AUTOREV,
    });
    expect(await pins()).toEqual({ a: [old], b: ["AUTOINC"], c: [repo.head] });
  });

  test.each([
    ["includes", "include lock.inc\n"],
    ["does not include", ""],
  ])("pins move only with --update, which prints old and new, where the build %s the lock", async (_, localConf) => {
    write({ "conf/local.conf": localConf });
    recipes({ "app.bb": git() + AUTOREV, "lib.bb": git() + AUTOREV, "data.bb": `SRC_URI = "${file("data", "1")}"\n` });
    await lock();
    const [old, text] = [repo.head, read()];
    const head = repo.commit({ README: "2" });
    file("data", "2");
    expect(await lock()).toMatchObject({ code: 0, stdout: "0 locked, 3 kept, 0 failed\n" });
    expect(read()).toBe(text);

    const { stdout } = await lock("--update", "app", "data");
    expect(stdout).toContain(`${old} -> ${head}`);
    expect(stdout).toContain(`${sha256("1")} -> ${sha256("2")}`);
    expect(await pins("--conf", "lock.inc")).toEqual({ app: [head], lib: [old], data: [sha256("2")] });
    expect((await cli("fetch", "--conf", "lock.inc", "--offline")).code).toBe(0);
  });

  test("a file that no longer matches its pin is an error, upstream or in the cache", async () => {
    recipes({ "data.bb": `SRC_URI = "${file("data", "1")}"\n` });
    await lock();
    const text = read();
    write({ "downloads/data": "x" });
    utimesSync(join(dir, "downloads/data"), 1e9, 1e9);
    expect(await lock()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("has changed since it was downloaded"),
    });
    forgetDownloads();
    file("data", "2");
    expect(await lock()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/no longer has the checksum[^]*--update/),
    });
    expect(read()).toBe(text);
  });

  test("pins and the user's lines outlive an editor, and the file keeps its link and mode", async () => {
    recipes({ "app.bb": git() + AUTOREV, "data.bb": `SRC_URI = "${file("data", "1")}"\n` });
    await lock("app");
    const head = repo.head;
    repo.commit({ README: "2" });
    write({ "real.inc": `${read().replace(/\n+/g, "  \r\n")}MINE = "1"\r\n` });
    chmodSync(join(dir, "real.inc"), 0o664);
    rmSync(join(dir, "lock.inc"));
    symlinkSync("real.inc", join(dir, "lock.inc"));
    expect((await lock("data")).code).toBe(0);
    expect(await pins()).toEqual({ app: [head], data: [sha256("1")] });
    expect(read()).toContain('MINE = "1"\r\n');
    expect([lstatSync(join(dir, "lock.inc")).isSymbolicLink(), statSync(join(dir, "real.inc")).mode & 0o777]).toEqual([
      true,
      0o664,
    ]);
  });

  test("what the new lock would not pin is said, and nothing is written", async () => {
    const late =
      'python late() {\n    d.setVar("SRCREV", "AUTOINC")\n}\naddhandler late\nlate[eventmask] = "bb.event.RecipeParsed"\n';
    recipes({ "app.bb": git() + AUTOREV + late });
    expect(await lock()).toMatchObject({ code: 1, stderr: expect.stringContaining("something else sets it") });
    expect(existsSync(join(dir, "lock.inc"))).toBe(false);
  });

  test("a lock holds no secret, and holds when a token changes", async () => {
    const url = file("data", "1").replace("://", "://me:hunter2@");
    recipes({ "data.bb": `SRC_URI = "${url}?token=\${TOKEN};downloadfilename=data"\n` });
    expect((await lock("--set", "TOKEN=first")).code).toBe(0);
    expect(read()).not.toMatch(/hunter2|first/);
    expect(await pins("--set", "TOKEN=second")).toEqual({ data: [sha256("1")] });
  });

  test("lines of format 1 stay until --update, and give their values to what they miss", async () => {
    const old = repo.head;
    const head = repo.commit({ README: "2" });
    const block = `# app: ${repo.url}\nSRCREV:pn-app = "${old}"\n`;
    write({ "lock.inc": `# bb-fetch2 lock, format 1. Include this file.\n\n${block}` });
    recipes({
      "app_1.bb": `${git()}${AUTOREV}BBCLASSEXTEND = "native"\n`,
      "app_2.bb": git() + AUTOREV,
      "app_3.bb": `${git()}SRCREV = "${head}"\n`,
    });
    expect(await lock()).toMatchObject({ code: 0, stderr: expect.stringMatching(/warning: app_3: .*format 1/) });
    expect(read()).toContain(block);
    expect(await pins("app-native")).toEqual({ "app-native_1": [old] });

    expect((await lock("--update", "app_1")).code).toBe(0);
    expect(read()).not.toContain(":pn-app");
    expect(await pins()).toEqual({ app_1: [head], app_2: [old], app_3: [head] });
  });

  test("--to-layer writes bbappends, adds to them, and takes no other's folder", async () => {
    recipes({ "app_git.bb": git() + AUTOREV, "data_1.bb": `SRC_URI = "${file("data", "1")}"\n` });
    const old = repo.head;
    expect((await cli("lock", "--to-layer", "meta-pins", "app")).code).toBe(0);
    write({ "conf/bblayers.conf": `${read("conf/bblayers.conf")}BBLAYERS += "\${TOPDIR}/meta-pins"\n` });
    const head = repo.commit({ README: "2" });
    expect((await cli("lock", "--to-layer", "meta-pins")).code).toBe(0);
    expect(await pins()).toEqual({ app_git: [old], data_1: [sha256("1")] });
    expect((await cli("lock", "--to-layer", "meta-pins", "--update")).code).toBe(0);
    expect(await pins()).toEqual({ app_git: [head], data_1: [sha256("1")] });
    expect(Object.keys(readTree(join(dir, "meta-pins")))).toEqual([
      "conf/bb-fetch2-pins.inc",
      "conf/layer.conf",
      "recipes-locked/app/app_git.bbappend",
      "recipes-locked/data/data_1.bbappend",
    ]);
    expect(await cli("lock", "--to-layer", "meta")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("neither empty"),
    });
  });

  test("a .conf file gets its Python from a file beside it", async () => {
    recipes({ "app.bb": git() + AUTOREV });
    expect((await cli("lock", "-o", "conf/pins.conf")).code).toBe(0);
    expect(read("conf/pins.conf")).not.toContain("python");
    expect(await pins("--conf", "conf/pins.conf")).toEqual({ app: [repo.head] });
  });

  test("URLs that belong to no recipe are pinned by assignments, where those can tell them apart", async () => {
    const [x, y] = [file("x", "x"), file("y", "y")];
    expect(await lock(x, y)).toMatchObject({ code: 1, stderr: expect.stringContaining(";name=") });
    expect((await lock(x, `${y};name=y`)).code).toBe(0);
    expect(await pins(x, `${y};name=y`)).toEqual({ urls: [sha256("x"), sha256("y")] });
  });

  test("of two runs at once, none loses the other's pins", async () => {
    const other = () => lock("b").then(() => "a");
    recipes({ "a.bb": `SRC_URI = "${server.serve("/a", other)}"\n`, "b.bb": git() + AUTOREV });
    expect(await lock("a")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("was changed while lock was running"),
    });
    expect(await pins("b")).toEqual({ b: [repo.head] });
  });

  test("a pin does not reach a source that the recipe has gained since", async () => {
    const [other, x, y] = [makeGitRepo({ other: "1" }), file("x", "x"), file("y", "y")];
    recipes({ "app.bb": `SRC_URI = "${x} ${repo.url} \${MORE}"\nMORE ?= ""\n${AUTOREV}` });
    await lock();
    expect(await pins("--set", `MORE=${y} ${other.url};name=other`)).toEqual({
      app: [sha256("x"), repo.head, undefined, "AUTOINC"],
    });
  });

  test("a pin in the URL rests once the recipe has a value of its own", async () => {
    const [x, y, old] = [file("x", "x"), file("y", "y"), repo.head];
    repo.commit({ README: "2" });
    repo.tag("v1");
    recipes({ "data.bb": `SRC_URI = "${x} ${y}"\n`, "tag.bb": git(";tag=v1") });
    await lock();
    recipes({
      "data.bb": `SRC_URI = "${x}"\nSRC_URI[sha256sum] = "${sha256("new")}"\n`,
      "tag.bb": `${git(";tag=v1")}SRCREV = "${old}"\n`,
    });
    expect(await pins()).toEqual({ data: [sha256("new")], tag: [old] });
  });

  test("--update moves a source's pin for every machine, however it is written", async () => {
    recipes({ "data.bb": `SRC_URI = "${file("x", "1")} \${MORE}"\nMORE ?= ""\n` });
    await lock();
    await lock("--set", `MORE=${file("y", "y")}`);
    file("x", "2");
    expect((await lock("--update")).code).toBe(0);
    expect(read()).not.toContain(sha256("1"));
    expect(await pins()).toEqual({ data: [sha256("2")] });
  });

  test("a placeholder is not taken for a pin", async () => {
    recipes({ "data.bb": `SRC_URI = "${file("x", "x")};sha256sum=TODO"\n` });
    expect(await lock()).toMatchObject({ code: 1, stderr: expect.stringContaining("only a placeholder") });
  });

  test("--update keeps the other versions of a format 1 line pinned in a build that it finds itself", async () => {
    const [old, head] = [repo.head, repo.commit({ README: "2" })];
    write({ "lock.inc": `# bb-fetch2 lock, format 1.\n\n# app: ${repo.url}\nSRCREV:pn-app = "${old}"\n` });
    recipes({ "app_1.bb": git() + AUTOREV, "app_2.bb": git() + AUTOREV });
    expect((await run(dir, "lock", "-o", "lock.inc", "--update", "app_1")).code).toBe(0);
    expect(await pins()).toEqual({ app_1: [head], app_2: [old] });
  });

  describe("through the shell", () => {
    const shell = (script) => promisify(execFile)("sh", ["-ec", script, installedCommand()], { cwd: dir });
    beforeEach(() => recipes({ "a.bb": git() + AUTOREV, "b.bb": git() + AUTOREV, "c.bb": git() + AUTOREV }));

    test("locks that were joined can be added to, and one that is left out of account is named", async () => {
      const { stderr } = await shell('"$0" lock a > lock.inc; "$0" lock b >> lock.inc');
      expect(stderr).toMatch(/lock.inc, which the shell has just emptied[^]*not printed again.*--output lock.inc/);
      expect(await lock()).toMatchObject({ code: 0, stdout: expect.stringContaining("1 locked, 2 kept") });
      expect((await cli("lock", "-o", "other.inc", "--update")).stderr).toContain("lock.inc, which are not moved");
    });

    test("standard output may be a file that has no name any more", async () => {
      const { stdout } = await shell('exec 3> out 4< out; rm out; "$0" lock a >&3; cat <&4');
      expect(stdout).toContain(repo.head);
    });

    test("a .conf file gets no Python", async () => {
      await shell('"$0" lock a >> conf/local.conf');
      expect(read("conf/local.conf")).not.toContain("python");
      expect(await pins("a")).toEqual({ a: [repo.head] });
    });
  });

  test("--fetcher loads a package that is for import only", async () => {
    write({
      "node_modules/mine/package.json": '{ "type": "module", "exports": { "import": "./index.js" } }',
      "node_modules/mine/index.js": `export default { schemes: ["mine"], parameters: {}, describe: () => ({ kind: "file", localfile: "x" }),
        download: (source, context) => context.receive(new Response("x").body) };`,
    });
    expect(await lock("--fetcher", "mine", "mine://example.org/x")).toMatchObject({ code: 0 });
    expect(read()).toContain(sha256("x"));
  });

  test("--fetcher says what a fetcher lacks", async () => {
    write({ "mine.mjs": 'export default { schemes: ["mine"], describe() {}, download() {} };' });
    const result = await lock("--fetcher", "mine.mjs", "mine://example.org/x");
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("parameters: {}") });
  });
});
