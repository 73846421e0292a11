import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { DataStore, Fetch } from "bb-fetch2";
import { readTree, sha256, tempDir, writeTree } from "bb-fetch2/testing";

const folder = process.env.CONFORMANCE_DIR;
const withData = folder ? describe : describe.skip;

withData(`what BitBake computes${folder ? "" : " (CONFORMANCE_DIR is not set)"}`, () => {
  test.each(["oe-core.jsonl", "mirror-rules.jsonl"])("plan() equals every row of %s", async (file) => {
    const [common, ...rows] = readFileSync(join(folder, file), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const DL_DIR = tempDir();
    expect(rows.length).toBeGreaterThan(100);
    for (const row of rows) {
      const d = new DataStore({ ...common.vars, ...row.vars, DL_DIR, BB_NO_NETWORK: "1" });
      for (const [flag, value] of Object.entries(row.flags)) d.setVarFlag("SRC_URI", flag, value);
      // The paths of file:// rows are the recipe reader's concern.
      const sources = row.sources.filter(({ url }) => !url.startsWith("file:"));
      const planned = await new Fetch(
        sources.map(({ url }) => url),
        d,
      ).plan();
      const compared = planned.map((source, index) => {
        const actual = { ...source, localpath: relative(DL_DIR, source.localpath) };
        return Object.fromEntries(Object.keys(sources[index]).map((key) => [key, actual[key]]));
      });
      expect({ vars: row.vars, sources: compared }).toEqual({ vars: row.vars, sources });
    }
    expect(readTree(DL_DIR)).toEqual({});
  });

  test("BitBake's stamp is believed, and its file is not hashed again", async () => {
    const [content, stamp] = ["sample.txt", "sample.txt.done"].map((name) => readFileSync(join(folder, "stamp", name)));
    const DL_DIR = tempDir();
    writeTree(DL_DIR, { "sample.txt": content });
    await new Promise((resolve) => setTimeout(resolve, 20));
    writeTree(DL_DIR, { "sample.txt.done": stamp });
    const url = `https://example.org/sample.txt;sha256sum=${sha256(content)}`;
    const [result] = await new Fetch([url], new DataStore({ DL_DIR, BB_NO_NETWORK: "1" })).download();
    // Only the stamp can have supplied a digest that nobody asked for.
    expect(result).toMatchObject({ place: "cache", digests: { md5: expect.stringMatching(/^[0-9a-f]{32}$/) } });
  });
});
