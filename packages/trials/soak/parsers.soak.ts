import { Script } from "node:vm";
import { BBFetchException, decodeurl, encodeurl, mirrorFromString } from "bb-fetch2";
import { mirrorCandidates } from "@bb-fetch2/mirrors";
import fc from "fast-check";
import { pickleDigests, unpickleDigests } from "../../dl-dir/src/pickle";
import { parseNetrc } from "../../http-client/src/settings/netrc";
import { parseMetadata } from "../../recipe/src/syntax/parse";

const INPUTS = 100_000;
const BATCH = 1000;
const HANG_MS = 20_000;

const madeOf = (pieces) =>
  fc
    .array(
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: "binary", maxLength: 3 })),
      { maxLength: 16, size: "max" },
    )
    .map((parts) => parts.join(""));
const URL_PIECES = [
  "https://",
  "git://",
  "file://",
  "example.org",
  "/",
  "a",
  ":",
  "80",
  "@",
  ";",
  "=",
  "?",
  "#",
  "%",
  "%2f",
  "[",
  "]",
  "::1",
  "..",
];
const url = fc
  .tuple(fc.constantFrom("https://", "git://", "file://", ""), madeOf(URL_PIECES))
  .map((parts) => parts.join(""));
const rulePart = fc
  .tuple(
    fc.constantFrom("https?://", ".*://", "file://"),
    madeOf([".*", "/", "(", ")", "\\1", "\\", "PATH", "BASENAME", ";a=", "+", "(?P<n>", "[", "example.org"]),
  )
  .map((parts) => parts.join(""));
const stamp = pickleDigests({ sha256: "a".repeat(64), md5: "b".repeat(32) });
const edits = fc.array(fc.tuple(fc.nat(stamp.length - 1), fc.nat(255)), { maxLength: 4 });

const PARSERS = {
  URL: [url, (text) => encodeurl(decodeurl(text))],
  "mirror rule": [
    fc.tuple(rulePart, rulePart),
    (rule) =>
      mirrorCandidates("https://example.org/a/b.tgz;a=1", mirrorFromString(rule.join(" ")), { fileName: "b.tgz" }),
  ],
  stamp: [
    fc.tuple(edits, fc.nat(stamp.length * 2)),
    ([changes, length]) =>
      unpickleDigests(
        changes.reduce((bytes, [at, byte]) => bytes.fill(byte, at, at + 1), Buffer.from(stamp)).subarray(0, length),
      ),
  ],
  netrc: [
    madeOf(["machine ", "default ", "login ", "password ", "macdef ", "account ", '"', "\\", "#", "\n", "\n\n", "a "]),
    parseNetrc,
  ],
  recipe: [
    madeOf(["A", " = ", "?=", '"', "\\\n", "\n", "#", "{", "}", "() ", "python ", "def f():", "[f]", "inherit ", "${"]),
    (text) => parseMetadata(text, "x.bb"),
  ],
};

test.each(Object.keys(PARSERS))(`${INPUTS} inputs for the %s parser give a result or one of our errors`, (name) => {
  const [inputs, parse] = PARSERS[name];
  const counts = { results: 0, errors: 0 };
  const attempt = (input) => {
    try {
      parse(input);
      counts.results++;
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw new Error(`${JSON.stringify(input)}: ${error}`, { cause: error });
      counts.errors++;
    }
  };
  for (let seed = 0; seed < INPUTS / BATCH; seed++) {
    const batch = fc.sample(inputs, { seed, numRuns: BATCH });
    // Only a script's timeout can end a loop that never yields.
    new Script("work()").runInNewContext({ work: () => batch.forEach(attempt) }, { timeout: HANG_MS });
  }
  expect(counts.results).toBeGreaterThan(INPUTS / 100);
  process.stdout.write(`${name}: ${counts.results} results, ${counts.errors} errors\n`);
});
