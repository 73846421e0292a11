import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSbom, DataStore, defineFetcher, explainRecipes, openBuildFolder, recipesOf } from "bb-fetch2";
import fc from "fast-check";
import { writeBuild } from "@bb-fetch2/test-support/build";

const COMMIT = "a".repeat(40);
const CLOCK = [
  `DATE := "%{@time.strftime('%Y%m%d', time.gmtime())}"`,
  `TIME := "%{@time.strftime('%H%M%S', time.gmtime())}"`,
];
const CONF = [
  ...CLOCK,
  'MIRRORS = "https://.*/.* https://example.org/mirror/"',
  'SPDXLICENSEMAP[GPLv2] = "GPL-2.0-only"',
];
const APP = [
  'SRC_URI = "https://example.org/app-%{PV}.tgz file://fix.patch crate://crates.io/glob/0.3.1"',
  'SRC_URI += "git://example.org/a;branch=main;name=a gomod://example.org/m;version=v1.0.0"',
  'SRC_URI += "svn://example.org/svn;module=trunk;name=b"',
  `SRC_URI[sha256sum] = "${"b".repeat(64)}"`,
  'SRC_URI[doc] = "About %{PN}"',
  `SRCREV_a = "${COMMIT}"`,
  'SRCREV_b = "7"',
  'MIRRORS:append = " git://.*/.* https://example.org/git/"',
  'LICENSE = "GPLv2 & (GPLv2+ | Apache-2.0 WITH LLVM-exception) & GPL-3.0-with-GCC-exception"',
  'OTHER = "%{DL_DIR}/other"',
];

/** The graph of a second run. */
async function graphOf(dir, options = { lazy: true }, env = {}) {
  const graph = async () => (await openBuildFolder(dir, {}, { env })).graph(["app"], options);
  await graph();
  return graph();
}

afterEach(() => jest.useRealTimers());

const outcome = (action) => {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
};

test.each([
  ["scarthgap", []],
  ["wrynose", ['BB_GIT_SHALLOW = "1"']],
])("on %s, explain and sbom do without the recipe's file", async (release, more) => {
  const dir = writeBuild({ "app_1.bb": APP }, { conf: [...CONF, ...more], release });
  async function sayAll(graph) {
    const offline = graph.recipes.map(({ load, ...recipe }) => ({
      ...recipe,
      load: async () => {
        const d = await load();
        d.setVar("DL_DIR", join(dir, "elsewhere"));
        d.setVar("BB_NO_NETWORK", "1");
        return d;
      },
    }));
    const sbom = await createSbom(graph, { timestamp: new Date(0) });
    return [await explainRecipes(graph.recipes), await explainRecipes(offline), sbom];
  }
  const expected = await sayAll(await graphOf(dir, {}));
  expect(expected[0].sources).toHaveLength(6);
  const graph = await graphOf(dir);
  rmSync(join(dir, "meta/app_1.bb"));
  expect(await sayAll(graph)).toEqual(expected);
});

