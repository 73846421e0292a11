// What BitBake fetches for a generated build is what we mirror, and what gc keeps.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { openBuildFolder } from "bb-fetch2";
import { makeGitRepo, tempDir, writeTree } from "bb-fetch2/testing";
import { generateBuild } from "@bb-fetch2/test-support/generated-build";
import { expectMirrorAndGcToAgree, sourcesIn } from "@bb-fetch2/test-support/generated-build-checks";
import { releaseCheckouts } from "../interop/release-checkouts";
import { run } from "../jobs/job";
import { report, SEED } from "./support";

const BUILDS = Number(process.env.SOAK_BUILDS ?? 500);
const checkouts = releaseCheckouts();
const seen = new Map<string, number>();
const judges = new Map();
let repos;

const environment = (checkout) => ({
  PATH: `${checkout}/bin:${process.env.PATH}`,
  LC_ALL: "en_US.UTF-8",
  PYTHONPYCACHEPREFIX: process.env.PYTHONPYCACHEPREFIX ?? join(process.env.BB_FETCH2_TEST_RUN, "pyc"),
});

async function inProcess(checkout, job) {
  if (!judges.has(checkout)) {
    const script = join(__dirname, "../jobs/fetch-targets.py");
    const child = spawn("python3", [script, checkout], {
      env: environment(checkout),
      stdio: ["pipe", "pipe", "inherit"],
    });
    judges.set(checkout, { child, answers: createInterface(child.stdout)[Symbol.asyncIterator]() });
  }
  const { child, answers } = judges.get(checkout);
  child.stdin.write(`${JSON.stringify(job)}\n`);
  const { failure, errors } = JSON.parse((await answers.next()).value);
  if (failure) throw new Error(`BitBake failed: ${errors.join("\n")}\n${failure}`);
  return errors;
}

const byCommand = (checkout, { dir, targets, conf }) =>
  run(["bitbake", "--postread", conf, "--runall=fetch", ...targets], { cwd: dir, env: environment(checkout) });

/** BitBake fetches into an empty DL_DIR, from a premirror that has every file. */
async function fetchedBy(judge, checkout, { dir, targets, downloads }) {
  const work = writeTree(tempDir(), Object.fromEntries(downloads.map((name) => [`all/${name}`, name])));
  const conf = join(work, "judge.conf");
  const settings = { DL_DIR: `${work}/dl`, PREMIRRORS: `https://.*/.* file://${work}/all/`, BB_NO_NETWORK: "1" };
  const lines = Object.entries({ ...settings, TMPDIR: `${work}/tmp` }).map(([name, value]) => `${name} = "${value}"\n`);
  writeFileSync(conf, lines.join(""));
  const outcome = await judge(checkout, { dir, targets, conf });
  const fetched = sourcesIn(settings.DL_DIR);
  rmSync(work, { recursive: true });
  return { fetched, complains: outcome.length > 0 };
}

/** BitBake refuses a build in which two versions of one recipe are due. We must then name that gap. */
async function verdictFor(machine, checkout, build) {
  build.chooseMachine(machine);
  try {
    return await fetchedBy(inProcess, checkout, build);
  } catch (error) {
    if (!error.message.includes("Multiple versions of")) throw error;
    const { gaps } = await (await openBuildFolder(build.dir)).graph(build.targets, { cacheIn: false });
    expect(gaps?.map(({ code }) => code)).toContain("SEVERAL_VERSIONS_DUE");
    return undefined;
  }
}

beforeAll(() => void (repos = [makeGitRepo({ README: "one" }), makeGitRepo({ README: "two" })]));
afterAll(async () => {
  await Promise.all([...judges.values()].map(({ child }) => (child.stdin.end(), once(child, "close"))));
  report([...seen].map(([feature, count]) => `${count} ${feature}`).join(", "));
});

const numbers = Array.from({ length: BUILDS }, (_, number) => ({ number, ...checkouts[number % checkouts.length] }));

test.each(numbers)("build $number, on $release", async ({ number, release, bitbake }) => {
  const build = generateBuild(`${SEED} ${number}`, { url: "https://example.org", release, repos });
  const earlier = build.earlierMachine && (await verdictFor(build.earlierMachine, bitbake, build));
  const verdict = await verdictFor(build.machine, bitbake, build);
  if (verdict) {
    expect(verdict.fetched).not.toEqual([]);
    // The command itself vouches for the short cut. It fails after an error that does not stop the fetch.
    if (number % 63 === 0 && !verdict.complains) {
      expect((await fetchedBy(byCommand, bitbake, build)).fetched).toEqual(verdict.fetched);
      build.features.push("by the command too");
    }
    await expectMirrorAndGcToAgree(build, verdict.fetched, earlier?.fetched).catch((error) => {
      // Jest would tell only when all have run.
      report(`Build ${number}, on ${release}: ${error.message}`);
      throw error;
    });
  } else build.features.push("refused");
  for (const feature of ["agree", ...build.features]) seen.set(feature, (seen.get(feature) ?? 0) + 1);
  if (seen.get("agree") % 20 === 0) report(`${seen.get("agree")} builds agree, up to build ${number}.`);
});
