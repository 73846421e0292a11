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