test.each([
  ["nothing else", []],
  ["a value that is made from DL_DIR", ['SUMMARY = "In %{OTHER}"']],
  ["Python that reads BB_NO_NETWORK", [`HOMEPAGE = "%{@'none' if d.getVar('BB_NO_NETWORK') == '1' else 'some'}"`]],
  ["Python that reads a copy", [`HOMEPAGE = "%{@d.createCopy().getVar('DL_DIR')}"`]],
  ["an override that BB_NO_NETWORK chooses", ['OVERRIDES .= ":net%{BB_NO_NETWORK}"', 'LICENSE:net1 = "MIT"']],
  ["a checksum that BB_VERSION chooses", [`SRC_URI[md5sum] = "%{@'1' if d.getVar('BB_VERSION') else '2'}"`]],
  ["a filter on DL_DIR", ["python () {", `    d.setVarFilter("DL_DIR", "val + '/sub'")`, "}"]],
  ["a value that is not known", [`SUMMARY = "%{@os.popen('date').read()}"`]],
])("a lazy store does all that the recipe's own does, with %s", async (_, more) => {
  const dir = writeBuild({ "app_1.bb": [...APP, ...more] }, { conf: CONF, release: "wrynose" });
  const [[lazy], [eager]] = [(await graphOf(dir)).recipes, (await graphOf(dir, {})).recipes];
  const kept = ["SRC_URI", "MIRRORS", "LICENSE", "SUMMARY", "HOMEPAGE", "DL_DIR", "BB_NO_NETWORK", "BB_VERSION"];
  const name = fc.constantFrom(...kept, "OTHER", "PV", "constructor");
  const writable = fc.constantFrom("DL_DIR", "BB_NO_NETWORK", "BB_VERSION");
  const value = fc.constantFrom("1", "/x", "", "${PN}");
  const flag = fc.constantFrom("sha256sum", "doc", "constructor");
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom("setVar", "delVar", "createCopy"), writable, value) },
    fc.tuple(fc.constantFrom("setVar", "appendVar", "prependVar", "delVar", "delVarFlags"), name, value),
    fc.tuple(fc.constantFrom("setVarFlag", "delVarFlag"), fc.constant("SRC_URI"), flag, value),
    fc.tuple(fc.constantFrom("getVar", "getVarFlags", "overridesOf"), name, fc.boolean()),
    fc.tuple(fc.constant("getVarFlag"), fc.constantFrom("SRC_URI", "PV"), flag, fc.boolean()),
    fc.tuple(fc.constant("renameVar"), name, name),
    fc.tuple(fc.constant("expand"), value),
    fc.tuple(fc.constantFrom("keys", "tasks", "asPlainStore")),
  );
  const readKept = (d) => [
    ...kept.map((key) => outcome(() => d.getVar(key))),
    ...["sha256sum", "md5sum"].map((key) => outcome(() => d.getVarFlag("SRC_URI", key))),
    outcome(() => d.getVarFlag("SPDXLICENSEMAP", "GPLv2")),
  ];
  async function follow(recipe, steps) {
    const stores = [await recipe.load()];
    const results = steps.map(([method, ...args]) => {
      const d = stores.at(-1);
      const result = outcome(() => (method === "asPlainStore" ? new DataStore(d).keys() : d[method](...args)));
      return result instanceof DataStore ? stores.push(result) : result;
    });
    return [results, stores.map(readKept), stores.map(({ warnings, skipped }) => [warnings, skipped])];
  }
  const property = fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (steps) =>
    expect(await follow(lazy, steps)).toEqual(await follow(eager, steps)),
  );
  await fc.assert(property, { seed: 17, numRuns: 150 });
});

describe("all recipes of some layers", () => {
  const FILES = {
    "app_1.bb": [
      ...APP,
      'BBCLASSEXTEND = "native"',
      'SRC_URI:append:class-native = " https://example.org/n.tgz"',
      // Every real recipe has such a task, which no build runs.
      "addtask checkuri",
      'do_checkuri[network] = "1"',
    ],
    "online.bb": ['do_compile[network] = "1"', 'SRC_URI = "https://example.org/%{BB_CURRENT_MC}.tgz"'],
    "skipped.bb": ['SKIP = "It is for another machine"', 'SRC_URI = "git://example.org/s;branch=main"'],
    "taskless.bb": ["deltask build", 'do_extra = "true"', 'do_extra[network] = "1"'],
    "conf/multiconfig/board.conf": "",
  };
  const makeBuild = (more) => writeBuild({ ...FILES, ...more }, { conf: [...CONF, 'BBMULTICONFIG = "board"'] });
  async function ask(dir, options, meanwhile = () => {}) {
    const warnings = [];
    const recipes = await recipesOf(await openBuildFolder(dir), { ...options, onWarning: (one) => warnings.push(one) });
    meanwhile();
    return [await explainRecipes(recipes), warnings];
  }

  test("are explained from the cache as they are without it", async () => {
    const dir = makeBuild();
    const expected = await ask(dir, {});
    expect(expected[0].gaps.map(({ recipe }) => recipe)).toEqual(expect.arrayContaining(["online", "taskless"]));
    expect(await ask(dir, { lazy: true })).toEqual(expected);
    expect(await ask(dir, { lazy: true }, () => rmSync(join(dir, "meta/app_1.bb")))).toEqual(expected);
    expect(await ask(dir, { lazy: true })).toEqual(await ask(dir, {}));
  });

  test("one that cannot be read stops no other", async () => {
    const dir = makeBuild({ "broken.bb": "A =" });
    const expected = await ask(dir, {});
    expect([expected[0].unreadable.length, expected[0].sources.length > 0]).toEqual([1, true]);
    expect(await ask(dir, { lazy: true })).toEqual(expected);
  });

  test("an open build notices an edit of one that it has only from the cache", async () => {
    const dir = makeBuild();
    await ask(dir, { lazy: true });
    const build = await openBuildFolder(dir);
    await recipesOf(build, { lazy: true });
    expect(await build.refresh()).toBe(build);
    writeFileSync(join(dir, "meta/app_1.bb"), "");
    expect(await build.refresh()).not.toBe(build);
  });
});

