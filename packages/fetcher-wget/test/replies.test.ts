import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { defineFetcher } from "bb-fetch2";
import { describeWith, makeBuild, sha256 } from "bb-fetch2/testing";
import { until } from "@bb-fetch2/test-support/helpers";
import { listen } from "./support/relay";
import { byUs, byWget } from "./support/wget";

const OK = "HTTP/1.1 200 OK\r\n";
const BODY = "Content-Length: 5\r\n\r\nhello";
const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n\r\n`;

/** Answers `/a` with these very bytes and closes. Any other path gets itself as the body. */
async function serveRaw(reply) {
  const server = createServer({ noDelay: true }, (socket) =>
    socket.once("data", async (request) => {
      const path = request.toString("latin1").split(" ")[1];
      if (path !== "/a") socket.end(`${OK}Connection: close\r\nContent-Length: ${path.length}\r\n\r\n${path}`);
      else if (typeof reply === "function") await reply(socket);
      else socket.end(reply, "latin1");
    }),
  );
  return `http://127.0.0.1:${await listen(server)}/a`;
}

describeWith("wget")("beside wget,", () => {
  test.each(
    Object.entries({
      "a header of 60 KB": `${OK}X: ${"x".repeat(60_000)}\r\n${BODY}`,
      "3,000 headers": `${OK}${"X: y\r\n".repeat(3000)}${BODY}`,
      "bare line feeds": "HTTP/1.1 200 OK\nX: y\nContent-Length: 5\n\nhello",
      "mixed line ends": "HTTP/1.1 200 OK\nX: y\r\nContent-Length: 5\r\n\nhello",
      "no reason": `HTTP/1.1 200\r\n${BODY}`,
      "an odd reason": `HTTP/1.1 200 Gr\xfc\xdfe \x01\r\n${BODY}`,
      "spaces in the status line": `HTTP/1.1   200   OK\r\n${BODY}`,
      "no version": `HTTP 200 OK\r\n${BODY}`,
      "version 2": `HTTP/2 200 OK\r\n${BODY}`,
      "version 1.2": `HTTP/1.2 200 OK\r\n${BODY}`,
      "HTTP/1.0 with no length": "HTTP/1.0 200 OK\r\n\r\nhello",
      "HTTP/1.1 with no length": `${OK}\r\nhello`,
      "a space in a header's name": `${OK}Bad Name: x\r\n${BODY}`,
      "a space before a colon": `${OK}Server : x\r\n${BODY}`,
      "a line with no colon": `${OK}nonsense\r\n${BODY}`,
      "an empty name": `${OK}: x\r\n${BODY}`,
      "a second status line": `${OK}${OK}${BODY}`,
      "a folded header": `${OK}X: a\r\n\tb\r\n${BODY}`,
      "control characters in a value": `${OK}X: a\x01\x7f\rb\r\n${BODY}`,
      "a name that is not ASCII": `${OK}X-\xe4: \xff\r\n${BODY}`,
      "the length twice": `${OK}Content-Length: 5\r\n${BODY}`,
      "the length as a list": `${OK}Content-Length: 5, 5\r\n\r\nhello`,
      "a length with a sign and a unit": `${OK}Content-Length: +5 bytes\r\n\r\nhello`,
      "a line break after the body": `${OK}${BODY}\r\n`,
      "an offer to upgrade": `${OK}Upgrade: h2\r\nConnection: Upgrade\r\n${BODY}`,
      "Transfer-Encoding: identity": `${OK}Transfer-Encoding: identity\r\n${BODY}`,
      "100 and 103 first": `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\nLink: </b>\n\n${OK}${BODY}`,
      "101 first": `HTTP/1.1 101 Switching\r\nUpgrade: x\r\nConnection: upgrade\r\n\r\n${OK}${BODY}`,
      "a whole file as a 206": `HTTP/1.1 206 Part\r\nContent-Range: bytes 0-4/5\r\n${BODY}`,
      "a date that is none": `${OK}Last-Modified: never\r\n${BODY}`,
      "chunks and a length": `${OK}Content-Length: 5\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n0\r\n\r\n`,
      "chunked twice": `${OK}${"Transfer-Encoding: Chunked\r\n".repeat(2)}\r\n5\r\nhello\r\n0\r\n\r\n`,
      "chunks in HTTP/1.0": `${CHUNKED.replace("1.1", "1.0")}5\r\nhello\r\n0\r\n\r\n`,
      "chunks with bare line feeds": `${CHUNKED}2\nhe\n3\nllo\n0\n\n`,
      "spaces after a chunk's size": `${CHUNKED}5  \r\nhello\r\n0\r\n\r\n`,
      "spaces before a chunk's size": `${CHUNKED}  5\r\nhello\r\n0\r\n\r\n`,
      "a chunk's size with 0x": `${CHUNKED}0x5\r\nhello\r\n0\r\n\r\n`,
      "chunk extensions": `${CHUNKED}5;a=b;c="d e"\r\nhello\r\n0;z\r\n\r\n`,
      "odd chunk extensions": `${CHUNKED}5 ; a = b c\r\nhello\r\n0\r\n\r\n`,
      trailers: `${CHUNKED}5\r\nhello\r\n0\r\nX: y\r\n\r\n`,
      "odd trailers": `${CHUNKED}5\r\nhello\r\n0\r\nnonsense here\r\n\r\n`,
      "bytes after the last chunk": `${CHUNKED}5\r\nhello\r\n0\r\n\r\nmore`,
    }),
  )("%s is read", async (_, reply) => {
    const url = await serveRaw(reply);
    expect([await byWget(url), await byUs(url)]).toEqual(["hello", "hello"]);
  });

  test.each([
    ["/b c?d e", "/b%20c?d%20e"],
    ["/\xc3\xa4?\xc3\xa4", "/%C3%A4?%C3%A4"],
    ["/100%", "/100%25"],
    ["/b\\c", "/b%5Cc"],
    ['/"b"<c>{d}', "/%22b%22%3Cc%3E%7Bd%7D"],
    ["/b|c^d", "/b%7Cc%5Ed"],
    ['/b?"c"<d>{e}|%', "/b?%22c%22%3Cd%3E%7Be%7D%7C%25"],
    ["../x/./b#part", "/x/b"],
    ["?page=2", "/a?page=2"],
    ["/b%2Fc%7e", "/b%2Fc%7e"],
    ["  /b  \r\nLocation: /c", "/b"],
    ["/b\r\nContent-Length: 1\r\nContent-Length: 2", "/b"],
  ])("Location: %j leads to %s", async (location, path) => {
    const url = await serveRaw(`HTTP/1.1 302 Found\r\nConnection: close\r\nLocation: ${location}\r\n\r\n`);
    expect([await byWget(url), await byUs(url)]).toEqual([path, path]);
  });

  test.each([
    "HTTP/1.1 300 Choose\r\nConnection: close\r\nLocation: /b\r\n\r\n",
    "HTTP/1.0 302 Found\r\nLocation: /b\r\n",
  ])("%j is followed", async (reply) => {
    const url = await serveRaw(reply);
    expect([await byWget(url), await byUs(url)]).toEqual(["/b", "/b"]);
  });

  test.each(
    Object.entries({
      "no head at all": "hello",
      "two lengths": `${OK}Content-Length: 5\r\nContent-Length: 7\r\n\r\nhello`,
      "more bytes than announced": `${OK}${BODY} world`,
      "more bytes than announced, before a close": `${OK}Connection: close\r\n${BODY} world`,
      "a negative length": `${OK}Content-Length: -1\r\n\r\nhello`,
      "a length too large for any file": `${OK}Content-Length: 99999999999999999999\r\n\r\nhello`,
      "a length with a fraction": `${OK}Content-Length: 5.5\r\n\r\nhello`,
      "a transfer coding with no chunks": `${OK}Transfer-Encoding: deflate\r\n\r\nhello`,
      "202 Accepted": `HTTP/1.1 202 Accepted\r\n${BODY}`,
    }),
  )("%s is taken only if it has the recipe's checksum", async (_, reply) => {
    const url = await serveRaw(reply);
    const pins = [`;sha256sum=${sha256("hello")}`, `;sha256sum=${sha256("hello world")}`, ""];
    const ours = await Promise.all(pins.map((pin) => byUs(url + pin)));
    expect([await byWget(url), ...ours]).toEqual(["hello", "hello", "BAD_REPLY", "BAD_REPLY"]);
  });
});

