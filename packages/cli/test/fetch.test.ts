import { randomBytes } from "node:crypto";
import { execFile } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeWith, readTree, sha256, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { until } from "@bb-fetch2/test-support/helpers";
import { installedCommand } from "@bb-fetch2/test-support/installed";
import { makeProject, run, start } from "@bb-fetch2/test-support/command";

describeWith("git", "flock")("the command", () => {
  let project;
  beforeEach(async () => (project = await makeProject()));

  test("fetch unpacks a recipe, then serves it from the cache, offline", async () => {
    const first = await project.cli("fetch", "meta/recipes/a_1.0.bb", "--unpack", "work");
    expect(first).toMatchObject({
      code: 0,
      stdout: "upstream   downloads/a-1.0.tar.gz\n0 cached, 0 premirror, 1 upstream, 0 mirror, 1 local, 0 failed\n",
    });
    expect(first.stderr).toBe(`a_1.0: ${project.server.url}/a-1.0.tar.gz: trying upstream\n`);
    expect(readTree(join(project.dir, "work"))).toEqual({ "a/README": "a", "fix.patch": "fix" });
    const second = await project.cli("fetch", "--layer", "meta", "a", "--offline", "--json");
    expect(JSON.parse(second.stdout).sources.map(({ recipe, place }) => [recipe, place])).toEqual([
      ["a_1.0", "cache"],
      ["a_1.0", "local"],
    ]);
  });

  test("fetch takes URLs, with --set and --conf", async () => {
    writeTree(project.dir, { "site.conf": 'DL_DIR = "${TOPDIR}/cache"\n' });
    const result = await project.cli(
      "fetch",
      project.gitUrl,
      "--set",
      `SRCREV=${project.repo.head}`,
      "--conf",
      "site.conf",
      "--unpack",
      "work",
      "-j",
      "1",
    );
    expect([result.code, result.stdout]).toEqual([0, expect.stringContaining(" cache/git2/")]);
    expect(readTree(join(project.dir, "work"), { ignore: [".git"] })).toEqual({ "git/README": "lib" });
  });

  test("fetch keeps going over a layer, and sums up what failed and what it could not read", async () => {
    writeTree(project.dir, {
      "meta/recipes/broken.bb": "SRC_URI = nothing\n",
      "meta/recipes/python.bb": 'SRC_URI = "${@subprocess.run()}"\n',
    });
    project.server.script("/b-1.0.tar.gz", { status: 403 });
    const { code, stdout, stderr } = await project.cli("fetch", "--layer", "meta", "--unpack", "work");
    expect([code, stdout.split("\n").slice(-4)]).toEqual([
      1,
      [
        "0 cached, 0 premirror, 4 upstream, 0 mirror, 4 local, 1 failed",
        "Failed: b_1.0",
        "Could not be read: broken python",
        "",
      ],
    ]);
    expect(stderr).toMatch(/broken.bb:1: [^]*python.bb:1: [^]*HTTP 403[^]*~\/.netrc/);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(readTree(join(project.dir, "work/c_1.0"))).toHaveProperty(["c/README"]);
  });

  test("explain names each place and its rule, and contacts nothing", async () => {
    const rule = "http://.*/.* https://me:hunter2@mirror.example.org/";
    const { code, stdout } = await project.cli("explain", "meta/recipes/a_1.0.bb", "--set", `PREMIRRORS=${rule}`);
    expect(stdout).toMatch(
      /lands at +downloads\/a-1.0.tar.gz\n +cached +no\n +pinned +yes: sha256 \w+\n +premirror +https:\/\/me:\*\*\*@mirror.example.org\/a-1.0.tar.gz\n +by the rule http:.*\n +upstream/,
    );
    expect([code, stdout.includes("hunter2"), project.server.connections]).toEqual([0, false, 0]);
  });

  test("check asks upstream and each mirror", async () => {
    project.server.serve("/mirror/b-1.0.tar.gz", "b");
    for (const name of ["b", "c"]) project.server.script(`/${name}-1.0.tar.gz`, { status: 404 });
    const { code, stdout } = await project.cli(
      "check",
      "--layer",
      "meta",
      "--set",
      `MIRRORS=http://.*/.* ${project.server.url}/mirror/`,
    );
    expect(stdout).toMatch(/b-1.0.tar.gz\n +missing +upstream .*404.*\n +reachable +mirror /);
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining("3 upstream, 1 on mirrors only, 1 failed\nFailed: c_1.0"),
    ]);
  });

  test("Ctrl-C stops it, and the next run resumes", async () => {
    const big = randomBytes(3_000_000);
    const url = `${project.server.serve("/big", big)};sha256sum=${sha256(big)}`;
    project.server.script("/big", { stallAfter: 1_000_000 });
    const { child, done } = start(project.dir, ["fetch", url]);
    const partial = join(project.dir, "downloads/.bb-fetch2/v1/partial");
    await until(() => sizeIn(partial) > 500_000);
    child.kill("SIGINT");
    expect(await done).toMatchObject({ code: 130, stdout: "", stderr: expect.stringContaining("Stopped.") });
    expect((await project.cli("fetch", url)).code).toBe(0);
    expect(project.server.requests.map(({ status }) => status)).toEqual([200, 206]);
  });

  testWith("script").each([
    ["", true],
    ["1", false],
  ])("a terminal gets bars, and with NO_COLOR=%j colour is %s", async (NO_COLOR, coloured) => {
    const url = project.server.serve("/slow.bin", randomBytes(200_000));
    project.server.script("/slow.bin", { trickle: { bytes: 10_000, everyMs: 60 } });
    const options = { cwd: project.dir, env: { ...process.env, TERM: "xterm", NO_COLOR } };
    const { stdout } = await promisify(execFile)(
      "script",
      ["-qec", `${installedCommand()} fetch ${url}`, "/dev/null"],
      options,
    );
    expect(stdout).toMatch(
      /slow.bin +█+░+ [\d.]+ kB\/200.0 kB [\d.]+ .?B\/s \d+ s left[^]*gives no checksum[^]*1 upstream/,
    );
    expect(stdout.includes("\x1b[32m")).toBe(coloured);
    // The bars are wiped before a message is written over them.
    expect(stdout.split("\n").find((line) => line.includes("gives no checksum"))).toContain("\x1b[0J");
  });
});

