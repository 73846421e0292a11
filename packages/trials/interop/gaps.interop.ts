// openembedded-core gives many tasks the network and has several do_fetch of its own. None of that is a gap.
import { join } from "node:path";
import { openLayers } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { releaseCheckouts } from "./release-checkouts";

test.each(releaseCheckouts())(
  "$release: core-image-sato has no gap, and a recipe beside it has its own",
  async ({ core }) => {
    const layer = writeTree(tempDir(), {
      "conf/layer.conf": 'BBFILES += "${LAYERDIR}/*.bb"\n',
      "app.bb": 'LICENSE = "MIT"\ndo_compile[network] = "1"\npython do_fetch:append() {\n    download_more()\n}\n',
    });
    const layers = await openLayers([core, layer], { MACHINE: "qemux86-64", TOPDIR: join(layer, "build") });
    const gapsOf = async (target) =>
      (await layers.graph([target], { cacheIn: false })).gaps?.map(({ recipe, task }) => `${recipe}:${task}`);
    expect(await gapsOf("core-image-sato")).toBeUndefined();
    expect(await gapsOf("app")).toEqual(["app:do_fetch", "app:do_compile"]);
  },
);
