import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { bitbakeCommand, bitbakeDir, run, saveJob } from "../jobs/job";

/** What BitBake's own fetcher unpacks, with no network. */
export async function unpackedByBitBake(vars, checkout = bitbakeDir()) {
  const home = tempDir();
  const rootdir = join(home, "work");
  const folders = { BB_CACHEDIR: home, PERSISTENT_DIR: home, WORKDIR: rootdir, UNPACKDIR: rootdir, S: rootdir };
  const all = { ...folders, PN: "demo", DL_DIR: tempDir(), BB_NO_NETWORK: "1", ...vars };
  await run(bitbakeCommand(checkout, saveJob(home, { vars: all, steps: ["download", "unpack"], rootdir })), {
    cwd: home,
  });
  return readTree(rootdir, { ignore: [".git", ".hg", ".osc"] });
}

/** The least that BitBake needs to parse recipes. Each recipe writes down what pins it. */
const BARE_BUILD = {
  "conf/bitbake.conf": `PN = "\${@os.path.basename(d.getVar('FILE')).split('_')[0]}"
PV = "\${@os.path.basename(d.getVar('FILE')).split('_')[-1][:-3]}"
OVERRIDES = "pn-\${PN}:forcevariable"
AUTOREV = "AUTOINC"
TMPDIR = "\${TOPDIR}/tmp"
CACHE = "\${TMPDIR}/cache"
require conf/local.conf
`,
  "classes/base.bbclass": `python note_pins() {
    import json
    with open(d.expand("\${TOPDIR}/\${PN}.json"), "w") as file:
        json.dump([d.getVar("SRCREV"), d.getVarFlag("SRC_URI", "sha256sum")], file)
}
addtask build
addhandler note_pins
note_pins[eventmask] = "bb.event.RecipeParsed"
`,
};

/** Has BitBake parse a layer with a lock. Resolves to a function that gives a recipe's revision and checksum. */
export async function pinsReadByBitBake(layer, lockFile, checkout = bitbakeDir()) {
  const build = writeTree(tempDir(), {
    ...BARE_BUILD,
    "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layer}"\n`,
    "conf/local.conf": `require ${lockFile}\n`,
  });
  const env = { PATH: process.env.PATH, HOME: build, LC_ALL: "en_US.UTF-8", PYTHONDONTWRITEBYTECODE: "1" };
  await run([join(checkout, "bin/bitbake"), "--parse-only"], { cwd: build, env });
  return (name) => {
    const [revision, sha256] = JSON.parse(readFileSync(join(build, `${name}.json`), "utf8"));
    return { revision, sha256 };
  };
}