describeWith("flock")("usage", () => {
  test.each([
    [[], "Usage:"],
    [["fecth"], "Did you mean fetch?"],
    [["fetch"], "No source is given"],
    [["fetch", "none.bb"], "is no URL, no recipe file"],
    [["fetch", "--layer", "."], "is not a layer"],
    [["fetch", "--conf", "none.conf", "file://a"], "cannot be read"],
    [["fetch", "--jobs", "0"], "whole number"],
    [["fetch", "--set", "A"], "NAME=VALUE"],
    [["mirror", "file://a"], "--to"],
    [["mirror", "--to", "m", "--shard", "0/2"], "count from 1"],
    [["mirror", "file://a", "--to", "host:/srv"], "another machine"],
    [["mirror", "file://a", "--to", "host:srv"], "another machine"],
    [["mirror", "file://a", "--to", "me@host:~/srv"], "another machine"],
    [["gc", "--delete"], "Nothing says what to keep"],
  ])("%j exits with 2", async (args, text) => {
    expect(await run(tempDir(), ...args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(text) });
  });

  test("--help has examples", async () => {
    expect(await run(tempDir(), "mirror", "--help")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/--dl-dir[^]*Examples:\n {2}bb-fetch2 mirror /),
    });
  });
});

function sizeIn(folder) {
  return existsSync(folder) ? Math.max(0, ...readdirSync(folder).map((name) => statSync(join(folder, name)).size)) : 0;
}
