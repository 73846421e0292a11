// The first promise, at run time: a whole program of each release runs on today's packed package.
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "@swc/core";
import { testWith, tempDir, writeTree } from "bb-fetch2/testing";
import { LAYER_CONF, run } from "@bb-fetch2/test-support/command";
import { installedProject } from "@bb-fetch2/test-support/installed";

testWith("git", "flock").each(["version-1", "version-2"])("the program of %s runs to its end", async (version) => {
  const { code } = transformSync(readFileSync(join(__dirname, version, "program.ts"), "utf8"), {
    jsc: { parser: { syntax: "typescript" }, target: "es2023" },
    module: { type: "commonjs" },
  });
  const script = join(installedProject(), `${version}.cjs`);
  writeFileSync(script, code);
  expect(await promisify(execFile)(process.execPath, [script])).toEqual({ stdout: "done\n", stderr: "" });
});

testWith("flock")("a script of version 1 fetches a lone layer whose recipe has a variant", async () => {
  const dir = writeTree(tempDir(), {
    "meta/conf/layer.conf": LAYER_CONF,
    "meta/recipes/a_1.0.bb": 'SRC_URI = "file://a.conf"\nBBCLASSEXTEND = "native"\n',
    "meta/recipes/files/a.conf": "a",
  });
  const { code, stdout } = await run(dir, "fetch", "--layer", "meta", "--json");
  expect({ code, ...JSON.parse(stdout) }).toMatchObject({
    code: 0,
    sources: [{ url: "file://a.conf" }],
    unreadable: [],
  });
});