test.each(
  Object.entries({
    "in the head": `${OK}Content-Le`,
    "after the head's last field": `${OK}X: y\r\n`,
    "before its length": `${OK}Content-Length: 9\r\n\r\nhello`,
    "before its length, given twice": `${OK}Content-Length: 9\nContent-Length : 9\n\nhello`,
    "before its length, in HTTP/1.0": "HTTP/1.0 200 OK\r\nContent-Length: 9\r\n\r\nhello",
    "in a chunk": `${CHUNKED}9\r\nhello`,
    "between chunks": `${CHUNKED}5\r\nhello\r\n`,
    "between chunks, at the length": `${OK}Content-Length: 5\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n`,
    "in a chunk's size": `${CHUNKED}5\r\nhello\r\n0`,
  }),
)("a reply that is cut %s is no success", async (_, reply) => {
  expect(await byUs(await serveRaw(reply))).toBe("CONNECTION_LOST");
});

test.each([
  `${CHUNKED}5\r\nhello\r\nzz\r\n0\r\n\r\n`,
  `${CHUNKED}3\r\nhello\r\n0\r\n\r\n`,
  "SSH-2.0-OpenSSH\r\n",
  "HTTP/1.1 OK\r\n\r\n",
])("%j is not HTTP", async (reply) => {
  expect(await byUs(await serveRaw(reply))).toBe("BAD_REPLY");
});

