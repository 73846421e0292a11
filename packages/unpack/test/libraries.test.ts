// The libraries do the work on inputs of a real size. The worker is the real one, with two of its modules watched.
import { build, OLD, PROJECT, snapshot, sh, TAR } from "@bb-fetch2/test-support/reference-tools";
import { describeWith, makeBuild, sha256, startServer, tempDir } from "bb-fetch2/testing";
import fetch from "node-fetch";
import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const logFile = () => join(process.env.BB_FETCH2_TEST_RUN, "libraries.log");

jest.mock("node-fetch", () => ({ __esModule: true, default: jest.fn(jest.requireActual("node-fetch").default) }));
jest.mock("../src/threads/worker-code", () => {
  const watch = `{
    const log = (line) => require("node:fs").appendFileSync(${JSON.stringify(`${process.env.BB_FETCH2_TEST_RUN}/libraries.log`)}, line + "\\n");
    const tar = require(${JSON.stringify(require.resolve("tar-stream"))}), { extract } = tar;
    tar.extract = (options) => (log("tar-stream starts"), extract(options).on("entry", () => log("tar-stream")));
    const { Open } = require(${JSON.stringify(require.resolve("unzipper"))}), { buffer } = Open;
    Open.buffer = (...args) => buffer(...args).then((zip) => (zip.files.forEach(() => log("unzipper")), zip));
  }`;
  return {
    WORKER_CODE: { "worker.js": watch + jest.requireActual("../src/threads/worker-code").WORKER_CODE["worker.js"] },
  };
});

const FILES = {
  ...PROJECT,
  ...Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`p/src/${n}.c`, randomBytes(10_000)])),
  [`p/${"long".repeat(40)}`]: randomBytes(2e6),
};
const GIT_ARCHIVE =
  'git init -q; git add .; git -c user.name=T -c user.email=t@example.org commit -qm m; git archive -o "$1" HEAD';

describeWith(
  "tar",
  "xz",
  "git",
  "zip",
  "unzip",
)("an ordinary archive of 5 MB, fetched and unpacked,", () => {
  test.each([
    ["gnu.tar.gz", 'tar -H gnu -czf "$1" p'],
    ["pax.tar.xz", 'tar -H pax -cf - p | xz -0 > "$1"'],
    ["git.tar", GIT_ARCHIVE],
    ["a.zip", 'zip -qry "$1" p'],
  ])("goes through the libraries as %s", async (name, script) => {
    const file = build(name, `${OLD} ${script}`, FILES);
    const bytes = readFileSync(file);
    expect(bytes.length).toBeGreaterThan(5e6);
    const { url } = await startServer({ [`/${basename(file)}`]: bytes });
    const [ours, theirs, isZip] = [tempDir(), tempDir(), name.endsWith(".zip")];
    jest.mocked(fetch).mockClear();
    writeFileSync(logFile(), "");

    const fetcher = makeBuild().fetch(`${url}/${name};sha256sum=${sha256(bytes)}`);
    await fetcher.checkstatus();
    await fetcher.download();
    await fetcher.unpack(ours);

    sh(theirs, isZip ? 'unzip -q "$1"' : `${TAR} "$1"`, file);
    expect(snapshot(ours)).toEqual(snapshot(theirs));
    expect(jest.mocked(fetch).mock.calls.map(([, { method = "GET" }]) => method)).toEqual(["HEAD", "GET"]);
    const entries = sh(theirs, isZip ? 'unzip -Z1 "$1"' : 'tar -tf "$1"', file)
      .trim()
      .split("\n");
    // tar-stream would start anew after an entry that our own code took.
    expect(readFileSync(logFile(), "utf8").trim().split("\n")).toEqual(
      isZip ? entries.map(() => "unzipper") : ["tar-stream starts", ...entries.map(() => "tar-stream")],
    );
  });
});
