import { join } from "node:path";
import { DataStore, Fetch, getChecksumFileList } from "bb-fetch2";
import { makeBuild, makeTarball, readTree, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";

const files = writeTree(tempDir(), {
  "first/a": "first a",
  "second/a": "second a",
  "second/b c": "b",
  "second/dir/c": "c",
  "second/dir/sub/d": "d",
  "second/p-1.tar.gz": makeTarball({ "p-1/src/main.c": "main" }),
});
const FILESPATH = `${files}/absent:${files}/first:${files}/second`;
const folder = { "dir/c": "c", "dir/sub/d": "d" };

test.each([
  ["file://a", { a: "first a" }],
  ["file://b%20c", { "b c": "b" }],
  ["file://a;subdir=x/y", { "x/y/a": "first a" }],
  ["file://dir", folder],
  ["file://dir/", folder],
  ["file://./dir/c", { "dir/c": "c" }],
  ["file://dir/sub", { "dir/sub/d": "d" }],
  ["file://dir/sub/d;subdir=x", { "x/dir/sub/d": "d" }],
  ["file://dir/sub/d;basepath=dir", { "sub/d": "d" }],
  ["file://p-1.tar.gz", { "p-1/src/main.c": "main" }],
  ["file://p-1.tar.gz;subdir=x;striplevel=1", { "x/src/main.c": "main" }],
  ["file://p-1.tar.gz;unpack=0", { "p-1.tar.gz": expect.objectContaining({ sha256: expect.any(String) }) }],
  [`file://${files}/first/a`, { [`${files.slice(1)}/first/a`]: "first a" }],
])("%s unpacks to %j, and leaves DL_DIR empty", async (url, tree) => {
  const build = makeBuild({ FILESPATH });
  const fetcher = build.fetch(url);
  expect((await fetcher.download())[0].place).toBe("local");
  await fetcher.unpack(build.rootdir);
  expect(readTree(build.rootdir)).toEqual(tree);
  expect(readTree(build.dlDir)).toEqual({});
});

test("local files need no DL_DIR", async () => {
  const [result] = await new Fetch([], new DataStore({ FILESPATH, SRC_URI: "file://a" })).download();
  expect(result.localpath).toBe(join(files, "first/a"));
});

test("a folder of FILESPATH that is made between two calls is searched, and .. leads out of one that is absent", async () => {
  const dir = writeTree(tempDir(), { "old/a": "old", "up/b": "b" });
  const d = new DataStore({ FILESPATH: `${dir}/up/new:${dir}/old/`, SRC_URI: "file://a file://../b" });
  const fetcher = new Fetch([], d);
  const paths = async () => (await fetcher.download()).map(({ localpath }) => localpath);
  expect(await paths()).toEqual([join(dir, "old/a"), join(dir, "up/b")]);
  writeTree(dir, { "up/new/a": "new" });
  expect(await paths()).toEqual([join(dir, "up/new/a"), join(dir, "up/b")]);
});

test("a missing file names each place where it was looked for", async () => {
  const build = makeBuild({ FILESPATH });
  const error = await failure(build.fetch("file://z.patch").download());
  expect(error.code).toBe("NOT_FOUND");
  for (const place of [...FILESPATH.split(":"), build.dlDir]) expect(error.message).toContain(`${place}/z.patch`);
  await expect(build.fetch("file://z.patch").checkstatus()).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a relative name that is not on FILESPATH is looked for in DL_DIR", async () => {
  const build = makeBuild({ FILESPATH });
  writeTree(build.dlDir, { "vendor.bin": "blob" });
  await build.fetch("file://vendor.bin").unpack(build.rootdir);
  expect(readTree(build.rootdir)).toEqual({ "vendor.bin": "blob" });
});

test("a wildcard is refused, with the way out", async () => {
  await expect(makeBuild({ FILESPATH }).fetch("file://dir/*").download()).rejects.toThrow("name the folder");
});

test("shared state comes from a mirror into DL_DIR, under the URL's path", async () => {
  const server = await startServer();
  const path = "ab/cd/sstate:zlib:1.3:abcd_populate.tar.zst.siginfo";
  server.serve(`/sstate/${path}`, "signature");
  const build = makeBuild({ PREMIRRORS: `file://.* ${server.url}/sstate/PATH;downloadfilename=PATH` });
  build.d.setVar("FILESPATH", build.dlDir);
  const fetcher = build.fetch(`file://${path};downloadfilename=${path}`);
  expect((await fetcher.checkstatus())[0].place).toBe("premirror");
  expect((await fetcher.download())[0]).toMatchObject({ place: "premirror", localpath: join(build.dlDir, path) });
  expect(readTree(build.dlDir)[path]).toBe("signature");
  await server.close();
  expect((await fetcher.download())[0].place).toBe("local");
});

test("getChecksumFileList gives each file, after those that would shadow it", () => {
  const d = new DataStore({ FILESPATH, SRC_URI: "https://example.org/a.zip file://a" });
  expect(getChecksumFileList(d)).toEqual([
    { path: join(files, "absent/a"), exists: false },
    { path: join(files, "first/a"), exists: true },
  ]);
  d.setVar("SRC_URI", "file://z");
  expect(() => getChecksumFileList(d)).toThrow(join(files, "second/z"));
});
