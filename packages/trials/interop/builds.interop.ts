// A whole build folder on each release's openembedded-core: our command and BitBake's do_unpack, from one premirror.
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeBuild, makeGitRepo, makeTarball, readTree, sha256, tempDir, writeTree } from "bb-fetch2/testing";
import { isOld } from "@bb-fetch2/test-support/cases/releases";
import { run } from "../jobs/job";
import { ourCommand } from "./both-tools";
import { releaseCheckouts } from "./release-checkouts";

const TARBALL = makeTarball({
  "demo-1.0/README": "one\n",
  "demo-1.0/configure": { content: "#!/bin/sh\n", mode: 0o755 },
});
const DATA = makeTarball({ "top/table": "data\n" });
const CRATE = makeTarball({ "glob-0.3.1/Cargo.toml": "[package]\n" });
/** What BitBake's tasks leave beside the sources, and git's own records. */
const NOT_SOURCES = [".git", /^(temp|source-date-epoch|recipe-sysroot.*|sstate-install-.*)$/];

/** A flat mirror with all that the recipe needs, and the commit of its git source. */
async function makeMirror(nameOfQuery: string) {
  const repo = makeGitRepo({ "lib.c": "int lib;\n" });
  const packer = makeBuild({ SRCREV: repo.head, BB_GENERATE_MIRROR_TARBALLS: "1" });
  await packer.fetch(repo.url).download();
  const [{ mirrorTarballs }] = await packer.fetch(repo.url).plan();
  const files = { "demo-1.0.tar.gz": TARBALL, "data.tgz": DATA, "glob-0.3.1.crate": CRATE, [nameOfQuery]: "text\n" };
  const mirror = writeTree(tempDir(), files);
  renameSync(join(packer.dlDir, mirrorTarballs[0]), join(mirror, "git2_example.org.lib.git.tar.gz"));
  return { mirror, commit: repo.head };
}

const recipe = (commit: string, suffix: string) => `
LICENSE = "CLOSED"
deltask do_recipe_qa
SRC_URI = "https://example.org/demo-\${PV}.tar.gz \\
           https://example.org/data.tgz;name=data;subdir=\${BP}/data;striplevel=1 \\
           https://example.org/show?file=notes;name=notes \\
           git://example.org/lib.git;protocol=https;branch=main;name=lib;destsuffix=\${S}/third-party/lib \\
           git://example.org/lib.git;protocol=https;branch=main;name=lib${suffix} \\
           crate://crates.io/glob/0.3.1 \\
           file://fix.patch file://configs file://deep/down/file;subdir=extra"
SRC_URI[sha256sum] = "${sha256(TARBALL)}"
SRC_URI[data.sha256sum] = "${sha256(DATA)}"
SRC_URI[notes.sha256sum] = "${sha256("text\n")}"
SRC_URI[glob-0.3.1.sha256sum] = "${sha256(CRATE)}"
SRCREV_lib = "${commit}"
SRCREV_FORMAT = "lib"
`;

describe.each(releaseCheckouts())("$release", ({ release, bitbake, core }) => {
  test("fetch --unpack gives BitBake's tree, and BitBake takes the DL_DIR offline", async () => {
    const { mirror, commit } = await makeMirror(isOld(release) ? "show?file=notes" : "show");
    const build = writeTree(tempDir(), {
      "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${core} \${TOPDIR}/meta-demo"\n`,
      "conf/sanity.conf": "",
      "conf/local.conf": `MACHINE = "qemuarm"
INHERIT += "own-mirrors"
SOURCE_MIRROR_URL = "file://${mirror}/"
BB_NO_NETWORK = "1"
BB_SIGNATURE_HANDLER = "OEBasicHash"
BB_HASHSERVE = ""
HOSTTOOLS:remove = "lz4c pzstd rpcgen"
`,
      "meta-demo/conf/layer.conf": `BBFILES += "\${LAYERDIR}/*.bb"
BBFILE_COLLECTIONS += "demo"
BBFILE_PATTERN_demo = "^\${LAYERDIR}/"
LAYERSERIES_COMPAT_demo = "kirkstone scarthgap wrynose blacksail"
`,
      // From wrynose on, a git source with no destsuffix= would replace the tarball's folder.
      "meta-demo/demo_1.0.bb": recipe(commit, isOld(release) ? "" : ";destsuffix=lib"),
      "meta-demo/files/fix.patch": { content: "patch\n", mode: 0o664 },
      "meta-demo/files/configs/a.cfg": "a\n",
      "meta-demo/files/deep/down/file": "b\n",
    });
    const env = {
      PATH: `${bitbake}/bin:${process.env.PATH}`,
      HOME: build,
      LC_ALL: "en_US.UTF-8",
      PYTHONDONTWRITEBYTECODE: "1",
    };
    const treeOf = (folder: string) => readTree(folder, { modes: true, ignore: NOT_SOURCES });

    async function unpackedByBitBake() {
      await run(["bitbake", "--buildfile", "meta-demo/demo_1.0.bb", "--cmd", "unpack"], { cwd: build, env }).catch(
        // BitBake writes its errors to stdout.
        ({ stdout }) => Promise.reject(new Error(stdout)),
      );
      const tmp = ["tmp", "tmp-glibc"].map((name) => join(build, name)).find(existsSync);
      const work = join(
        tmp,
        "work/cortexa15t2hf-neon-oe-linux-gnueabi/demo",
        release === "kirkstone" ? "1.0-r0" : "1.0",
      );
      const tree = treeOf(isOld(release) ? work : join(work, "sources"));
      rmSync(tmp, { recursive: true });
      return tree;
    }

    const theirs = await unpackedByBitBake();
    expect(Object.keys(theirs)).toContain("demo-1.0/third-party/lib/lib.c");
    rmSync(join(build, "downloads"), { recursive: true });

    await run([process.execPath, ourCommand(), "fetch", "--build", build, "--unpack", "work", "demo"], {
      cwd: build,
      env,
    });
    expect(treeOf(join(build, "work"))).toEqual(theirs);

    // As in BitBake, a download from a file:// mirror is a link, so the mirror stays. No rule leads to it any more.
    writeTree(build, { "conf/auto.conf": 'INHERIT:remove = "own-mirrors"\n' });
    expect(await unpackedByBitBake()).toEqual(theirs);
  });
});
