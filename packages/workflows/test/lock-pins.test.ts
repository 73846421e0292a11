import { readFileSync } from "node:fs";
import { join } from "node:path";
import { explainRecipes, lockRecipes, openLayers, recipesOf } from "bb-fetch2";
import { describeWith, makeGitRepo, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { LAYER_CONF, VARIANT_CLASSES } from "@bb-fetch2/test-support/command";
import { HANDLER } from "../src/lock/handler";

const EARLIER_HANDLER = readFileSync(join(__dirname, "fixtures/earlier-handler.inc"), "utf8");
const HEADER = "# bb-fetch2 lock, format 2.\n";

describeWith("git", "flock")("pins", () => {
  let server;
  beforeEach(async () => (server = await startServer()));

  function project(recipes, vars = {}) {
    const files = Object.entries(recipes).map(([name, text]) => [`meta/recipes/${name}`, text]);
    const dir = writeTree(tempDir(), {
      "meta/conf/layer.conf": LAYER_CONF,
      ...VARIANT_CLASSES,
      ...Object.fromEntries(files),
    });
    const read = async (options?) =>
      recipesOf(await openLayers([join(dir, "meta")], { DL_DIR: join(dir, "downloads"), ...vars }, options));
    return {
      dir,
      read,
      text: (name) => readFileSync(join(dir, name), "utf8"),
      lock: async (name = "lock.inc") => lockRecipes(await read(), { output: join(dir, name), reread: read }),
      async pins(name = "lock.inc") {
        const { sources, failed, unreadable } = await explainRecipes(await read({ confFiles: [join(dir, name)] }));
        expect([...failed, ...unreadable]).toEqual([]);
        return sources.map(({ revision, checksums }) => revision ?? checksums.sha256);
      },
    };
  }

  test.each([
    ["named", (name) => `;name=${name}`],
    ["unnamed", () => ""],
  ])("a recipe with 150 %s files and no checksums is locked", async (_, parameters) => {
    const names = Array.from({ length: 150 }, (__, index) => `f${index}`);
    const urls = names.map((name) => server.serve(`/${name}`, name) + parameters(name));
    const { lock, pins } = project({ "many.bb": `SRC_URI = "${urls.join(" ")}"\n` });
    expect((await lock()).failed).toEqual([]);
    expect(await pins()).toEqual(names.map((name) => sha256(name)));
  });

  // A handler that compared each pin with each URL would pass the evaluator's bound on steps many times over.
  test("1,500 pins of one recipe are applied, also where each URL has a secret", async () => {
    const indexes = Array.from({ length: 1500 }, (_, index) => index);
    const urlOf = (index, token) =>
      `https://example.org/get?token=${token}&file=${index};downloadfilename=${index};name=n${index}`;
    const { dir, pins } = project({
      "many.bb": `SRC_URI = "${indexes.map((index) => urlOf(index, "abc")).join(" ")}"\n`,
    });
    const lines = indexes.map(
      (index) => `BB_FETCH2_PINS += "many.bb ${urlOf(index, "***")} [n${index}.sha256sum] - ${sha256(`${index}`)}"\n`,
    );
    writeTree(dir, { "lock.inc": `${lines.join("")}${HANDLER}\n` });
    expect(await pins()).toEqual(indexes.map((index) => sha256(`${index}`)));
  });

  test("3,000 pins are gone through once, and not once for each recipe", async () => {
    const { dir, read } = project({ "r1.bb": 'SRC_URI = "https://example.org/1"\n', "other.bb": "", "more.bb": "" });
    const lines = Array.from(
      { length: 3000 },
      (_, index) =>
        `BB_FETCH2_PINS += "r${index}.bb https://example.org/${index} [sha256sum] - ${sha256(`${index}`)}"\n`,
    );
    const counting = HANDLER.replace("words, found = text.split(), {}", "$&\n        counter.add(len(words))");
    writeTree(dir, { "lock.inc": `${lines.join("")}${counting}\n` });
    const add = jest.fn(() => null);
    const { sources } = await explainRecipes(
      await read({ confFiles: [join(dir, "lock.inc")], functions: { "counter.add": add } }),
    );
    expect(sources.map(({ checksums }) => checksums.sha256)).toEqual([sha256("1")]);
    expect(add.mock.calls).toEqual([[5 * 3000]]);
  });

  test("any character of a URL, of its name or of the recipe's file is pinned", async () => {
    const odd = fc.string({ unit: fc.constantFrom(..."\"'\\#$}{@[]()*+|^é%a=,"), minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      odd,
      fc.constantFrom("a.bb", 'a"b.bb', "a b.bb", "a\\.bb"),
      async (text, file) => {
        fc.pre(!text.includes("${"));
        const url = `${server.serve("/f", "content")}?q=${text};downloadfilename=f;name=n${text};x=${text}`;
        const { lock, pins } = project({ [file]: 'SRC_URI = "${URL}"\n' }, { URL: url });
        expect((await lock()).failed).toEqual([]);
        expect(await pins()).toEqual([sha256("content")]);
        expect(await lock()).toMatchObject({ written: [], sources: [{ previous: sha256("content") }] });
      },
    );
    await fc.assert(property, {
      seed: 1,
      numRuns: 15,
      examples: [
        ['"', "a.bb"],
        ["\\", "a.bb"],
      ],
    });
  });

  test("a branch with a quote is pinned", async () => {
    const repo = makeGitRepo({ README: "1" });
    repo.git("branch", 'a"b');
    const { lock, pins } = project({ "app.bb": `SRC_URI = '${repo.url.replace(/main$/, 'a"b')}'\nSRCREV = 'a"b'\n` });
    expect((await lock()).failed).toEqual([]);
    expect(await pins()).toEqual([repo.head]);
  });

  test("a URL of no recipe that ends in a backslash does not swallow its pin, and an impossible name is refused", async () => {
    const url = server.serve("/f", "content");
    const { dir, read } = project({ "a.bb": "" });
    const d = (await (await read())[0].load()).createCopy();
    d.delVar("FILE");
    const lockOf = (more) =>
      lockRecipes([{ name: "urls", urls: [url + more], load: () => d }], { output: join(dir, "lock.inc") });
    expect((await lockOf(';name=a"b')).failed).toMatchObject([{ error: { code: "CANNOT_LOCK" } }]);
    expect((await lockOf(";x=\\")).failed).toEqual([]);
    expect((await lockOf(";x=\\")).sources).toMatchObject([{ previous: sha256("content") }]);
  });

  test.each([
    ["lock.inc", "lock.inc", (pin) => ({ "lock.inc": `${HEADER}${pin}\n${EARLIER_HANDLER}` })],
    ["lock.inc", "lock.inc", (pin) => ({ "lock.inc": `${HEADER}${pin}\n${EARLIER_HANDLER}`.replaceAll("\n", "\r\n") })],
    [
      "lock.conf",
      "bb-fetch2-pins.inc",
      (pin) => ({
        "lock.conf": `${HEADER}${pin}\nrequire bb-fetch2-pins.inc\n`,
        "bb-fetch2-pins.inc": EARLIER_HANDLER,
      }),
    ],
  ])(
    "an earlier release's %s holds, and gets today's handler with its next pin (%#)",
    async (name, holder, filesOf) => {
      const [a, b] = [server.serve("/a", "a"), server.serve("/b", "b")];
      const { dir, lock, pins, text } = project({ "a.bb": `SRC_URI = "${a}"\n` });
      writeTree(dir, filesOf(`BB_FETCH2_PINS += "a.bb ${a} [sha256sum] - ${sha256("a")}"`));
      expect(await pins(name)).toEqual([sha256("a")]);
      expect(await lock(name)).toMatchObject({ failed: [], written: [] });

      writeTree(dir, { "meta/recipes/b.bb": `SRC_URI = '${b};x="'\n` });
      expect((await lock(name)).failed).toEqual([]);
      expect(text(holder).replaceAll("\r", "")).toContain(HANDLER);
      expect(await pins(name)).toEqual([sha256("a"), sha256("b")]);
    },
  );

  test.each([
    ["today's", HANDLER],
    ["an earlier release's", EARLIER_HANDLER],
  ])("%s handler applies every pin of a recipe, not only the first", async (_, handler) => {
    const pinned = [
      ["git://example.org/a;branch=main", "SRCREV AUTOINC", "a".repeat(40)],
      ["git://example.org/b;branch=main;name=b", "SRCREV_b AUTOINC", "b".repeat(40)],
      ["https://example.org/c;name=c", "[c.sha256sum] -", sha256("c")],
      ["https://example.org/d;name=d", "[d.sha256sum] -", sha256("d")],
    ];
    const urls = pinned.map(([url]) => url).join(" ");
    const { dir, pins } = project({ "app.bb": `SRC_URI = "${urls}"\nSRCREV = "AUTOINC"\nSRCREV_b = "AUTOINC"\n` });
    const lines = pinned.map((words) => `BB_FETCH2_PINS += "app.bb ${words.join(" ")}"\n`);
    writeTree(dir, { "lock.inc": `${HEADER}${lines.join("")}${handler}\n` });
    expect(await pins()).toEqual(pinned.map(([, , value]) => value));
  });

  test("a handler that was edited stays", async () => {
    const edited = EARLIER_HANDLER.replace("    import os, re", "$&\n    # MINE");
    const { dir, lock, text } = project({ "a.bb": `SRC_URI = "${server.serve("/a", "a")}"\n` });
    writeTree(dir, { "lock.inc": HEADER + edited });
    expect((await lock()).failed).toEqual([]);
    expect(text("lock.inc")).toContain(edited);
  });

  test("the lines of the report pin from a .conf file, with no handler", async () => {
    const [repo, other] = [makeGitRepo({ README: "1" }), makeGitRepo({ README: "2" })];
    repo.tag("v1");
    const { dir, read, pins } = project({
      "app.bb": `SRC_URI = "${repo.url}"\nSRCREV = "\${AUTOREV}"\nBBCLASSEXTEND = "native"\n`,
      "data.bb": `SRC_URI = "${server.serve("/x", "x")} ${server.serve("/y", "y")};name=y"\n`,
      "named.bb": `SRC_URI = "${repo.url} ${other.url};name=b"\nSRCREV = "\${AUTOREV}"\n`,
      "tag.bb": `SRC_URI = "${repo.url};tag=v1"\n`,
    });
    const { sources } = await lockRecipes(await read());
    expect(sources[0].lines).toEqual([`SRCREV:pn-app = "${repo.head}"`, `SRCREV:pn-app-native = "${repo.head}"`]);
    writeTree(dir, { "pins.conf": `${sources.flatMap(({ lines }) => lines).join("\n")}\n` });
    expect(await pins("pins.conf")).toEqual([repo.head, sha256("x"), sha256("y"), repo.head, other.head, repo.head]);
  });
});
