import type { Config } from "jest";

const config: Config = {
  testMatch: ["<rootDir>/packages/*/test/**/*.test.ts"],
  transform: { "\\.[jt]s$": ["@swc/jest", { jsc: { target: "es2023" } }] },
  // Only the dependencies that ship as ES modules alone need compiling.
  transformIgnorePatterns: [
    "/node_modules/\\.pnpm/(?!(node-fetch@3|data-uri-to-buffer@4|fetch-blob|formdata-polyfill|p-limit@7|yocto-queue@1|shlex|leven@4))",
    "<rootDir>/dist/",
  ],
  moduleNameMapper: {
    "^@bb-fetch2/test-support/(.+)$": "<rootDir>/packages/test-support/$1.ts",
    "^@bb-fetch2/([^/]+)/([^/]+)$": "<rootDir>/packages/$1/src/$2",
    "^@bb-fetch2/([^/]+)$": "<rootDir>/packages/$1/src/index.ts",
    "^bb-fetch2$": "<rootDir>/packages/sdk/src/index.ts",
    "^bb-fetch2/testing$": "<rootDir>/packages/testing/src/index.ts",
  },
  globalSetup: "<rootDir>/packages/test-support/global-setup.js",
  testTimeout: 120_000,
  maxWorkers: "100%",
  workerIdleMemoryLimit: "1GB",
};

export default config;
