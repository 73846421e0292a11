import fc from "fast-check";
import { LockFile } from "../src/lock/lock-file";
import { keyOfPin, sourceOf } from "../src/lock/pin";

const FORMAT_1 = `# bb-fetch2 lock, format 1. Include this file. To move a pin on, delete its block and lock again.

# app: git://example.org/app.git;protocol=https;branch=main
SRCREV:pn-app = "aaa"

# data: https://example.org/data.tar.gz;name=d
SRC_URI[d.sha256sum] ?= "\${LOCKED_d.sha256sum}"
LOCKED_d.sha256sum ?= ""
LOCKED_d.sha256sum:pn-data = "bbb"
`;

const pin = fc.record({
  recipe: fc.constantFrom("a_1.bb", "a_2.bb", "b.bb"),
  source: fc.constantFrom(
    "git://example.org/a;branch=x",
    sourceOf('https://example.org/a?b="c"&token=secret'),
    "https://é.example.org/#",
  ),
  target: fc.constantFrom("SRCREV", "[sha256sum]", ";rev"),
  was: fc.constantFrom("-", "AUTOINC"),
  value: fc.stringMatching(/^[0-9a-f]{1,8}$/),
});
const pins = fc.uniqueArray(pin, { selector: keyOfPin, maxLength: 5 });
const EDITS = {
  "trailing blanks": (text) => text.replace(/(\r?\n)/g, " \t$1"),
  "no empty lines": (text) => text.replace(/(?<=\n)\s*\n/g, ""),
  CRLF: (text) => text.replace(/\r?\n/g, "\r\n"),
  "a byte order mark": (text) => `\uFEFF${text.replace("\uFEFF", "")}`,
  "no last newline": (text) => text.replace(/\r?\n$/, ""),
  "a line above": (text) => `# MINE above\n${text.replace("\uFEFF", "")}`,
  "a line below": (text) => `${text}\nSRCREV:pn-MINE = "1"\n`,
  "lines between": (text) => text.replace(/^(SRCREV:pn-app|LOCKED_|BB_FETCH2_PINS)/gm, 'MINE += "x"\n$1'),
};

const add = (text, added) => new LockFile(text).edited({ pins: added, assign: [], unassign: [] });
const valuesOf = (text) => Object.fromEntries([...new LockFile(text).pins].map(([key, { value }]) => [key, value]));
const linesWith = (text, pattern) => text.split("\n").filter((line) => pattern.test(line));

test("whatever an editor does between runs, no pin and no line of the user's is lost", () => {
  const step = fc.tuple(pins, fc.subarray(Object.keys(EDITS)));
  const property = fc.property(fc.constantFrom("", FORMAT_1), fc.array(step, { maxLength: 4 }), (start, steps) => {
    let text = add(start, []);
    const expected = {};
    for (const [added, edits] of steps) {
      const edited = edits.reduce((rest, name) => EDITS[name](rest), text);
      expect(add(edited, [])).toBe(edited);
      text = add(edited, added);
      for (const each of added) expected[keyOfPin(each)] = each.value;
      expect(valuesOf(text)).toEqual(expected);
      expect(linesWith(text, /MINE|LOCKED_\w|:pn-app/)).toEqual(linesWith(edited, /MINE|LOCKED_\w|:pn-app/));
      expect(new LockFile(text).assignments.map(({ value }) => value)).toEqual(start ? ["aaa", "bbb"] : []);
      expect(linesWith(text, /^addhandler/)).toHaveLength(Object.keys(expected).length > 0 ? 1 : 0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a pin with two quotes as they were once written is the pin of that source", () => {
  const { pins: found } = new LockFile('BB_FETCH2_PINS += "a.bb https://example.org/a?b="c" [sha256sum] - 1"\n');
  expect([...found.values()]).toMatchObject([{ source: sourceOf('https://example.org/a?b="c"') }]);
});

test("the header names format 2 once the file has a pin of it", () => {
  const one = { recipe: "a.bb", source: "git://example.org/a", target: "SRCREV", was: "AUTOINC", value: "1" };
  expect(linesWith(add(FORMAT_1, [one]), /format \d/)).toEqual([expect.stringContaining("format 2")]);
});

test.each([
  ["# bb-fetch2 lock, format 3.\n", "format 3"],
  ['SRC_URI = "a"\n', "is not a lock file"],
  ['# bb-fetch2 lock, format 2.\nBB_FETCH2_PINS += "a.bb b c d"\n', "line 2"],
  ['BB_FETCH2_PINS += "a.bb b c d 1"\nBB_FETCH2_PINS += "a.bb b c d 2"\n', "line 1 and in line 2"],
])("%j is refused", (text, reason) => {
  expect(() => new LockFile(text)).toThrow(reason);
});
