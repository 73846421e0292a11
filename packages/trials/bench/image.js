// From a build folder to the sources of an image: our command beside BitBake's graph, from nothing and a second time.
const fs = require("node:fs");
const { join, resolve } = require("node:path");
const { bitbakeDir, run } = require("../jobs/job");
const { measure } = require("./measure");

const TARGET = "core-image-minimal";
const LOCAL_CONF = `MACHINE = "qemux86-64"
BB_NO_NETWORK = "1"
BB_SIGNATURE_HANDLER = "OEBasicHash"
BB_HASHSERVE = ""
HOSTTOOLS:remove = "lz4c pzstd rpcgen"
`;
/** Prints the longest time for which `layers.resolve` holds up its caller's event loop. */
const STALL = `
require("bb-fetch2").openBuildFolder(process.argv[1]).then(async (layers) => {
  let [last, longest] = [performance.now(), 0];
  const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(tick, 1);
  await layers.resolve(["${TARGET}"]);
  clearInterval(timer);
  console.log(tick()[0]);
});`;

function newBuildFolder(core, scratch) {
  const build = fs.mkdtempSync(join(scratch, "build-"));
  fs.mkdirSync(join(build, "conf"));
  const conf = {
    "bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${resolve(core)}"\n`,
    "sanity.conf": "",
    "local.conf": LOCAL_CONF,
  };
  for (const [name, text] of Object.entries(conf)) fs.writeFileSync(join(build, "conf", name), text);
  return build;
}

/** BitBake's server outlives its client for a moment, and would take a core from whatever is timed next. */
async function serverHasEnded(build) {
  for (let tries = 0; tries < 600 && fs.existsSync(join(build, "bitbake.lock")); tries++)
    await new Promise((done) => setTimeout(done, 50));
}

/** Every recipe that we list a source of must be one whose `do_fetch` BitBake runs. */
function assertSameRecipes(explained, build) {
  const graph = fs.readFileSync(join(build, "task-depends.dot"), "utf8");
  const theirs = new Set([...graph.matchAll(/^"(.*)\.do_fetch" \[/gm)].map(([, name]) => name));
  const ours = new Set(JSON.parse(explained).sources.map(({ recipe }) => recipe));
  const others = [...ours].filter((name) => !theirs.has(name) && name !== "uninative");
  if (ours.size === 0 || others.length > 0) throw new Error(`The recipes of ${TARGET} differ: ${others.join(" ")}`);
}

/** @param core the folder `meta` of the openembedded-core that goes with BITBAKE_DIR. */
module.exports = async function measureImage(core, { scratch, project }) {
  const PATH = `${resolve(bitbakeDir(), "bin")}:${process.env.PATH}`;
  const env = { PATH, HOME: scratch, LC_ALL: "en_US.UTF-8", PYTHONPYCACHEPREFIX: join(scratch, "bytecode") };
  const [ours, theirs, library, warmUp] = Array.from({ length: 4 }, () => newBuildFolder(core, scratch));
  // This compiles BitBake's bytecode, as its users have it.
  await run(["bitbake-getvar", "MACHINE"], { cwd: warmUp, env });
  await serverHasEnded(warmUp);

  const explain = [
    join(project, "node_modules/.bin/bb-fetch2"),
    "explain",
    "--build",
    ".",
    "--target",
    TARGET,
    "--json",
  ];
  const runs = {};
  for (const when of ["from nothing", "a second time"]) {
    const explained = await measure(explain, ours, { cwd: ours, env });
    const stall = await run([process.execPath, "-e", STALL, library], { cwd: project, env });
    const bitbake = await measure(["bitbake", "-g", "--runall=fetch", TARGET], theirs, { cwd: theirs, env });
    await serverHasEnded(theirs);
    assertSameRecipes(explained.stdout, theirs);
    runs[`explain --target ${TARGET}, ${when}`] = {
      ours: [{ ...explained, stallMs: Number(stall.stdout) }],
      bitbake: [bitbake],
    };
  }
  return runs;
};
