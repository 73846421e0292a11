import { createReadStream } from "node:fs";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { defineFetcher } from "bb-fetch2";
import { fetcherChecks, makeBuild, sha256, startServer, testWith } from "bb-fetch2/testing";
import { failure, until } from "@bb-fetch2/test-support/helpers";
import { userWith } from "./support/wget";

const CONTENT = "0123456789".repeat(1000);
let server;
beforeEach(async () => (server = await startServer({ "/a": CONTENT })));

const plugIn = (download) =>
  defineFetcher({
    schemes: ["own"],
    parameters: {},
    describe: () => ({ kind: "file", localfile: "a" }),
    download: ({ url }, context) => download(context, `http://${url.host}${url.path}`),
  });
const ownUrl = (login = "") => `own://${login}127.0.0.1:${server.port}/a;sha256sum=${sha256(CONTENT)}`;
const buildWith = (download, vars, options) =>
  makeBuild({ ...userWith(), ...vars }, { fetchers: [plugIn(download)], ...options });
const retryCodes = ({ events }) => events.flatMap(({ type, attempt }) => (type === "retry" ? [attempt.code] : []));

/** What `work` resolves to within a plug-in's download. */
async function within(work, vars, login) {
  let result;
  const download = async (context) => {
    result = await work(context.http);
    await context.receive([Buffer.from(CONTENT)]);
  };
  await buildWith(download, vars).fetch(ownUrl(login)).download();
  return result;
}

describe.each([
  ["the body of fetch()", async (context, url) => context.receive((await fetch(url)).body)],
  ["a stream of node:http", async (context, url) => context.receive(await new Promise((got) => get(url, got)))],
  ["the body of http.request", async (context, url) => context.receive((await context.http.request(url)).body)],
  ["http.download", (context, url) => context.http.download(url)],
])("%s", (_, download) => {
  test("is retried when it is cut", async () => {
    server.script("/a", { cutAfter: 100 });
    const build = buildWith(download);
    expect([await build.unpacked(ownUrl()), retryCodes(build)]).toEqual([{ a: CONTENT }, ["CONNECTION_LOST"]]);
  });

  test("is given up, and closed, when it falls silent", async () => {
    let closed = false;
    server.serve("/a", (_, response) => void response.on("close", () => (closed = true)).write("0"));
    const build = buildWith(download, {}, { idleTimeoutMs: 1000, retries: 0 });
    expect(await failure(build.unpacked(ownUrl()))).toMatchObject({ code: "TIMED_OUT" });
    await until(() => closed);
  });

  test("stops at an abort while it is silent", async () => {
    server.script("/a", { stallAfter: 100 });
    const stop = new AbortController();
    const onEvent = ({ type }) => type === "progress" && setTimeout(() => stop.abort(new Error("Stop")));
    const build = buildWith(download, {}, { signal: stop.signal, onEvent, idleTimeoutMs: 600_000 });
    await expect(build.unpacked(ownUrl())).rejects.toThrow("Stop");
  });
});

test("a local file that cannot be read is not retried", async () => {
  const build = buildWith((context) => context.receive(createReadStream("/nowhere")));
  expect([(await failure(build.unpacked(ownUrl()))).message, retryCodes(build)]).toEqual([
    expect.stringContaining("ENOENT"),
    [],
  ]);
});

describe("fetcherChecks cuts and stalls a fetcher's stream,", () => {
  const check = (download) => {
    const start = () => ({ url: ownUrl(), files: { a: CONTENT }, stop: () => undefined });
    return fetcherChecks({ fetcher: plugIn(download), start })
      .find(({ title }) => title.includes("cut"))
      .run();
  };

  test("and passes one that lets the core retry", async () => {
    await check((context, url) => context.http.download(url));
    expect(server.requests.length).toBeGreaterThanOrEqual(3);
  });

  test.each(["CONNECTION_LOST", "TIMED_OUT"])("and fails one that hides %s", async (code) => {
    const hiding = (context, url) =>
      context.http.download(url).catch((error) => Promise.reject(error.code === code ? new Error("Oops") : error));
    await expect(check(hiding)).rejects.toThrow("Oops");
  });
});

