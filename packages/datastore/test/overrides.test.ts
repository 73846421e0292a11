import { DataStore } from "@bb-fetch2/datastore";

test.each([
  [{ A: "0", "A:a": "1", "A:b": "2" }, "2"],
  [{ A: "0", "A:a:b": "1", "A:b": "2" }, "1"],
  [{ A: "0", "A:c": "1", "A:a:c": "2" }, "0"],
  [{ A: "0", "A:a:append": "1" }, "1"],
  [{ A: "0", "A:append:a": "1", "A:append:c": "2", "A:prepend": "3" }, "301"],
  [{ A: "x ${B} z", B: "y", "A:remove:b": "${B} z" }, "x  "],
])("%j gives %j", (vars, expected) => {
  expect(new DataStore({ OVERRIDES: "a:b", ...vars }).getVar("A")).toBe(expected);
});

test("a change to what OVERRIDES is made of takes effect", () => {
  const d = new DataStore({ OVERRIDES: "${M}", M: "a", "A:a": "1", "A:b": "2" });
  expect(d.getVar("A")).toBe("1");
  d.setVar("M", "b");
  expect(d.getVar("A")).toBe("2");
});

test("setVar is final, and assign leaves overrides in force", () => {
  const d = new DataStore({ OVERRIDES: "a", "A:a": "1", "A:append": "2" });
  const copy = d.createCopy();
  d.setVar("A", "x");
  copy.assign("A", "=", "x");
  expect([d.getVar("A"), copy.getVar("A")]).toEqual(["x", "12"]);
});

test("copies share no later write, to a value or a flag", () => {
  const d = new DataStore({ A: "1" });
  d.setVarFlag("A", "f", "1");
  const copy = d.createCopy();
  d.setVarFlag("A", "g", "2");
  copy.delVar("A");
  expect([d.getVar("A"), d.getVarFlags("A"), copy.keys()]).toEqual(["1", { f: "1", g: "2" }, []]);
});

test("overridesOf lists every condition that has a say, whether or not it is active", () => {
  const d = new DataStore({ "A:a": "1", "A:append:b:c": "2", "A:d:remove:e": "3", "A:append": "4", "B:f": "5" });
  expect([d.overridesOf("A").sort(), d.overridesOf("C")]).toEqual([["a", "b:c", "d", "d:e"], []]);
});
