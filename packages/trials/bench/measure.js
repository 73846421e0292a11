const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");
const { run } = require("../jobs/job");

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Times a command as a whole process. `home` is a folder on the file system that it writes to. */
async function measure(command, home, options) {
  // Nobody pays for writing out what the run before left in memory.
  await run(["sync", "--file-system", home]);
  const start = performance.now();
  const { stdout } = await run(["time", "--format=%M", `--output=${home}/peak`, ...command], options);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Number(fs.readFileSync(`${home}/peak`, "utf8")) / 1024, stdout };
}

/** Stands for the names and the content of all that is in a folder, but git's own records. */
function digestOfTree(folder) {
  const hash = createHash("sha256");
  const buffer = Buffer.allocUnsafe(1 << 20);
  (function add(path) {
    const stats = fs.lstatSync(path);
    hash.update(`${path.slice(folder.length)}\0`);
    if (stats.isSymbolicLink()) hash.update(fs.readlinkSync(path));
    else if (stats.isDirectory()) {
      for (const name of fs.readdirSync(path).sort()) if (name !== ".git") add(join(path, name));
    } else {
      const fd = fs.openSync(path, "r");
      for (let read; (read = fs.readSync(fd, buffer)) > 0;) hash.update(buffer.subarray(0, read));
      fs.closeSync(fd);
    }
  })(folder);
  return hash.digest("hex");
}

module.exports = { digestOfTree, measure, median };
