import { randomUUID } from "node:crypto";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { createSbom, explainRecipes, openBuildFolder } from "bb-fetch2";
import fc from "fast-check";
import { readSealed, seal } from "../src/cache/sealed-file";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";

const LEAVES = ["a", "b", "c"];
const python = (...lines) => ["python () {", ...lines.map((line) => `    ${line}`), "}"];

/** Each way in which something can reach a recipe leads to a family of its own, such as `inc-a`, `inc-b` and `inc-c`. */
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
  // These change no dependency, but only what is said of the sources.
  CHECKSUM: (leaf) => ["meta/checksum.inc", `SRC_URI[sha256sum] = "${leaf.repeat(64)}"`],
  REVISION: (leaf) => ["meta/revision.inc", `SRCREV_tool = "${leaf.repeat(40)}"`],
  MIRROR: (leaf) => ["conf/mirrors.conf", `MIRRORS = "https://.*/.* https://example.org/${leaf}/"`],
  PROSE: (leaf) => ["meta/summary.txt", `About ${leaf}`],
  PATCH: (leaf) => ["meta/files/fix.patch", leaf],
  DOWNLOADED: (leaf) => ["downloads/served.txt", leaf],
};
const FAMILIES = "own append inc earlier conf data module listed probed env link var".split(" ");

