import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { createSbom, explainRecipes, openBuildFolder } from "bb-fetch2";
import fc from "fast-check";
import { tempDir } from "bb-fetch2/testing";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";

const ownCache = process.env.XDG_CACHE_HOME;
const folder = () => join(process.env.XDG_CACHE_HOME, "bb-fetch2/recipes");
const keptFiles = (dir = folder()) =>
  readdirSync(dir)
    .filter((name) => !name.endsWith(".graph"))
    .map((name) => join(dir, name));
beforeEach(() => (process.env.XDG_CACHE_HOME = join(tempDir(), "cache")));
afterEach(() => {
  process.env.XDG_CACHE_HOME = ownCache;
  jest.restoreAllMocks();
  jest.useRealTimers();
});

/** Makes every file old enough for its stamp to be trusted. */
function later() {
  const now = Date.now;
  jest.spyOn(Date, "now").mockImplementation(() => now() + 10_000);
}

const LEAVES = ["a", "b"];
const python = (...lines) => ["python () {", ...lines.map((line) => `    ${line}`), "}"];

/** Each way in which something can reach a recipe leads to a family of its own, such as `inc-a` and `inc-b`. */
const WAYS = {
  OWN: (leaf) => ["meta/own.bb", `DEPENDS = "own-${leaf}"`],
  APPEND: (leaf) => ["upper/app.bbappend", `DEPENDS += "append-${leaf}"`],
  INC: (leaf) => ["meta/optional.inc", `DEPENDS += "inc-${leaf}"`],
  EARLIER: (leaf) => ["classes/shadowed.bbclass", `DEPENDS += "earlier-${leaf}"`],
  CONF: (leaf) => ["conf/extra.conf", `FROM_CONF = "conf-${leaf}"`],
  DATA: (leaf) => ["meta/data.txt", `data-${leaf}`],
  MODULE: (leaf) => ["meta/lib/mine/extra.py", `NAME = "module-${leaf}"`],
  LISTED: (leaf) => [`meta/listed/listed-${leaf}`, ""],
  PROBED: (leaf) => [`flags/${leaf}`, ""],
  NEW: (leaf) => [`upper/fresh_9${leaf}.bb`, ""],
  CLASS: (leaf) => ["meta/classes/shared.bbclass", `DEPENDS += "class-${leaf}"`],
  MEMO: (leaf) => ["meta/memo.txt", `memo-${leaf}`],
  STATE: (leaf) => [
    "meta/a-writer.bb",
    python("import mine.state", `mine.state.TABLE["x"] = "state-${leaf}"`).join("\n"),
  ],
  // These change no dependency, but only what is said of the sources.
  CHECKSUM: (leaf) => ["meta/checksum.inc", `SRC_URI[sha256sum] = "${leaf.repeat(64)}"`],
  REVISION: (leaf) => ["meta/revision.inc", `SRCREV_tool = "${leaf.repeat(40)}"`],
  MIRROR: (leaf) => ["conf/mirrors.conf", `MIRRORS = "https://.*/.* https://example.org/${leaf}/"`],
  PROSE: (leaf) => ["meta/summary.txt", `About ${leaf}`],
  PATCH: (leaf) => ["meta/files/fix.patch", leaf],
  DOWNLOADED: (leaf) => ["downloads/served.txt", leaf],
};
const FAMILIES =
  "class memo state origenv moved own append inc earlier conf data module listed probed env link var".split(" ");