test("a lazy store has its own version of every method that reaches variables", async () => {
  const [recipe] = (await graphOf(writeBuild({ "app.bb": "" }))).recipes;
  const own = Object.getOwnPropertyNames(Object.getPrototypeOf(await recipe.load()));
  const inherited = Object.getOwnPropertyNames(DataStore.prototype).filter((name) => !own.includes(name));
  const throughAssign = ["appendVar", "prependVar"];
  const hidden =
    "evaluatePython filterValue keysWithReferences keysWithOverrides overrideSuffixes mayAffect forgetExpansions " +
    "noteChange tables";
  expect(inherited.sort()).toEqual([...throughAssign, ...hidden.split(" ")].sort());
});

test("a fetcher of one's own can read any variable", async () => {
  const dir = writeBuild({ "app.bb": ['SRC_URI = "vault://example.org/a"', 'VAULT_FILE = "%{PN}.bin"'] });
  const vault = defineFetcher({
    schemes: ["vault"],
    parameters: {},
    describe: (_, { d }) => ({ kind: "file", localfile: d.getVar("VAULT_FILE") }),
    download: () => Promise.resolve(),
  });
  const { sources } = await explainRecipes((await graphOf(dir)).recipes, { fetchers: [vault] });
  expect(sources.map(({ localpath }) => localpath)).toEqual([join(dir, "downloads/app.bin")]);
});

test.each([
  ["SRC_URI", "https://robot:hunter2@example.org/a"],
  ["SRC_URI", "https://hunter2@example.org/a"],
  ["SRC_URI", "https://example.org/a?token=hunter2"],
  ["SRC_URI", "svn://example.org/a;module=m;pswd=hunter2"],
  ["SRC_URI", "https://example.org/%{API_KEY}/a"],
  ["SRC_URI", "https://example.org/%{@d.getVar('BB_ORIGENV').getVar('CI_JOB_TOKEN')}/a"],
  ["SRC_URI[header]", "hunter2"],
  ["PREMIRRORS:append", " ftp://.*/.* https://example.org/"],
  ["MIRRORS:append", "hunter2@example.org/"],
])("%s = %s reads as it is", async (name, value) => {
  const conf = [
    'API_KEY = "hunter2-key"',
    'PREMIRRORS = "https://.*/.* https://example.org/hunter2/"',
    'MIRRORS = "https://.*/.* https://robot:"',
  ];
  const dir = writeBuild({ "app.bb": `${name} = "${value}"` }, { conf });
  const read = async (options) => {
    const d = await (await graphOf(dir, options, { CI_JOB_TOKEN: "hunter2-job" })).recipes[0].load();
    return [...["SRC_URI", "PREMIRRORS", "MIRRORS"].map((key) => d.getVar(key)), d.getVarFlag("SRC_URI", "header")];
  };
  expect(await read({ lazy: true })).toEqual(await read({}));
});

const NOW = "%{@time.strftime('%H%M%S', time.gmtime())}";
test.each([
  [[], ['T = "%{TIME}"']],
  [[], [`T = "${NOW}"`]],
  [[], [`T := "%{@d.getVar('TIME')[2:]}"`]],
  [[], ["python () {", "    d.setVar('T', '-'.join(d.createCopy().getVar('TIME')))", "}"]],
  [['T := "%{TIME}"'], []],
  [[`T := "${NOW}"`], []],
  [[`T := "%{@d.getVar('TIME', False)[2:]}"`], []],
])("the time of day is not kept, with %j in the configuration and %j in the recipe", async (conf, lines) => {
  const app = [...lines, 'SRC_URI = "https://example.org/%{T}.tgz"'];
  const dir = writeBuild({ "app.bb": app }, { conf: [...CLOCK, ...conf] });
  async function urlAt(time) {
    jest.useFakeTimers({
      now: new Date(`2026-01-02T${time}Z`),
      doNotFake: ["setImmediate", "nextTick", "queueMicrotask", "performance"],
    });
    const [recipe] = (await graphOf(dir)).recipes;
    return (await recipe.load()).getVar("SRC_URI");
  }
  expect(await urlAt("11:11:11")).toMatch(/\/[1-]+\.tgz/);
  expect(await urlAt("22:22:22")).toMatch(/\/[2-]+\.tgz/);
});

test("without the option, each load reads the recipe", async () => {
  const dir = writeBuild({ "app.bb": "" });
  const [recipe] = (await graphOf(dir, {})).recipes;
  rmSync(join(dir, "meta/app.bb"));
  await expect(recipe.load()).rejects.toMatchObject({ code: "NOT_FOUND" });
});
