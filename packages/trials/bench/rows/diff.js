// What a change to one recipe does to an image, with both sides read before: our command beside BitBake's two graphs.
const fs = require("node:fs");
const { basename, dirname, join, resolve } = require("node:path");
const { bitbakeDir, run } = require("../../jobs/job");
const { measure } = require("../measure");

const TARGET = "core-image-minimal";
const LOCAL_CONF = `MACHINE = "qemux86-64"
BB_NO_NETWORK = "1"
BB_SIGNATURE_HANDLER = "OEBasicHash"
BB_HASHSERVE = ""
HOSTTOOLS:remove = "lz4c pzstd rpcgen"
`;

function newBuildFolder(layer, scratch) {
  const build = fs.mkdtempSync(join(scratch, "diff-"));
  fs.mkdirSync(join(build, "conf"));
  const conf = {
    "bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layer}"\n`,
    "sanity.conf": "",
    "local.conf": LOCAL_CONF,
  };
  for (const [name, text] of Object.entries(conf)) fs.writeFileSync(join(build, "conf", name), text);
  return build;
}

module.exports = async ({ scratch, project, runs, core }) => {
  if (!core) return {};
  const copy = fs.mkdtempSync(join(scratch, "core-"));
  const filter = (path) => basename(path) !== ".git";
  fs.cpSync(dirname(resolve(core)), copy, { recursive: true, verbatimSymlinks: true, filter });
  const layers = [resolve(core), join(copy, basename(core))];
  const zlib = join(layers[1], "recipes-core/zlib");
  const edited = join(
    zlib,
    fs.readdirSync(zlib).find((name) => name.endsWith(".bb")),
  );
  const [ours, theirs] = [0, 1].map(() => layers.map((layer) => newBuildFolder(layer, scratch)));
  const PATH = `${resolve(bitbakeDir(), "bin")}:${process.env.PATH}`;
  const env = { PATH, HOME: scratch, LC_ALL: "en_US.UTF-8", PYTHONPYCACHEPREFIX: join(scratch, "bytecode") };
  const diff = [join(project, "node_modules/.bin/bb-fetch2"), "diff", "--target", TARGET, "--json", ...ours];

  async function bothGraphs() {
    const total = { seconds: 0, megabytes: 0 };
    for (const build of theirs) {
      const { seconds, megabytes } = await measure(["bitbake", "-g", "--runall=fetch", TARGET], build, {
        cwd: build,
        env,
      });
      Object.assign(total, { seconds: total.seconds + seconds, megabytes: Math.max(total.megabytes, megabytes) });
      // Its server outlives the client for a moment, and would take a core from whatever is timed next.
      for (let tries = 0; tries < 600 && fs.existsSync(join(build, "bitbake.lock")); tries++) {
        await new Promise((done) => setTimeout(done, 50));
      }
    }
    return total;
  }

  await run(diff, { env });
  // BitBake's second run in a new folder parses everything again, so only the third is warm.
  await bothGraphs();
  await bothGraphs();
  const results = { ours: [], bitbake: [] };
  for (let n = 0; n < runs; n++) {
    fs.appendFileSync(edited, `SRC_URI[sha256sum] = "${String(n).padStart(64, "a")}"\n`);
    const result = await measure(diff, ours[0], { env });
    const changed = JSON.parse(result.stdout).changed.map(({ name }) => name);
    if (changed.join(" ") !== "zlib zlib-native") throw new Error(`Only zlib was edited, but diff lists: ${changed}`);
    results.ours.push(result);
    results.bitbake.push(await bothGraphs());
  }
  return { [`diff --target ${TARGET}, after an edit of one recipe`]: results };
};
