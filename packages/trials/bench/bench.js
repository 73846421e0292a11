// npm run bench -- [--runs N] [pattern]
// Times each workload as a whole process: ours, BitBake and the floor in turn. Needs BITBAKE_DIR, nginx and GNU time.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const os = require("node:os");
const { basename, join } = require("node:path");
const { parseArgs } = require("node:util");
const { bitbakeCommand, bitbakeDir, oursCommand, run, saveJob } = require("../jobs/job");
const WORKLOADS = require("./workloads");

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const scratch = fs.mkdtempSync(join(os.tmpdir(), "bb-fetch2-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
const project = join(scratch, "project");

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const cachedFile = ({ vars }) => join(vars.DL_DIR, basename(vars.SRC_URI.split(";")[0]));

function floorCommand(job) {
  if (job.steps.join() !== "unpack") return [process.execPath, join(__dirname, "floor.js"), saveJob(scratch, job)];
  const archive = cachedFile(job);
  return archive.endsWith(".zip")
    ? ["unzip", "-q", archive, "-d", job.rootdir]
    : ["tar", "--no-same-owner", "-xf", archive, "-C", job.rootdir];
}

const COMMANDS = {
  ours: (job) => oursCommand(project, saveJob(scratch, job)),
  bitbake: (job) => bitbakeCommand(bitbakeDir(), saveJob(scratch, job)),
  floor: floorCommand,
};

/** One run in new folders. `result` stands for all that it made, to compare with the other programs'. */
async function measure(kit, contender, { steps, cached, fixture }, SRC_URI) {
  const home = fs.mkdtempSync(join(scratch, "run-"));
  const job = { vars: { SRC_URI, DL_DIR: join(home, "downloads") }, steps, rootdir: join(home, "work") };
  for (const folder of [job.rootdir, job.vars.DL_DIR]) fs.mkdirSync(folder);
  if (cached) await run(COMMANDS[contender]({ ...job, steps: ["download"] }));
  // Nobody pays for writing out what the run before left in memory.
  await run(["sync", "--file-system", home]);

  const command = ["time", "--format=%M", `--output=${home}/peak`, ...COMMANDS[contender](job)];
  const start = performance.now();
  const { stdout } = await run(command);
  const seconds = (performance.now() - start) / 1000;

  const megabytes = Number(fs.readFileSync(`${home}/peak`, "utf8")) / 1024;
  const made = fixture[0] === "largeFile" ? (await run(["sha256sum", cachedFile(job)])).stdout.slice(0, 64) : "";
  // Entry by entry, since a large tree does not fit in one string.
  const entries = Object.entries(kit.readTree(job.rootdir, { ignore: [".git"] }));
  const result = made + kit.sha256(entries.map((entry) => kit.sha256(JSON.stringify(entry))).join());
  await run(["rm", "-rf", home]);
  return { seconds, megabytes, result, ...(contender === "ours" && JSON.parse(stdout)) };
}

function row({ name, goal, tenfold }, { ours, bitbake, floor }, secondsOf) {
  const of = (runs, key) => median(runs.map((one) => one[key]));
  const ratio = (slow, fast) => median(slow.map((one, index) => one.seconds / fast[index].seconds));
  const time = (runs) => (runs ? `${of(runs, "seconds").toFixed(2)} s` : "");
  const growth = secondsOf.has(tenfold) && `${(of(ours, "seconds") / secondsOf.get(tenfold)).toFixed(1)}× the time`;
  secondsOf.set(name, of(ours, "seconds"));
  return [
    growth ? `${name}: ${growth}` : name,
    ...[bitbake, floor, ours].map(time),
    bitbake ? `${ratio(bitbake, ours).toFixed(1)}×${goal ? ` (${goal}×)` : ""}` : "",
    `${ratio(ours, floor).toFixed(2)}×`,
    `${Math.max(...ours.map(({ megabytes }) => megabytes)).toFixed(0)} MB`,
    `${of(ours, "stallMs").toFixed(0)} ms`,
  ];
}

async function main() {
  bitbakeDir();
  await run([process.execPath, join(__dirname, "../../sdk/test/support/install-packed.js"), project]);
  const kit = createRequire(`${project}/`)("bb-fetch2/testing");
  const fixtures = require("./fixtures")(kit);
  const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const head = [
    "Workload",
    "BitBake",
    "Floor",
    "Ours",
    "Faster (goal)",
    "Of the floor",
    "Peak memory",
    "Longest stall",
  ];
  console.log(`${os.availableParallelism()} × ${os.cpus()[0].model}, Node ${process.version}, ${values.runs} runs\n`);
  [head, head.map(() => "---")].forEach(print);

  const secondsOf = new Map();
  const requireMs = [];
  let current;
  for (const workload of WORKLOADS.filter(({ name }) => new RegExp(positionals[0] ?? "").test(name))) {
    const [kind, ...sizes] = workload.fixture;
    if (current?.key !== workload.fixture.join()) {
      await kit.cleanup();
      current = { key: workload.fixture.join(), SRC_URI: await fixtures[kind](...sizes) };
    }
    const runs = { ours: [], floor: [], ...(!workload.tenfold && { bitbake: [] }) };
    for (let round = 0; round < Number(values.runs); round++) {
      for (const name of Object.keys(runs)) runs[name].push(await measure(kit, name, workload, current.SRC_URI));
    }
    const results = new Set(Object.values(runs).flatMap((each) => each.map(({ result }) => result)));
    if (results.size > 1) throw new Error(`The results of "${workload.name}" differ.`);
    requireMs.push(...runs.ours.map((one) => one.requireMs));
    print(row(workload, runs, secondsOf));
  }
  console.log(`\nrequire("bb-fetch2"): ${median(requireMs).toFixed(0)} ms`);
  await kit.cleanup();
}

main();
