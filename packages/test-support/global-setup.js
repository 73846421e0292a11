const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

/** Gives all of jest's workers one folder, so that the package is packed once for a run. */
module.exports = () => {
  const folder = mkdtempSync(join(tmpdir(), "bb-fetch2-run-"));
  process.env.BB_FETCH2_TEST_RUN = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

  // What is kept of the tests' builds stays out of the developer's own cache.
  process.env.XDG_CACHE_HOME = join(folder, "cache");

  // No test may use the developer's AWS account, or ask a cloud's metadata address for one.
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) delete process.env[name];
  process.env.AWS_EC2_METADATA_DISABLED = "true";

  // The developer's own proxy must not come between a test and its loopback server.
  for (const name of Object.keys(process.env))
    if (/^(https?|ftps?|all|no)_proxy$/i.test(name)) delete process.env[name];
  process.env.WGETRC = process.env.SYSTEM_WGETRC = join(folder, "wgetrc");
  writeFileSync(process.env.WGETRC, "");
};
