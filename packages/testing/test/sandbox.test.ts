import { Readable } from "node:stream";
import { DataStore, defineFetcher } from "bb-fetch2";
import {
  fetcherChecks,
  makeBuild,
  makeGitRepo,
  makeSandbox,
  makeTarball,
  matchers,
  recordingFetcher,
  sha256,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";

expect.extend(matchers);
const URL = "https://example.org/p-1.tar.gz";
const tarball = () => makeTarball({ "p/README": "Hello" });

describe("a sandbox", () => {
  test("answers real URLs from fixtures, and leaves the recipe and its DL_DIR alone", async () => {
    const FILESPATH = writeTree(tempDir(), { "fix.patch": "fix" });
    const d = new DataStore({
      DL_DIR: "/nowhere",
      FILESPATH,
      SRC_URI: `${URL};sha256sum=${sha256(tarball())} file://fix.patch`,
    });
    const sandbox = makeSandbox(d, { fixtures: { [URL]: tarball() } });
    expect(await sandbox.unpacked()).toEqual({ "p/README": "Hello", "fix.patch": "fix" });
    expect([sandbox.requests, d.getVar("DL_DIR")]).toEqual([[URL], "/nowhere"]);
  });

  test.each(
    ["/a", "/a;protocol=http;branch=main;rev=main", "/a;protocol=http;module=m;rev=1"].map((rest, n) => [
      ["http", "git", "svn"][n],
      rest,
    ]),
  )("fails a %s URL that has no fixture, and contacts nothing", async (scheme, rest) => {
    const server = await startServer({ "/a": "a" });
    await expect(makeSandbox().unpacked(`${scheme}://127.0.0.1:${server.port}${rest}`)).rejects.toMatchObject({
      code: "NO_FIXTURE",
    });
    expect(server.connections).toBe(0);
  });

  testWith("git")("holds fixtures to the recipe's pins, unless told not to", async () => {
    const repo = makeGitRepo({ README: "git" });
    const d = new DataStore({
      SRC_URI: `${URL} git://example.org/lib.git;protocol=https;branch=main`,
      SRCREV: "1".repeat(40),
    });
    d.setVarFlag("SRC_URI", "sha256sum", sha256("the real release"));
    const fixtures = { [URL]: tarball(), "git://example.org/lib.git": repo };
    await expect(makeSandbox(d, { fixtures }).unpacked()).rejects.toMatchObject({
      errors: [{ code: "CHECKSUM_MISMATCH" }, { code: "REVISION_NOT_FOUND" }],
    });
    expect(await makeSandbox(d, { fixtures, ignorePins: true }).unpacked()).toEqual({
      "p/README": "Hello",
      "git/README": "git",
    });
    d.setVar("SRCREV", "${AUTOREV}");
    expect(await makeSandbox(d, { fixtures }).fetch().getHashvalue()).toBe(repo.head);
  });
});

describe("the matchers", () => {
  let sandbox;
  beforeAll(async () => {
    const vars = { SRC_URI: `${URL};name=p`, PREMIRRORS: "https://.*/.* https://mirror.example.org/" };
    sandbox = makeSandbox(vars, { fixtures: { "https://mirror.example.org/p-1.tar.gz": tarball() } });
    await sandbox.unpacked();
  });

  test("pass on what happened", async () => {
    expect(sandbox).toHaveFetched(URL, { place: "premirror" });
    expect(sandbox).not.toHaveFetched(/zip/);
    expect(await sandbox.fetch().download()).toHaveFetchedOnly([URL]);
    expect(sandbox).toHaveUnpacked({ "p/README": "Hello" });
    await expect(new DataStore({ SRC_URI: `${URL};sha256sum=${sha256("")}` })).toBePinned();
  });

  test("say what differs", async () => {
    expect(() => expect(sandbox).toHaveFetched(URL, { place: "upstream" })).toThrow(`${URL};name=p (from premirror)`);
    expect(() => expect(sandbox).toHaveFetchedOnly(["file://a"])).toThrow(
      `- file://a (not fetched)\n+ ${URL};name=p (not expected)`,
    );
    expect(() => expect(sandbox).toHaveUnpacked({ "p/README": "Bye", gone: "" })).toThrow(
      "- 'Bye'\n  + 'Hello'\n- gone (missing)",
    );
    const d = new DataStore({ SRC_URI: `${URL} git://example.org/a;branch=main`, SRCREV: "${AUTOREV}" });
    await expect(expect(d).toBePinned()).rejects.toThrow(/no checksum\n.*AUTOINC floats/);
  });
});

test("a recording fetcher lists each place that was asked", async () => {
  const recorder = recordingFetcher(["https"], (url) => (url === URL ? undefined : tarball()));
  await makeBuild({ MIRRORS: "https://.*/.* https://mirror.example.org/" }, { fetchers: [recorder] }).unpacked(URL);
  expect(recorder.calls).toEqual([
    { action: "download", url: URL, place: "upstream" },
    { action: "download", url: "https://mirror.example.org/p-1.tar.gz", place: "mirror" },
  ]);
});

test("the fetcher checks catch a fetcher that hides its use of the network", async () => {
  const fetcher = defineFetcher({
    schemes: ["sly"],
    parameters: {},
    describe: () => ({ kind: "file", localfile: "a", usesNetwork: false }),
    download: (_, context) => context.receive(Readable.from([Buffer.from("a")])),
  });
  const checks = fetcherChecks({ fetcher, start: () => ({ url: "sly://127.0.0.1/a", files: { a: "a" }, stop() {} }) });
  const outcomes = await Promise.allSettled(checks.map(({ run }) => run()));
  expect(checks.filter((_, n) => outcomes[n].status === "rejected").map(({ title }) => title)).toEqual([
    expect.stringContaining("needs no server"),
    expect.stringContaining("BB_NO_NETWORK"),
  ]);
});

test.each([
  ["https://example.org/a.tgz;sha256sum=TODO", "todo"],
  [`https://example.org/a.tgz;sha256sum=${"0".repeat(64)}`, "0".repeat(64)],
  ["https://example.org/a.tgz;sha256sum=abc123", "abc123"],
  ["svn://example.org/r;module=trunk;rev=FIXME", "FIXME"],
])("%s is not pinned", async (url, placeholder) => {
  const { pass, message } = await matchers.toBePinned(new DataStore({ SRC_URI: url }));
  expect([pass, message()]).toEqual([false, expect.stringContaining(`"${placeholder}" is only a placeholder`)]);
});
