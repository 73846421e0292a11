import { createHash } from "node:crypto";
import { ChecksumError, FetchError, NoChecksumError } from "bb-fetch2";
import { makeBuild, makeTarball, sha256, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure, namesIn } from "@bb-fetch2/test-support/helpers";

const WRONG = "0".repeat(64);
const digest = (name, content) => createHash(name).update(content).digest("hex");
let server;
beforeEach(async () => (server = await startServer()));

describe.each(["md5", "sha1", "sha256", "sha384", "sha512"])("%s", (name) => {
  const right = digest(name, "one");
  const wrong = digest(name, "two");
  const ways = {
    "a URL parameter": (hex) => [`;${name}sum=${hex}`, {}],
    "a flag": (hex) => ["", { [`${name}sum`]: hex }],
    "a named flag": (hex) => [";name=lib", { [`lib.${name}sum`]: hex, [`${name}sum`]: "another URL's" }],
  };

  test.each(Object.keys(ways))("is checked when given as %s", async (way) => {
    const download = (hex) => {
      const [parameters, flags] = ways[way](hex);
      const build = makeBuild();
      for (const [flag, value] of Object.entries(flags)) build.d.setVarFlag("SRC_URI", flag, value);
      return build.fetch(server.serve("/a.txt", "one") + parameters).download();
    };
    expect((await download(right.toUpperCase()))[0].digests).toEqual({ sha256: sha256("one"), [name]: right });
    const error = await failure(download(wrong));
    expect(error).toBeInstanceOf(ChecksumError);
    expect(error.message).toContain(`${name} is ${right}, not ${wrong}`);
  });
});

test("a mismatch leaves nothing in DL_DIR, and gives the line to paste", async () => {
  const build = makeBuild();
  build.d.setVarFlag("SRC_URI", "sha256sum", WRONG);
  const error = await failure(build.fetch(server.serve("/a.txt", "one")).download());
  expect(error).toBeInstanceOf(FetchError);
  expect(error).toMatchObject({ name: "ChecksumError", code: "CHECKSUM_MISMATCH" });
  expect(error.hint).toContain(`SRC_URI[sha256sum] = "${sha256("one")}"`);
  expect(namesIn(build)).toEqual([]);
});

test("wrong and missing sums of all URLs come in one block, which mends the recipe", async () => {
  const urls = ["a", "b", "c"].map((name) => `${server.serve(`/${name}.txt`, name)};name=${name}`);
  const build = makeBuild({ BB_STRICT_CHECKSUM: "1" });
  build.d.setVarFlag("SRC_URI", "a.sha256sum", WRONG);
  build.d.setVarFlag("SRC_URI", "c.md5sum", "0".repeat(32));
  const error = await failure(build.fetch(...urls).download());
  expect(error.errors.map(({ name }) => name)).toEqual(["ChecksumError", "NoChecksumError", "ChecksumError"]);

  const lines = [...error.hint.matchAll(/^SRC_URI\[(.*)\] = "(.*)"$/gm)];
  expect(lines.map(([, flag]) => flag)).toEqual(["a.sha256sum", "b.sha256sum", "c.sha256sum", "c.md5sum"]);
  for (const [, flag, hex] of lines) build.d.setVarFlag("SRC_URI", flag, hex);
  const results = await build.fetch(...urls).download();
  expect(results.map(({ place }) => place)).toEqual(["upstream", "cache", "upstream"]);
});

test("URLs that would share one flag are told to take names", async () => {
  const urls = ["a", "b"].map((name) => server.serve(`/${name}.txt`, name));
  const error = await failure(
    makeBuild({ BB_STRICT_CHECKSUM: "1" })
      .fetch(...urls)
      .download(),
  );
  expect(error.hint).toContain(";name=");
});

test.each([
  [undefined, ["CHECKSUM_MISSING"]],
  ["0", ["CHECKSUM_MISSING"]],
  ["ignore", []],
])("with BB_STRICT_CHECKSUM=%s a missing sum is an event, and warns %j", async (strictness, warnings) => {
  const build = makeBuild(strictness ? { BB_STRICT_CHECKSUM: strictness } : {});
  await build.fetch(server.serve("/a.txt", "one")).download();
  expect(build.warnings()).toEqual(warnings);
  expect(build.events.find(({ type }) => type === "missing-checksum")).toMatchObject({
    digests: { sha256: sha256("one") },
    lines: [`SRC_URI[sha256sum] = "${sha256("one")}"`],
  });
});

test("BB_STRICT_CHECKSUM holds for a cached file too", async () => {
  const build = makeBuild();
  const url = server.serve("/a.txt", "one");
  await build.fetch(url).download();
  build.d.setVar("BB_STRICT_CHECKSUM", "1");
  await expect(build.fetch(url).download()).rejects.toThrow(NoChecksumError);
});

test("an HTML page is called that, and its hash is never offered", async () => {
  const page = "<!DOCTYPE html>\n<html><title>Sign in</title></html>";
  const url = server.serve("/a.tar.gz", page);
  for (const given of [url, `${url};sha256sum=${WRONG}`]) {
    const build = makeBuild({ BB_STRICT_CHECKSUM: "1" });
    const error = await failure(build.fetch(given).download());
    expect(error.code).toBe("HTML_PAGE");
    expect(error.message).not.toContain(sha256(page));
    expect(namesIn(build)).toEqual([]);
  }
});

test("an HTML file that is wanted is served", async () => {
  const page = "<html>A licence</html>";
  const [result] = await makeBuild()
    .fetch(`${server.serve("/licence", page)};sha256sum=${sha256(page)}`)
    .download();
  expect(result.place).toBe("upstream");
});

testWith("xz")("an archive without its ending warns about downloadfilename", async () => {
  const build = makeBuild({ BB_STRICT_CHECKSUM: "ignore" });
  const url = server.serve("/latest", makeTarball({ a: "1" }, { compression: "xz" }));
  await build.fetch(url, `${url};downloadfilename=a.tar.xz`).download();
  const warnings = build.events.filter(({ type }) => type === "warning");
  expect(warnings).toEqual([expect.objectContaining({ url, message: expect.stringContaining("=latest.tar.xz") })]);
});

test("a file:// source is held to a sum in its URL, but not to the recipe's flags", async () => {
  const build = makeBuild({ FILESPATH: writeTree(tempDir(), { "a.txt": "one" }), BB_STRICT_CHECKSUM: "1" });
  build.d.setVarFlag("SRC_URI", "sha256sum", WRONG);
  expect((await build.fetch("file://a.txt").download())[0].place).toBe("local");
  await expect(build.fetch(`file://a.txt;sha256sum=${WRONG}`).download()).rejects.toThrow(ChecksumError);
});