function makeBuild() {
  const dir = writeBuild(
    {
      ...Object.fromEntries(FAMILIES.flatMap((family) => LEAVES.map((leaf) => [`${family}-${leaf}.bb`, ""]))),
      "own_0.bb": "",
      "fresh_0.bb": "",
      "classes/shadowed.bbclass": "",
      "listed/own": "",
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
        "inherit shadowed",
        ...python(
          "import mine.extra",
          'here, top = d.getVar("THISDIR"), d.getVar("TOPDIR")',
          'names = os.listdir(here + "/listed") + [mine.extra.NAME]',
          'names += ["probed-" + leaf for leaf in "abc" if os.path.exists(top + "/flags/" + leaf)]',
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

function open(dir, FROM_ENV = "", FROM_VAR = "") {
  return openBuildFolder(dir, { FROM_VAR }, { env: { BB_ENV_PASSTHROUGH_ADDITIONS: "FROM_ENV", FROM_ENV } });
}

/** The answer, and whether recipes were read for it. */
async function resolve(dir, { env = "", variable = "", ...options } = {}) {
  let wasRead = false;
  const layers = await open(dir, env, variable);
  const recipes = await layers.resolve(["app"], { ...options, onProgress: () => (wasRead = true) });
  return { names: recipes.map(shortName), wasRead };
}

/** All that `explain` and `sbom` say. */
async function sayAll(dir, { env, variable, ...options }) {
  const graph = await (await open(dir, env, variable)).graph(["app"], options);
  const explained = await explainRecipes(graph.recipes);
  expect([explained.failed, explained.unreadable]).toEqual([[], []]);
  return JSON.stringify([explained, await createSbom(graph, { timestamp: new Date(0) })]);
}

/** Keeps the file's size and date where it can, so that only its content tells. */
function write(path, text) {
  const before = statSync(path, { throwIfNoEntry: false });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
  if (before) utimesSync(path, before.atime, before.mtime);
}

test("no edit of a layer, the configuration or the environment gives a stale answer", async () => {
  const way = fc.constantFrom(...Object.keys(WAYS), "LINK", "ENV", "VAR");
  const edit = fc.record({ way, leaf: fc.constantFrom(...LEAVES), removes: fc.constantFrom(false, false, true) });
  const changed = new Set();
  const property = fc.asyncProperty(fc.array(edit, { minLength: 12, maxLength: 12 }), async (edits) => {
    const [dir, given] = [makeBuild(), { env: "", variable: "" }];
    let last = (await resolve(dir)).names;
    let lastSaid = await sayAll(dir, { lazy: true });
    for (const { way, leaf, removes } of edits) {
      if (way === "ENV") given.env = removes ? "" : `env-${leaf}`;
      else if (way === "VAR") given.variable = removes ? "" : `var-${leaf}`;
      else if (way === "LINK") {
        rmSync(join(dir, "meta/link.inc"), { force: true });
        if (!removes) symlinkSync(`${leaf}.txt`, join(dir, "meta/link.inc"));
      } else {
        const [name, text] = WAYS[way](leaf);
        if (removes && way !== "MODULE") rmSync(join(dir, name), { force: true });
        else write(join(dir, name), text);
      }
      const { names } = await resolve(dir, { ...given, cacheIn: false });
      expect((await resolve(dir, given)).names).toEqual(names);
      const said = await sayAll(dir, { ...given, cacheIn: false });
      expect(await sayAll(dir, { ...given, lazy: true })).toEqual(said);
      if (names.join() !== last.join() || said !== lastSaid) changed.add(way);
      [last, lastSaid] = [names, said];
    }
    expect(await resolve(dir, given)).toEqual({ names: last, wasRead: false });
  });
  await fc.assert(property, { seed: 17, numRuns: 12 });
  // Otherwise the test would prove nothing about that way.
  expect([...changed].sort()).toEqual([...Object.keys(WAYS), "LINK", "ENV", "VAR"].sort());
});

test("a new date or a file that nothing reads costs no reading", async () => {
  const dir = makeBuild();
  await resolve(dir);
  utimesSync(join(dir, "meta/app.bb"), 1, 1);
  write(join(dir, "meta/a.txt"), "unused");
  expect((await resolve(dir)).wasRead).toBe(false);
});

test("an edit while the recipes are read is not missed", async () => {
  const dir = makeBuild();
  const layers = await open(dir);
  await layers.resolve(["app"], {
    onProgress: ({ read, total }) => read === total && write(join(dir, "meta/data.txt"), "data-b"),
  });
  expect((await resolve(dir)).names).toContain("data-b");
});

test("a damaged cache is replaced, and one that cannot be written is done without", async () => {
  const dir = makeBuild();
  const { names } = await resolve(dir);
  const folder = join(dir, "downloads/.bb-fetch2/v1/recipes");
  const [file, ...others] = readdirSync(folder).map((name) => join(folder, name));
  expect(others).toEqual([]);
  const bytes = readFileSync(file);
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(file, bytes);
  expect(await resolve(dir)).toEqual({ names, wasRead: true });
  expect(await resolve(dir)).toEqual({ names, wasRead: false });
  expect(await resolve(dir, { cacheIn: file })).toEqual({ names, wasRead: true });
});

test("the file shows which paths were read, and no value", async () => {
  const url = "https://robot:hunter2@example.org/hunter2?t=hunter2";
  const dir = writeBuild({
    "app.bb": `SRC_URI = "${url}"`,
    "skipped.bb": `SKIP = "no access to ${url}"`,
    "unknown.bb": `DEPENDS = "%{@bb.process.run('curl ${url}')[0]}"`,
  });
  await resolve(dir);
  const folder = join(dir, "downloads/.bb-fetch2/v1/recipes");
  const bytes = readFileSync(join(folder, readdirSync(folder)[0]));
  const { label } = await readSealed(bytes);
  expect(JSON.parse(label)).toEqual({
    circumstances: expect.stringMatching(/^[0-9a-f]{32}$/),
    accesses: expect.arrayContaining([`content ${dir}/meta/app.bb`]),
  });
  expect(label + bytes.toString("latin1")).not.toContain("hunter2");
  expect(() => gunzipSync(bytes.subarray(4 + bytes.readUInt32BE() + 12))).toThrow();
});

test("a sealed file opens with its secret, and not with another, cut short or changed", async () => {
  const property = fc.asyncProperty(
    fc.string(),
    fc.uint8Array(),
    fc.string(),
    fc.nat(),
    async (label, content, secret, at) => {
      const bytes = await seal(label, Buffer.from(content), secret);
      const open = async (given, key = secret) => (await readSealed(given)).open(key);
      expect([(await readSealed(bytes)).label, await open(bytes)]).toEqual([label, Buffer.from(content)]);
      await expect(open(bytes, `${secret}.`)).rejects.toThrow();
      await expect(open(bytes.subarray(0, at % bytes.length))).rejects.toThrow();
      const sealedBytes = bytes.length - 4 - bytes.readUInt32BE();
      bytes[bytes.length - 1 - (at % sealedBytes)] ^= 1;
      await expect(open(bytes)).rejects.toThrow();
    },
  );
  await fc.assert(property, { seed: 17, numRuns: 100 });
});

test("what other builds and killed runs left is removed once it is two days old", async () => {
  const dir = writeBuild({ "app.bb": "" });
  const folder = join(dir, "downloads/.bb-fetch2/v1/recipes");
  const [old, recent] = ["a".repeat(32), "b".repeat(32)];
  const hoursOld = { [old]: 49, [`${old}.${randomUUID()}`]: 49, [recent]: 47, notes: 49 };
  for (const [name, hours] of Object.entries(hoursOld)) {
    write(join(folder, name), "");
    utimesSync(join(folder, name), 1, Date.now() / 1000 - hours * 3600);
  }
  await resolve(dir);
  expect(
    readdirSync(folder)
      .filter((name) => name in hoursOld)
      .sort(),
  ).toEqual([recent, "notes"]);
});

test("what was kept of the files on disk does not answer for their edited texts", async () => {
  const dir = writeBuild({ "app.bb": 'DEPENDS = "old"', "old.bb": "", "new.bb": "" });
  const namesWith = async (options) =>
    (await (await openBuildFolder(dir, {}, options)).resolve(["app"])).map(shortName);
  expect(await namesWith({})).toEqual(["app", "old"]);
  expect(await namesWith({ editText: (text) => text.replace('"old"', '"new"') })).toEqual(["app", "new"]);
});
