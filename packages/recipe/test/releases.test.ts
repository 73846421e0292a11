import { openTree, series } from "./support";

const valuesOf = (d, ...names) => names.map((name) => d.getVar(name));

test.each([
  ["kirkstone", "kirkstone", "2.0.0", "default"],
  ["honister kirkstone", "kirkstone", "2.0.0", "default"],
  ["scarthgap", "scarthgap", "2.8.1", "default"],
  ["wrynose", "wrynose", "2.18.0", ""],
  ["wrynose blacksail", "master", "2.19.0", ""],
])("a core layer of %s is read as %s", async (names, release, version, multiconfig) => {
  const onWarning = jest.fn();
  const { layers } = await openTree({}, { more: `${series(names)}\nEARLY := "%{BB_CURRENT_MC}"`, onWarning });
  expect([layers.release, ...valuesOf(layers.configuration(), "BB_VERSION", "EARLY")]).toEqual([
    release,
    version,
    multiconfig,
  ]);
  expect(onWarning).not.toHaveBeenCalled();
});

test.each([
  ["langdale", "kirkstone"],
  ["nanbield", "scarthgap"],
  ["walnascar", "wrynose"],
  ["zugspitze", "master"],
])("%s is read as %s, with one warning", async (name, release) => {
  const warnings = [];
  const { layers, load } = await openTree(
    { "core/p_1.bb": "" },
    { more: series(name), onWarning: (is) => warnings.push(is) },
  );
  await load();
  expect(layers.release).toBe(release);
  expect(warnings).toMatchObject([
    { code: "RELEASE_APPROXIMATED", line: 5, message: expect.stringContaining(`${name} is read as ${release}`) },
  ]);
  expect(layers.configuration().warnings).toEqual(warnings);
});

test("a release with the old syntax is refused by name, before that syntax is met", async () => {
  await expect(openTree({}, { more: `A_append = "x"\n${series("dunfell")}` })).rejects.toMatchObject({
    code: "UNSUPPORTED_RELEASE",
    message: expect.stringMatching(/layer.conf belongs to the release dunfell/),
  });
});

test("the option overrides the layers, and must name a release", async () => {
  expect((await openTree({}, { more: series("dunfell"), release: "scarthgap" })).layers.release).toBe("scarthgap");
  await expect(openTree({}, { release: "zeus" })).rejects.toMatchObject({ code: "UNSUPPORTED_RELEASE" });
  await expect(openTree({}, { release: "scarth" })).rejects.toThrow("kirkstone, scarthgap, wrynose, master");
});

test("without a core layer there is no release, whatever the layers are compatible with", async () => {
  const { layers, load } = await openTree(
    { "core/p_1.bb": "inherit split", "core/classes-recipe/split.bbclass": 'A = "found"' },
    { more: 'LAYERSERIES_COMPAT_core = "kirkstone"' },
  );
  const d = await load();
  expect([layers.release, d.getVar("BB_VERSION"), d.getVar("A")]).toEqual([undefined, undefined, "found"]);
});

test.each([
  ["kirkstone", ["plain", " listed recipe variant", undefined, "second"]],
  ["scarthgap", ["split", " listed recipe variant", "core", "second"]],
  ["wrynose", ["split", " recipe listed variant", "core", "first"]],
])("%s finds and orders classes, and sets variables, in its own way", async (name, expected) => {
  const files = {
    "core/classes/where.bbclass": 'WHERE = "plain"',
    "core/classes-recipe/where.bbclass": 'WHERE = "split"',
    "core/classes/listed.bbclass": 'ORDER += "listed"',
    "core/classes/other.bbclass": 'ORDER += "variant"',
    "core/p_1.bb":
      'inherit where listed\nORDER += "recipe"\nBBCLASSEXTEND = "other"\nA[f] = "first"\nA[f] ??= "second"',
  };
  const { load } = await openTree(files, { more: series(name), vars: { BB_DEFER_BBCLASSES: "listed" } });
  const d = await load("p_1.bb", { variant: "other" });
  expect([...valuesOf(d, "WHERE", "ORDER", "FILE_LAYERNAME"), d.getVarFlag("A", "f")]).toEqual(expected);
});

test("an assignment with no name is an error, except in the releases whose BitBake takes it", async () => {
  const files = { "core/p_1.bb": 'A = "1"\n+= "2"' };
  await expect((await openTree(files, { more: series("wrynose") })).load()).rejects.toThrow(
    "p_1.bb:2: This assignment",
  );
  expect((await (await openTree(files, { more: series("scarthgap") })).load()).getVar("A")).toBe("1");
});

test.each([
  ["scarthgap", "virtual/cc zlib", "virtual/cc:do_x"],
  ["wrynose", "clang zlib", "clang:do_x"],
])("under %s, a recipe's own choice of a virtual provider gives %s", async (name, depends, flag) => {
  const recipe = `DEPENDS = "virtual/cc zlib"\naddtask a\ndo_a[depends] = "virtual/cc:do_x"\nPREFERRED_PROVIDER_virtual/cc = "clang"`;
  const vars = { BB_RECIPE_VIRTUAL_PROVIDERS: "virtual/cc" };
  const d = await (await openTree({ "core/p_1.bb": recipe }, { more: series(name), vars })).load();
  expect([d.getVar("DEPENDS"), d.getVarFlag("do_a", "depends")]).toEqual([depends, flag]);
});

test("where the list of virtual providers is not known, neither are the dependencies", async () => {
  const vars = { BB_RECIPE_VIRTUAL_PROVIDERS: "${@os.system('true')}" };
  const d = await (await openTree({ "core/p_1.bb": 'DEPENDS = "virtual/cc"' }, { vars })).load();
  expect(() => d.getVar("DEPENDS")).toThrow("os.system");
});
