import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fetcherChecks, freePort, makeBuild, startProcess, tempDir, writeTree } from "bb-fetch2/testing";
import { fossilFetcher } from "./fossil.mjs";

/** A real fossil server with one commit. */
async function start() {
  const [home, port] = [tempDir(), await freePort()];
  const [repository, cwd] = [join(home, "repo.fossil"), writeTree(tempDir(), { README: "Hello\n" })];
  const env = { ...process.env, FOSSIL_HOME: home, USER: "test" };
  const fossil = (...args) => execFileSync("fossil", args, { cwd, env, encoding: "utf8" });
  fossil("init", repository);
  // The server would leave a helper behind for a minute.
  fossil("settings", "backoffice-disable", "on", "-R", repository);
  fossil("open", "--force", repository);
  fossil("add", "README");
  const [, SRCREV] = /New_Version: (\w+)/.exec(fossil("commit", "-m", "Greet"));
  const server = await startProcess("fossil", ["server", "--localhost", "--nojail", "--port", `${port}`, repository], {
    port,
    env,
  });
  return {
    url: `fossil://127.0.0.1:${port}/;protocol=http`,
    vars: { SRCREV },
    files: { "fossil/README": "Hello\n" },
    stop: server.close,
  };
}

for (const { title, run } of fetcherChecks({ fetcher: fossilFetcher, tool: "fossil", start })) test(title, run);

test("follows ${AUTOREV}", async () => {
  const { url, vars } = await start();
  const build = makeBuild({ SRCREV: "${AUTOREV}" }, { fetchers: [fossilFetcher] });
  assert.equal(await build.fetch(url).getHashvalue(), vars.SRCREV);
});
