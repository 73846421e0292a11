// The barest program that does a job (see ../jobs/job.js): node:http with sha256, GNU tar and plain git.
// It has no locks, stamps, flushes, mirrors or checks of paths.
const { execFile } = require("node:child_process");
const { createHash } = require("node:crypto");
const { createWriteStream, existsSync, mkdirSync, readFileSync } = require("node:fs");
const http = require("node:http");
const { basename, join } = require("node:path");
const { pipeline } = require("node:stream/promises");
const { promisify } = require("node:util");

const { vars, steps, rootdir } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const run = promisify(execFile);
const agent = new http.Agent({ keepAlive: true });
const ask = (url, method) => new Promise((resolve) => http.request(url, { agent, method }, resolve).end());

const sources = vars.SRC_URI.split(" ").map((entry) => {
  const [url, ...parameters] = entry.split(";");
  return { url, path: join(vars.DL_DIR, basename(url)), ...Object.fromEntries(parameters.map((p) => p.split("="))) };
});

const STEPS = {
  async download({ url, path, rev, sha256sum }) {
    if (rev && existsSync(path)) return run("git", ["-C", path, "cat-file", "-e", rev]);
    if (rev) return run("git", ["clone", "--quiet", "--mirror", url, path]);
    if (existsSync(path)) return;
    const hash = createHash("sha256");
    const body = (await ask(url, "GET")).on("data", (chunk) => hash.update(chunk));
    await pipeline(body, createWriteStream(path, { highWaterMark: 1 << 20 }));
    if (hash.digest("hex") !== sha256sum) throw new Error(`${url} is wrong`);
  },
  unpack({ path, rev, destsuffix }) {
    if (rev) return run("git", ["clone", "--quiet", "--shared", path, join(rootdir, destsuffix)]);
    return run("tar", ["--no-same-owner", "-xf", path, "-C", rootdir]);
  },
  async checkstatus({ url }) {
    if ((await ask(url, "HEAD")).resume().statusCode !== 200) throw new Error(`${url} is missing`);
  },
};

async function main() {
  for (const folder of [vars.DL_DIR, rootdir]) mkdirSync(folder, { recursive: true });
  for (const step of steps) {
    const queue = sources.values();
    const work = async () => {
      for (const source of queue) await STEPS[step](source);
    };
    await Promise.all(Array.from({ length: 32 }, work));
  }
  agent.destroy();
}

main();
