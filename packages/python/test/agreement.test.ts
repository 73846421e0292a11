import { readFileSync } from "node:fs";
import { join } from "node:path";
import { testWith } from "bb-fetch2/testing";
import fc from "fast-check";
import { Interpreter } from "@bb-fetch2/python";
import { ours, programsOf, theirs } from "@bb-fetch2/test-support/python/outcomes";
import { compareWithPython, randomPrograms } from "@bb-fetch2/test-support/python/programs";

const PROGRAMS = programsOf(readFileSync(join(__dirname, "language.txt"), "utf8"));
let answers;

testWith("python3").each(PROGRAMS)("%s", (title, program) => {
  answers ??= theirs(PROGRAMS.map(([, text]) => text));
  expect(ours(program)).toBe(answers[PROGRAMS.findIndex(([other]) => other === title)]);
});

const SAMPLING = { seed: Number(process.env.SEED ?? 11), numRuns: Number(process.env.RUNS ?? 600) };
const oneOf = (list) => fc.constantFrom(...list.split(/ {2,}|\n */));

/** Each `_` in one of the templates is filled with a part. */
const filled = (templates, part) =>
  fc
    .tuple(oneOf(templates), fc.array(part, { minLength: 4, maxLength: 4 }))
    .map(([template, parts]) => template.replace(/(?<!\w)_(?!\w)/g, () => parts.shift()));

/** No answer may differ from Python's, and at least a given share must be answered. */
function expectAgreement(programs, leastAnswered) {
  const [expected, python] = [theirs(programs), new Interpreter()];
  const answered = programs
    .map((program, n) => ({ program, ours: ours(program, python), theirs: expected[n] }))
    .filter((row) => !row.ours.startsWith("unknown"));
  const wrong = answered.filter((row) => row.ours !== row.theirs);
  expect(wrong.slice(0, 10)).toEqual([]);
  const valid = expected.filter((answer) => !answer.startsWith("raises")).length;
  expect(answered.filter((row) => !row.theirs.startsWith("raises")).length / valid).toBeGreaterThan(leastAnswered);
}

testWith("python3")("random expressions and statements give what Python gives, or are unknown", () => {
  const count = SAMPLING.numRuns * 2;
  const { answered, wrong } = compareWithPython(randomPrograms(SAMPLING.seed, count));
  expect(wrong.slice(0, 10)).toEqual([]);
  expect(answered / count).toBeGreaterThan(0.7);
});

testWith("python3")("random regular expressions match as Python's do", () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      oneOf(String.raw`a  b  .  \w  \d  \s  [ab]  [^a]  [a-c1]  ^  $  \b  \.  (?:)  \1`),
      filled("_ _  _ _ _  _|_  (_)  (_) _  (?:_|_)  (?=_)  (?!_)  (?<=a) _  (?i:_)", tie("pattern")).map((text) =>
        text.replaceAll(" ", ""),
      ),
      filled("(_)*  (_)+  (_)?  (?:_)*?  (?:_)+?  (_){2}  (?:_){1,2}  a*  .+?  \\w+  b?", tie("pattern")),
    ),
  }));
  const subject = fc.string({ unit: fc.constantFrom(..."aab1 .A\n"), maxLength: 7 });
  const programs = fc
    .sample(fc.tuple(pattern, subject), SAMPLING)
    .map(
      ([source, text]) =>
        `import re\np, s = re.compile(r"${source}"), ${JSON.stringify(text)}\n` +
        `result = [(m.span(), m.groups()) for m in p.finditer(s)], p.split(s), bool(p.fullmatch(s))`,
    );
  expectAgreement(programs, 0.95);
});

testWith("python3")("what is still exact after unknown conditions is so whichever way they go", () => {
  const value = oneOf("a  b  'p'  'q'  a + 'x'  str(len(l))  o.f  t.get('k', '')  mystery()");
  const condition = oneOf("mystery()  mystery()  a == 'p'  l  not l  mystery() and b  b or mystery()");
  const indented = (lines) => lines.replace(/^/gm, "    ");
  const { block } = fc.letrec((tie) => {
    const compound = (templates) =>
      fc
        .tuple(oneOf(templates), condition, tie("block"), tie("block"))
        .map(([template, test, first, second]) =>
          template
            .replace("?", test)
            .replaceAll(";", "\n")
            .replace("A", indented(first))
            .replace("B", indented(second)),
        );
    return {
      statement: fc.oneof(
        { maxDepth: 3, depthIdentifier: "all" },
        filled(
          `a = _  b = _  l.append(_)  l = [_]  m = l  m.append(_)  o.f = _  t['k'] = _  out.append(_)  put(_)  a = ''.join(x for x in l if _)
          b = next(pairs(), _)  return _  break  continue  raise KeyError`,
          value,
        ),
        compound(
          `if ?:;A  if ?:;A;else:;B  for i in 'xy':;A  for i in mystery():;A;else:;B  try:;A;except KeyError:;B  try:;A;finally:;B`,
        ),
      ),
      block: fc
        .array(tie("statement"), { minLength: 1, maxLength: 3, depthIdentifier: "all" })
        .map((lines) => lines.join("\n")),
    };
  });
  const program = (body, watched) => `
class O: f = ''
o, t, out, last = O(), {}, [], ''
def put(value):
    global last
    last = value
def main():
    a, b, l, m = 'p', '', [], []
    def pairs():
        for x in l:
            out.append('g')
            yield x
    for _ in 'z':
${indented(indented(body))}
    return a + b + str(len(l))
try:
    returned = main()
except KeyError:
    returned = 'raised'
result = ${watched}`;
  const cases = fc.sample(fc.tuple(block, oneOf("returned  out  last  o.f  t")), {
    ...SAMPLING,
    numRuns: SAMPLING.numRuns / 2,
  });
  const exact = cases
    .map(([body, watched]) => ({ text: program(body, watched), ours: ours(program(body, watched)) }))
    .filter((row) => !row.ours.startsWith("unknown"));
  const WAYS = ["''", "'u'", "'u', ''", "'', 'uv', 'w'"];
  const mysteries = WAYS.map(
    (way) => `import itertools\nways = itertools.cycle([${way}])\nmystery = lambda: next(ways)`,
  );
  const expected = theirs(exact.flatMap(({ text }) => mysteries.map((mystery) => mystery + text)));
  const wrong = exact.filter((row, n) =>
    expected.slice(n * WAYS.length, (n + 1) * WAYS.length).some((one) => one !== row.ours),
  );
  expect(wrong.sort((x, y) => x.text.length - y.text.length).slice(0, 3)).toEqual([]);
  expect(exact.filter(({ text }) => text.includes("mystery")).length).toBeGreaterThan(cases.length / 10);
});
