import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig, Rolldown } from "tsdown";
import { licenceNotices } from "./.ci/licence-notices.mjs";

const modulesOfWorker = new Set();

/** unzipper asks for this only to read a zip from a bucket. A user's bundler would insist on finding it. */
const withoutS3Client = {
  name: "without-s3-client",
  resolveId: { filter: { id: /^@aws-sdk\/client-s3$/ }, handler: () => "\0nothing" },
  load: { filter: { id: /^\0nothing$/ }, handler: () => "" },
};

/** Puts each worker and its libraries into the package as text, where no other bundler can lose or change them. */
const workerAsText = {
  name: "worker-as-text",
  load: {
    filter: { id: /\/worker-code\.ts$/ },
    async handler(id) {
      const { output } = await Rolldown.build({
        input: { worker: id.replace(/-code\.ts$/, ".ts") },
        platform: "node",
        plugins: [withoutS3Client],
        transform: { target: "node20" },
        output: {
          format: "cjs",
          dynamicImportInCjs: false,
          comments: { legal: true, jsdoc: false, annotation: false },
        },
        write: false,
      });
      for (const module of output.flatMap(({ moduleIds }) => moduleIds)) modulesOfWorker.add(module);
      const modules = Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]));
      return `export const WORKER_CODE: Record<string, string> = ${JSON.stringify(modules)};`;
    },
  },
};

const dependenciesOf = (folder) =>
  Object.keys(JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8")).dependencies ?? {});

/** A package that is published alone holds its own copy of the workspace's packages that it uses. */
const standAlone = (folder) => ({
  name: "stand-alone",
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ type }) => type === "chunk")) {
      const imported = [...chunk.imports, ...chunk.dynamicImports].filter((name) => dependenciesOf(".").includes(name));
      const missing = imported.filter((name) => !dependenciesOf(folder).includes(name));
      if (missing.length > 0) this.error(`Add ${missing.join(", ")} to the dependencies of ${folder}/package.json.`);
    }
    // npm packs only a licence that is in the package's own folder.
    if ("index.js" in bundle)
      this.emitFile({ type: "asset", fileName: "LICENSE", source: readFileSync(new URL("LICENSE", import.meta.url)) });
  },
});

/** By private and protected members, TypeScript would tell one package's copy of `DataStore` from another's. */
async function dropHiddenMembers(path) {
  const { default: ts } = await import("typescript");
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const has = (member, flags) => (ts.getCombinedModifierFlags(member) & flags) !== 0;
  const isHidden = (member) =>
    (member.name && ts.isPrivateIdentifier(member.name)) ||
    (has(member, ts.ModifierFlags.NonPublicAccessibilityModifier) && !has(member, ts.ModifierFlags.Static));
  const hidden = file.statements.filter(ts.isClassDeclaration).flatMap(({ members }) => members.filter(isHidden));
  writeFileSync(
    path,
    hidden.reduceRight((text, { pos, end }) => text.slice(0, pos) + text.slice(end), file.text),
  );
}

/** `--env.PACKAGE=<name>` builds one small package for publishing alone; otherwise this builds bb-fetch2. */
export default defineConfig(({ env }) => {
  const alone = env?.PACKAGE;
  const folder = alone ? `packages/${alone}` : ".";
  const installed = dependenciesOf(".").map((name) => new RegExp(`^${name}(/|$)`));
  return {
    entry: alone
      ? { index: `${folder}/src/index.ts` }
      : {
          index: "packages/sdk/src/index.ts",
          testing: "packages/testing/src/index.ts",
          cli: "packages/cli/src/main.ts",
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
    plugins: [workerAsText, withoutS3Client, licenceNotices(modulesOfWorker), alone && standAlone(folder)],
    onSuccess: alone ? () => dropHiddenMembers(`${folder}/dist/index.d.ts`) : undefined,
    outputOptions: { dynamicImportInCjs: false },
    checks: { pluginTimings: false },
    logLevel: "warn",
  };
});
