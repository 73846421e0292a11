// The rows that are more than one job of the fetcher. Each file in rows/ exports a function:
//
//   async ({ scratch, project, kit, runs, core }) => ({ "Name of a row": { ours: [run, …], bitbake: [run, …] } })
//
// `project` has the package installed, `kit` is its test kit, and `core` is the folder that --core names, if any. A run
// is what `measure` gives. Each peer has as many runs as we have, and may have any name.
const fs = require("node:fs");
const { basename, join } = require("node:path");
const measureImage = require("./image");

const folder = join(__dirname, "rows");
const files = fs.existsSync(folder) ? fs.readdirSync(folder).filter((file) => file.endsWith(".js")) : [];

module.exports = [
  { name: "image", measureRows: (setting) => (setting.core ? measureImage(setting.core, setting) : {}) },
  ...files.sort().map((file) => ({ name: basename(file, ".js"), measureRows: require(join(folder, file)) })),
];
