import { randomBytes } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { gzipSync } from "node:zlib";
import { defineFetcher } from "bb-fetch2";
import { freePort, makeBuild, sha256, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { daemon, failure, namesIn, pinned, until } from "@bb-fetch2/test-support/helpers";
import { listen } from "./support/relay";
import { startFtpServer } from "@bb-fetch2/test-support/servers/vsftpd";

const big = randomBytes(300_000);
let server;
beforeEach(async () => (server = await startServer()));

const statuses = () => server.requests.map(({ status }) => status);
/** Jest takes seconds to compare large buffers, so their hashes are compared. */
const hashOf = async (build, url) => sha256(readFileSync((await build.fetch(url).download())[0].localpath));

describe("URLs", () => {
  test("a CGI URL's query is sent byte for byte", async () => {
    const target = "/repo/tarball?name=p-1.29.tgz&uuid=version-1.29&x=a%2Fb+c'd";
    const build = makeBuild();
    await build.fetch(`${pinned(server, target, "content")};downloadfilename=p-1.29.tgz`).download();
    expect(server.requests.map(({ path }) => path)).toEqual([target]);
    expect(namesIn(build)).toEqual(["p-1.29.tgz", "p-1.29.tgz.done"]);
  });

  test.each([
    ["/a%20b%2B.txt", "a b+.txt"],
    ["/x/a@1.txt?v=2", "a@1.txt"],
    ["/folder/", "HOST.folder."],
  ])("%s lands as %s", async (path, name) => {
    const [{ localpath }] = await makeBuild()
      .fetch(pinned(server, path, "content"))
      .download();
    expect(localpath.replace(/.*\//, "")).toBe(name.replace("HOST", `127.0.0.1:${server.port}`));
  });

  test("protocol=git shows the right form", async () => {
    const error = await failure(makeBuild().fetch("https://example.org/lib.git;protocol=git;branch=main").download());
    expect(error.hint).toContain("git://example.org/lib.git;protocol=https;branch=main");
  });

  test("the client says what it is, and the file gets the server's time", async () => {
    const [{ localpath }] = await makeBuild()
      .fetch(pinned(server, "/a", "a"))
      .download();
    expect(server.requests[0].headers["user-agent"]).toMatch(/^bb-fetch2\/\d/);
    expect(statSync(localpath).mtime.getFullYear()).toBe(2020);
  });
});

describe("redirects", () => {
  test.each([301, 302, 303, 307, 308])("%i is followed, and the name stays that of the URL", async (status) => {
    server.serve("/new/%C3%A4;v=1", "content");
    server.script("/old", { status, headers: { location: Buffer.from("new/ä;v=1").toString("latin1") } });
    const build = makeBuild();
    expect(await build.unpacked(`${server.url}/old`)).toEqual({ old: "content" });
  });

  testWith("vsftpd")("one to FTP is followed, and one to a file is not", async () => {
    const ftp = await startFtpServer(writeTree(tempDir(), { a: "by ftp" }));
    server.script("/a", { status: 302, headers: { location: `ftp://${ftp.address}/a` } });
    server.script("/b", { status: 302, headers: { location: `file://localhost${__filename}` } });
    expect(await makeBuild().unpacked(`${server.url}/a`)).toEqual({ a: "by ftp" });
    expect(await failure(makeBuild().fetch(`${server.url}/b`).download())).toMatchObject({ code: "BAD_REPLY" });
  });

  test("a loop ends at the limit", async () => {
    server.serve("/a", (_, response) => response.writeHead(302, { location: "/a" }).end());
    const error = await failure(
      makeBuild({}, { limits: { redirects: 3 } })
        .fetch(`${server.url}/a`)
        .download(),
    );
    expect([error.code, server.requests.length]).toEqual(["LIMIT_EXCEEDED", 4]);
  });

  test("BB_ALLOWED_NETWORKS is asked again", async () => {
    const other = await startServer({ "/a": "a" });
    server.script("/a", { status: 302, headers: { location: `http://localhost:${other.port}/a` } });
    const error = await failure(makeBuild({ BB_ALLOWED_NETWORKS: "127.0.0.1" }).fetch(`${server.url}/a`).download());
    expect([error.name, other.requests]).toEqual(["UntrustedUrl", []]);
  });

  test("a dead target does not count against the host that redirected", async () => {
    const location = `http://127.0.0.1:${await freePort()}/a`;
    server.serve("/a", (_, response) => response.writeHead(302, { location }).end());
    const build = makeBuild({}, { concurrency: 1 });
    const error = await failure(build.fetch(`${server.url}/a`, pinned(server, "/b", "b")).download());
    expect([error.code, namesIn(build)]).toEqual(["REDIRECT_FAILED", ["b", "b.done"]]);
  });
});

describe("bad links", () => {
  test.each([
    [{ status: 503 }],
    [{ status: 429 }],
    [{ reset: true }],
    [{ stall: true }],
    [{ cutAfter: 1000, headers: { "content-length": undefined } }],
  ])("%j is retried", async (fault) => {
    server.script("/big", fault);
    expect(await hashOf(makeBuild({}, { idleTimeoutMs: 1500 }), pinned(server, "/big", big))).toBe(sha256(big));
    expect(server.requests).toHaveLength(2);
  });

  test("retries are bounded, and a 404 gets none", async () => {
    server.script("/a", ...Array(9).fill({ status: 500 }));
    const error = await failure(makeBuild({}, { retries: 2 }).fetch(`${server.url}/a`, `${server.url}/b`).download());
    expect(statuses().sort()).toEqual([404, 500, 500, 500]);
    expect(error.errors.map(({ code }) => code)).toEqual(["SERVER_ERROR", "NOT_FOUND"]);
  });

  test("Retry-After sets the wait, and a long one ends the try", async () => {
    server.script(
      "/a",
      { status: 429, headers: { "retry-after": "1" } },
      { status: 503, headers: { "retry-after": "3600" } },
    );
    const build = makeBuild();
    await failure(build.fetch(pinned(server, "/a", "a")).download());
    expect(build.events.filter(({ type }) => type === "retry").map(({ delayMs }) => delayMs >= 1000)).toEqual([true]);
  });

  test.each([[{ cutAfter: 100_000 }], [{ stallAfter: 100_000 }]])("%j is resumed", async (fault) => {
    server.script("/big", fault);
    expect(await hashOf(makeBuild({}, { idleTimeoutMs: 1500 }), pinned(server, "/big", big))).toBe(sha256(big));
    expect(statuses()).toEqual([200, 206]);
  });

  async function leftPartial(url) {
    server.script("/big", { cutAfter: 100_000 });
    const build = makeBuild({}, { retries: 0 });
    await failure(build.fetch(url).download());
    return build;
  }

  test("the next run resumes", async () => {
    const url = server.serve("/big", big);
    expect(await hashOf(await leftPartial(url), url)).toBe(sha256(big));
    expect(server.requests[1]).toMatchObject({
      status: 206,
      headers: { range: expect.stringMatching(/^bytes=[1-9]/) },
    });
  });

  test.each([
    ["repeats no Last-Modified", { etag: undefined }, { etag: undefined, "last-modified": undefined }],
    ["has an ETag where the 200 had a date alone", { etag: undefined }, { "last-modified": undefined }],
    ["repeats no ETag", {}, { etag: undefined }],
    ["writes its range as bytes=", {}, { "content-range": "bytes=100000-299999/300000" }],
  ])("a 206 that %s is the rest of the file", async (_, first, second) => {
    server.script("/big", { cutAfter: 100_000, headers: first }, { headers: second });
    expect(await hashOf(makeBuild(), server.serve("/big", big))).toBe(sha256(big));
    expect(statuses()).toEqual([200, 206]);
  });

  test("a 206 with another Last-Modified is not", async () => {
    const other = { etag: undefined, "last-modified": new Date(0).toUTCString() };
    server.script("/big", { cutAfter: 100_000, headers: { etag: undefined } }, { headers: other, corrupt: true });
    expect(await hashOf(makeBuild(), server.serve("/big", big))).toBe(sha256(big));
    expect(statuses()).toEqual([200, 206, 200]);
  });

  test("a file that has changed since is fetched whole", async () => {
    const url = server.serve("/big", big);
    const build = await leftPartial(url);
    const changed = randomBytes(300_000);
    server.serve("/big", changed);
    expect(await hashOf(build, url)).toBe(sha256(changed));
  });

  test.each([
    [{ ignoreRange: true }],
    [{ status: 416 }],
    [{ headers: { "content-range": "bytes 5-299999/300000" } }],
    [{ headers: { etag: '"other"' }, corrupt: true }],
    [{ status: 206, body: "x" }],
  ])("%j in answer to a range starts again", async (fault) => {
    const url = server.serve("/big", big);
    const build = await leftPartial(url);
    server.script("/big", fault);
    expect(await hashOf(build, url)).toBe(sha256(big));
  });

  test("a trickle that takes longer than the idle timeout finishes", async () => {
    server.script("/a", { trickle: { bytes: 1, everyMs: 100 } });
    const content = "x".repeat(25);
    expect(await hashOf(makeBuild({}, { idleTimeoutMs: 1500, retries: 0 }), pinned(server, "/a", content))).toBe(
      sha256(content),
    );
  });

  test("bytes are stored as sent, whatever Content-Encoding says", async () => {
    const bytes = gzipSync("content");
    server.script("/a.gz", { headers: { "content-encoding": "gzip" } });
    expect(await hashOf(makeBuild(), pinned(server, "/a.gz", bytes))).toBe(sha256(bytes));
    expect(server.requests[0].headers["accept-encoding"]).toBe("identity");
  });

  test("a chunked reply whose ending comes byte by byte is whole", async () => {
    const raw = createServer({ noDelay: true }, async (socket) => {
      socket.resume().write("HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n");
      for (const byte of "0\r\n\r\n") await new Promise((done) => setTimeout(() => socket.write(byte, done), 10));
      socket.end();
    });
    const port = await freePort();
    raw.listen(port, "127.0.0.1").unref();
    expect(await makeBuild({}, { retries: 0 }).unpacked(`http://127.0.0.1:${port}/a`)).toEqual({ a: "ok" });
    raw.close();
  });

  test("connections are kept, and capped for each host", async () => {
    const slow = await startServer({}, { latencyMs: 20 });
    const urls = Array.from({ length: 30 }, (_, n) => pinned(slow, `/${n}`, `${n}`));
    await makeBuild({}, { connectionsPerHost: 3 })
      .fetch(...urls)
      .download();
    expect(slow.peakConcurrency).toBe(3);
    expect(slow.connections).toBeLessThan(10);
  });

  test.each([
    ["404 Not Found", "0123456789"],
    ["404 Not Found", ""],
    ["302 Found\r\nLocation: /file", "0123456789"],
    ["302 Found\r\nLocation: /file", ""],
  ])("the cap holds after a %j whose body is %j so far", async (status, body) => {
    const open = new Set();
    let peak = 0;
    const raw = createServer((socket) => {
      socket.on("end", () => open.delete(socket)).on("error", () => open.delete(socket));
      open.add(socket);
      socket.on("data", (request) => {
        const isFile = request.includes("/file");
        // By the next turn, the close of an earlier connection has been seen.
        setImmediate(() => {
          peak = Math.max(peak, open.size);
          socket.write(
            `HTTP/1.1 ${isFile ? "200 OK" : status}\r\nContent-Length: 10\r\n\r\n${isFile ? "0123456789" : body}`,
          );
        });
      });
    });
    const port = await listen(raw);
    const urls = [1, 2, 3, 4].map((n) => `http://127.0.0.1:${port}/${n}`);
    const fetcher = makeBuild({}, { connectionsPerHost: 1 }).fetch(...urls);
    const outcomes = await fetcher.download().catch((error) => error.errors);
    expect([outcomes.length, peak]).toEqual([4, 1]);
  });

  test("a download works under jest's legacy fake timers", async () => {
    jest.useFakeTimers({ legacyFakeTimers: true });
    const tree = await makeBuild().unpacked(server.serve("/a", "a")).finally(jest.useRealTimers);
    expect(tree).toEqual({ a: "a" });
  });

  test("a connection passes to the next source while the last file is verified", async () => {
    const late = () => until(() => server.requests.length === 2).then(() => "aa");
    const fetcher = defineFetcher({
      schemes: ["http"],
      parameters: { latesum: { description: "A digest that takes until both files have been asked for." } },
      describe: ({ path }) => ({ kind: "file", localfile: path.slice(1), extraDigests: { late } }),
      download: (source, context) => context.http.download(source),
    });
    const urls = ["/a", "/b"].map((path) => `${server.serve(path, path)};latesum=aa`);
    const results = await makeBuild({}, { connectionsPerHost: 1, fetchers: [fetcher] })
      .fetch(...urls)
      .download();
    expect(results.map(({ digests }) => digests.late)).toEqual(["aa", "aa"]);
    expect(server.peakConcurrency).toBe(1);
  });
});

describe("checkstatus", () => {
  test.each([403, 405, 501])("falls back to GET where HEAD gets %i", async (status) => {
    server.script("/a", { status });
    await makeBuild().fetch(server.serve("/a", "a")).checkstatus();
    expect(server.requests.map(({ method }) => method)).toEqual(["HEAD", "GET"]);
  });

  test("follows a redirect with HEAD, and fails on a 404", async () => {
    server.script("/a", { status: 308, headers: { location: "/gone" } });
    expect(await failure(makeBuild().fetch(`${server.url}/a`).checkstatus())).toMatchObject({ code: "NOT_FOUND" });
    expect(server.requests.map(({ method, path }) => `${method} ${path}`)).toEqual(["HEAD /a", "HEAD /gone"]);
  });
});

testWith("wget")("FETCHCMD_wget runs in place of the built-in client", async () => {
  const guarded = await startServer({ "/a": "content" }, { auth: { user: "me", password: "p@ss word" } });
  const build = makeBuild({ FETCHCMD_wget: "wget --tries=1 --header='X-Own: yes'" });
  const login = `http://me:p%40ss%20word@127.0.0.1:${guarded.port}`;
  expect(await build.unpacked(`${login}/a;sha256sum=${sha256("content")}`)).toEqual({ a: "content" });
  expect(guarded.requests[0].headers).toMatchObject({ "x-own": "yes", "user-agent": expect.stringMatching(/^Wget/) });
  const { message } = await failure(build.fetch(`${login}/missing`).download());
  expect(message).toContain("404");
  expect(message).not.toMatch(/p(@|%40)ss/);
});

testWith("nginx")("nginx serves a download, a status check and a listing", async () => {
  const root = writeTree(tempDir(), {
    "www/p-1.0.tar.gz": "one",
    "www/p-1.10.tar.gz": "ten",
    "www/p-1.9.tar.gz": "nine",
  });
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${root};`)
    .join("");
  const nginx = await daemon("nginx", (port) => {
    const site = `server { listen 127.0.0.1:${port}; root ${root}/www; autoindex on; gzip on; gzip_types *; }`;
    writeTree(root, {
      conf: `daemon off; master_process off; pid ${root}/pid; events {} http { access_log off; ${temporary} ${site} }`,
    });
    return ["-e", "stderr", "-c", `${root}/conf`];
  });
  const url = `http://127.0.0.1:${nginx.port}/p-1.0.tar.gz;unpack=0`;
  const build = makeBuild();
  await build.fetch(url).checkstatus();
  expect(await build.unpacked(url)).toEqual({ "p-1.0.tar.gz": "one" });
  expect(await build.fetch().latestVersionstring(url)).toEqual({ version: "1.10" });
});
