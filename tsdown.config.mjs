import { readFileSync } from "node:fs";
import { defineConfig } from "tsdown";

const WORKER = { "unpack-worker": "packages/unpack/src/worker.ts" };

/** `--env.PACKAGE=<name>` builds one small package for publishing alone; otherwise this builds bb-fetch2. */
export default defineConfig(({ env }) => {
  const alone = env?.PACKAGE;
  const folder = alone ? `packages/${alone}` : ".";
  const { dependencies = {} } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"));
  const installed = Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`));
  return {
    entry: alone
      ? { index: `${folder}/src/index.ts`, ...(alone === "unpack" && WORKER) }
      : {
          index: "packages/sdk/src/index.ts",
          testing: "packages/testing/src/index.ts",
          cli: "packages/cli/src/main.ts",
          "targets-worker": "packages/targets/src/scan/worker.ts",
          ...WORKER,
        },
    outDir: `${folder}/dist`,
    // CommonJS alone serves import, require and jest, and gives each error class one identity.
    format: "cjs",
    target: "node20",
    fixedExtension: false,
    // The types take most of the time, and the tests that run the built package do without them.
    dts: !process.env.BB_FETCH2_SKIP_TYPES,
    // What is not a dependency is inlined: the workspace's packages, and the libraries that ship as ES modules only.
    deps: { neverBundle: installed, onlyBundle: false },
    outputOptions: { dynamicImportInCjs: false },
    checks: { pluginTimings: false },
    logLevel: "warn",
  };
});
