import { join } from "node:path";
import { UnpackError } from "bb-fetch2";
import {
  makeBuild,
  makeTarball,
  makeZip,
  readTree,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure, pinned } from "@bb-fetch2/test-support/helpers";

let server;
beforeEach(async () => (server = await startServer()));

async function unpacked(urls, options = {}, build = makeBuild({}, options)) {
  const fetcher = build.fetch(...urls);
  await fetcher.download();
  await fetcher.unpack(build.rootdir);
  return readTree(build.rootdir);
}

testWith("xz")("where sources write the same file, the last in SRC_URI wins, however slow the first", async () => {
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`p/${index}`, "first"]));
  const tree = await unpacked([
    pinned(server, "/1.tar.xz", makeTarball({ ...many, "p/z": "first" }, { compression: "xz" })),
    ...Array.from({ length: 12 }, (_, n) => pinned(server, `/n${n}.tar.gz`, makeTarball({ [`p/n${n % 3}`]: `${n}` }))),
    pinned(server, "/2.zip", makeZip({ "p/z": "second", "p/0": "second" })),
    `${pinned(server, "/0", "third")};subdir=p`,
  ]);
  expect(tree).toMatchObject({ "p/z": "second", "p/0": "third", "p/1": "first", "p/n0": "9", "p/n2": "11" });
});

testWith("zip", "unzip")("dos=1 takes carriage returns out of a zip's text", async () => {
  const url = pinned(server, "/a.zip", makeZip({ "a.txt": "one\r\ntwo\r\n" }));
  expect(await unpacked([`${url};subdir=raw`, `${url};dos=1`])).toEqual({
    "raw/a.txt": "one\r\ntwo\r\n",
    "a.txt": "one\ntwo\n",
  });
});

test("unpack before download says what to do", async () => {
  const build = makeBuild();
  const error = await failure(build.fetch("https://example.org/a.tar.gz").unpack(build.rootdir));
  expect(error).toBeInstanceOf(UnpackError);
  expect(error.hint).toContain("download()");
});

test("a damaged archive is an UnpackError that names its URL", async () => {
  const url = pinned(server, "/a.tar.gz", makeTarball({ a: "one" }).subarray(0, 40));
  expect(await failure(unpacked([url]))).toMatchObject({ name: "UnpackError", url });
});

test("unpackUpdate refuses a source that is no checkout", async () => {
  const build = makeBuild();
  const update = build.fetch("https://example.org/a.tar.gz").unpackUpdate(build.rootdir);
  await expect(update).rejects.toMatchObject({ code: "UPDATE_UNSUPPORTED" });
});

test("the tracer is told which source each file came from", async () => {
  const urls = [pinned(server, "/a.tar.gz", makeTarball({ "p/a": "1" })), `${pinned(server, "/b", "2")};subdir=p`];
  const traced = [];
  await unpacked(urls, { unpackTracer: (file) => traced.push(file) });
  expect(traced).toEqual([
    { path: "p/a", url: urls[0] },
    { path: "p/b", url: urls[1] },
  ]);
});

test.each([[{ entries: 1 }], [{ unpackedBytes: 5 }]])("the limit %j holds", async (limits) => {
  const url = pinned(server, "/a.tar.gz", makeTarball({ a: "four", b: "four" }));
  await expect(unpacked([url], { limits })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

describe("nothing is written or removed outside the root or DL_DIR", () => {
  let around, build;
  beforeEach(() => {
    around = writeTree(tempDir(), { "outside/kept": "kept", "files/fix": "fix" });
    build = {
      ...makeBuild({ DL_DIR: join(around, "dl"), FILESPATH: `${around}/files` }),
      rootdir: join(around, "work"),
    };
  });
  afterEach(() => {
    const rest = readTree(around, { ignore: ["dl", "work"] });
    expect(rest).toEqual({ "outside/kept": "kept", "files/fix": "fix" });
  });
  const refused = (promise) => expect(promise).rejects.toMatchObject({ code: "PATH_ESCAPE" });

  test.each([
    "subdir=../outside",
    "subdir=OUTSIDE",
    "downloadfilename=../outside/kept",
    "downloadfilename=a/../../outside/new",
    "downloadfilename=.bb-fetch2/v1/x",
  ])("through %s", async (parameter) => {
    const url = `${pinned(server, "/kept", "new")};${parameter.replace("OUTSIDE", `${around}/outside`)}`;
    await refused(unpacked([url], {}, build));
    await build.fetch(url).clean().catch(String);
  });

  test("through a relative file:// path", async () => {
    build.d.setVar("FILESPATH", `${around}/files/deeper`);
    await refused(unpacked(["file://../fix"], {}, build));
  });

  const leavesLink = () => pinned(server, "/a.tar.gz", makeTarball({ link: { symlink: `${around}/outside` } }));

  test("through subdir and a link that an earlier source left", async () => {
    await refused(unpacked([leavesLink(), `${pinned(server, "/kept", "new")};subdir=link`], {}, build));
  });

  test("through an archive's folder, which replaces such a link as with GNU tar", async () => {
    const later = pinned(server, "/b.tar.gz", makeTarball({ "link/kept": "new" }));
    expect(await unpacked([leavesLink(), later], {}, build)).toEqual({ "link/kept": "new" });
  });

  test("through a link in DL_DIR", async () => {
    writeTree(build.dlDir, { link: { symlink: "../outside" } });
    const fetcher = build.fetch(`${pinned(server, "/a", "new")};downloadfilename=link/kept`);
    await refused(fetcher.download());
    await refused(fetcher.clean());
  });
});
