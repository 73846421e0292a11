import { DataStore } from "@bb-fetch2/datastore";
import fc from "fast-check";

/** Its inline "Python" reads a flag, the names, or a copy of the store. */
class Scripted extends DataStore {
  evaluations = 0;
  isNested = false;

  createCopy() {
    return new Scripted(this);
  }

  evaluatePython(expression) {
    this.evaluations++;
    const [kind, name] = expression.split(" ");
    if (kind === "keys") return String(this.keys((key) => key === name).length);
    if (kind === "raw") return String(this.getVar(name, false)?.length);
    if (kind === "flag") return this.getVarFlag(name, "f") ?? "none";
    return (this.isNested ? undefined : Object.assign(this.createCopy(), { isNested: true }).getVar(name)) ?? "none";
  }
}

const outcome = (read) => {
  try {
    return read();
  } catch (error) {
    return error.name;
  }
};

test("reads between writes change no later value", () => {
  const name = fc.constantFrom("A", "B", "C", "A:x", "B:y", "A:append:y", "C:append", "B:remove", "O", "O:x");
  const value = fc.constantFrom(
    "x",
    "y",
    "x:y",
    "${B}",
    "${C} x",
    "${@flag C}",
    "${@copy C}",
    "${@keys C}",
    "${@raw B}",
  );
  const write = fc.oneof(
    fc.tuple(fc.constant("assign"), name, fc.constantFrom("=", "+=", "??="), value),
    fc.tuple(fc.constant("setVar"), name, value),
    fc.tuple(fc.constant("setVarFlag"), name, fc.constant("f"), value),
    fc.tuple(fc.constant("renameVar"), fc.constantFrom("A", "C"), fc.constantFrom("B", "C")),
    fc.tuple(fc.constantFrom("delVar", "createCopy"), name),
  );
  const apply = (d, [method, ...args]) => {
    const result = outcome(() => d[method](...args));
    return result instanceof DataStore ? result : d;
  };
  const readAll = (d) => ["A", "B", "C", "A:x"].map((key) => outcome(() => d.getVar(key)));
  const start = () => new Scripted({ OVERRIDES: "${O}", O: "z" });
  const property = fc.property(fc.array(write, { maxLength: 14, size: "max" }), (writes) => {
    let watched = start();
    for (const each of writes) readAll((watched = apply(watched, each)));
    expect(readAll(watched)).toEqual(readAll(writes.reduce(apply, start())));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a write leaves the values that do not read it expanded", () => {
  const d = new Scripted({ A: "${@flag B}" });
  d.getVar("A");
  d.setVar("C", "other");
  expect([d.getVar("A"), d.evaluations]).toEqual(["none", 1]);
  d.setVarFlag("B", "f", "new");
  expect([d.getVar("A"), d.evaluations]).toEqual(["new", 2]);
});

test("OVERRIDES counts when it is set only after the overrides were first asked for", () => {
  const d = new DataStore({ A: "plain", "A:x": "overridden" });
  expect([d.getVar("A"), d.getVar("A", false)]).toEqual(["plain", "plain"]);
  d.setVar("OVERRIDES", "x");
  expect([d.getVar("A"), d.getVar("A", false)]).toEqual(["overridden", "overridden"]);
});

test("keys lists each name once and oldest first, through copies and deletions", () => {
  const first = new DataStore({ A: "1", B: "1", C: "1" });
  first.setVarFlag("F", "f", "1");
  const second = first.createCopy();
  for (const name of ["A", "B"]) second.delVar(name);
  second.setVar("D", "2");
  const third = second.createCopy();
  third.setVar("A", "3");
  third.setVarFlag("C", "f", "3");
  expect([first, second, third].map((d) => d.keys().join(""))).toEqual(["ABCF", "CDF", "ACDF"]);
});
