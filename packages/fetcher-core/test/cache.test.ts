import { existsSync, readFileSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ChecksumError } from "bb-fetch2";
import { makeBuild, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, namesIn, pinned } from "@bb-fetch2/test-support/helpers";

let server, build;
beforeEach(async () => {
  server = await startServer();
  build = makeBuild();
});
const inCache = (name) => readFileSync(join(build.dlDir, name), "utf8");
const placeOf = async (url) => (await build.fetch(url).download())[0].place;

test("a download leaves its file and stamp, and the next run needs no server", async () => {
  const url = pinned(server, "/a.txt", "one");
  const localpath = join(build.dlDir, "a.txt");
  const digests = { sha256: sha256("one") };
  expect(await build.fetch(url).download()).toEqual([{ url, localpath, place: "upstream", from: url, digests }]);
  expect(namesIn(build)).toEqual(["a.txt", "a.txt.done"]);
  await server.close();
  expect(await build.fetch(url).download()).toEqual([{ url, localpath, place: "cache", digests }]);
});

test("a hand-copied file is verified, stamped and used offline", async () => {
  writeTree(build.dlDir, { "a.txt": "one", "b.txt": "not two" });
  build.d.setVar("BB_NO_NETWORK", "1");
  expect(await placeOf(pinned(server, "/a.txt", "one"))).toBe("cache");
  const error = await failure(placeOf(pinned(server, "/b.txt", "two")));
  expect(error.attempts.map(({ place, code }) => [place, code])).toEqual([
    ["cache", "CHECKSUM_MISMATCH"],
    ["upstream", "NETWORK_DISABLED"],
  ]);
  expect(namesIn(build)).toEqual(["a.txt", "a.txt.done", "b.txt"]);
});

test.each([
  ["cut short", (good) => good.subarray(0, 20)],
  ["empty", () => ""],
  ["text", () => "done\n"],
  ["a pickle that would run code", () => Buffer.from("cos\nsystem\n(S'true'\ntR.")],
])("a stamp that is %s is rebuilt without a download", async (_, damage) => {
  const url = pinned(server, "/a.txt", "one");
  await placeOf(url);
  const stamp = join(build.dlDir, "a.txt.done");
  const good = readFileSync(stamp);
  writeFileSync(stamp, damage(good));
  expect(await placeOf(url)).toBe("cache");
  expect(readFileSync(stamp)).toEqual(good);
});

test("a file that changed after its stamp is not believed", async () => {
  const url = pinned(server, "/a.txt", "one");
  await placeOf(url);
  writeFileSync(join(build.dlDir, "a.txt"), "bad");
  await expect(build.fetch(url).unpack(build.rootdir)).rejects.toMatchObject({ code: "NOT_DOWNLOADED" });
  expect(await placeOf(url)).toBe("upstream");
  expect(inCache("a.txt")).toBe("one");
});

test("a stamp without its file, an empty file and a dangling link are no cache hits", async () => {
  const urls = ["a", "b", "c"].map((name) => pinned(server, `/${name}`, name));
  writeTree(build.dlDir, { "a.done": "", b: "", "b.done": "", c: { symlink: "/nowhere/c" }, "c.done": "" });
  expect((await build.fetch(...urls).download()).map(({ place }) => place)).toEqual(Array(3).fill("upstream"));
  expect(["a", "b", "c"].map(inCache)).toEqual(["a", "b", "c"]);
});

test("a use refreshes the stamp", async () => {
  const url = pinned(server, "/a.txt", "one");
  await placeOf(url);
  utimesSync(join(build.dlDir, "a.txt"), 1000, 1000);
  utimesSync(join(build.dlDir, "a.txt.done"), 2000, 2000);
  await placeOf(url);
  expect(statSync(join(build.dlDir, "a.txt.done")).mtime.getFullYear()).toBeGreaterThan(2020);
});

test("a wrong pin never removes a good file", async () => {
  const url = pinned(server, "/a.txt", "one");
  await placeOf(url);
  const before = readTree(build.dlDir, { ignore: [".bb-fetch2"] });
  await expect(placeOf(`${server.url}/a.txt;sha256sum=${sha256("typo")}`)).rejects.toThrow(ChecksumError);
  expect(readTree(build.dlDir, { ignore: [".bb-fetch2"] })).toEqual(before);
  expect(await placeOf(url)).toBe("cache");
});

