import { DataStore, ExpansionError } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";

test("references nest, and an unset one stays as written", () => {
  const d = new DataStore({ A: "${B_${N}} ${MISSING} $B", B_1: "one", N: "1" });
  expect(d.getVar("A")).toBe("one ${MISSING} $B");
  expect(d.getVar("A", false)).toBe("${B_${N}} ${MISSING} $B");
  expect(d.getVar("MISSING")).toBeUndefined();
});

test("a value that looks like a replacement pattern stays text", () => {
  expect(new DataStore({ A: "$& $1 $$" }).expand("<${A}>")).toBe("<$& $1 $$>");
});

test("a write shows in values that were read before", () => {
  const d = new DataStore({ A: "${B}", B: "1" });
  d.setVarFlag("A", "f", "${B}");
  expect([d.getVar("A"), d.getVarFlag("A", "f")]).toEqual(["1", "1"]);
  d.setVar("B", "2");
  expect([d.getVar("A"), d.getVarFlag("A", "f")]).toEqual(["2", "2"]);
  d.delVar("B");
  expect(d.getVar("A")).toBe("${B}");
});

test("a cycle is named, and the store works afterwards", () => {
  const d = new DataStore({ TOP: "${A}", A: "${B}", B: "${A}" });
  expect(() => d.getVar("TOP")).toThrow("A -> B -> A");
  expect(() => d.getVar("TOP")).toThrow(ExpansionError);
  expect(() => d.getVar("TOP")).toThrow(BBFetchException);
  d.setVar("B", "fine");
  expect(d.getVar("TOP")).toBe("fine");
});

test("depth has a limit that can be raised", () => {
  const chain = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`V${n}`, `\${V${n + 1}}`]));
  expect(() => new DataStore(chain).getVar("V0")).toThrow(/V0 goes more than 100 variables deep[^]*maxDepth/);
  expect(new DataStore(chain, { maxDepth: 200 }).createCopy().getVar("V0")).toBe("${V150}");
});

test("a value that doubles at each level is refused", () => {
  const doubling = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`V${n}`, `\${V${n + 1}}\${V${n + 1}}`]));
  expect(() => new DataStore({ ...doubling, V60: "x" }, { maxLength: 5000 }).getVar("V0")).toThrow(/5000 characters/);
  expect(new DataStore({ ...doubling, V60: "" }).getVar("V0")).toBe("");
});

test("AUTOREV has a default", () => {
  expect(new DataStore({ SRCREV: "${AUTOREV}" }).getVar("SRCREV")).toBe("AUTOINC");
  expect(new DataStore({ SRCREV: "${AUTOREV}", AUTOREV: "abc" }).getVar("SRCREV")).toBe("abc");
  expect(new DataStore().keys()).toEqual([]);
});

test("inline Python is refused, by variable and expression", () => {
  const d = new DataStore({ A: "x ${@'{}'.format(1)} y", B: "${A}" });
  expect(() => d.getVar("B")).toThrow("A holds inline Python: ${@'{}'.format(1)}\n");
  expect(d.getVar("A", false)).toBe("x ${@'{}'.format(1)} y");
});

test("a value that is not text is refused", () => {
  expect(() => new DataStore({ BB_NO_NETWORK: 1 })).toThrow("BB_NO_NETWORK is number, not a string");
  expect(new DataStore({ A: undefined }).keys()).toEqual([]);
});
