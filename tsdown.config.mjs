import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, Rolldown } from "tsdown";

/** Puts the unpack worker and its libraries into the package as text, where no other bundler can lose or change them. */
const workerAsText = {
  name: "worker-as-text",
  load: {
    filter: { id: /unpack\/src\/worker-modules\.ts$/ },
    async handler() {
      const { output } = await Rolldown.build({
        input: { worker: fileURLToPath(new URL("packages/unpack/src/worker.ts", import.meta.url)) },
        platform: "node",
        // unzipper asks for this only to read a zip from a bucket.
        external: ["@aws-sdk/client-s3"],
        transform: { target: "node20" },
        output: {
          format: "cjs",
          dynamicImportInCjs: false,
          comments: { legal: true, jsdoc: false, annotation: false },
        },
        write: false,
      });
      const modules = Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]));
      return `export const WORKER_MODULES: Record<string, string> = ${JSON.stringify(modules)};`;
    },
  },
};

/** `--env.PACKAGE=<name>` builds one small package for publishing alone; otherwise this builds bb-fetch2. */
export default defineConfig(({ env }) => {
  const alone = env?.PACKAGE;
  const folder = alone ? `packages/${alone}` : ".";
  const { dependencies = {} } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"));
  const installed = Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`));
  return {
    entry: alone
      ? { index: `${folder}/src/index.ts` }
      : {
          index: "packages/sdk/src/index.ts",
          testing: "packages/testing/src/index.ts",
          cli: "packages/cli/src/main.ts",
          "targets-worker": "packages/targets/src/scan/worker.ts",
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
    plugins: [workerAsText],
    outputOptions: { dynamicImportInCjs: false },
    checks: { pluginTimings: false },
    logLevel: "warn",
  };
});