function makeBuild() {
  const dir = writeBuild(
    {
      ...Object.fromEntries(FAMILIES.flatMap((family) => LEAVES.map((leaf) => [`${family}-${leaf}.bb`, ""]))),
      "own_0.bb": "",
      "fresh_0.bb": "",
      "classes/shadowed.bbclass": "",
      "classes/shared.bbclass": "",
      "listed/own": "",
      // It is read before app, which then finds the class and the file remembered.
      "a-first.bb": ["inherit shared", ...python("import mine.state", 'mine.state.memo(d.getVar("THISDIR"))')],
      "lib/mine/state.py": [
        "TABLE = {}",
        "def memo(folder):",
        '    if "memo" not in TABLE:',
        '        TABLE["memo"] = open(folder + "/memo.txt").read() if os.path.exists(folder + "/memo.txt") else ""',
        '    return TABLE["memo"]',
      ],
      "own_%.txt": 'DEPENDS += "moved-a"',
      "lib/mine/__init__.py": "",
      "lib/mine/extra.py": 'NAME = ""',
      ...Object.fromEntries(LEAVES.map((leaf) => [`${leaf}.txt`, `DEPENDS += "link-${leaf}"`])),
      "app.bb": [
        'DEPENDS = "own fresh %{FROM_CONF} %{FROM_ENV} %{FROM_VAR}"',
        "include optional.inc",
        "include link.inc",
        'SRC_URI = "https://example.org/app-%{FROM_ENV}%{FROM_VAR}.tgz file://fix.patch file://served.txt"',
        'SRC_URI += "git://example.org/tool;branch=main;name=tool"',
        `SRCREV_tool = "${"0".repeat(40)}"`,
        `SUMMARY = "%{@open('%{THISDIR}/summary.txt').read() if os.path.exists('%{THISDIR}/summary.txt') else ''}"`,
        "include checksum.inc",
        "include revision.inc",
        "inherit shadowed shared",
        ...python(
          "import mine.extra, mine.state",
          'here, top = d.getVar("THISDIR"), d.getVar("TOPDIR")',
          'names = os.listdir(here + "/listed") + [mine.extra.NAME]',
          'names += ["probed-" + leaf for leaf in "ab" if os.path.exists(top + "/flags/" + leaf)]',
          'names += [mine.state.memo(here), mine.state.TABLE.get("x", ""), d.getVar("BB_ORIGENV").getVar("OUTER") or ""]',
          'if os.path.exists(here + "/data.txt"):',
          '    names.append(open(here + "/data.txt").read())',
          'd.appendVar("DEPENDS", " " + " ".join(names))',
        ),
      ],
    },
    { conf: ['FROM_CONF ?= ""', 'FROM_ENV ?= ""', "include conf/extra.conf", "include conf/mirrors.conf"] },
  );
  writeFileSync(join(dir, "meta/conf/layer.conf"), "addpylib ${LAYERDIR}/lib mine\n", { flag: "a" });
  return dir;
}

function open(dir, FROM_ENV = "", FROM_VAR = "", more = {}) {
  return openBuildFolder(dir, { FROM_VAR }, { env: { BB_ENV_PASSTHROUGH_ADDITIONS: "FROM_ENV", FROM_ENV, ...more } });
}

/** The answer, and how many recipe files were read for it. */
async function resolve(dir, { env = "", variable = "", more, ...options } = {}) {
  let read = 0;
  const layers = await open(dir, env, variable, more);
  const recipes = await layers.resolve(["app"], { ...options, onProgress: (progress) => (read = progress.read) });
  return { names: recipes.map(shortName), read };
}

/** The recipes, and all that `explain` and `sbom` say. */
async function sayAll(dir, { env, variable, more, ...options }) {
  const graph = await (await open(dir, env, variable, more)).graph(["app"], options);
  const explained = await explainRecipes(graph.recipes);
  expect([explained.failed, explained.unreadable]).toEqual([[], []]);
  return JSON.stringify([graph.recipes.map(shortName), explained, await createSbom(graph, { timestamp: new Date(0) })]);
}

/** Keeps the file's size and date where it can, so that only its content tells. */
function write(path, text) {
  const before = statSync(path, { throwIfNoEntry: false });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
  if (before) utimesSync(path, before.atime, before.mtime);
}

const OTHER_WAYS = ["LINK", "ENV", "VAR", "ORIGENV", "RENAME"];

