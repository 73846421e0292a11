import { decodeurl, encodeurl, MalformedUrl, quotePath, unquote, URI } from "@bb-fetch2/uri-parser";
import fc from "fast-check";

const none = { host: "", user: "", password: "", params: {} };

test.each([
  ["https://example.org/a/b.tgz", { scheme: "https", host: "example.org", path: "/a/b.tgz" }],
  ["HTTPS://Example.ORG", { scheme: "https", host: "example.org", path: "/" }],
  ["file://fix.patch;apply=no", { scheme: "file", path: "fix.patch", params: { apply: "no" } }],
  ["file:fix.patch", { scheme: "file", path: "fix.patch" }],
  ["file:///srv/a%20b", { scheme: "file", path: "/srv/a b" }],
  ["file://getty@.service", { scheme: "file", path: "getty@.service" }],
  ["git:///srv/lib.git;branch=a/b", { scheme: "git", path: "/srv/lib.git", params: { branch: "a/b" } }],
  ["ssh://me@example.org:2222/a@b", { scheme: "ssh", host: "example.org:2222", user: "me", path: "/a@b" }],
  ["ftp://me:p@ss:w@example.org/a", { scheme: "ftp", host: "example.org", user: "me", password: "p@ss:w", path: "/a" }],
  ["http://[::1]:8080/a", { scheme: "http", host: "[::1]:8080", path: "/a" }],
  ["http://example.org/100%/%e2%82%ac", { scheme: "http", host: "example.org", path: "/100%/€" }],
  [
    "npm://example.org;package=@scope/a;x=b=c;bare;;",
    { scheme: "npm", host: "example.org", path: "/", params: { package: "@scope/a", x: "b=c", bare: "" } },
  ],
  [
    "https://example.org/get?a=%2f&a=+&b&c=/@;downloadfilename=p.tgz",
    {
      scheme: "https",
      host: "example.org",
      path: "/get",
      query: "a=%2f&a=+&b&c=/@",
      params: { downloadfilename: "p.tgz" },
    },
  ],
])("decodeurl(%s)", (url, parts) => {
  expect(decodeurl(url)).toEqual({ ...none, ...parts });
});

test.each([
  "file://dir/fix.patch;striplevel=2",
  "git:relative/lib.git",
  "git://git@example.org:22/lib.git;protocol=ssh;branch=main",
  "https://example.org/tarball?name=p-1.29.tgz&uuid=version-1.29&&=;downloadfilename=p-1.29.tgz",
  "https://example.org/a?",
])("%s is written back as it was", (url) => {
  expect(String(new URI(url))).toBe(url);
});

test("each part of a URI can be changed", () => {
  const uri = Object.assign(new URI(), { scheme: "https", hostname: "example.org", port: 8443, userinfo: "a:b" });
  uri.pathQuoted = "/gtk%2B.tgz";
  uri.params.name = "gtk";
  expect(uri).toMatchObject({
    username: "a",
    password: "b",
    path: "/gtk+.tgz",
    hostport: "example.org:8443",
    relative: false,
  });
  expect(String(uri)).toBe("https://a:b@example.org:8443/gtk%2B.tgz;name=gtk");
});

test("encodeurl joins repeated slashes, and gives a file URL no host", () => {
  expect(encodeurl({ scheme: "file", host: "h", user: "u", path: "//a///b c" })).toBe("file:///a/b%20c");
  expect(() => encodeurl({ scheme: "" })).toThrow(MalformedUrl);
});

test.each([
  ["fix.patch", "write file://fix.patch"],
  ["/srv/a.tgz", "bare path"],
  ["git@example.org:group/lib.git", "git://git@example.org/group/lib.git;protocol=ssh"],
  ["git://example.org:group/lib.git", "host/path in place of host:path"],
  ["http://example.org:70000/a", "not a port"],
])("%s is refused with the way out", (url, advice) => {
  expect(() => new URI(url)).toThrow(MalformedUrl);
  expect(() => new URI(url)).toThrow(advice);
});

test("a password that breaks the URL is not shown", () => {
  expect(() => new URI("https://me:hun/ter2@example.org/a")).toThrow(/^https:\/\/me:\*\*\*@example.org\/a: /);
});

describe("properties", () => {
  const seeded = { seed: 1, numRuns: 2000 };
  const word = fc.stringMatching(/^[a-z][a-z0-9.-]{0,8}$/);

  test("any path survives quoting", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (path) => unquote(quotePath(path)) === path),
      seeded,
    );
  });

  test("decodeurl undoes encodeurl", () => {
    const parts = fc.record({
      scheme: fc.constantFrom("https", "git", "svn+ssh"),
      host: word,
      path: fc
        .array(fc.string({ unit: "grapheme", minLength: 1 }).filter((name) => !name.includes("/")))
        .map((names) => `/${names.join("/")}`),
      user: word,
      password: fc.stringMatching(/^[\w@:%]{0,8}$/),
      query: fc.stringMatching(/^[\w&=%+/?@]{0,12}$/),
      params: fc.dictionary(word, fc.stringMatching(/^[\w@=/?#:]{0,8}$/)),
    });
    fc.assert(
      fc.property(parts, (given) => expect(decodeurl(encodeurl(given))).toEqual(given)),
      seeded,
    );
  });

  test("any text gives parts or a MalformedUrl", () => {
    const pieces = fc.constantFrom(
      "git",
      "file",
      "://",
      ":",
      "/",
      "@",
      ";",
      "=",
      "?",
      "#",
      "%",
      "%41",
      "[",
      "]",
      "9",
      "é",
      " ",
    );
    const parse = (text) => {
      try {
        expect(decodeurl(text).path).not.toBe("");
      } catch (error) {
        expect(error).toBeInstanceOf(MalformedUrl);
      }
    };
    fc.assert(fc.property(fc.string({ unit: pieces }), parse), seeded);
  });
});
