import fc from "fast-check";
import { parseChallenges } from "../src/http/challenges";
import { ChunkTidier } from "../src/http/chunks";
import { DigestChallenge } from "../src/http/digest";
import { tidyHead } from "../src/http/head";
import { Wgetrc } from "../src/settings/wgetrc";

const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const bytes = fc.uint8Array({ maxLength: 30 }).map((all) => Buffer.from(all).toString("latin1"));
const token = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/);

test("any header lines come out in the strict syntax, with one framing at most", () => {
  const start = fc.constantFrom("", " ", "X:", "Content-Length: 1", "content-length :", "Transfer-Encoding: chunked");
  const line = fc.tuple(start, bytes, fc.constantFrom("\n", "\r\n")).map((parts) => parts.join(""));
  check(fc.array(line), (lines) => {
    const { text } = tidyHead(`HTTP/1.1 200 OK\r\nA: b\r\n${lines.join("")}\r\n`);
    expect(text).toMatch(/^HTTP\/1\.1 200 OK\r\n([!-9;-~]+: [\t -~\x80-\xff]*\r\n)+\r\n$/);
    expect(text.split(/^(?:content-length|transfer-encoding):/im).length).toBeLessThan(3);
  });
});

test("chunks keep their bytes however they are written and split, and are done only at their end", () => {
  const lineEnd = fc.constantFrom("\n", "\r\n");
  const chunk = fc.record({
    data: bytes.filter(Boolean),
    before: fc.constantFrom("", " ", "0x", "00"),
    after: fc.constantFrom("", " ", ";a", ' ; a="b"'),
    lineEnd,
  });
  check(fc.array(chunk), lineEnd, fc.integer({ min: 1, max: 40 }), (chunks, end, step) => {
    const size = ({ data }) => data.length.toString(16);
    const written = chunks.map((one) => one.before + size(one) + one.after + one.lineEnd + one.data + one.lineEnd);
    const body = Buffer.from(`${written.join("")}0${end}X: y${end}${end}`, "latin1");
    const tidier = new ChunkTidier();
    let tidied = "";
    for (let at = 0; at < body.length; at += step) {
      expect(tidier.isDone).toBe(false);
      tidied += tidier.tidy(body.subarray(at, at + step)).toString("latin1");
    }
    const strict = chunks.map((one) => `${size(one)}\r\n${one.data}\r\n`);
    expect([tidier.isDone, tidied]).toEqual([true, `${strict.join("")}0\r\n\r\n`]);
  });
});

test("any challenges come back as they were written", () => {
  const challenge = fc.record({ scheme: token, parameters: fc.dictionary(token, fc.string(), { maxKeys: 4 }) });
  check(fc.array(challenge, { maxLength: 4 }), (challenges) => {
    const written = challenges.map(({ scheme, parameters }) => {
      const pairs = Object.entries(parameters).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
      return `${scheme.toUpperCase()} ${pairs.join(", ")}`;
    });
    expect(parseChallenges(written.join(", "))).toEqual(challenges);
  });
});

test("a wgetrc gives the last value of a command, however its name is written", () => {
  const name = fc.constantFrom("http_password", "HTTP-PASSWORD", " httpPasswd\t", "h_t-tp_passwd ");
  check(fc.array(fc.tuple(name, fc.string()), { minLength: 1 }), (lines) => {
    const text = lines.map(([written, value]) => `${written}=${value}\r\n# http_password = no\n`).join("");
    expect(new Wgetrc("/home").add(text, "file").value("http_password")).toBe(lines.at(-1)[1].trim());
  });
});

describe("Digest gives the response of the example in", () => {
  const request = { method: "GET", target: "/dir/index.html" };
  const responseTo = (header, password, cnonce) =>
    parseChallenges(DigestChallenge.best(header).answer({ user: "Mufasa", password }, request, cnonce))[0].parameters;

  test.each([
    ["MD5", "8ca523f5e9506fed4657c9700eebdbec"],
    ["SHA-256", "753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"],
  ])("RFC 7616, with %s", (algorithm, response) => {
    const header = `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm},
      nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", opaque="o"`;
    const answer = responseTo(header, "Circle of Life", "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");
    expect(answer).toMatchObject({ response, opaque: "o", qop: "auth" });
  });

  test("RFC 2069, which has no qop", () => {
    const header = 'Digest realm="testrealm@host.com", nonce="dcd98b7102dd2f0e8b11d0f600bfb0c093"';
    const { response, nc, cnonce } = responseTo(header, "CircleOfLife");
    expect([response, nc, cnonce]).toEqual(["1949323746fe6a43ef61f9606e7febea", undefined, undefined]);
  });
});
