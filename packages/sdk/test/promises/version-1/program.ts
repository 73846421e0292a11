// A program written against 8bdcb40, where it compiles and runs. Never edit this.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as bb from "bb-fetch2";
import type { FetchEvent, Layers, Recipe, RecipeStore } from "bb-fetch2";
import { makeGitRepo, makeSandbox, makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";

const tarball = makeTarball({ "hello/README": "Hello" });

async function fetchesWithItsOwnFetcher(url: string): Promise<void> {
  const text = bb.defineFetcher<{ words: string }>({
    schemes: ["text"],
    parameters: {},
    describe: ({ host }) => ({
      kind: "file",
      localfile: `${host}.txt`,
      checksum: "optional",
      details: { words: host },
    }),
    download: async ({ details }, context) => writeFileSync(await context.targetFile(), details.words),
  });
  const d = new bb.DataStore({ DL_DIR: tempDir(), SRC_URI: `${url} text://note;name=note` });
  d.setVarFlag("SRC_URI", "sha256sum", sha256(tarball));
  const events: FetchEvent["type"][] = [];
  const fetcher = new bb.Fetch([], d, { fetchers: [text], onEvent: ({ type }) => void events.push(type) });
  const places = (await fetcher.download()).map(({ place }) => place);
  assert.deepEqual(places, ["upstream", "upstream"]);
  const work = tempDir();
  await fetcher.unpack(work);
  assert.deepEqual(readdirSync(work).sort(), ["hello", "note.txt"]);
  assert.equal(events.filter((type) => type === "done").length, 2);
  const paths = await Promise.all(fetcher.urls.map(fetcher.localpath, fetcher));
  assert.deepEqual(paths, await fetcher.localpaths());
}

async function tellsErrorsApart(url: string): Promise<void> {
  const own = new bb.FetchError("No.", { code: "MY_OWN_CODE" });
  assert.ok(own.code === "MY_OWN_CODE");
  const d = new bb.DataStore({ DL_DIR: tempDir() });
  const error: unknown = await new bb.Fetch([`${url};sha256sum=${"0".repeat(64)}`], d).download().catch((e) => e);
  assert.ok(error instanceof bb.ChecksumError && error.code === "CHECKSUM_MISMATCH");
  assert.equal([url].map(bb.decodeurl).map(bb.encodeurl)[0], url);
}

async function pinsAndMirrorsALayer(url: string): Promise<void> {
  const repo = makeGitRepo({ README: "first" });
  const dir = writeTree(tempDir(), {
    "meta/conf/layer.conf": 'BBPATH .= ":${LAYERDIR}"\nBBFILES += "${LAYERDIR}/*.bb"\n',
    "meta/app_git.bb": `SRC_URI = "git://${repo.path};protocol=file;branch=main"\nSRCREV = "\${AUTOREV}"\n`,
    "meta/hello_1.0.bb": `SRC_URI = "${url}"\nBBCLASSEXTEND = "native"\n`,
  });
  const open = (...confFiles: string[]): Promise<Layers> =>
    bb.openLayers([join(dir, "meta")], { DL_DIR: join(dir, "downloads") }, { confFiles });
  const recipesIn = (layers: Layers): Recipe[] =>
    layers.recipes().map((path) => ({ name: basename(path), load: () => layers.loadRecipe(path) }));

  const layers = await open();
  const stores: RecipeStore[] = await Promise.all(layers.recipes().map(layers.loadRecipe));
  const names = stores.map((d) => d.getVar("PN"));
  assert.deepEqual(names, ["app", "hello"]);

  const locked = await bb.lockRecipes(recipesIn(layers));
  const first = repo.head;
  repo.commit({ README: "second" });
  const lines = locked.sources.flatMap((source) => source.lines).join("\n");
  for (const [name, text] of Object.entries({ "text.inc": locked.text, "lines.inc": `${lines}\n` })) {
    writeFileSync(join(dir, name), text);
    const { sources } = await bb.explainRecipes(recipesIn(await open(join(dir, name))));
    const pins = sources.map(({ pinned, revision, checksums }) => pinned && (revision ?? checksums.sha256));
    assert.deepEqual(pins, [first, sha256(tarball)], name);
  }

  const pinned = await open(join(dir, "text.inc"));
  const recipes = recipesIn(pinned);
  assert.equal((await bb.lockRecipes(recipes, { previous: locked.text })).text, locked.text);
  const work = tempDir();
  assert.deepEqual((await bb.fetchRecipes(recipes, { unpack: work })).failed, []);
  assert.equal(readFileSync(join(work, "app_git.bb/git/README"), "utf8"), "first");
  const { sources } = await bb.mirrorRecipes(recipes, { to: join(dir, "mirror") });
  const actions = sources.map(({ action }) => action);
  assert.deepEqual(actions, ["added", "added"]);
  assert.ok((await Promise.resolve(recipes).then(bb.checkRecipes)).sources.every(({ reachable }) => reachable));
  assert.ok((await bb.verifyDlDir(pinned.configuration())).every(({ state }) => state !== "damaged"));
  const { garbage } = await bb.collectGarbage(pinned.configuration(), { keep: recipes.slice(0, 1), delete: true });
  const removed = garbage.map(({ path, deleted }) => deleted && basename(path));
  assert.deepEqual(removed, ["hello-1.0.tar.gz"]);
}

async function testsARecipe(): Promise<void> {
  const url = "https://example.org/hello-1.0.tar.gz";
  const sandbox = makeSandbox({ SRC_URI: url }, { fixtures: { [url]: tarball } });
  assert.deepEqual(await sandbox.unpacked(), { "hello/README": "Hello" });
  assert.deepEqual(sandbox.requests, [url]);
}

void startServer({ "/hello-1.0.tar.gz": tarball }).then(async (server) => {
  const url = `${server.url}/hello-1.0.tar.gz`;
  await fetchesWithItsOwnFetcher(url);
  await tellsErrorsApart(url);
  await pinsAndMirrorsALayer(url);
  await testsARecipe();
  await server.close();
  console.log("done");
});
