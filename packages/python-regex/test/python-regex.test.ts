import { execFileSync } from "node:child_process";
import { escapePythonRegex, PythonRegex } from "@bb-fetch2/python-regex";
import { testWith } from "bb-fetch2/testing";
import fc from "fast-check";

testWith("python3").each([
  [String.raw`(?P<n>\d+)\.(?P=n)`, String.raw`<\g<n>\1>`, "1.1 2.3"],
  [String.raw`\Aa|b\Z|c$`, "-", "aabc\n"],
  ["(?i)A{,2}[]x]", "-", "aa] X"],
  ["(a)|(b)", String.raw`[\2]\n`, "ab"],
  ["a(?#note).", "$&", "a\nab"],
  ["x*", "-", "axb"],
  [String.raw`\w+\b`, "-", "größe 1"],
  ["a(?i:b)|(?:(x)|y)+", String.raw`<\1>`, "aB AB xy"],
  ["/📦/", "-", "a/📦/b"],
])("re.sub(%j, %j, %j) is what Python gives", (...args) => {
  const expected = execFileSync("python3", ["-c", "import re, sys; print(re.sub(*sys.argv[1:]), end='')", ...args], {
    encoding: "utf8",
  });
  expect(new PythonRegex(args[0]).sub(args[1], args[2])).toBe(expected);
});

test("an escaped text matches itself", () => {
  fc.assert(
    fc.property(fc.string(), (text) => new PythonRegex(escapePythonRegex(text)).match(text)?.group() === text),
    { seed: 1 },
  );
});

test.each(["(", "a**", "[b-a]", String.raw`\q`, "(?>a)", "(?<=a+)b", "(?P<n>a)(?P<n>b)"])(
  "%s is refused",
  (pattern) => {
    expect(() => new PythonRegex(pattern)).toThrow(SyntaxError);
  },
);
