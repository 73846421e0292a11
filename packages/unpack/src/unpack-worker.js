// Runs the worker from source. It is not shipped: see worker-modules.ts.
const { transformSync } = require("@swc/core");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const options = { swcrc: false, module: { type: "commonjs" }, jsc: { target: "es2023" } };

require.extensions[".ts"] = (module, filename) => {
  const source = readFileSync(filename, "utf8").replace(/"@bb-fetch2\/([\w-]+)"/g, (_, name) =>
    JSON.stringify(join(__dirname, "../..", name, "src/index.ts")),
  );
  module._compile(transformSync(source, { ...options, filename }).code, filename);
};

require("./worker.ts");
