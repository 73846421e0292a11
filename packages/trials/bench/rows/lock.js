// `lock` on one recipe with many files and no checksums, and the reading of recipes beside a large lock. BitBake has no
// such command, so each row is held against a smaller one of ours.
const fs = require("node:fs");
const { join } = require("node:path");
const { measure } = require("../measure");

const LAYER = { "conf/layer.conf": 'BBFILES += "${LAYERDIR}/*.bb"\n' };
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

module.exports = async ({ scratch, project, kit, runs }) => {
  const server = await kit.startServer();
  const folderWith = (files) => kit.writeTree(fs.mkdtempSync(join(scratch, "lock-")), { ...LAYER, ...files });
  const cli = [process.execPath, join(project, "node_modules/bb-fetch2/dist/cli.js")];
  const run = (cwd, ...args) => measure([...cli, ...args, "--layer", "."], cwd, { cwd });

  function lock(count) {
    const urls = times(count, (index) => `${server.serve(`/${index}`, `${index}`)};name=n${index}`);
    return run(folderWith({ "many.bb": `SRC_URI = "${urls.join(" ")}"\n` }), "lock");
  }
  const { stdout: oneLock } = await lock(1);
  function read(count) {
    const pinOf = (index) => `BB_FETCH2_PINS += "p${index}.bb https://example.org/ [sha256sum] - ${"a".repeat(64)}"\n`;
    const recipes = Object.fromEntries(times(3000, (index) => [`r${index}.bb`, ""]));
    const cwd = folderWith({ ...recipes, "lock.inc": `${oneLock}\n${times(count, pinOf).join("")}` });
    return run(cwd, "explain", "--conf", "lock.inc");
  }

  const locking = { ours: [], "150 URLs": [] };
  const reading = { ours: [], "one pin": [] };
  for (let round = 0; round < runs; round++) {
    locking.ours.push(await lock(1500));
    locking["150 URLs"].push(await lock(150));
    reading.ours.push(await read(3000));
    reading["one pin"].push(await read(0));
  }
  return { "Lock 1,500 URLs": locking, "Read 3,000 recipes beside 3,000 pins": reading };
};
