import { cleanup, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import http from "node:http";
import https from "node:https";

const DIGITS = "0123456789";

function get(url, options = {}) {
  return new Promise((resolve) => {
    const seen = { body: "" };
    const request = (url.startsWith("https") ? https : http).get(url, { agent: false, ...options }, (response) => {
      Object.assign(seen, { status: response.statusCode, headers: response.headers });
      response.setEncoding("latin1").on("data", (text) => (seen.body += text));
      response.on("error", (error) => (seen.error ??= error.code));
    });
    request.on("error", (error) => (seen.error ??= error.code));
    request.on("timeout", () => ((seen.error = "timeout"), request.destroy()));
    request.on("close", () => setImmediate(resolve, seen));
  });
}

test("serves bodies and handlers, and logs requests", async () => {
  const server = await startServer({ "/a b": DIGITS, "/raw": (_, response) => response.writeHead(201).end("raw") });
  expect(await get(`${server.url}/a%20b?x=1`)).toMatchObject({ body: DIGITS });
  expect(await get(`${server.url}/a%20b`, { method: "HEAD" })).toMatchObject({ headers: { "content-length": "10" } });
  expect(await get(`${server.url}/raw`)).toMatchObject({ body: "raw" });
  expect(await get(server.serve("/made", () => "made"))).toMatchObject({ body: "made" });
  await get(`${server.url}/none`);
  expect(server.requests.map(({ method, path, status }) => `${method} ${path} ${status}`)).toEqual([
    "GET /a%20b?x=1 200",
    "HEAD /a%20b 200",
    "GET /raw 201",
    "GET /made 200",
    "GET /none 404",
  ]);
  await cleanup();
  expect(await get(server.url)).toMatchObject({ error: "ECONNREFUSED" });
});

test("handles ranges and validators", async () => {
  const server = await startServer();
  const url = server.serve("/a", DIGITS);
  const { etag, "last-modified": modified } = (await get(url)).headers;
  const ask = (headers) => get(url, { headers }).then(({ status, body }) => `${status} ${body}`);
  expect(await ask({ range: "bytes=7-", "if-range": etag })).toBe("206 789");
  expect(await ask({ range: "bytes=1-2", "if-range": modified })).toBe("206 12");
  expect(await ask({ range: "bytes=-2" })).toBe("206 89");
  expect(await ask({ range: "bytes=10-" })).toBe("416 ");
  expect(await ask({ "if-none-match": etag })).toBe("304 ");
  server.serve("/a", "changed");
  for (const old of [etag, modified]) expect(await ask({ range: "bytes=1-", "if-range": old })).toBe("200 changed");
});

test("serves a folder with listings", async () => {
  const url = (await startServer()).serveFolder("/pub/", writeTree(tempDir(), { "v1/a b.txt": DIGITS }));
  expect(await get(`${url}/v1`)).toMatchObject({ status: 301, headers: { location: "/pub/v1/" } });
  expect((await get(`${url}/v1/`)).body).toContain('<a href="a%20b.txt">a b.txt</a>');
  expect(await get(`${url}/v1/a%20b.txt`, { headers: { range: "bytes=8-" } })).toMatchObject({ body: "89" });
  expect(await get(`${url}/v1/..%2fv1/`)).toMatchObject({ status: 404 });
});

test.each([
  [
    { status: 429, headers: { "retry-after": "1" } },
    { status: 429, headers: { "retry-after": "1" } },
  ],
  [{ body: "<html>" }, { status: 200, body: "<html>" }],
  [{ headers: { "content-length": undefined } }, { headers: { "transfer-encoding": "chunked" } }],
  [{ cutAfter: 3 }, { body: "234", error: "ECONNRESET" }],
  [{ cutAfter: 0 }, { status: 206, body: "", error: "ECONNRESET" }],
  [{ stallAfter: 3 }, { body: "234", error: "timeout" }],
  [{ stall: true }, { body: "", error: "timeout" }],
  [{ corrupt: 1 }, { body: "2\xcc456789" }],
  [{ trickle: { bytes: 3, everyMs: 2 }, corrupt: 4 }, { body: "2345\xc9789" }],
  [{ reset: true }, { body: "", error: "ECONNRESET" }],
  [{ ignoreRange: true }, { status: 200, body: DIGITS }],
])("the fault %j hits one request", async (fault, expected) => {
  const server = await startServer({ "/a": DIGITS });
  server.script("/a", fault);
  const timeout = expected.error === "timeout" ? 700 : undefined;
  expect(await get(`${server.url}/a`, { timeout, headers: { range: "bytes=2-" } })).toMatchObject(expected);
  expect(await get(`${server.url}/a`)).toMatchObject({ status: 200, body: DIGITS });
});

test("asks for credentials, takes faults from a hook, and counts", async () => {
  const chooseFault = ({ path }) => (path === "/bad" ? { status: 503 } : undefined);
  const server = await startServer({ "/a": "a" }, { auth: { user: "u", password: "p" }, latencyMs: 500, chooseFault });
  const asked = [get(`${server.url}/a`), get(`${server.url}/a`, { auth: "u:p" }), get(`${server.url}/bad`)];
  expect((await Promise.all(asked)).map(({ status }) => status)).toEqual([401, 200, 503]);
  expect(server).toMatchObject({ connections: 3, peakConcurrency: 3 });
});

testWith("openssl")("serves HTTPS to a client that trusts its certificate", async () => {
  const { url, ca, script } = await startServer({ "/a": "a" }, { tls: true });
  script("/a", { reset: true });
  expect(await get(`${url}/a`)).toMatchObject({ error: "DEPTH_ZERO_SELF_SIGNED_CERT" });
  expect(await get(`${url}/a`, { ca })).toMatchObject({ error: "ECONNRESET" });
  expect(await get(`${url}/a`, { ca })).toMatchObject({ body: "a" });
});
