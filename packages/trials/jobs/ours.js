// Runs one job (see job.js) through the bb-fetch2 that is installed in the project given. Prints what it saw, as JSON.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");

const [project, jobFile] = process.argv.slice(2);
const { vars, steps, rootdir, options } = JSON.parse(readFileSync(jobFile, "utf8"));

const beforeRequire = performance.now();
const { DataStore, Fetch } = createRequire(`${project}/`)("bb-fetch2");
const requireMs = performance.now() - beforeRequire;

const TICK_MS = 5;
let lastTick = performance.now();
let stallMs = 0;
function tick() {
  stallMs = Math.max(stallMs, performance.now() - lastTick - TICK_MS);
  lastTick = performance.now();
}
setInterval(tick, TICK_MS).unref();

async function main() {
  const d = new DataStore();
  for (const [key, value] of Object.entries(vars)) {
    if (key.endsWith("]")) d.setVarFlag(...key.slice(0, -1).split("["), value);
    else d.setVar(key, value);
  }
  const fetcher = new Fetch([], d, options);
  for (const step of steps) await (step === "unpack" ? fetcher.unpack(rootdir) : fetcher[step]());
  tick();
  console.log(JSON.stringify({ requireMs, stallMs }));
}

main();
