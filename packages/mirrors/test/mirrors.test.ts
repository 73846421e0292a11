import { literalReplacement, MalformedUrl, mirrorCandidates, mirrorFromString } from "@bb-fetch2/mirrors";
import { decodeurl, quotePath } from "@bb-fetch2/uri-parser";
import fc from "fast-check";

const FILE = "https://example.org/pub/a-1.tgz";
const REPO = "git://example.org/group/lib.git;protocol=https;branch=main";
const urls = (url, rules, options?) =>
  mirrorCandidates(url, mirrorFromString(rules), options).map((found) => found.url);

test("rules are pairs, with or without a literal \\n", () => {
  expect(mirrorFromString("a://b/ c://d/ \\n\te://f/ g://h/\\n")).toEqual([
    ["a://b/", "c://d/"],
    ["e://f/", "g://h/"],
  ]);
  expect(mirrorFromString(undefined)).toEqual([]);
});

test.each([
  ["a flat folder", FILE, "https?://.*/.* file:///srv/m", "file:///srv/m/a-1.tgz"],
  ["a prefix", FILE, "https://example.org/pub http://m.example.org/copy", "http://m.example.org/copy/a-1.tgz"],
  [
    "placeholders",
    FILE,
    ".*://.*/.* https://m.example.org/TYPE/HOST/PATH",
    "https://m.example.org/https/example.org/pub/a-1.tgz",
  ],
  [
    "a named group",
    FILE,
    "https://.*/(?P<d>\\w+)/.* https://m.example.org/\\g<d>-x/",
    "https://m.example.org/pub-x/a-1.tgz",
  ],
  ["a back-reference in the host", FILE, "https://(.*)\\.org/ https://m.\\1.org/", "https://m.example.org/pub/a-1.tgz"],
  ["a query", FILE, "https://.*/.* https://m.example.org/s/?v=1", "https://m.example.org/s/a-1.tgz?v=1"],
  [
    "downloadfilename",
    "https://example.org/get?id=1;downloadfilename=b.zip",
    "https://.*/.* file:///m/",
    "file:///m/b.zip;downloadfilename=b.zip",
  ],
  [
    "shared state",
    "file://ab/s:1.zst",
    "file://.* https://m.example.org/PATH;downloadfilename=PATH",
    "https://m.example.org/ab/s%3A1.zst;downloadfilename=ab/s:1.zst",
  ],
  ["the mirror's login", FILE, "https://.*/.* https://me:pw@m.example.org/", "https://me:pw@m.example.org/a-1.tgz"],
  [
    "a path that holds a placeholder's name",
    "https://example.org/BASENAME/a",
    "https://.*/.* file:///m/PATH",
    "file:///m/BASENAME/a",
  ],
])("%s", (_name, url, rules, expected) => {
  expect(urls(url, rules)).toEqual([expected]);
});

test("upstream's login reaches no other host", () => {
  const url = "https://me:pw@example.org/a.tgz;user=me;pswd=pw;name=a";
  expect(urls(url, "https://.*/.* https://m.example.org/")).toEqual(["https://m.example.org/a.tgz;name=a"]);
});

test("the scheme must match whole, and so must a parameter that the pattern names", () => {
  expect(urls(FILE, "http://.*/.* file:///m/")).toEqual([]);
  const rules = "git://.*/.*;branch=main git://m.example.org/MIRRORNAME;protocol=ssh";
  const repository = { tarballs: ["t.tar.gz"] };
  expect(urls(REPO, rules, repository)).toEqual([
    "git://m.example.org/example.org.group.lib.git;protocol=ssh;branch=main",
  ]);
  expect(urls("git://example.org/lib.git;nobranch=1", rules, repository)).toEqual([]);
});

test("a repository is asked for as each of its tarballs where the scheme changes", () => {
  const rules = mirrorFromString("git://.*/.* https://m.example.org/s/");
  expect(mirrorCandidates(REPO, rules, { tarballs: ["shallow.tar.gz", "full.tar.gz"] })).toEqual([
    { url: "https://m.example.org/s/shallow.tar.gz", tarball: "shallow.tar.gz", rules },
    { url: "https://m.example.org/s/full.tar.gz", tarball: "full.tar.gz", rules },
  ]);
});

test("mirrors of mirrors follow their mirror, and a ring of rules ends", () => {
  const rules =
    "https://example.org/ https://a.example.org/ https://a.example.org/ https://b.example.org/ https://b.example.org/ https://example.org/";
  expect(urls(FILE, rules)).toEqual(["https://a.example.org/pub/a-1.tgz", "https://b.example.org/pub/a-1.tgz"]);
  expect(urls(FILE, rules, { allow: (url) => !url.includes("//a.") })).toEqual([]);
});

test("rules that multiply are refused at the limit", () => {
  const rules = [..."abcdefghijkl"].map((letter) => `https://.*/(.*) https://example.org/${letter}/\\1`).join(" ");
  expect(() => urls(FILE, rules)).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});

test.each([
  ["https://.*/.*", "no replacement"],
  ["https://.*/.* /srv/mirror", "replacement is not scheme://"],
  ["https://.*/(a file:///m/", "regular expression"],
  ["https://.*/.* file:///m/\\3", "no group 3"],
])("the bad rule %s is quoted", (rule, problem) => {
  expect(() => urls(FILE, rule)).toThrow(`"${rule}"`);
  expect(() => urls(FILE, rule)).toThrow(problem);
});

test("any rules give distinct candidates or a MalformedUrl", () => {
  const side = fc.tuple(
    fc.constantFrom("https://", "https?://", ".*://", "file://", "git://", "", "://"),
    fc.string({
      unit: fc.constantFrom(".*", "/", "(", ")", "(.*)", "\\1", "\\", "?", "[", "PATH", "a", ";", "=", "@", "%"),
    }),
  );
  const rules = fc
    .array(
      side.map((parts) => parts.join("")),
      { maxLength: 6 },
    )
    .map((words) => words.join(" "));
  const apply = (text) => {
    let found;
    try {
      found = urls(FILE, text);
    } catch (error) {
      return expect(error).toBeInstanceOf(MalformedUrl);
    }
    expect(new Set([FILE, ...found]).size).toBe(found.length + 1);
  };
  fc.assert(fc.property(rules, apply), { seed: 1, numRuns: 3000 });
});

test("a literal replacement leads to its own folder, whatever that is called", () => {
  const piece = fc.constantFrom(
    "\\",
    "\\1",
    "\\g<0>",
    "HOST",
    "PATH",
    "OST",
    "TYPE",
    "BASENAME",
    "MIRRORNAME",
    ..."a1 ;?%$&é",
  );
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 5 }), (pieces) => {
    const folder = `/srv/${pieces.join("")}/`;
    const [url] = urls(FILE, `.*://.*/.* ${literalReplacement(`file://${quotePath(folder)}`)}`);
    expect(decodeurl(url).path).toBe(`${folder}a-1.tgz`);
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[["CORP\\me"]]] });
});
