import fs from "node:fs";
import { basename, join } from "node:path";
import { openBuildFolder, upgradeRecipes } from "bb-fetch2";
import { readTree, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { finishInterrupted, writeAll } from "../src/edit/write";
import { expanded, LICENSE, makeLayer, serveReleases } from "@bb-fetch2/test-support/releases";

afterEach(() => jest.restoreAllMocks());

test("only the pins change, however the recipe is spaced, commented, encoded and ended", async () => {
  const { server, sums } = await serveReleases({ "1.0": {}, 1.1: {} });
  const style = fc.record({
    mark: fc.constantFrom("", "\xEF\xBB\xBF"),
    eol: fc.constantFrom("\n", "\r\n"),
    gap: fc.constantFrom("", " ", "\t  "),
    quote: fc.constantFrom('"', "'"),
    operator: fc.constantFrom("=", ":="),
    comment: fc.constantFrom("", "# caf\xE9 1.0", `# was ${sums["1.0"]}`, '#PV = "1.0"'),
    last: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(style, async ({ mark, eol, gap, quote, operator, comment, last }) => {
      const set = (name, value) => `${comment}\n${name}${gap}${operator}${gap}${quote}${value}${quote}${gap}`;
      const lines = (version) => [
        set("PV", version),
        set("SRC_URI", `\\\n${gap}${server.url}/app-\${PV}.tar.gz \\\n`),
        LICENSE,
        set("SRC_URI[sha256sum]", sums[version]),
      ];
      const bytes = (version) =>
        Buffer.from((mark + lines(version).join("\n") + (last ? "\n" : "")).replaceAll("\n", eol), "latin1");
      const layer = makeLayer({ "app.bb": "" });
      const path = join(layer.dir, "meta/app.bb");
      fs.writeFileSync(path, bytes("1.0"));
      fs.chmodSync(path, 0o664);
      expect(await layer.upgrade("app.bb")).toMatchObject({ failed: [], written: true });
      expect([fs.readFileSync(path), fs.statSync(path).mode & 0o777]).toEqual([bytes("1.1"), 0o664]);
    }),
    { seed: 1, numRuns: 12 },
  );
});

test("an edit that a person makes meanwhile is not written over, and neither is another recipe", async () => {
  const { recipe } = await serveReleases({ "1.0": {}, 1.1: {} });
  const layer = makeLayer({ "app_1.0.bb": recipe });
  const onEvent = ({ type }) =>
    type === "unpacked" && fs.appendFileSync(join(layer.dir, "meta/app_1.0.bb"), "# mine\n");
  await expect(layer.upgrade("app_1.0.bb", { onEvent })).rejects.toMatchObject({ code: "IN_USE" });
  expect(layer.texts()).toEqual({ "app_1.0.bb": `${expanded(recipe)}# mine\n` });
  writeTree(layer.dir, { "meta/app_1.1.bb": "# also mine" });
  expect((await layer.upgrade("app_1.0.bb")).failed[0].error.message).toContain("app_1.1.bb is there already");
});

test("a recipe that does not read back as it was meant to is restored", async () => {
  const { recipe } = await serveReleases({ "1.0": {}, 1.1: {} });
  const layer = makeLayer({ "app_1.0.bb": recipe });
  const before = layer.texts();
  // As if something in the build gave another answer once the old file has gone.
  const editText = (text, path) =>
    basename(path) === "app_1.1.bb" && fs.existsSync(path) ? `${text}PV = "3"\n` : text;
  const upgrading = upgradeRecipes(await openBuildFolder(layer.dir, {}, { editText }), [
    join(layer.dir, "meta/app_1.0.bb"),
  ]);
  await expect(upgrading).rejects.toThrow("does not read back");
  expect(layer.texts()).toEqual(before);
});

test("an abort leaves nothing written", async () => {
  const { recipe } = await serveReleases({ "1.0": {}, 1.1: {} });
  const layer = makeLayer({ "app_1.0.bb": recipe });
  const [before, stop] = [layer.texts(), new AbortController()];
  const onEvent = ({ type }) => type === "unpacked" && stop.abort(new Error("enough"));
  await expect(layer.upgrade("app_1.0.bb", { onEvent, signal: stop.signal })).rejects.toThrow("enough");
  expect(layer.texts()).toEqual(before);
});

test.each([0, 1, 2, 3])("a write that is cut off after %i renames is finished by the next", (count) => {
  const dir = writeTree(tempDir(), { "a_1.bb": "a1", "b_1.bb": "b", "real.inc": "c1" });
  fs.symlinkSync("real.inc", join(dir, "c.inc"));
  const change = (from, to, before, after) => ({ from: join(dir, from), to: join(dir, to), before, after });
  const rename = fs.renameSync;
  let made = 0;
  const cutting = jest.spyOn(fs, "renameSync").mockImplementation((...paths) => {
    if (made++ === count) throw new Error("cut off");
    rename(...paths);
  });
  const changes = [
    change("a_1.bb", "a_2.bb", "a1", "a2"),
    change("b_1.bb", "b_2.bb", "b", "b"),
    change("c.inc", "c.inc", "c1", "c2"),
  ];
  expect(() => writeAll(changes, dir)).toThrow("cut off");
  cutting.mockRestore();
  expect(finishInterrupted(dir)).toHaveLength(3);
  expect(readTree(dir, { ignore: ["c.inc"] })).toEqual({ "a_2.bb": "a2", "b_2.bb": "b", "real.inc": "c2" });
  expect(fs.readlinkSync(join(dir, "c.inc"))).toBe("real.inc");
});
