import { lstatSync } from "node:fs";
import { DataStore, FetchError, MalformedUrl, NetworkAccess, trustedNetwork, UntrustedUrl } from "bb-fetch2";
import { freePort, makeBuild, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, namesIn } from "@bb-fetch2/test-support/helpers";

let server, url;
beforeEach(async () => {
  server = await startServer();
  url = `${server.url}/up/a.txt;sha256sum=${sha256("one")}`;
});
const rules = (...folders) => folders.map((folder) => `http://.*/up/.* ${server.url}/${folder}/`).join(" \\n ");
const asked = () => server.requests.map(({ path }) => path.split("/")[1]);
const withMirrors = (vars = {}) => makeBuild({ PREMIRRORS: rules("p1", "p2"), MIRRORS: rules("m1", "m2"), ...vars });

test.each([
  ["p1", "premirror", ["p1"]],
  ["p2", "premirror", ["p1", "p2"]],
  ["up", "upstream", ["p1", "p2", "up"]],
  ["m2", "mirror", ["p1", "p2", "up", "m1", "m2"]],
])("a file that only %s has is served by the %s, after %j", async (folder, place, order) => {
  const from = server.serve(`/${folder}/a.txt`, "one");
  const [result] = await withMirrors().fetch(url).download();
  expect(result).toMatchObject({ place, from: expect.stringContaining(from) });
  expect(asked()).toEqual(order);
  expect(await withMirrors().fetch(url).checkstatus()).toEqual([{ url, place, from: result.from }]);
});

test("a place with wrong bytes is passed over, with a warning", async () => {
  server.serve("/p1/a.txt", "stale");
  server.serve("/up/a.txt", "changed");
  server.serve("/m1/a.txt", "one");
  const build = withMirrors();
  expect((await build.fetch(url).download())[0].place).toBe("mirror");
  expect(build.warnings()).toEqual(["CHECKSUM_MISMATCH", "CHECKSUM_MISMATCH"]);
});

test("when all fail, each place has its own reason, and no secret shows", async () => {
  const closed = `http://user:s3cret@127.0.0.1:${await freePort()}/`;
  server.script("/p2/a.txt", { status: 403 });
  server.serve("/m1/a.txt", "stale");
  const build = withMirrors({ MIRRORS: `${rules("m1")} http://.*/up/.* ${closed}` });
  const error = await failure(build.fetch(url).download());
  expect(error).toBeInstanceOf(FetchError);
  expect(error.attempts.map(({ place, reason }) => [place, reason])).toEqual([
    ["premirror", expect.stringContaining("404")],
    ["premirror", expect.stringContaining("403")],
    ["upstream", expect.stringContaining("404")],
    ["mirror", expect.stringContaining(sha256("stale"))],
    ["mirror", expect.stringMatching(/refused/i)],
  ]);
  for (const attempt of error.attempts) expect(error.message).toContain(`${attempt.url}: ${attempt.reason}`);
  expect(JSON.stringify([error, error.message, error.stack, build.events])).not.toContain("s3cret");
});

test("a source that fails stops no other", async () => {
  const build = makeBuild();
  await failure(build.fetch(url, server.serve("/b.txt", "two")).download());
  expect(namesIn(build)).toEqual(["b.txt", "b.txt.done"]);
});

test("a file:// mirror's file is linked, as BitBake does, and a wrong one is left alone", async () => {
  const mirrors = writeTree(tempDir(), { "bad/a.txt": "stale", "good/a.txt": "one" });
  const PREMIRRORS = `http://.*/.* file://${mirrors}/bad/ http://.*/.* file://${mirrors}/good/`;
  const build = makeBuild({ PREMIRRORS, BB_NO_NETWORK: "1" });
  const [{ localpath }] = await build.fetch(url).download();
  expect(lstatSync(localpath).isSymbolicLink()).toBe(true);
  await build.fetch(url).unpack(build.rootdir);
  expect(readTree(build.rootdir)).toEqual({ "a.txt": "one" });
  expect(readTree(mirrors)).toEqual({ "bad/a.txt": "stale", "good/a.txt": "one" });
});

test("a bad rule is an error that quotes it, before anything is fetched", async () => {
  const error = await failure(makeBuild({ MIRRORS: "http://(.*/.* http://example.org/" }).fetch(url).download());
  expect(error).toBeInstanceOf(MalformedUrl);
  expect(error.message).toContain("http://(.*/.*");
  expect(asked()).toEqual([]);
});

test("rules that breed candidates without end are refused", async () => {
  const MIRRORS = [..."abcdefghijkl"].map((name) => `http://.*/(.*) http://example.org/${name}/\\1`).join(" ");
  await expect(makeBuild({ MIRRORS }).fetch(url).plan()).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

describe("the network policy", () => {
  beforeEach(() => ["up", "m1"].forEach((folder) => server.serve(`/${folder}/a.txt`, "one")));

  test("BB_NO_NETWORK contacts nothing", async () => {
    const fetcher = withMirrors({ BB_NO_NETWORK: "1" }).fetch(url);
    await expect(fetcher.download()).rejects.toThrow(NetworkAccess);
    await expect(fetcher.checkstatus()).rejects.toThrow(NetworkAccess);
    expect(server.connections).toBe(0);
  });

  test("BB_FETCH_PREMIRRORONLY contacts premirrors alone", async () => {
    const fetcher = withMirrors({ BB_FETCH_PREMIRRORONLY: "1" }).fetch(url);
    await expect(fetcher.download()).rejects.toThrow(NetworkAccess);
    expect(asked()).toEqual(["p1", "p2"]);
    server.serve("/p2/a.txt", "one");
    expect((await fetcher.download())[0].place).toBe("premirror");
  });

  test("BB_ALLOWED_NETWORKS holds for upstream and for mirrors", async () => {
    const build = withMirrors({ BB_ALLOWED_NETWORKS: "localhost" });
    await expect(build.fetch(url).download()).rejects.toThrow(UntrustedUrl);
    expect(server.connections).toBe(0);
    build.d.setVar("MIRRORS", `http://.*/up/.* http://localhost:${server.port}/m1/`);
    expect((await build.fetch(url).download())[0].place).toBe("mirror");
    expect(asked()).toEqual(["m1"]);
  });

  test("a value that is neither true nor false is an error, not a guess", async () => {
    await expect(makeBuild({ BB_NO_NETWORK: "off-ish" }).fetch(url).download()).rejects.toThrow("BB_NO_NETWORK");
  });

  test.each([
    ["", "https://example.org/a", true],
    ["example.org", "git://user@EXAMPLE.org:22/a;branch=x", true],
    ["example.org", "https://git.example.org/a", false],
    ["*.example.org", "https://a.b.example.org/a", true],
    ["*.example.org", "https://example.org/a", true],
    ["*.example.org", "https://notexample.org/a", false],
    ["example.org", "https://example.org@example.com/a", false],
    ["example.org", "file://a.patch", true],
  ])("with %j allowed, trustedNetwork(%s) is %s", (allowed, address, trusted) => {
    expect(trustedNetwork(new DataStore({ BB_ALLOWED_NETWORKS: allowed }), address)).toBe(trusted);
  });

  test("the flag for a recipe's name takes the list's place", () => {
    const d = new DataStore({ BB_ALLOWED_NETWORKS: "example.com", PN: "hello" });
    d.setVarFlag("BB_ALLOWED_NETWORKS", "hello", "example.org");
    expect(["org", "com"].map((top) => trustedNetwork(d, `https://example.${top}/a`))).toEqual([true, false]);
  });
});
