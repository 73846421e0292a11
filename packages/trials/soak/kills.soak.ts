import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort, makeGitRepo, makeTarball, makeZip, readTree, sha256 } from "bb-fetch2/testing";
import { startProcess, startServer, tempDir } from "bb-fetch2/testing";
import { installedProject } from "@bb-fetch2/test-support/installed";
import { oursCommand, run, saveJob } from "../jobs/job";
import { report, seeded } from "./support";

const random = seeded("kills");
const files = (top, count, size) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${top}/d${n % 9}/f${n}`, random.bytes(size)]));

async function served(contents) {
  const server = await startServer({}, { chooseFault: () => ({ trickle: { bytes: 200_000, everyMs: 5 } }) });
  const urls = Object.entries(contents).map(
    ([name, bytes]) => `${server.serve(`/${name}`, bytes)};sha256sum=${sha256(bytes)}`,
  );
  return { vars: { SRC_URI: urls.join(" ") }, contents };
}

async function repository() {
  const [base, port] = [tempDir(), await freePort()];
  const repo = makeGitRepo(files("src", 150, 5000), { dir: join(base, "lib") });
  const older = repo.head;
  repo.git("branch", "old");
  const newer = repo.commit(files("src", 200, 5000));
  const daemon = ["daemon", "--export-all", `--base-path=${base}`, "--listen=127.0.0.1", `--port=${port}`];
  await startProcess("git", daemon, { port });
  const SRC_URI = `git://127.0.0.1:${port}/lib;branch=main`;
  const vars = { SRC_URI, SRCREV: newer, BB_GENERATE_MIRROR_TARBALLS: "1" };
  /** Leaves a clone that lacks the newer commit, so that the run to be killed has to update it. */
  async function olderClone(job) {
    repo.git("update-ref", "refs/heads/main", older);
    await run(command({ ...job, vars: { ...job.vars, SRCREV: older }, steps: ["download"] }));
    repo.git("update-ref", "refs/heads/main", newer);
  }
  return { vars, contents: {}, olderClone };
}

const SCENARIOS = {
  http: () =>
    served(Object.fromEntries([6e6, 2e6, 1e6, ...Array(20).fill(5e4)].map((size, n) => [`f${n}`, random.bytes(size)]))),
  "git clone": repository,
  "git update": () => repository().then((scenario) => ({ ...scenario, prepare: scenario.olderClone })),
  unpack: async () => ({
    ...(await served({
      "a.tar.xz": makeTarball(files("a", 700, 2000), { compression: "xz" }),
      "b.zip": makeZip(files("b", 700, 2000)),
    })),
    prepare: (job) => run(command({ ...job, steps: ["download"] })),
  }),
};

const jobs = tempDir();
const command = (job) => oursCommand(installedProject(), saveJob(jobs, job));

function assertStampsAreTrue(dlDir, contents) {
  for (const [name, bytes] of Object.entries(contents)) {
    if (existsSync(join(dlDir, `${name}.done`))) expect(sha256(readFileSync(join(dlDir, name)))).toBe(sha256(bytes));
  }
  for (const stamp of Object.keys(readTree(dlDir, { ignore: ["git2", ".bb-fetch2"] }))) {
    if (stamp.endsWith(".tar.gz.done")) execFileSync("gzip", ["--test", join(dlDir, stamp.slice(0, -".done".length))]);
  }
}

test.each([
  ["http", 70],
  ["git clone", 40],
  ["git update", 40],
  ["unpack", 50],
])("%s: after each of %i kills, no stamp lies and the next run succeeds", async (name, wanted) => {
  const { vars, contents, prepare } = await SCENARIOS[name]();
  const home = tempDir();
  const job = {
    vars: { ...vars, DL_DIR: join(home, "dl") },
    steps: ["download", "unpack"],
    rootdir: join(home, "work"),
  };
  const reset = async () => {
    for (const folder of [job.vars.DL_DIR, job.rootdir]) rmSync(folder, { recursive: true, force: true });
    await prepare?.(job);
  };
  await reset();
  const unharmed = command(job);
  const start = performance.now();
  await run(unharmed);
  const duration = performance.now() - start;
  const expected = readTree(job.rootdir, { ignore: [".git"] });

  let kills = 0;
  for (let tries = 0; kills < wanted && tries < wanted * 3; tries++) {
    await reset();
    const [tool, ...args] = command(job);
    const child = spawn(tool, args, { detached: true, stdio: "ignore" });
    const exit = once(child, "exit");
    // The first fifth is Node's own start.
    await sleep(duration * (0.2 + 0.8 * random.fraction()));
    if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    if ((await exit)[1] !== "SIGKILL") continue;
    kills++;
    if (existsSync(job.vars.DL_DIR)) assertStampsAreTrue(job.vars.DL_DIR, contents);
    await run(command(job));
    assertStampsAreTrue(job.vars.DL_DIR, contents);
    expect(readTree(job.rootdir, { ignore: [".git"] })).toEqual(expected);
  }
  expect(kills).toBe(wanted);
  report(`${name}: ${kills} kills, and as many good runs after them`);
});
