import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { readdirSync } from "node:fs";
import tseslint from "typescript-eslint";
import { declaredImports } from "./.ci/declared-imports.mjs";
import { noImportCycles } from "./.ci/no-import-cycles.mjs";

/** From the bottom up. A package's source may import only from the rows above its own. */
const LAYERS = [
  ["errors"],
  ["releases", "python-regex", "scheduling"],
  ["uri-parser", "datastore"],
  ["mirrors"],
  ["dl-dir", "host-tools", "python", "unpack"],
  ["http-client"],
  ["fetcher-core", "recipe"],
  ["fetcher-wget", "fetcher-git", "fetcher-svn", "fetcher-vcs"],
  ["fetcher-registry", "fetcher-remote"],
  ["targets"],
  ["workflows"],
  ["source-tree"],
  ["sbom"],
  ["upgrade", "projects"],
  ["sdk"],
  ["cli", "testing"],
  ["trials", "test-support"],
];

/** Holds a package to the layers below it. */
function importsPointDown(name) {
  const layer = LAYERS.findIndex((row) => row.includes(name));
  const allowed = LAYERS.slice(0, Math.max(layer, 0))
    .flat()
    .map((lower) => `@bb-fetch2/${lower}`);
  if (name === "workflows") allowed.push("@bb-fetch2/fetcher-core/pipeline");
  if (name === "fetcher-registry") allowed.push("@bb-fetch2/unpack/zip-hashes");
  const patterns = [
    {
      regex: `^(?!(${allowed.join("|")})$)(bb-fetch2|@bb-fetch2/)`,
      message: "Import only the index of a package of a lower layer.",
    },
    { regex: "^(\\.\\./)+[^/]+/src/", message: "Import another package through its index." },
  ];
  return { files: [`packages/${name}/src/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["**/dist/", "coverage/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.test.{js,ts}"], languageOptions: { globals: globals.jest } },
  { files: ["**/*.{js,cjs}"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { "no-import-cycles": noImportCycles, "declared-imports": declaredImports } } },
    rules: {
      "layout/no-import-cycles": "error",
      "layout/declared-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      "no-console": "error",
    },
  },
  readdirSync(new URL("packages", import.meta.url)).map(importsPointDown),
);
