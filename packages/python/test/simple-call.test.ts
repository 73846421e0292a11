import fc from "fast-check";
import { parseStatements } from "../src/syntax/lower-statements";
import { parseSimpleCall } from "../src/syntax/simple-call";

const sourceOf = (text) => ({ text, file: undefined, line: 0 });

test.each([
  `oe.utils.base_set_filespath(["/a/b-1.0", "/a/it's"], d)`,
  `bb.utils.contains('A', 'x "y"', True, None, d)`,
  "native_filter(val, '', 'zlib', selfref=False)",
  "d.getVar('A').split( )",
])("%s takes the short way", (text) => {
  expect([{ kind: "expression", value: parseSimpleCall(sourceOf(text)) }]).toEqual(parseStatements(sourceOf(text)));
});

test("whatever the short way reads, the full parser reads alike, to the places", () => {
  const plain = fc.constantFrom("a", "d", "r", "f", "True", "None", "''", '""', "'x y'", `"it's"`, "'{a}'", "'#'");
  const odd = fc.constantFrom(
    ...["'\\n'", "'é'", "'", '"', "1", "#", "\n", "\t", " ", ",", ".", "=", "==", "*", ":", "(", ")", "[", "]"],
    ...["not", "if", "print", "match", "type", "lambda", "await", "yield", "self", "exec", "_"],
  );
  const listOf = (item) =>
    fc.array(item, { maxLength: 3 }).map((all) => all.flatMap((one, n) => (n ? [",", ...one] : one)));
  const { call } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      plain.map((one) => [one]),
      tie("call"),
      listOf(tie("value")).map((inner) => ["[", ...inner, "]"]),
    ),
    call: fc
      .tuple(
        fc.constantFrom(["f"], ["a", ".", "b"], ["a", "(", ")", ".", "b"]),
        listOf(fc.tuple(fc.constantFrom([], [], ["k", "="]), tie("value")).map((parts) => parts.flat())),
      )
      .map(([callee, inner]) => [...callee, "(", ...inner, ")"]),
  }));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.oneof(odd, plain)), { maxLength: 2 });
  let taken = 0;
  const property = fc.property(call, edits, fc.constantFrom("", " "), (given, changes, gap) => {
    const tokens = [...given];
    for (const [at, removed, token] of changes) tokens.splice(at % (tokens.length + 1), removed, token);
    const source = sourceOf(tokens.join(gap));
    const value = parseSimpleCall(source);
    if (!value) return;
    taken++;
    expect([{ kind: "expression", value }]).toEqual(parseStatements(source));
  });
  fc.assert(property, { seed: 17, numRuns: 10_000 });
  expect(taken).toBeGreaterThan(2000);
});
