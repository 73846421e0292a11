import { load } from "./support";

const tasksOf = async (content, release = "master") =>
  Object.fromEntries((await load(content, {}, {}, { release })).tasks());

test("addtask and deltask give each task what it comes after", async () => {
  const content = `addtask fetch
addtask build after do_fetch do_%{LATER}
addtask do_check before do_build after do_fetch
addtask gone after do_fetch before do_check
GONE = "gone"
deltask %{GONE}
LATER = "late"`;
  expect(await tasksOf(content)).toEqual({
    do_fetch: [],
    do_build: ["do_check", "do_fetch", "do_late"],
    do_check: ["do_fetch"],
  });
});

test.each([
  ["addtask a b after c # why", { do_a: [] }, { do_a: ["do_c"], do_b: ["do_c"] }],
  ["addtask a after c", { do_a: ["c"] }, { do_a: ["do_c"] }],
])("%j is read as each release reads it", async (content, older, newer) => {
  expect([await tasksOf(content, "scarthgap"), await tasksOf(content, "wrynose")]).toEqual([older, newer]);
});

test("a deltask of a name that is not known makes the tasks unknown, and nothing else", async () => {
  const d = await load('addtask a\ndeltask %{@os.system("x")}\nSRC_URI[sha256sum] = "0"');
  expect(() => d.tasks()).toThrow(/p_1.2.3.bb:2/);
  expect(d.getVarFlags("SRC_URI")).toEqual({ sha256sum: "0" });
});

test("EXPORT_FUNCTIONS gives a body only to a function that has none of its own", async () => {
  const files = { "classes/c.bbclass": "c_do_a() {\n:\n}\nc_do_b() {\n:\n}\nEXPORT_FUNCTIONS do_a do_b" };
  const d = await load("do_a() {\n  own\n}\ninherit c", files);
  expect([d.getVar("do_a"), d.getVar("do_b")]).toEqual(["  own\n", expect.stringMatching(/ c_do_b\n$/)]);
});

test("a handler runs with what has been appended to it", async () => {
  const content = `python h () {\n    d.setVar("A", "1")\n}\npython h:append () {\n    d.appendVar("A", "2")\n}
addhandler h\nh[eventmask] = "bb.event.RecipeParsed"`;
  expect((await load(content)).getVar("A")).toBe("12");
});
