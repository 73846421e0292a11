// These need a process of their own, with its limits and rights changed.
import { execFile, execFileSync } from "node:child_process";
import { promisify } from "node:util";
import { makeBuild, makeGitRepo, makeTarball, readTree, startServer, testWith, writeTree } from "bb-fetch2/testing";
import { installedProject } from "@bb-fetch2/test-support/installed";
import { namesIn, pinned } from "@bb-fetch2/test-support/helpers";

const PROGRAM = `
  const { DataStore, Fetch } = require("bb-fetch2");
  const [DL_DIR, work, ...urls] = process.argv.slice(1);
  const fetcher = new Fetch(urls, new DataStore({ DL_DIR }));
  fetcher.download()
    .then((results) => fetcher.unpack(work).then(() => results.map(({ place }) => place)))
    .catch(({ code, hint }) => ({ code, hint }))
    .then((outcome) => console.log(JSON.stringify(outcome)));`;

async function fetchUnder(wrapper, build, urls) {
  const [tool, ...args] = [...wrapper, process.execPath, "-e", PROGRAM, build.dlDir, build.rootdir, ...urls];
  return JSON.parse((await promisify(execFile)(tool, args, { cwd: installedProject() })).stdout);
}

/** Root ignores modes unless it gives up the right to. */
const HEEDING_MODES = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"] : [];

let server, build;
beforeAll(installedProject, 600_000);
beforeEach(async () => {
  server = await startServer();
  build = makeBuild();
});

testWith("setpriv")("a read-only DL_DIR serves what it has, and says why it takes no more", async () => {
  const repo = makeGitRepo({ README: "git" });
  const urls = [pinned(server, "/a.tar.gz", makeTarball({ a: "1" })), `${repo.url};rev=${repo.head};destsuffix=git`];
  await build.fetch(...urls).download();
  writeTree(build.dlDir, { unstamped: "2" });
  execFileSync("chmod", ["-R", "a-w", build.dlDir]);
  const before = readTree(build.dlDir);

  const places = await fetchUnder(HEEDING_MODES, build, [...urls, pinned(server, "/unstamped", "2")]);
  expect(places).toEqual(["cache", "cache", "cache"]);
  expect(readTree(build.rootdir, { ignore: [".git"] })).toEqual({ a: "1", "git/README": "git", unstamped: "2" });
  expect(await fetchUnder(HEEDING_MODES, build, [pinned(server, "/new", "3")])).toMatchObject({ code: "NOT_WRITABLE" });
  expect(readTree(build.dlDir)).toEqual(before);
});

testWith("prlimit")("a disk that takes no more is a clear error, and leaves no file or stamp", async () => {
  const url = pinned(server, "/big", Buffer.alloc(3 << 20, "x"));
  const error = await fetchUnder(["prlimit", `--fsize=${1 << 20}`], build, [url]);
  expect(error).toEqual({ code: "DISK_FULL", hint: expect.stringContaining("Free some space") });
  expect(namesIn(build)).toEqual([]);
  expect(await fetchUnder([], build, [url])).toEqual(["upstream"]);
});

test("all that is made in DL_DIR follows the umask, so that a group can share it", async () => {
  const repo = makeGitRepo({ README: "git" });
  const urls = [`${pinned(server, "/a", "1")};downloadfilename=sub/a`, `${repo.url};rev=${repo.head}`];
  await fetchUnder(["sh", "-c", 'umask 002; exec "$@"', "sh"], build, urls);
  const entries = Object.entries(readTree(build.dlDir, { modes: true }));
  const groupLacksOwnersRights = ([, { mode }]) => ((mode >> 6) & 7) !== ((mode >> 3) & 7);
  expect(entries.map(([path]) => path)).toEqual(expect.arrayContaining(["sub/a", "sub/a.done", "git2/"]));
  expect(entries.filter(groupLacksOwnersRights)).toEqual([]);
});
