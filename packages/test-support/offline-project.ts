import { makeGitRepo, makeTarball, sha256, startServer } from "bb-fetch2/testing";
import { startGitDaemon } from "./servers/git";
import { writeBuild } from "./build";

/** A build whose `image` needs app, lib, tool-native and uninative, and not `unused`. All are served on loopback. */
export async function makeOfflineProject({ release = "scarthgap", uninativeClass = "" } = {}) {
  const [server, daemon, repo] = [await startServer(), await startGitDaemon(), makeGitRepo({ README: "lib" })];
  function served(name) {
    const tarball = makeTarball({ [`${name}/README`]: name });
    server.serve(`/${name}.tar.gz`, tarball);
    return {
      sum: sha256(tarball),
      lines: [`SRC_URI = "${server.url}/${name}.tar.gz"`, `SRC_URI[sha256sum] = "${sha256(tarball)}"`],
    };
  }
  const { sum } = served("libc-4.0");
  const files = {
    "classes/uninative.bbclass": uninativeClass,
    "image.bb": ["deltask fetch", 'RDEPENDS = "app"'],
    "app_1.0.bb": [...served("app-1.0").lines, 'DEPENDS = "lib"', 'do_compile[depends] = "tool-native:do_compile"'],
    "app_2.0.bb": served("app-2.0").lines,
    "lib_git.bb": [`SRC_URI = "${daemon.urlOf(repo)}"`, `SRCREV = "${repo.head}"`],
    "tool_3.bb": [...served("tool-3").lines, 'BBCLASSEXTEND = "native"'],
    "unused_1.bb": served("unused-1").lines,
  };
  const conf = [
    'PREFERRED_VERSION_app = "1.%"',
    'INHERIT += "uninative"',
    'BUILD_ARCH = "x86_64"',
    'STAGING_DIR = "%{TMPDIR}/sysroots"',
    `UNINATIVE_URL = "${server.url}/"`,
    'UNINATIVE_VERSION = "4.0"',
    'UNINATIVE_TARBALL = "libc-%{UNINATIVE_VERSION}.tar.gz"',
    `UNINATIVE_CHECKSUM[x86_64] = "${sum}"`,
    // BitBake then downloads the tarball, and does not try to install it.
    'UNINATIVE_MAXGLIBCVERSION = "1"',
  ];
  return {
    dir: writeBuild(files, { conf, release }),
    server,
    repo,
    uninativePath: `uninative/${sum}/libc-4.0.tar.gz`,
    stop: () => Promise.all([server.close(), daemon.close()]),
  };
}