test("a body with no length that ends in a reset is no success", async () => {
  const build = makeBuild({}, { retries: 0 });
  const url = await serveRaw(async (socket) => {
    socket.write(`${OK}\r\nhello`);
    await until(() => build.events.some(({ type }) => type === "progress"));
    socket.resetAndDestroy();
  });
  await expect(build.fetch(url).download()).rejects.toMatchObject({ code: "CONNECTION_LOST" });
});

test("a reply that comes byte by byte is read", async () => {
  const url = await serveRaw(async (socket) => {
    const reply = `HTTP/1.1 100 Go\n\n${CHUNKED}2;x\r\nhe\r\n3\r\nllo\r\n0\r\nX: y\r\n\r\n`;
    for (const byte of reply) await setTimeout(1).then(() => new Promise((done) => socket.write(byte, done)));
    socket.end();
  });
  expect(await byUs(url)).toBe("hello");
});

test.each([
  "Content-Length: 0x5",
  "Content-Length: 1e3",
  "Content-Length:",
  "Content-Length: 5, x",
  "Transfer-Encoding: x-chunked",
  "Transfer-Encoding: compress\r\nContent-Length: 5",
])("a reply with %j cannot vouch for its bytes", async (field) => {
  expect(await byUs(await serveRaw(`${OK}${field}\r\n\r\nhello`))).toBe("BAD_REPLY");
});

test("gzip under the chunks is not stored as the file", async () => {
  const coded = gzipSync("hello").toString("latin1");
  const chunks = `${coded.length.toString(16)}\r\n${coded}\r\n0\r\n\r\n`;
  const url = await serveRaw(`${OK}Transfer-Encoding: gzip, chunked\r\n\r\n${chunks}`);
  expect([await byUs(url), await byUs(`${url};sha256sum=${sha256("hello")}`)]).toEqual(["BAD_REPLY", "BAD_REPLY"]);
});

test("chunks within the chunks are not stored as the file", async () => {
  const chunked = (text) => `${text.length.toString(16)}\r\n${text}\r\n0\r\n\r\n`;
  const url = await serveRaw(`${OK}Transfer-Encoding: chunked, chunked\r\n\r\n${chunked(chunked("hello"))}`);
  expect(await byUs(url)).toBe("BAD_REPLY");
});

test("a whole body is kept whole when a reset follows it while it is still unread", async () => {
  const size = 40_000;
  let reset;
  const url = await serveRaw((socket) => {
    socket.write(`${OK}Content-Length: ${size}\r\n\r\n${"x".repeat(size)}`);
    reset = () => socket.resetAndDestroy();
  });
  const slowReader = defineFetcher({
    schemes: ["http"],
    parameters: {},
    describe: () => ({ kind: "file", localfile: "a" }),
    async download(_, context) {
      const reply = await context.http.request(url);
      await setTimeout(50);
      reset();
      await setTimeout(50);
      await context.receive(reply.body);
    },
  });
  expect(await byUs(url, undefined, { fetchers: [slowReader] })).toHaveLength(size);
});

test("headers without end are refused", async () => {
  expect(await byUs(await serveRaw(OK + "X: y\r\n".repeat(200_000)))).toBe("BAD_REPLY");
});
