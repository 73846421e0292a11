// Teaches a worker to load the workspace's TypeScript. It is not shipped: see workerFromSource.
const { transformSync } = require("@swc/core");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const options = { swcrc: false, module: { type: "commonjs" }, jsc: { target: "es2023" } };

require.extensions[".ts"] = (module, filename) => {
  const source = readFileSync(filename, "utf8").replace(
    /"@bb-fetch2\/([\w-]+)(?:\/([\w-]+))?"/g,
    (_, name, entry = "index") => JSON.stringify(join(__dirname, "../..", name, `src/${entry}.ts`)),
  );
  module._compile(transformSync(source, { ...options, filename }).code, filename);
};
