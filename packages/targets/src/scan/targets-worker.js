// Runs the worker from source. It is not shipped: the build puts the bundled worker.ts under this name.
require("../../../../.ci/register-typescript.js");
require("./worker.ts");
