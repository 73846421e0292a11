// A program written against e1f0546, where it compiles and runs. Never edit this.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import * as bb from "bb-fetch2";
import type { BuildLayers, MetadataStore, Recipe, SbomComponent } from "bb-fetch2";
import { makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";

const tarball = makeTarball({ "src/README": "Hello" });

function writeBuild(url: string): string {
  const source = `SRC_URI = "${url}/\${BPN}.tar.gz"\nLICENSE = "MIT"\n`;
  return writeTree(tempDir(), {
    "conf/bblayers.conf": 'BBPATH = "${TOPDIR}"\nBBLAYERS = "${TOPDIR}/meta"\n',
    "conf/local.conf": 'DL_DIR = "${TOPDIR}/downloads"\n',
    "meta/conf/layer.conf": 'BBPATH .= ":${LAYERDIR}"\nBBFILES += "${LAYERDIR}/*.bb"\n',
    "meta/classes/base.bbclass":
      'addtask fetch\naddtask build after do_fetch\ndo_build[deptask] = "do_build"\nPROVIDES += "${PN}"\n',
    "meta/classes/native.bbclass": 'CLASSOVERRIDE = "class-native"\n',
    "meta/app_1.0.bb": `${source}DEPENDS = "lib"\nNOTE = "read late"\n`,
    "meta/lib_2.0.bb": `${source}SRC_URI[sha256sum] = "${sha256(tarball)}"\nBBCLASSEXTEND = "native"\n`,
    "meta/unused_1.0.bb": source,
  });
}

async function readsRecipes(layers: BuildLayers): Promise<void> {
  const path = layers.recipes({ overlayed: true }).find((each) => each.endsWith("lib_2.0.bb")) ?? "";
  const native: MetadataStore = await layers.loadRecipe(path, { variant: "native" });
  assert.equal(native.getVar("CLASSOVERRIDE"), "class-native");
  assert.deepEqual(native.tasks().get("do_build"), ["do_fetch"]);
  assert.ok((await layers.readRecipeFile(path)).variants().includes("native"));
  const recipes: Recipe[] = await bb.recipesOf(layers, { names: ["lib"] });
  assert.equal((await recipes[0]?.load())?.getVar("PV"), "2.0");
}

async function resolvesATarget(build: string): Promise<void> {
  const cacheIn = tempDir();
  for (let run = 0; run < 2; run++) {
    const layers = await bb.openBuildFolder(build, {}, { env: false });
    const recipes = await layers.resolve(["app"], { cacheIn, lazy: true, threads: 1 });
    const stores: MetadataStore[] = await Promise.all(recipes.map(({ load }) => load()));
    const read = stores.map((d) => [d.getVar("PN"), d.getVar("NOTE"), d.createCopy().expand("${PV}")]);
    assert.deepEqual(read, [
      ["app", "read late", "1.0"],
      ["lib", undefined, "2.0"],
    ]);
    assert.ok(stores.every((d) => d instanceof bb.DataStore && d.keys().includes("SRC_URI") && !d.skipped));
  }
}

async function shipsATarget(build: string, layers: BuildLayers): Promise<void> {
  const output = join(build, "conf/pins.inc");
  const { written } = await bb.lockRecipes(await layers.resolve(["app"]), { output });
  assert.deepEqual(written, [output]);
  const pinned = await bb.openBuildFolder(build, {}, { confFiles: [output], env: false });
  const graph = await Promise.resolve(["app"]).then(pinned.graph);
  const { matches } = await bb.whyNeeded(graph, "lib");
  const chain = matches[0]?.chain.map(({ recipe }) => recipe);
  assert.deepEqual(chain, ["app", "lib"]);

  const sbom = await bb.createSbom(graph, { timestamp: new Date(0) });
  const version: "1.6" = sbom.specVersion;
  const all: readonly SbomComponent[] = [sbom.metadata.component, ...sbom.components];
  assert.ok(version === "1.6" && all.some(({ name, version }) => name === "lib" && version === "2.0"));
  assert.ok(JSON.stringify(sbom).includes(sha256(tarball)));

  const to = join(build, "mirror");
  assert.deepEqual((await bb.mirrorRecipes(graph.recipes, { to })).failed, []);
  const mirrored = readdirSync(to).filter((name) => !name.startsWith("."));
  assert.deepEqual(mirrored.sort(), ["app.tar.gz", "lib.tar.gz"]);
  await bb.fetchRecipes(await bb.recipesOf(pinned), { keepForeignFolders: true });
  const { garbage, kept } = await bb.collectGarbage(pinned.configuration(), { keep: graph.recipes });
  const unneeded = garbage.map(({ path }) => basename(path));
  assert.deepEqual(unneeded, ["unused.tar.gz"]);
  assert.ok(kept?.some(({ why }) => why === "needed"));
}

async function fetchesThroughTheClient(url: string): Promise<void> {
  const store = bb.defineFetcher({
    schemes: ["store"],
    parameters: {},
    describe: ({ host }) => ({ kind: "file", localfile: `${host}.tar.gz` }),
    download: (source, { http }) => http.download(`${url}/${source.url.host}.tar.gz`),
    checkstatus: (source, { http }) => http.check(`${url}/${source.url.host}.tar.gz`),
  });
  const d = new bb.DataStore({ DL_DIR: tempDir() });
  const fetcher = new bb.Fetch([`store://lib;sha256sum=${sha256(tarball)}`], d, { fetchers: [store] });
  assert.equal((await fetcher.checkstatus())[0]?.place, "upstream");
  assert.equal((await fetcher.download())[0]?.digests?.sha256, sha256(tarball));
}

void startServer({ "/app.tar.gz": tarball, "/lib.tar.gz": tarball, "/unused.tar.gz": tarball }).then(async (server) => {
  const build = writeBuild(server.url);
  const layers = await bb.openBuildFolder(build, {}, { env: false });
  await readsRecipes(layers);
  await resolvesATarget(build);
  await shipsATarget(build, layers);
  await fetchesThroughTheClient(server.url);
  await server.close();
  console.log("done");
});