test.each([
  ["contents", 17],
  ["stamps", 18],
])("no edit gives a stale answer, where %s decide", async (decisive, seed) => {
  if (decisive === "stamps") later();
  const ways = [...Object.keys(WAYS), ...OTHER_WAYS];
  // Each way comes twice, so that a file is added and then changed or deleted.
  const twice = [...ways, ...ways];
  const story = fc
    .tuple(fc.shuffledSubarray(twice, { minLength: twice.length }), fc.array(fc.boolean(), { minLength: twice.length }))
    .map(([order, coins]) =>
      order.map((way, at) => {
        const isSecond = order.indexOf(way) < at;
        return { way, leaf: LEAVES[Number(isSecond)], removes: isSecond && coins[at] };
      }),
    );
  const changed = new Set();
  const property = fc.asyncProperty(story, async (edits) => {
    const [dir, given] = [makeBuild(), { env: "", variable: "" }];
    let last = await sayAll(dir, { lazy: true });
    for (const { way, leaf, removes } of edits) {
      if (way === "ENV") given.env = removes ? "" : `env-${leaf}`;
      else if (way === "VAR") given.variable = removes ? "" : `var-${leaf}`;
      else if (way === "ORIGENV") given.more = removes ? {} : { OUTER: `origenv-${leaf}` };
      else if (way === "RENAME") {
        const names = ["own_%.txt", "own_%.bbappend"].map((name) => join(dir, "meta", name));
        renameSync(...(existsSync(names[0]) ? names : names.reverse()));
      } else if (way === "LINK") {
        rmSync(join(dir, "meta/link.inc"), { force: true });
        if (!removes) symlinkSync(`${leaf}.txt`, join(dir, "meta/link.inc"));
      } else {
        const [name, text] = WAYS[way](leaf);
        if (removes && way !== "MODULE" && way !== "CLASS") rmSync(join(dir, name), { force: true });
        else write(join(dir, name), text);
      }
      const said = await sayAll(dir, { ...given, cacheIn: false });
      expect([way, await sayAll(dir, { ...given, lazy: true })]).toEqual([way, said]);
      if (said !== last) changed.add(way);
      last = said;
    }
    expect((await resolve(dir, given)).read).toBe(0);
  });
  await fc.assert(property, { seed, numRuns: 1, endOnFailure: true });
  // Otherwise the test would prove nothing about that way.
  expect([...changed].sort()).toEqual(ways.toSorted());
});

