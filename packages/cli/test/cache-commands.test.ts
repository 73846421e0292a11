import { existsSync } from "node:fs";
import { join } from "node:path";
import { describeWith, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { flipByte } from "@bb-fetch2/test-support/cache";
import { LAYER_CONF, start } from "@bb-fetch2/test-support/command";

describeWith("flock")("gc and verify on a build folder", () => {
  let dir, server;
  const cli = (args, env = {}) => start(dir, args.split(" "), env).done;
  const has = (name) => existsSync(join(dir, "build/downloads", name));

  beforeEach(async () => {
    server = await startServer({ "/one.txt": "one", "/two.txt": "two", "/stale.txt": "stale" });
    dir = tempDir();
    writeTree(dir, {
      "meta/conf/layer.conf": LAYER_CONF,
      "meta/conf/machine/one.conf": "",
      "meta/conf/machine/two.conf": "",
      // Only a reading for the other machine finds its file.
      "meta/recipes/app_1.bb": "require app-${MACHINE}.inc\n",
      "meta/recipes/app-one.inc": `SRC_URI = "${server.url}/one.txt"\n`,
      "meta/recipes/app-two.inc": `SRC_URI = "${server.url}/two.txt"\n`,
      "build/conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${dir}/meta"\n`,
      "build/conf/local.conf": `MACHINE ??= "one"
DL_DIR = "\${TOPDIR}/downloads"
BB_CONSOLELOG = "\${TOPDIR}/tmp/log/cooker/\${MACHINE}/\${DATETIME}.log"
`,
    });
    await cli(`fetch --build build ${["one", "two", "stale"].map((name) => `${server.url}/${name}.txt`).join(" ")}`);
  });

  test("gc keeps the sources of each machine that the folder has been built for, and says what it kept", async () => {
    writeTree(dir, { "build/tmp/log/cooker/two/1.log": "", "build/downloads/vendor-sdk.zip": "mine" });
    const { code, stdout, stderr } = await cli("gc --build build --delete");
    expect([code, ["one.txt", "two.txt", "vendor-sdk.zip", "stale.txt"].map(has)]).toEqual([
      0,
      [true, true, true, false],
    ]);
    expect(stderr).toContain("also been used for two");
    expect(stdout).toMatch(
      /kept +build\/downloads\/vendor-sdk.zip: It has no .done stamp.*\nKept: 2 needed, 1 not known/,
    );
  });

  test("gc keeps the sources of the shell's MACHINE", async () => {
    await cli("gc --build build --delete", { MACHINE: "two", BB_ENV_PASSTHROUGH_ADDITIONS: "MACHINE" });
    expect(["two.txt", "stale.txt"].map(has)).toEqual([true, false]);
  });

  test.each(["sanity.conf", "machine/one.conf"])(
    "gc removes nothing for a MACHINE that no layer has, beside a %s",
    async (file) => {
      writeTree(dir, { [`meta/conf/${file}`]: "", "meta/recipes/app-oen.inc": `SRC_URI = "${server.url}/two.txt"\n` });
      const { code, stderr } = await cli("gc --build build --delete --set MACHINE=oen");
      expect([code, stderr, has("one.txt")]).toEqual([2, expect.stringContaining("conf/machine/oen.conf"), true]);
    },
  );

  test("gc removes nothing for a layer that is mistyped, has no recipes, or finds none of its own", async () => {
    const conf = (name) => LAYER_CONF.replaceAll("mine", name);
    writeTree(dir, {
      "empty/conf/layer.conf": conf("empty"),
      "typo/conf/layer.conf": conf("typo"),
      "typo/recipe/stale_1.bb": `SRC_URI = "${server.url}/stale.txt"\n`,
    });
    const gc = (flags) => cli(`gc --dl-dir build/downloads --set MACHINE=one --delete ${flags}`);
    for (const [flags, says] of [
      ["--layer meta --layer mtea", "mtea"],
      ["--layer empty --unused-days 0", "no recipes"],
      ["--layer meta --layer typo", "typo/recipe/stale_1.bb"],
    ]) {
      const { code, stderr } = await gc(flags);
      expect([code === 0, stderr, has("stale.txt")]).toEqual([false, expect.stringContaining(says), true]);
    }
    expect([(await gc("--layer meta --layer empty")).code, has("stale.txt")]).toEqual([0, false]);
  });

  test("verify names --repair, which ends with exit 0", async () => {
    flipByte(join(dir, "build/downloads/one.txt"));
    expect(await cli("verify --build build")).toMatchObject({ code: 1, stdout: expect.stringContaining("--repair") });
    expect(await cli("verify --build build --repair")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/repaired +It is set aside as .*one.txt_bad-checksum_[^]*1 damaged, 1 repaired/),
    });
  });
});
