import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import {
  makeBuild,
  makeGitRepo,
  makeSandbox,
  makeTarball,
  matchers,
  readTree,
  startServer,
  tempDir,
  withContext,
  writeTree,
} from "bb-fetch2/testing";

expect.extend(matchers);

const GIT = "git://example.org/lib.git";
const SRCREV = "1".repeat(40);

describe("a sandbox that patches", () => {
  const sandboxOf = (greeting, COPYING = "MIT") =>
    makeSandbox(
      {
        BP: "hello-1",
        SRC_URI: "https://example.org/hello-1.tar.gz file://typo.patch",
        FILESPATH: writeTree(tempDir(), {
          "typo.patch": "--- a/greeting\n+++ b/greeting\n@@ -1 +1 @@\n-Helo\n+Hello\n",
        }),
        LIC_FILES_CHKSUM: `file://COPYING;md5=${createHash("md5").update("MIT").digest("hex")}`,
      },
      { fixtures: () => makeTarball({ "hello-1/greeting": greeting, "hello-1/COPYING": COPYING }) },
    );

  test("gives S, and passes both matchers", async () => {
    const sandbox = sandboxOf("Helo\n");
    const tree = await sandbox.patched();
    expect(readTree(tree.sourceDir)).toEqual({ greeting: "Hello\n", COPYING: "MIT" });
    expect(sandbox).toHaveFetched("https://example.org/hello-1.tar.gz");
    expect(tree).toPatchCleanly();
    await expect(sandbox).toMatchLicenseFiles();
  });

  test("the matchers say what is wrong", async () => {
    const sandbox = sandboxOf("Hi\n", "GPL");
    await expect(expect(sandbox).toPatchCleanly()).rejects.toThrow(/typo.patch: failed. Hunk 1 of greeting/);
    await expect(expect(sandbox).toMatchLicenseFiles()).rejects.toThrow("| GPL");
    await expect(makeSandbox()).not.toMatchLicenseFiles();
  });
});

describe("a git fixture", () => {
  const repo = makeGitRepo({ version: "1.0" });
  repo.tag("v1.0", { annotated: true });
  repo.git("branch", "old");
  repo.commit({ version: "1.10" });
  repo.tag("v1.10");

  test.each([
    ["branch=stable", "1.10"],
    ["branch=main/next", "1.10"],
    ["branch=old", "1.0"],
    ["branch=stable;tag=v9", "1.10"],
    ["branch=old;tag=v9", "1.0"],
    ["branch=stable;tag=v1.0", "1.0"],
    ["branch=old;tag=v1.10", "1.10"],
    ["nobranch=1;tag=v9", "1.10"],
  ])("serves %s when pins are ignored, and is not changed", async (parameters, version) => {
    const refs = repo.git("for-each-ref");
    for (const pin of [
      { SRCREV },
      { SRCREV: "AUTOINC" },
      ...(parameters.includes("tag=") ? [{ BB_VERSION: "2.0.0" }] : []),
    ]) {
      const sandbox = makeSandbox(
        { SRC_URI: `${GIT};${parameters}`, ...pin },
        { fixtures: { [GIT]: repo }, ignorePins: true },
      );
      expect(await sandbox.unpacked()).toEqual({ "git/version": version });
    }
    expect(repo.git("for-each-ref")).toBe(refs);
  });

  test("has only its own branches otherwise", async () => {
    const sandbox = makeSandbox({ SRC_URI: `${GIT};branch=stable`, SRCREV: "AUTOINC" }, { fixtures: { [GIT]: repo } });
    await expect(sandbox.unpacked()).rejects.toMatchObject({ code: "REVISION_NOT_FOUND" });
  });

  test("shows its tags to latestVersionstring", async () => {
    const fetch = makeSandbox({ SRCREV }, { fixtures: { [GIT]: repo } }).fetch();
    expect(await fetch.latestVersionstring(`${GIT};branch=x`)).toEqual({ version: "1.10", revision: repo.head });
  });
});

test("a fixture may be a function of the URL, which is asked once", async () => {
  const fixture = jest.fn((url, { branch }) => makeGitRepo({ from: `${url} ${branch}` }));
  const sandbox = makeSandbox(
    { SRC_URI: `${GIT};branch=dev`, SRCREV },
    { fixtures: { [GIT]: fixture }, ignorePins: true },
  );
  expect(await sandbox.unpacked()).toEqual({ "git/from": `${GIT} dev` });
  expect(fixture).toHaveBeenCalledTimes(1);
  const none = makeSandbox({}, { fixtures: async () => undefined });
  await expect(none.unpacked("https://example.org/a")).rejects.toMatchObject({ code: "NO_FIXTURE" });
});

test("makeBuild knows a DataStore of another copy of the package", () => {
  let d;
  jest.isolateModules(() => (d = new (jest.requireActual("bb-fetch2").DataStore)({ PV: "2", DL_DIR: "/real" })));
  const build = makeBuild(d);
  expect([build.d.getVar("PV"), build.d.getVar("DL_DIR"), d.getVar("DL_DIR")]).toEqual(["2", build.dlDir, "/real"]);
});

test("withContext lends a real context, and passes on what its work gives or throws", async () => {
  const server = await startServer({ "/a": "text" });
  const [scratch, text, id] = await withContext(
    async (context, url) => [await context.scratch(), await context.http.text(`${server.url}/a`), url.params.id],
    { url: "vault://example.org/a;id=7" },
  );
  expect([existsSync(scratch), text, id]).toEqual([false, "text", "7"]);
  const offline = withContext((context) => context.checkNetwork(server.url), { vars: { BB_NO_NETWORK: "1" } });
  await expect(offline).rejects.toMatchObject({ code: "NETWORK_DISABLED" });
  const error = new RangeError("mine");
  await expect(withContext(() => Promise.reject(error))).rejects.toBe(error);
});