describe("only what a change bears on is read again", () => {
  const FILES = {
    "app.bb": ['DEPENDS = "lib"', "inherit shared"],
    "lib.bb": ["inherit shared", "include lib.inc"],
    "data.bb": `PV = "%{@open('%{THISDIR}/version').read().strip()}"`,
    "home.bb": 'PV = "%{HOME}"',
    "outer.bb": `PV = "%{@d.getVar('BB_ORIGENV').getVar('OUTER')}"`,
    "classes/shared.bbclass": "",
    version: "1",
  };
  const edit = (name) => (dir) => write(join(dir, name), name.endsWith("version") ? "2" : 'X = "1"');

  test.each([
    ["a new date", (dir) => utimesSync(join(dir, "meta/app.bb"), 1, 1), 0],
    ["a file that nothing reads", edit("meta/notes.txt"), 0],
    ["a recipe that is removed", (dir) => rmSync(join(dir, "meta/data.bb")), 0],
    ["OLDPWD, PWD and a PATH that nothing reads", () => ({ OLDPWD: "/b", PWD: "/b", PATH: "/b" }), 0],
    ["a variable of the environment that one recipe reads", () => ({ HOME: "/b" }), 1],
    ["one that is read through BB_ORIGENV", () => ({ OUTER: "b" }), 1],
    ["a recipe", edit("meta/lib.bb"), 1],
    ["a new recipe", edit("upper/new.bb"), 1],
    ["a new append", edit("upper/lib.bbappend"), 1],
    ["an include that was missing", edit("meta/lib.inc"), 1],
    ["a file that Python reads", edit("meta/version"), 1],
    ["a class", edit("meta/classes/shared.bbclass"), 2],
    ["the configuration", edit("conf/local.conf"), 5],
  ])("%s", async (_, change, read) => {
    const dir = writeBuild(FILES);
    const more = { OLDPWD: "/a", PWD: "/a", PATH: "/a", HOME: "/a" };
    expect((await resolve(dir, { more })).read).toBe(5);
    Object.assign(more, change(dir));
    expect([(await resolve(dir, { more })).read, (await resolve(dir, { more })).read]).toEqual([read, 0]);
  });

  test("a recipe that cannot be read does not cost the others", async () => {
    const dir = writeBuild({ ...FILES, "lib.bb": "broken" });
    await expect(resolve(dir)).rejects.toThrow("lib.bb:1");
    write(join(dir, "meta/lib.bb"), "");
    expect((await resolve(dir)).read).toBe(1);
  });

  test("a new day costs the recipes on which the date has an effect, also through another variable", async () => {
    const conf = [
      `DATE := "%{@time.strftime('%Y%m%d', time.gmtime())}"`,
      'LAZY = "%{DATE}"',
      'A := "%{LAZY}"',
      'B := "%{LAZY}"',
    ];
    const dir = writeBuild({ "app.bb": 'PV = "%{B}"', "lib.bb": 'NAME := "%{DATE}"' }, { conf });
    async function on(day) {
      jest.useFakeTimers({
        now: new Date(day),
        doNotFake: ["setImmediate", "nextTick", "queueMicrotask", "performance"],
      });
      const { read } = await resolve(dir);
      return [read, (await (await open(dir)).graph(["app"])).recipes[0].version];
    }
    expect(await on("2026-01-02T01:00Z")).toEqual([2, "20260102"]);
    expect(await on("2026-01-02T23:00Z")).toEqual([0, "20260102"]);
    expect(await on("2026-01-03T01:00Z")).toEqual([1, "20260103"]);
  });
});

test("a kept graph is the one that was worked out, and follows a preference that comes from the environment", async () => {
  const files = {
    "app.bb": 'DEPENDS = "virtual/x"',
    "a.bb": 'PROVIDES = "virtual/x"',
    "b.bb": ['PROVIDES = "virtual/x"', 'do_compile[network] = "1"'],
    "unused.bb": ['SRC_URI = "git://example.org/u;branch=main"', 'SRCREV = "%{AUTOREV}"'],
  };
  const dir = writeBuild(files, { conf: ['PREFERRED_PROVIDER_virtual/x = "%{FROM_ENV}"'] });
  const plain = (graph) => JSON.parse(JSON.stringify(graph));
  for (const preferred of ["a", "b", "b", "a"]) {
    const graphWith = async (options) => plain(await (await open(dir, preferred)).graph(["app"], options));
    const graph = await graphWith({});
    expect(graph.recipes.map(({ name }) => name).sort()).toEqual(["app", preferred].sort());
    expect(graph).toEqual(await graphWith({ cacheIn: false }));
  }
  expect(readdirSync(folder()).filter((name) => name.endsWith(".graph"))).toHaveLength(1);
});

test("an edit while the recipes are read is not missed", async () => {
  const dir = makeBuild();
  const layers = await open(dir);
  await layers.resolve(["app"], {
    onProgress: ({ read, total }) => read === total && write(join(dir, "meta/data.txt"), "data-b"),
  });
  expect((await resolve(dir)).names).toContain("data-b");
});

