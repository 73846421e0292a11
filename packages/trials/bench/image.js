// From a build folder to the sources of an image: our command beside BitBake's graph. Each is timed from nothing,
// with nothing changed, and after an edit of one recipe.
const fs = require("node:fs");
const { basename, dirname, join, resolve } = require("node:path");
const { bitbakeDir, run } = require("../jobs/job");
const { measure } = require("./measure");

const TARGET = "core-image-minimal";
const EDITED = /\/zlib_[^/]*\.bb$/;
const MORE_LAYERS = ["meta-oe", "meta-python", "meta-networking"];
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

function newBuildFolder(layers, scratch) {
  const build = fs.mkdtempSync(join(scratch, "build-"));
  fs.mkdirSync(join(build, "conf"));
  const conf = {
    "bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layers.join(" ")}"\n`,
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

/** How many recipe files BitBake says that it has parsed. It says nothing where its cache had them all. */
function parsedBy({ stdout }) {
  return Number(/\(\d+ cached, (\d+) parsed\)/.exec(stdout)?.[1] ?? 0);
}

async function measureBuild(title, layers, { scratch, project, runs }) {
  const PATH = `${resolve(bitbakeDir(), "bin")}:${process.env.PATH}`;
  const env = { PATH, HOME: scratch, LC_ALL: "en_US.UTF-8", PYTHONPYCACHEPREFIX: join(scratch, "bytecode") };
  const [ours, theirs, library, warmUp] = Array.from({ length: 4 }, () => newBuildFolder(layers, scratch));
  const files = fs.readdirSync(layers[0], { recursive: true }).map((name) => join(layers[0], name));
  const edited = files.find((path) => EDITED.test(path));
  // This compiles BitBake's bytecode, as its users have it.
  await run(["bitbake-getvar", "MACHINE"], { cwd: warmUp, env });
  await serverHasEnded(warmUp);

  const command = join(project, "node_modules/.bin/bb-fetch2");
  const explain = [command, "explain", "--build", ".", "--target", TARGET, "--json"];
  async function timeBitbake() {
    const result = await measure(["bitbake", "-g", "--runall=fetch", TARGET], theirs, { cwd: theirs, env });
    await serverHasEnded(theirs);
    return result;
  }
  async function row(count, filesToParse, prepare) {
    const results = { ours: [], bitbake: [] };
    for (let n = 0; n < count; n++) {
      prepare?.(n);
      const explained = await measure(explain, ours, { cwd: ours, env });
      const stall = await run([process.execPath, "-e", STALL, library], { cwd: project, env });
      const bitbake = await timeBitbake();
      if (filesToParse !== undefined && parsedBy(bitbake) !== filesToParse)
        throw new Error(`BitBake has parsed ${parsedBy(bitbake)} files, where ${filesToParse} were due.`);
      assertSameRecipes(explained.stdout, theirs);
      results.ours.push({ ...explained, stallMs: Number(stall.stdout) });
      results.bitbake.push(bitbake);
    }
    return results;
  }

  const fromNothing = await row(1);
  // Its second run in a new folder parses everything again, so only the third is warm.
  await timeBitbake();
  return {
    [`explain --target ${TARGET}${title}, from nothing`]: fromNothing,
    [`The same${title}, with nothing changed`]: await row(runs, 0),
    [`The same${title}, after an edit of one recipe`]: await row(runs, 1, (n) =>
      fs.appendFileSync(edited, `EDIT = "${n}"\n`),
    ),
  };
}

/** @param core the folder `meta` of the openembedded-core that goes with BITBAKE_DIR. meta-openembedded may lie beside that. */
module.exports = async function measureImage(core, setting) {
  // A recipe is edited, so the layer is a copy.
  const copy = join(setting.scratch, "openembedded-core");
  const filter = (path) => basename(path) !== ".git";
  fs.cpSync(dirname(resolve(core)), copy, { recursive: true, verbatimSymlinks: true, filter });
  const own = join(copy, basename(core));
  const more = MORE_LAYERS.map((name) => resolve(core, "../../meta-openembedded", name));
  const rows = await measureBuild("", [own], setting);
  if (!more.every((layer) => fs.existsSync(layer))) return rows;
  return { ...rows, ...(await measureBuild(" with meta-openembedded", [own, ...more], setting)) };
};
