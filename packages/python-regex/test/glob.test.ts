import { globSource } from "@bb-fetch2/python-regex";
import { testWith } from "bb-fetch2/testing";
import fc from "fast-check";
import { execFileSync } from "node:child_process";

const matches = (glob, name, dialect) => new RegExp(`^${globSource(glob, dialect)}$`, "s").test(name);

testWith("python3")("a pattern matches what Python's fnmatch matches", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(..."ab/.*?[[]]!^\\\n"), maxLength });
  const cases = fc.sample(fc.tuple(text(6), text(2)), { seed: 1, numRuns: 5000 });
  const script =
    "import fnmatch, json, sys; print(json.dumps([fnmatch.fnmatchcase(n, g) for g, n in json.load(sys.stdin)]))";
  const theirs = JSON.parse(execFileSync("python3", ["-c", script], { input: JSON.stringify(cases) }).toString());
  expect(theirs).toContain(true);
  expect(cases.filter(([glob, name], index) => matches(glob, name, "python") !== theirs[index])).toEqual([]);
});

test.each([
  ["[^a]", "b", false, true],
  ["\\*", "*", false, true],
  ["\\*", "\\a", true, false],
  ["[a-c]", "b", true, true],
  ["[a-]", "-", true, true],
  ["[c-a]", "b", false, false],
  ["[!c-a]", "b", true, true],
])("%s against %s is %s in Python and %s in C", (glob, name, python, c) => {
  expect([matches(glob, name, "python"), matches(glob, name, "c")]).toEqual([python, c]);
});
