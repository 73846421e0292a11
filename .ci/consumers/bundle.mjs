// The same tool as an ES module, which also has worker threads read the recipes for a target.
import assert from "node:assert/strict";
import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { openBuildFolder } from "bb-fetch2";
import "./bundle.cjs";

const FILES = {
  "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${resolve("meta")}"`,
  "meta/conf/layer.conf": 'BBPATH .= ":${LAYERDIR}"\nBBFILES += "${LAYERDIR}/*.bb"',
  "meta/conf/bitbake.conf": `PN = "\${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0] or 'none'}"\nPV = "1"`,
  "meta/classes/base.bbclass": 'addtask fetch\naddtask build after do_fetch\ndo_build[deptask] = "do_build"',
  "meta/app.bb": 'DEPENDS = "lib"',
  "meta/lib.bb": "",
};
for (const [path, text] of Object.entries(FILES)) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, `${text}\n`);
}

const layers = await openBuildFolder(".");
const recipes = await layers.resolve(["app"], { threads: 2, cacheIn: false });
assert.deepEqual(recipes.map(({ name }) => name).sort(), ["app", "lib"]);
console.log("The bundle resolves a target.");
