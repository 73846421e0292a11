import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { openBuildFolder } from "bb-fetch2";
import { writeTree } from "bb-fetch2/testing";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";

const FILES = {
  "app.bb": ['DEPENDS = "lib %{MORE}"', "include app.inc"],
  "lib_1.bb": ['PACKAGES = "lib libssl"', 'BBCLASSEXTEND = "native"'],
  "lib_2.bb": ['PACKAGES = "lib libssl"', 'DEFAULT_PREFERENCE = "-1"'],
  "linux-a.bb": 'PROVIDES = "virtual/kernel"',
  "linux-b.bb": ['PROVIDES = "virtual/kernel"'],
  "broken.bb": 'DEPENDS = "nothing"',
};
const conf = [
  'MORE ?= ""',
  'PREFERRED_PROVIDER_virtual/kernel = "linux-b"',
  'ASSUME_PROVIDED = "lib-native"',
  'BBMULTICONFIG = "board"',
];

async function open() {
  const dir = writeBuild(FILES, { conf });
  return { dir, build: await openBuildFolder(dir, {}, { env: false }) };
}

/** What `app` needs, and how many files were read for it, with no cache on disk. */
async function ask(build) {
  let read = 0;
  const recipes = await build.resolve(["app"], { cacheIn: false, onProgress: (progress) => (read = progress.read) });
  return [recipes.map(shortName).join(" "), read];
}

test("refresh gives the same build until something changes, and then reads only that", async () => {
  const { dir, build } = await open();
  expect(await ask(build)).toEqual(["app lib_1", 6]);
  writeTree(dir, { "notes/todo.txt": "" });
  expect(await build.refresh()).toBe(build);

  writeTree(dir, { "meta/app.inc": 'DEPENDS += "linux-a"\n' });
  const second = await build.refresh();
  expect(await ask(second)).toEqual(["app lib_1 linux-a", 1]);
  expect(await ask(build)).toEqual(["app lib_1", 0]);

  rmSync(join(dir, "meta/lib_1.bb"));
  expect(await ask(await second.refresh())).toEqual(["app lib_2 linux-a", 0]);
});

test("refresh sees an edit of the configuration, and of a class that loadRecipe has read", async () => {
  const { dir, build } = await open();
  writeTree(dir, {
    "conf/local.conf": 'MORE = "linux-a"\n',
    "meta/app.inc": "inherit c\n",
    "meta/classes/c.bbclass": "",
  });
  const second = await build.refresh();
  expect(second.configuration().getVar("MORE")).toBe("linux-a");
  await second.loadRecipe(join(dir, "meta/app.bb"));
  writeTree(dir, { "meta/classes/c.bbclass": 'C = "1"\n' });
  expect((await (await second.refresh()).loadRecipe(join(dir, "meta/app.bb"))).getVar("C")).toBe("1");
});

test("reopen takes other variables, and takes them back", async () => {
  const { build } = await open();
  const other = await build.reopen({ vars: { MORE: "virtual/kernel" } });
  expect((await ask(other))[0]).toBe("app lib_1 linux-b");
  expect((await ask(await other.reopen({ vars: { MORE: undefined } })))[0]).toBe("app lib_1");
});

test("a text that is not saved stands for its file, also for one that does not exist yet", async () => {
  const { dir, build } = await open();
  await ask(build);
  const [app, fresh] = [join(dir, "meta/app.bb"), join(dir, "upper/fresh_3.bb")];
  const edited = await build.reopen({ texts: { [app]: 'DEPENDS = "fresh"', [fresh]: "" } });
  expect(await ask(edited)).toEqual(["app upper/fresh_3", 2]);
  expect((await edited.loadRecipe(app)).getVar("DEPENDS")).toBe("fresh");
  expect(await ask(await edited.reopen({ texts: { [app]: undefined } }))).toEqual(["app lib_1", 1]);
});

test.each([
  ["lib", "lib_1"],
  ["lib-native", "native:lib_1"],
  ["virtual/kernel", "linux-b"],
  ["libssl", "lib_1"],
  ["broken", "broken"],
  ["mc:board:virtual/kernel", "mc:board:linux-b"],
])("the recipe for %s is %s", async (name, expected) => {
  const recipe = await (await open()).build.recipe(name);
  expect([shortName(recipe), (await recipe.load()).getVar("PN")]).toEqual([expected, recipe.name]);
});

test("a name that nothing provides is refused, with the near ones", async () => {
  await expect((await open()).build.recipe("linux-c")).rejects.toMatchObject({
    code: "NO_PROVIDER",
    hint: expect.stringContaining("linux-a"),
  });
});

test("the inputs are the same from the cache, and those of one recipe leave out the others", async () => {
  const { dir, build } = await open();
  const at = (...names) => expect.arrayContaining(names.map((name) => join(dir, name)));
  await build.resolve(["app"]);
  const all = await build.inputs();
  expect(all).toEqual({
    files: at("conf/local.conf", "meta/classes/base.bbclass", "meta/app.bb", "meta/linux-a.bb"),
    folders: at("meta", "upper"),
    missing: at("meta/app.inc", "upper/app.inc"),
  });
  const again = await openBuildFolder(dir, {}, { env: false });
  await again.resolve(["app"]);
  expect(await again.inputs()).toEqual(all);

  const own = await build.inputs(await build.recipe("app"));
  expect(own).toEqual({
    files: at("conf/local.conf", "meta/app.bb"),
    folders: at("upper"),
    missing: at("meta/app.inc"),
  });
  expect(own.files).not.toEqual(at("meta/linux-a.bb"));
});

test("the inputs have the file that a link leads to", async () => {
  const dir = writeBuild({ "app.bb": "require link.inc", "conf/real.inc": "" });
  symlinkSync("../conf/real.inc", join(dir, "meta/link.inc"));
  const build = await openBuildFolder(dir);
  await build.resolve(["app"]);
  const paths = ["meta/link.inc", "conf/real.inc"].map((name) => join(dir, name));
  expect((await build.inputs()).files).toEqual(expect.arrayContaining(paths));
});
