// From a build folder to the sources of an image: our command beside BitBake's graph, both from nothing.
const fs = require("node:fs");
const { join, resolve } = require("node:path");
const { bitbakeDir } = require("../jobs/job");
const { measure } = require("./measure");

const TARGET = "core-image-minimal";

/** @param core the folder `meta` of the openembedded-core that goes with BITBAKE_DIR. */
module.exports = async function measureImage(core, { scratch, project }) {
  const build = fs.mkdtempSync(join(scratch, "build-"));
  fs.mkdirSync(join(build, "conf"));
  const conf = {
    "bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${resolve(core)}"\n`,
    "sanity.conf": "",
    "local.conf": `MACHINE = "qemux86-64"\nBB_NO_NETWORK = "1"\nBB_SIGNATURE_HANDLER = "OEBasicHash"\nBB_HASHSERVE = ""
HOSTTOOLS:remove = "lz4c pzstd rpcgen"\n`,
  };
  for (const [name, text] of Object.entries(conf)) fs.writeFileSync(join(build, "conf", name), text);
  const env = { PATH: `${resolve(bitbakeDir(), "bin")}:${process.env.PATH}`, HOME: build, LC_ALL: "en_US.UTF-8" };
  const options = { cwd: build, env: { ...env, PYTHONPYCACHEPREFIX: join(scratch, "bytecode") } };

  const ours = [join(project, "node_modules/.bin/bb-fetch2"), "explain", "--build", ".", "--target", TARGET];
  const bitbake = ["bitbake", "-g", "--runall=fetch", TARGET];
  const runs = {};
  for (const when of ["from nothing", "a second time"]) {
    runs[`explain --target ${TARGET}, ${when}`] = {
      ours: [await measure(ours, build, options)],
      bitbake: [await measure(bitbake, build, options)],
    };
  }
  return runs;
};