describe("context.http", () => {
  test("gives a reply for any status, with its headers, text, challenge and error", async () => {
    const headers = {
      "X-Own": "1",
      "retry-after": "2",
      "www-authenticate": 'Basic realm=a, Bearer realm="b,c", Scope=d',
    };
    server.script("/b;c", { status: 503, body: "Später", headers });
    const seen = await within(async (http) => {
      const reply = await http.request(`${server.url}/b;c`);
      return [reply.ok, reply.header("x-OWN"), await reply.text(), reply.challenge("Bearer"), reply.error()];
    });
    const error = expect.objectContaining({ code: "SERVER_ERROR", transient: true, retryAfterMs: 2000 });
    expect(seen).toEqual([false, "1", "Später", { realm: "b,c", scope: "d" }, error]);
  });

  test("throws from text and check where the status is no success", async () => {
    for (const method of ["text", "check"])
      expect(await failure(within((http) => http[method](`${server.url}/gone`)))).toMatchObject({ code: "NOT_FOUND" });
  });

  test.each([
    [302, "GET "],
    [303, "GET "],
    [307, "POST form"],
  ])("after a POST and a %i, sends %j", async (status, sent) => {
    server.script("/old", { status, headers: { location: "/new" } });
    server.serve("/new", async (request) => `${request.method} ${await text(request)}`);
    expect(await within((http) => http.text(`${server.url}/old`, { method: "POST", body: "form" }))).toBe(sent);
  });

  test("keeps secrets from the origin that a redirect leads to", async () => {
    const other = await startServer({ "/b": "b" });
    server.script("/b", { status: 302, headers: { location: `${other.url}/b` } });
    const headers = { "X-Token": "t", Accept: "a/b" };
    await within((http) =>
      http.text(`${server.url}/b`, { headers, query: "sig=s", authorize: async () => ({ authorization: "own" }) }),
    );
    const seen = [server, other].map(({ requests: [{ path, headers: got }] }) => [
      path,
      got["x-token"],
      got.authorization,
      got.accept,
    ]);
    expect(seen).toEqual([
      ["/b?sig=s", "t", "own", "a/b"],
      ["/b", undefined, undefined, "a/b"],
    ]);
  });

  test("sends the source's login to the source's host alone", async () => {
    const other = await startServer({ "/a": "a" });
    await within((http) => Promise.all([server, other].map(({ url }) => http.text(`${url}/a`))), {}, "me:pw@");
    expect([server, other].map(({ requests }) => requests[0].headers.authorization)).toEqual([
      `Basic ${btoa("me:pw")}`,
      undefined,
    ]);
  });

  test("sends it also where the source spells out the usual port", async () => {
    const proxy = await startServer({}, { chooseFault: ({ headers }) => ({ body: String(headers.authorization) }) });
    const build = buildWith(({ http }, url) => http.download(url), { http_proxy: proxy.url });
    expect(await build.unpacked("own://me:pw@example.org:80/a")).toEqual({ a: `Basic ${btoa("me:pw")}` });
  });

  test.each([undefined, null, 3, new URL("http://example.org")])("says that %p is no URL", async (value) => {
    const error = await failure(within((http) => http.download(value)));
    expect(error.message).toMatch(/gave context.http .* in place of a URL/);
  });

  test("holds each URL against BB_ALLOWED_NETWORKS", async () => {
    const [url, vars] = [`http://localhost:${server.port}/a`, { BB_ALLOWED_NETWORKS: "127.0.0.1" }];
    expect([(await failure(within((http) => http.request(url), vars))).code, server.requests]).toEqual([
      "HOST_NOT_ALLOWED",
      [],
    ]);
    expect(await within((http) => http.text(url, { skipNetworkCheck: true }), vars)).toBe(CONTENT);
  });

  test("keeps cookies from one request to the next, and leaves FETCHCMD_wget alone unless asked", async () => {
    server.script("/a", { headers: { "set-cookie": "s=1" } });
    const twice = async (http) => [await http.text(`${server.url}/a`), await http.text(`${server.url}/a`)];
    await within(twice, { FETCHCMD_wget: "false" });
    expect(server.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, "s=1"]);
  });

  testWith("openssl")("trusts a caFile for that request alone", async () => {
    const secure = await startServer({ "/a": "a" }, { tls: true });
    const both = async (http) => [
      await http.text(`${secure.url}/a`, { caFile: secure.caFile }),
      (await failure(http.text(`${secure.url}/a`))).code,
    ];
    expect(await within(both)).toEqual(["a", "BAD_CERTIFICATE"]);
  });
});
