import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { start } from "@bb-fetch2/test-support/command";
import { makeOfflineProject } from "@bb-fetch2/test-support/offline-project";
import { startGitDaemon } from "@bb-fetch2/test-support/servers/git";
import { describeWith, makeGitRepo, readTree, tempDir, writeTree } from "bb-fetch2/testing";

describeWith("git")("a product that is kept as a kas file", () => {
  let product, core, cli, stop, top;
  const recipesIn = ({ stdout }) => JSON.parse(stdout).sources.map(({ recipe }) => recipe);

  beforeEach(async () => {
    const [sources, daemon] = [await makeOfflineProject(), await startGitDaemon()];
    core = makeGitRepo(readTree(join(sources.dir, "meta")));
    const localConf = readFileSync(join(sources.dir, "conf/local.conf"), "utf8");
    const header = { header: { version: 14 } };
    product = makeGitRepo({
      "kas.yml": JSON.stringify({
        ...header,
        target: "image",
        env: { FLAVOUR: "plain" },
        local_conf_header: { base: localConf },
        repos: { core: { url: `git://127.0.0.1:${daemon.port}${core.path}`, branch: "main" } },
      }),
      "tool.yml": JSON.stringify({ ...header, target: "tool", machine: "other" }),
    });
    top = tempDir();
    cli = (...args) => start(product.path, args, { XDG_CACHE_HOME: join(top, "cache") }).done;
    stop = () => Promise.all([sources.stop(), daemon.close()]);
  });

  test("a question takes the file's targets and environment, and leaves the clone as it is", async () => {
    const explained = await cli("explain", "--kas", "kas.yml", "--json");
    expect(recipesIn(explained)).toEqual(expect.arrayContaining(["app", "lib", "tool-native"]));
    expect(recipesIn(explained)).not.toContain("unused");
    expect(explained.stderr).toContain(`core floats: main is now at ${core.head}`);
    expect(recipesIn(await cli("explain", "--kas", "kas.yml:tool.yml", "--json"))).not.toContain("app");
    expect(recipesIn(await cli("explain", "--kas", "kas.yml", "--target", "unused", "--json"))).not.toContain("app");
    expect(recipesIn(await cli("explain", "--kas", "kas.yml", "unused", "--json"))).toEqual(["unused_1"]);
    expect((await cli("getvar", "FLAVOUR", "--kas", "kas.yml")).stdout).toContain("plain");
    expect(await cli("why", "lib", "--kas", "kas.yml")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("app"),
    });
    expect(product.git("status", "--porcelain", "--ignored")).toBe("");
  });

  test("fetch puts the sources where a build by kas would look for them", async () => {
    expect(await cli("fetch", "--kas", "kas.yml")).toMatchObject({ code: 0 });
    expect(existsSync(join(product.path, "build/downloads/app-1.0.tar.gz"))).toBe(true);
  });

  test("its mirror serves the layers and the sources, with every server gone", async () => {
    const mirror = join(top, "mirror");
    expect(await cli("mirror", "--kas", "kas.yml", "--to", mirror, "--dl-dir", join(top, "dl"))).toMatchObject({
      code: 0,
    });
    expect(readdirSync(mirror).filter((name) => name.startsWith("git2_"))).toHaveLength(2);
    await stop();
    const premirrors = `PREMIRRORS=.*://.*/.* file://${mirror}/`;
    writeTree(top, { "site.conf": `INHERIT += "own-mirrors"\nSOURCE_MIRROR_URL = "file://${mirror}"\n` });
    for (const flags of [
      ["--mirror", mirror],
      ["--set", premirrors],
      ["--conf", join(top, "site.conf")],
    ]) {
      const [work, dlDir] = [tempDir(), tempDir()];
      const result = await cli("checkout", "--kas", "kas.yml", "--to", work, "--dl-dir", dlDir, "--offline", ...flags);
      expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/^cloned .*core/) });
    }
    const fetched = await cli("fetch", "--kas", "kas.yml", "--offline", "--dl-dir", tempDir(), "--set", premirrors);
    expect(fetched).toMatchObject({ code: 0 });
  });

  test("gc keeps the layers' clones", async () => {
    const flags = ["--kas", "kas.yml", "--dl-dir", join(top, "dl")];
    await cli("fetch", ...flags);
    expect(await cli("gc", ...flags, "--delete")).toMatchObject({ code: 0 });
    expect(readdirSync(join(top, "dl/git2")).filter((name) => !name.endsWith(".done"))).toHaveLength(2);
  });

  test("gc keeps the layers' clones in the DL_DIR that the project names", async () => {
    const dl = join(product.path, "build/downloads");
    await cli("checkout", "--kas", "kas.yml", "--to", join(top, "work"), "--dl-dir", dl);
    const clones = readdirSync(join(dl, "git2"));
    expect(await cli("gc", "--kas", "kas.yml", "--delete")).toMatchObject({ code: 0 });
    expect(readdirSync(join(dl, "git2"))).toEqual(expect.arrayContaining(clones));
  });

  test("gc keeps every recipe's sources where no target is named, and those of the user's other machines", async () => {
    const file = JSON.parse(readFileSync(join(product.path, "kas.yml"), "utf8"));
    file.local_conf_header.logs = 'BB_CONSOLELOG ?= "${TOPDIR}/tmp/log/${MACHINE}/now.log"';
    writeTree(product.path, {
      "bare.yml": JSON.stringify({ ...file, target: undefined }),
      "build/tmp/log/second/now.log": "",
    });
    await cli("fetch", "--kas", "kas.yml", "app");
    const { code, stdout, stderr } = await cli("gc", "--kas", "bare.yml", "--json");
    expect(stderr).toContain("also been used for second");
    expect([code, JSON.parse(stdout).garbage]).toEqual([0, []]);
  });

  test("KAS_BUILD_DIR is what TOPDIR means, with and without a checkout", async () => {
    const env = { XDG_CACHE_HOME: join(top, "cache"), KAS_BUILD_DIR: join(top, "b/d") };
    const run = (...args) => start(product.path, [...args, "--kas", "kas.yml:site.yml"], env).done;
    const site = { header: { version: 14 }, local_conf_header: { site: "require ${TOPDIR}/../site.inc" } };
    writeTree(product.path, { "site.yml": JSON.stringify(site) });
    writeTree(top, { "b/site.inc": "" });
    expect(await run("fetch", "app")).toMatchObject({ code: 0 });
    expect(existsSync(join(top, "b/d/downloads/app-1.0.tar.gz"))).toBe(true);
    expect(await run("checkout", "--to", join(top, "work"))).toMatchObject({ code: 0 });
    expect(readFileSync(join(top, "b/d/conf/bblayers.conf"), "utf8")).toContain("${TOPDIR}/../../work/core");
    expect(existsSync(join(product.path, "build"))).toBe(false);
  });

  test("check, sbom, extract and outdated take the file's targets", async () => {
    const run = async (...args) => (await cli(...args, "--kas", "kas.yml")).stdout;
    const answers = await Promise.all([
      run("check"),
      run("sbom"),
      run("extract", "--to", join(top, "trees")),
      run("outdated", "--all"),
    ]);
    for (const answer of answers) {
      expect(answer).toMatch(/\bapp\b/);
      expect(answer).not.toContain("unused");
    }
    expect(answers[0]).toContain("layers:core");
  });

  test("upgrade refuses a recipe of a fetched layer, and names the way out", async () => {
    expect(await cli("upgrade", "--kas", "kas.yml", "app", "--to-version", "2")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/only a private copy would change[^]*upgrade --build/),
    });
  });

  test("--strict refuses a branch that floats, until lock-layers has pinned it", async () => {
    const checkout = () => cli("checkout", "--kas", "kas.yml", "--to", join(top, "work"), "--strict", "--json");
    expect(await checkout()).toMatchObject({ code: 1, stderr: expect.stringContaining("REVISION_FLOATS") });
    expect((await cli("lock-layers", "--kas", "kas.yml")).stdout).toContain(`core to ${core.head} in kas.lock.yml`);
    const { code, stdout } = await checkout();
    expect([code, JSON.parse(stdout).repositories]).toMatchObject([0, [{ name: "core", floating: false }]]);
  });

  test("checkout fails where it had to leave the user's work", async () => {
    const checkout = () => cli("checkout", "--kas", "kas.yml", "--to", join(top, "work"));
    await checkout();
    writeTree(top, { "work/core/image.bb": "# Mine\n" });
    core.commit({ more: "" });
    expect(await checkout()).toMatchObject({ code: 1, stderr: expect.stringContaining("since it has edits") });
  });
});

test.each([
  [["checkout"], "No project is given"],
  [["why", "x"], "required option '--target"],
  [["why", "x", "--template", "t"], "required option '--target"],
  [["explain", "--kas", "a.yml", "--build", "."], "cannot be used with"],
  [["explain", "--kas", "absent.yml"], "absent.yml: There is no such file"],
  [["explain", "--choose", "x"], "need --setup"],
])("%j is bad usage", async (args, message) => {
  const result = await start(tempDir(), args, { XDG_CACHE_HOME: tempDir() }).done;
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
