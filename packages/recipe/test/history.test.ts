import { basename } from "node:path";
import { load, openTree } from "./support";

const brief = (changes) =>
  changes.map(({ name, operator, file, line, by, tookEffect }) =>
    [tookEffect ? "+" : "-", name, operator, file ? `${basename(file)}:${line}` : by].join(" "),
  );
const historyOf = async (content, name = "A", flag = undefined) =>
  brief((await load(content, {}, {}, { history: true })).history(name, flag)).map((line) =>
    line.replace("p_1.2.3.bb:", ""),
  );

test.each([
  ['A ??= "0"\nA = "1"\nA ?= "2"\nA += "3"', ["- A ??= 1", "+ A = 2", "- A ?= 3", "+ A += 4"]],
  ['A = "1"\nA:pn-p = "2"\nA:arm = "3"', ["- A = 1", "+ A:pn-p = 2", "- A:arm = 3"]],
  ['A:append:arm = "1"\nA:remove = "2"\nA = "2 3"', ["- A:append:arm = 1", "+ A:remove = 2", "+ A = 3"]],
  ['A = "1"\nA := "%{A} 2"', ["+ A = 1", "+ A := 2"]],
  ['A = "1"\nA := "2"', ["- A = 1", "+ A := 2"]],
  ['A = "1"\nunset A', ["- A = 1", "+ A unset 2"]],
  ['A = "1"\nA:pn-%{PN} = "2"\nAB = "3"\nA[f] = "4"', ["- A = 1", "+ A:pn-${PN} = 2"]],
])("%j has the history %j", async (content, expected) => expect(await historyOf(content)).toEqual(expected));

test("a flag has a history of its own", async () => {
  expect(await historyOf('A[f] = "1"\nA = "x"\nA[f] = "2"\nA[f] += "3"\nA[g] = "4"', "A", "f")).toEqual([
    "- A = 1",
    "+ A = 3",
    "+ A += 4",
  ]);
});

test("Python's write replaces what came before, unless it was worked out from it", async () => {
  const python = (value) => `A:append = "1"\npython () {\n    pass\n    d.setVar("A", ${value})\n}`;
  expect(await historyOf(python('"2"'))).toEqual(["- A:append = 1", "+ A setVar 4"]);
  expect(await historyOf(python('d.getVar("A") + "2"'))).toEqual(["+ A:append = 1", "+ A setVar 4"]);
});

test("the history runs from the environment through the layers to the program, and stays out of other recipes", async () => {
  const files = { "core/p_1.bb": 'MACHINE .= "-p"', "core/q_1.bb": "", "core/p_1.bbappend": '\nMACHINE .= "-more"' };
  const { load } = await openTree(files, {
    more: 'MACHINE =. "%{LAYERDIR}"',
    env: { MACHINE: "board" },
    assignments: [{ name: "MACHINE", operator: "?=", value: "other" }],
    history: true,
  });
  const d = await load();
  d.appendVar("MACHINE", "!");
  const shared = ["+ MACHINE setVar environment", "+ MACHINE =. layer.conf:5", "- MACHINE ?= program"];
  expect(brief(d.history("MACHINE"))).toEqual([
    ...shared,
    ...["+ MACHINE .= p_1.bb:1", "+ MACHINE .= p_1.bbappend:2", "+ MACHINE:append = program"],
  ]);
  expect(brief((await load("q_1.bb")).history("MACHINE"))).toEqual(shared);
});

test("without the option, asking says how to get it", async () => {
  const d = await load("");
  expect(() => d.history("PN")).toThrow("{ history: true }");
});

test("a value that is not known is listed as such", async () => {
  const d = await load('python () {\n    d.setVar("A", mystery())\n}', {}, {}, { history: true });
  expect(d.history("A").map(({ value }) => value)).toEqual(["<unknown>"]);
});
