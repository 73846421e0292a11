// These run the built package, whose worker is shipped as text.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { writeTree } from "bb-fetch2/testing";
import { installedProject } from "@bb-fetch2/test-support/installed";
import { writeBuild } from "@bb-fetch2/test-support/build";

const COUNT = 400;
const PROGRAM = `
const [main, build, options, threads] = process.argv.slice(1);
const counts = { workers: 0 };
process.on("warning", ({ code }) => (counts.warnings = [...(counts.warnings ?? []), code]));
process.on("worker", () => counts.workers++);
// Keeps this thread from reading all the files before a worker has started.
const onProgress = ({ read }) => { if (counts.workers && read < 10) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100); };
require(main).openBuildFolder(build, { STEP: "2" }, eval(options))
  .then((layers) => layers.reopen({ confFiles: [build + "/conf/more.conf"] }))
  .then((layers) => layers.resolve(["r0"], { threads: Number(threads) || undefined, onProgress }))
  .then((recipes) => ({ recipes: recipes.length }), (error) => ({ code: error.code }))
  .then((result) => console.log(JSON.stringify({ ...counts, ...result })));
`;

/** Each recipe needs the one that is STEP further on, up to LAST, so the answer shows how every file was read. */
function chain(more = {}) {
  const depends = `DEPENDS = "%{@'r%d' % (%{N} + %{STEP}) if %{N} < %{LAST} else ''}"`;
  const recipes = Array.from({ length: COUNT }, (_, n) => [`r${n}.bb`, [`N = "${n}"`, depends]]);
  return writeBuild({ ...Object.fromEntries(recipes), "conf/more.conf": `LAST = "${COUNT - 2}"`, ...more });
}

function resolveWith(main, build, options = "({})", threads = "3") {
  const env = { ...process.env, NODE_PATH: join(installedProject(), "node_modules") };
  return JSON.parse(
    execFileSync(process.execPath, ["--no-warnings", "-e", PROGRAM, main, build, options, threads], {
      env,
      encoding: "utf8",
    }),
  );
}

const installed = () => join(installedProject(), "node_modules/bb-fetch2");

test("workers read with the same variables and files as their caller", () => {
  expect(resolveWith(installed(), chain())).toEqual({ workers: 2, recipes: COUNT / 2 });
});

test("a file that cannot be read is an error, whichever thread takes it", () => {
  expect(resolveWith(installed(), chain({ "r200.bb": "inherit gone" }))).toEqual({ workers: 2, code: "NOT_FOUND" });
});

test("by default, a large build is read by workers alone, and a file that they cannot read is still an error", () => {
  const workers = Math.min(availableParallelism(), 4);
  expect(resolveWith(installed(), chain(), "({})", "")).toEqual({ workers, recipes: COUNT / 2 });
  expect(resolveWith(installed(), chain({ "r200.bb": "inherit gone" }), "({})", "")).toEqual({
    workers,
    code: "NOT_FOUND",
  });
});

test("what workers alone have read is out of date after an edit of the configuration or of a recipe", () => {
  const build = chain();
  const again = () => resolveWith(installed(), build, "({})", "");
  again();
  expect(again()).toEqual({ workers: 0, recipes: COUNT / 2 });
  writeTree(build, { "conf/more.conf": 'LAST = "100"\n' });
  expect(again().recipes).toBe(51);
  writeTree(build, { "meta/r10.bb": "" });
  expect(again().recipes).toBe(6);
});

test("with functions of the caller's own, there is one thread", () => {
  expect(resolveWith(installed(), chain(), "({ functions: { mine: () => 1 } })")).toEqual({
    workers: 0,
    recipes: COUNT / 2,
  });
});

test.each([
  ["cannot be made", "throw new Error('no threads')", 0],
  ["fails", "return new Real('throw new Error(`broken`)', options)", 2],
])("the caller reads all, with one warning, if a worker %s", (_, instead, workers) => {
  const options = `{
    const threads = require("node:worker_threads"), Real = threads.Worker;
    threads.Worker = function (code, options) { ${instead}; };
    ({})
  }`;
  const warnings = ["WORKER_FAILED"];
  expect(resolveWith(installed(), chain(), options)).toEqual({ workers, warnings, recipes: COUNT / 2 });
  expect(resolveWith(installed(), chain(), options, "")).toMatchObject({ warnings, recipes: COUNT / 2 });
});
