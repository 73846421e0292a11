// npm run bench -- [--runs N] [--archive FILE]… [--core DIR] [--against DIR] [pattern]
// Times each workload as a whole process, for us and for our peers in turn. docs/reference/performance.md describes it.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const os = require("node:os");
const { basename, join, resolve } = require("node:path");
const { parseArgs } = require("node:util");
const { bitbakeDir, run } = require("../jobs/job");
const { cachedFile, contenders } = require("./contenders");
const { digestOfTree, measure, median } = require("./measure");
const ROW_MODULES = require("./row-modules");
const WORKLOADS = require("./workloads");

const { values, positionals } = parseArgs({
  options: {
    runs: { type: "string", default: "3" },
    archive: { type: "string", multiple: true, default: [] },
    core: { type: "string" },
    against: { type: "string" },
  },
  allowPositionals: true,
});
// With this set, Node parses a file of certificates at each start, which takes twice as long as the start itself.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = fs.mkdtempSync(join(os.tmpdir(), "bb-fetch2-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
const project = join(scratch, "project");
const COMMANDS = contenders({ scratch, project, other: values.against && resolve(values.against) });
const PEERS = { bitbake: "BitBake", aria2: "aria2", floor: "Floor", ...(values.against && { other: "Other build" }) };

/** One run in new folders. `result` stands for all that it made, to compare with the other programs'. */
async function runOnce(contender, { steps, cached, fixture }, SRC_URI) {
  const home = fs.mkdtempSync(join(scratch, "run-"));
  const job = { vars: { SRC_URI, DL_DIR: join(home, "downloads") }, steps, rootdir: join(home, "work") };
  for (const folder of [job.rootdir, job.vars.DL_DIR]) fs.mkdirSync(folder);
  if (cached) await run(COMMANDS[contender]({ ...job, steps: ["download"] }));
  const { stdout, ...measured } = await measure(COMMANDS[contender](job), home);

  const isDownload = steps.join() === "download" && fixture[0] !== "repositories";
  const files = isDownload ? SRC_URI.split(" ").map((url) => cachedFile({ vars: { ...job.vars, SRC_URI: url } })) : [];
  const result = [job.rootdir, ...files].map((path) => digestOfTree(path)).join();
  // Trees stay to the end: ext4 is slow to make files just after many were deleted, which would punish the next program.
  if (fixture[0] === "largeFile") fs.rmSync(job.vars.DL_DIR, { recursive: true });
  return { ...measured, result, ...(["ours", "other"].includes(contender) && JSON.parse(stdout)) };
}

const of = (runs, key) => median(runs.map((one) => one[key]));
const print = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printRow(name, runs) {
  const { ours } = runs;
  const peer = (key) => {
    if (!runs[key]) return "";
    const ratio = median(runs[key].map((one, round) => one.seconds / ours[round].seconds));
    return `${ratio.toFixed(ratio < 2 ? 2 : 1)}× (${of(runs[key], "seconds").toFixed(2)} s)`;
  };
  const peak = Math.max(...ours.map(({ megabytes }) => megabytes));
  const stall = "stallMs" in ours[0] ? `${of(ours, "stallMs").toFixed(0)} ms` : "";
  const more = Object.keys(runs).filter((key) => key !== "ours" && !(key in PEERS));
  const peers = [...Object.keys(PEERS).map(peer), more.map((key) => `${key} ${peer(key)}`).join(", ")];
  print([name, `${of(ours, "seconds").toFixed(2)} s`, ...peers, `${peak.toFixed(0)} MB`, stall]);
}

async function main() {
  await run([process.execPath, join(__dirname, "../../test-support/install-packed.js"), project]);
  const kit = createRequire(`${project}/`)("bb-fetch2/testing");
  const fixtures = require("./fixtures")(kit);
  await run(COMMANDS.bitbake({ vars: { DL_DIR: scratch, SRC_URI: "" }, steps: [] }));
  const head = ["Workload", "Ours", ...Object.values(PEERS), "Other peers", "Peak memory", "Longest stall"];
  console.log(`${os.availableParallelism()} × ${os.cpus()[0].model}, Node ${process.version}, ${values.runs} runs\n`);
  [head, head.map(() => "---")].forEach(print);

  const real = values.archive.map((path) => ({
    name: `Unpack ${basename(path)}`,
    fixture: ["realArchive", resolve(path)],
    steps: ["unpack"],
    cached: true,
  }));
  const secondsOf = new Map();
  const requireMs = { ours: [], other: [] };
  const served = new Map();
  const isWanted = ({ name }) => new RegExp(positionals[0] ?? "").test(name);
  for (const workload of [...WORKLOADS, ...real].filter(isWanted)) {
    const { name, fixture, tenfold, peers = tenfold ? [] : ["bitbake", "floor"] } = workload;
    if (!served.has(fixture.join())) served.set(fixture.join(), await fixtures[fixture[0]](...fixture.slice(1)));
    const order = ["ours", ...peers, ...(values.against && !tenfold ? ["other"] : [])];
    const runs = Object.fromEntries(order.map((contender) => [contender, []]));
    for (let round = 0; round < Number(values.runs); round++) {
      for (const contender of order)
        runs[contender].push(await runOnce(contender, workload, served.get(fixture.join())));
      order.push(order.shift());
    }
    const results = new Set(Object.values(runs).flatMap((each) => each.map(({ result }) => result)));
    if (results.size > 1) throw new Error(`The results of "${name}" differ.`);
    for (const key of Object.keys(requireMs)) requireMs[key].push(...(runs[key] ?? []).map((one) => one.requireMs));
    secondsOf.set(name, of(runs.ours, "seconds"));
    const growth = secondsOf.has(tenfold) && (secondsOf.get(name) / secondsOf.get(tenfold)).toFixed(1);
    printRow(growth ? `${name}: ${growth}× the time` : name, runs);
  }
  const setting = { scratch, project, kit, runs: Number(values.runs), core: values.core && resolve(values.core) };
  for (const { measureRows } of ROW_MODULES.filter(isWanted)) {
    for (const row of Object.entries(await measureRows(setting))) printRow(...row);
  }
  for (const [key, times] of Object.entries(requireMs)) {
    if (times.length > 0) console.log(`\nrequire("bb-fetch2"), ${key}: ${median(times).toFixed(0)} ms`);
  }
  await kit.cleanup();
}

bitbakeDir();
main();
