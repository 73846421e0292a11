// A build folder in which `bitbake -b RECIPE -c patch` builds nothing first, and uses the host's quilt and patch.
const fs = require("node:fs");
const { join, resolve } = require("node:path");

const LOCAL_CONF = `MACHINE = "qemux86-64"
BB_NO_NETWORK = "1"
BB_SIGNATURE_HANDLER = "OEBasicHash"
BB_HASHSERVE = ""
HOSTTOOLS += "quilt"
HOSTTOOLS_NONFATAL += "xz unzip lzip"
HOSTTOOLS:remove = "lz4c rpcgen"
INHERIT:remove = "uninative"
QUILTRCFILE = "/dev/null"
`;

/** @param more further lines of local.conf. */
function writePatchBuild(build, { core, dlDir, more = "" }) {
  fs.mkdirSync(join(build, "conf"), { recursive: true });
  const conf = {
    "bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${resolve(core)}"\n`,
    "sanity.conf": "",
    "local.conf": `${LOCAL_CONF}DL_DIR = "${resolve(dlDir)}"\n${more}\n`,
  };
  for (const [name, text] of Object.entries(conf)) fs.writeFileSync(join(build, "conf", name), text);
  return build;
}

module.exports = { writePatchBuild };