describe("the cache is the user's own", () => {
  const modeOf = (path) => statSync(path).mode & 0o777;
  const makeSmall = () => writeBuild({ "app.bb": "" });

  test("it is private, and a question writes nothing to DL_DIR", async () => {
    const dir = makeSmall();
    await resolve(dir);
    expect([dirname(folder()), folder(), ...keptFiles()].map(modeOf)).toEqual([0o700, 0o700, 0o600]);
    expect(existsSync(join(dir, "downloads"))).toBe(false);
  });

  test("cacheIn names another place, with the same modes, or none", async () => {
    const [dir, cacheIn] = [makeSmall(), tempDir()];
    const reads = [];
    for (const place of [false, false, cacheIn, cacheIn, false])
      reads.push((await resolve(dir, { cacheIn: place })).read);
    expect(reads).toEqual([1, 1, 1, 0, 1]);
    const own = join(cacheIn, `.bb-fetch2/v1/recipes-${process.getuid()}`);
    expect([own, ...keptFiles(own)].map(modeOf)).toEqual([0o700, 0o600]);
    expect(existsSync(folder())).toBe(false);
  });

  test("a file that is damaged anywhere, or cut short, is a miss and is replaced", async () => {
    const dir = makeSmall();
    await resolve(dir);
    const [file] = keptFiles();
    const property = fc.asyncProperty(fc.nat(), fc.boolean(), async (place, cuts) => {
      const bytes = readFileSync(file);
      const at = place % bytes.length;
      bytes[at] ^= 1;
      writeFileSync(file, cuts ? bytes.subarray(0, at) : bytes);
      expect([await resolve(dir), await resolve(dir)]).toEqual([1, 0].map((read) => ({ names: ["app"], read })));
    });
    await fc.assert(property, { seed: 17, numRuns: 15 });
  });

  test.each([
    ["a file that others can write", (file) => chmodSync(file, 0o666)],
    ["a folder that others can write", () => chmodSync(folder(), 0o777)],
    ["another user's file", (file) => (process.getuid() === 0 ? chownSync(file, 12345, 12345) : chmodSync(file, 0))],
    [
      "another build's file",
      async (file) => {
        await resolve(writeBuild({ "app.bb": "" }));
        renameSync(
          keptFiles().find((other) => other !== file),
          file,
        );
      },
    ],
  ])("%s is a miss", async (_, spoil) => {
    const dir = makeSmall();
    await resolve(dir);
    await spoil(keptFiles()[0]);
    expect((await resolve(dir)).read).toBe(1);
  });

  test("one that cannot be written is done without", async () => {
    const dir = makeSmall();
    process.env.XDG_CACHE_HOME = join(dir, "meta/app.bb");
    expect(await resolve(dir)).toEqual({ names: ["app"], read: 1 });
  });

  test("beyond 256 MiB, what was used least recently goes", async () => {
    await resolve(makeSmall());
    const [old, recent] = ["a".repeat(32), "b".repeat(32)];
    for (const [name, date] of Object.entries({ [old]: 2, [recent]: 3, notes: 1 })) {
      writeFileSync(join(folder(), name), "");
      truncateSync(join(folder(), name), 200 * 2 ** 20);
      utimesSync(join(folder(), name), date, date);
    }
    await resolve(makeSmall());
    const left = keptFiles().map((path) => basename(path));
    expect([left.length, ...[old, recent, "notes"].map((name) => left.includes(name))]).toEqual([4, false, true, true]);
  });
});

test("a link to the build folder that is pointed elsewhere gives the other build", async () => {
  const link = join(tempDir(), "build");
  for (const name of ["one", "two"]) {
    rmSync(link, { force: true });
    symlinkSync(writeBuild({ "app.bb": `DEPENDS = "${name}"`, [`${name}.bb`]: "" }), link);
    expect((await resolve(link)).names).toEqual(["app", name]);
  }
});

test("what was kept of the files on disk does not answer for their edited texts", async () => {
  const dir = writeBuild({ "app.bb": 'DEPENDS = "old"', "old.bb": "", "new.bb": "" });
  const namesWith = async (options) =>
    (await (await openBuildFolder(dir, {}, options)).resolve(["app"])).map(shortName);
  expect(await namesWith({})).toEqual(["app", "old"]);
  expect(await namesWith({ editText: (text) => text.replace('"old"', '"new"') })).toEqual(["app", "new"]);
});