describe("two URLs with one basename", () => {
  test("are both served, and both kept, where each recipe pins its own", async () => {
    const [first, second] = [pinned(server, "/x/v1.txt", "x"), pinned(server, "/y/v1.txt", "y")];
    await placeOf(first);
    await placeOf(second);
    await server.close();
    for (const [url, content] of [
      [first, "x"],
      [second, "y"],
    ]) {
      await build.fetch(url).unpack(build.rootdir);
      expect(readTree(build.rootdir)).toEqual({ "v1.txt": content });
    }
    expect(await placeOf(first)).toBe("cache");
    expect(inCache("v1.txt")).toBe("x");
  });

  test.each([
    ["pinned, in one call", pinned, (urls) => build.fetch(...urls).download()],
    ["unpinned, in one call", (at, ...route) => at.serve(...route), (urls) => build.fetch(...urls).download()],
    ["unpinned, in two", (at, ...route) => at.serve(...route), ([a, b]) => placeOf(a).then(() => placeOf(b))],
  ])("are both named, with downloadfilename, where they are %s", async (_, serve, download) => {
    const error = await failure(download([serve(server, "/x/v1.txt", "x"), serve(server, "/y/v1.txt", "y")]));
    expect(error.code).toBe("NAME_CLASH");
    for (const text of ["/x/v1.txt", "/y/v1.txt", "downloadfilename"]) expect(error.message).toContain(text);
  });

  test("are no clash where they give the same bytes", async () => {
    const urls = [server.serve("/x/v1.txt", "same"), server.serve("/y/v1.txt", "same")];
    await build.fetch(...urls).download();
    await server.close();
    expect((await build.fetch(...urls).download()).map(({ place }) => place)).toEqual(["cache", "cache"]);
  });
});

test("one URL given many times is one transfer", async () => {
  const url = pinned(server, "/a.txt", "one");
  await Promise.all([build.fetch(url, url, `${url};subdir=x`).download(), build.fetch(url).download()]);
  expect(server.requests).toHaveLength(1);
});

test("clean removes a source and its stamp, and never a mirror's file behind a link", async () => {
  const mirror = writeTree(tempDir(), { "b.txt": "two" });
  const [a, b, c] = [pinned(server, "/a.txt", "one"), pinned(server, "/b.txt", "two"), pinned(server, "/c.txt", "3")];
  symlinkSync(join(mirror, "b.txt"), join(build.dlDir, "b.txt"));
  await build.fetch(a, b, c).download();
  await build.fetch(a, b, c, `file://${mirror}/b.txt`).clean([a, b, `file://${mirror}/b.txt`]);
  expect(namesIn(build)).toEqual(["c.txt", "c.txt.done"]);
  expect(readTree(mirror)).toEqual({ "b.txt": "two" });
});

test("localpath, localpaths and plan write nothing", async () => {
  const dlDir = join(tempDir(), "downloads");
  const fetcher = makeBuild({ DL_DIR: dlDir, PV: "2" }).fetch("https://example.org/a-${PV}.zip", "ftp://example.org/b");
  expect(await fetcher.localpaths()).toEqual([join(dlDir, "a-2.zip"), join(dlDir, "b")]);
  expect(await fetcher.localpath("https://example.org/c;downloadfilename=d/e")).toBe(join(dlDir, "d/e"));
  expect(await fetcher.plan()).toHaveLength(2);
  expect(existsSync(dlDir)).toBe(false);
});

test("localpath= moves a download within DL_DIR, and only reads outside it", async () => {
  const url = pinned(server, "/a.txt", "one");
  await placeOf(`${url};localpath=${build.dlDir}/kept/here`);
  expect(inCache("kept/here")).toBe("one");
  const outside = writeTree(tempDir(), { present: "one" });
  expect(await placeOf(`${url};localpath=${outside}/present`)).toBe("local");
  await expect(placeOf(`${url};localpath=${outside}/absent`)).rejects.toThrow("inside DL_DIR");
  await build.fetch(`${url};localpath=${outside}/present`).clean();
  expect(readTree(outside)).toEqual({ present: "one" });
});
