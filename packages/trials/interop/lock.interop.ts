// A lock means the same to each release's BitBake as to us, and changes no recipe that it does not name.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeGitRepo, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { run } from "../jobs/job";
import { ourCommand } from "./both-tools";
import { releaseCheckouts } from "./release-checkouts";

const WAYS = {
  "a file that local.conf includes": [["--output", "conf/lock.inc"], "conf/auto.conf", "require lock.inc\n"],
  "a .conf file": [["--output", "conf/lock.conf"], "conf/auto.conf", "require lock.conf\n"],
  "a layer": [["--to-layer", "meta-pins"], "conf/more-layers.conf", 'BBLAYERS += "${TOPDIR}/meta-pins"\n'],
};

/** The core's recipes are masked to save time, so the tasks that would need them must go. */
const SOURCES_ONLY = `python sources_only() {
    for task in list(d.getVar("__BBTASKS")):
        if task not in ["do_fetch", "do_unpack"]:
            bb.build.deltask(task, d)
            d.delVarFlag(task, "depends")
    for name in ["DEPENDS", "PACKAGES", "RDEPENDS", "RRECOMMENDS"]:
        d.setVar(name, "")
}
addhandler sources_only
sources_only[eventmask] = "bb.event.RecipeTaskPreProcess"
`;

describe.each(releaseCheckouts())("$release", ({ release, bitbake, core }) => {
  test.each(Object.keys(WAYS))("BitBake builds offline from %s", async (way) => {
    const [flags, confFile, inclusion] = WAYS[way];
    const [repo, second, server] = [makeGitRepo({ file: "old" }), makeGitRepo({ file: "second" }), await startServer()];
    const old = repo.tag("v1");
    repo.commit({ file: "locked" });
    const serve = (name) => server.serve(`/${name}`, name);
    const git = (more = "") => `SRC_URI = "${repo.url};destsuffix=lib${more}"\n`;
    const version = release === "kirkstone" ? 'PV = "2+git${SRCPV}"\n' : 'PV = "2+git"\n';
    const recipes = {
      "app_1.0.bb": `${git()}SRCREV = "${old}"\n`,
      "app_git.bb": `${git()}SRCREV = "\${AUTOREV}"\n${version}BBCLASSEXTEND = "native"\n`,
      "tagged.bb": git(";tag=v1") + version,
      "named.bb": `${git(`;name=a ${second.url};name=b;destsuffix=b`)}SRCREV = "\${AUTOREV}"\nSRCREV_FORMAT = "a_b"\n${version}`,
      "one.bb": `SRC_URI = "${serve("one")}"\n`,
      "two.bb": `SRC_URI = "${serve("x")} ${serve("y")}"\n`,
      "odd.bb": `SRC_URI = '${serve("odd")};name=a"b;x=\\1 ${serve("secret")}?token=abc;downloadfilename=secret'\n`,
      "other.bb": `SRC_URI = "${serve("other")}"\nSRC_URI[sha256sum] ?= "${sha256("other")}"\n`,
      "plain.bb": "",
      // Nothing needs it, but BitBake's parse stops at it offline unless it is pinned.
      "unused.bb": `SRC_URI = "${second.url}"\nSRCREV = "\${AUTOREV}"\n`,
    };
    const build = writeTree(tempDir(), {
      "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${core} \${TOPDIR}/meta-demo"\ninclude more-layers.conf\n`,
      "conf/sanity.conf": "",
      "classes/sources-only.bbclass": SOURCES_ONLY,
      "conf/local.conf": `MACHINE = "qemuarm"\nBBMASK = "^${core}/"\nTMPDIR = "\${TOPDIR}/tmp"\n${["kirkstone", "scarthgap"].includes(release) ? 'TCLIBCAPPEND = ""' : ""}
BB_SIGNATURE_HANDLER = "OEBasicHash"\nBB_HASHSERVE = ""\nHOSTTOOLS:remove = "lz4c pzstd rpcgen"
INHIBIT_DEFAULT_DEPS = "1"\nINHERIT:remove = "create-spdx uninative"\nBB_ALLOWED_NETWORKS = "127.0.0.1"\nMIRRORS:forcevariable = ""\nLICENSE = "CLOSED"
ASSUME_PROVIDED += "quilt-native patch-replacement-native"\nINHERIT += "sources-only"\n`,
      "meta-demo/conf/layer.conf": `BBFILES += "\${LAYERDIR}/*.bb"\nBBFILE_COLLECTIONS += "demo"
BBFILE_PATTERN_demo = "^\${LAYERDIR}/"\nLAYERSERIES_COMPAT_demo = "kirkstone scarthgap wrynose blacksail"\n`,
      ...Object.fromEntries(Object.entries(recipes).map(([name, text]) => [`meta-demo/${name}`, text])),
    });
    const env = {
      PATH: `${bitbake}/bin:${process.env.PATH}`,
      HOME: build,
      LC_ALL: "en_US.UTF-8",
      PYTHONDONTWRITEBYTECODE: "1",
    };
    const below = (folder, pattern) =>
      readdirSync(join(build, folder), { recursive: true })
        .filter((path) => pattern.test(path))
        .sort();
    const unpack = (...args) =>
      run(["bitbake", "--cmd", "unpack", ...args], { cwd: build, env }).catch(({ stdout, stderr }) =>
        Promise.reject(new Error(stdout + stderr)),
      );

    const targets = ["app", "app-native", "tagged", "named", "one", "two", "odd"];
    const chosen = ["--build", ".", "--target", targets.map((name) => `${name}:do_unpack`).join(" ")];
    await run([process.execPath, ourCommand(), "lock", "--strict", ...chosen, ...flags], { cwd: build, env });
    const signatures = () => unpack("--dump-signatures", "none", "other", "plain");
    const sigdata = () => below("tmp/stamps", /\/(other|plain)\/.*\.sigdata\./);
    await signatures();
    const before = sigdata();
    expect(before.length).toBeGreaterThanOrEqual(4);

    await server.close();
    for (const { path } of [repo, second]) rmSync(join(path, ".git"), { recursive: true });
    rmSync(join(build, "tmp"), { recursive: true });
    writeTree(build, { [confFile]: inclusion, "conf/site.conf": 'BB_NO_NETWORK = "1"\n' });
    await signatures();
    expect(sigdata()).toEqual(before);

    const { stdout, stderr } = await unpack(...targets);
    expect(stdout + stderr).not.toMatch(/WARNING.*(pins|checksum)/i);
    const unpacked = below("tmp/work", /\/(lib|b)\/file$/).map(
      (path) => `${path.split("/")[1]} ${readFileSync(join(build, "tmp/work", path), "utf8")}`,
    );
    expect(unpacked.sort()).toEqual(["app locked", "app-native locked", "named locked", "named second", "tagged old"]);
  });
});
