// A build folder that the real bitbake-setup made, on openembedded-core, with a layer and upstreams on this machine.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeGitRepo, makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { sh } from "@bb-fetch2/test-support/helpers";
import { startGitDaemon } from "@bb-fetch2/test-support/servers/git";
import { run } from "../jobs/job";
import { ourCommand } from "./both-tools";
import { releaseCheckouts } from "./release-checkouts";

const withSetup = releaseCheckouts().filter(({ bitbake }) => existsSync(join(bitbake, "bin/bitbake-setup")));

const layerConf = (series) => `BBPATH .= ":\${LAYERDIR}"
BBFILES += "\${LAYERDIR}/recipes/*.bb"
BBFILE_COLLECTIONS += "mine"
BBFILE_PATTERN_mine = "^\${LAYERDIR}/"
LAYERSERIES_COMPAT_mine = "${series}"
# Those checks refuse root, and ask a real host whether the network works.
INHERIT:remove = "sanity"
`;

/** The host stands in for openembedded-core's own recipes, whose upstreams are real hosts. */
const SMALL_FRAGMENT = `BB_CONF_FRAGMENT_SUMMARY = "Small"
BB_CONF_FRAGMENT_DESCRIPTION = "Only the recipes of this layer."
BBMASK += "/openembedded-core/meta/"
ASSUME_PROVIDED += "^(?!hello|greet|tool).*"
BB_NUMBER_PARSE_THREADS = "1"
`;

test.each(withSetup)("$release: BitBake fetches a target offline from what mirror --target made", async (checkout) => {
  const [server, daemon, library] = [await startServer(), await startGitDaemon(), makeGitRepo({ README: "greet" })];
  function served(name) {
    const tarball = makeTarball({ [`${name}/README`]: name });
    return { url: server.serve(`/${name}.tar.gz`, tarball), sum: sha256(tarball) };
  }
  const source = (name, { url, sum } = served(name)) => `${url};sha256sum=${sum}`;
  const recipe = (...lines) => ['LICENSE = "CLOSED"', ...lines, ""].join("\n");
  const [, series] = /^LAYERSERIES_CORENAMES = "(.*)"/m.exec(
    readFileSync(join(checkout.core, "conf/layer.conf"), "utf8"),
  );
  const layer = makeGitRepo({
    "conf/layer.conf": layerConf(series),
    "conf/fragments/small.conf": SMALL_FRAGMENT,
    "recipes/hello_1.0.bb": recipe(
      `SRC_URI = "${source("hello-1.0")}"`,
      `SRC_URI:append:qemuarm64 = " ${source("for-arm")}"`,
      `SRC_URI:append:qemux86-64 = " ${source("for-x86")}"`,
      'DEPENDS = "greet tool-native"',
    ),
    "recipes/hello_2.0.bb": recipe(`SRC_URI = "${source("hello-2.0")}"`),
    "recipes/greet_git.bb": recipe(`SRC_URI = "${daemon.urlOf(library)}"`, `SRCREV = "${library.head}"`),
    "recipes/tool_3.bb": recipe(`SRC_URI = "${source("tool-3")}"`, 'BBCLASSEXTEND = "native"'),
  });
  const configuration = {
    description: "A small build",
    sources: {
      bitbake: { local: { path: checkout.bitbake } },
      "openembedded-core": { local: { path: dirname(checkout.core) } },
      mine: { "git-remote": { uri: `file://${layer.path}`, branch: "main", rev: "main" } },
    },
    "bitbake-setup": {
      configurations: [
        {
          name: "small",
          description: "A small build",
          "bb-layers": ["openembedded-core/meta", "mine"],
          "oe-fragments": ["machine/qemuarm64", "mine/small"],
        },
      ],
    },
    version: "1.0",
  };
  const dir = writeTree(tempDir(), { "small.conf.json": JSON.stringify(configuration) });
  const env = {
    PATH: process.env.PATH,
    HOME: dir,
    LC_ALL: "en_US.UTF-8",
    PYTHONPYCACHEPREFIX: process.env.PYTHONPYCACHEPREFIX,
  };
  const inDir = (...command) =>
    run(command, { cwd: dir, env }).catch(({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)));
  const init = [
    "init",
    "--non-interactive",
    "--no-init-vscode",
    "--setup-dir-name=small",
    "./small.conf.json",
    "small",
  ];
  await inDir(join(checkout.bitbake, "bin/bitbake-setup"), ...init);

  const [top, mirror] = [join(dir, "bitbake-builds"), join(dir, "mirror")];
  const [build, dlDir] = [join(top, "small/build"), join(top, ".bitbake-setup-downloads")];
  const uninative = served("libc");
  const localConf = [
    'PREFERRED_VERSION_hello = "1.0"',
    'INHERIT += "uninative"',
    `UNINATIVE_URL:forcevariable = "${server.url}/"`,
    'UNINATIVE_TARBALL:forcevariable = "libc.tar.gz"',
    // BitBake then downloads the tarball, and does not try to install it.
    'UNINATIVE_MAXGLIBCVERSION:forcevariable = "1"',
  ];
  writeTree(build, { "conf/local.conf": `${localConf.join("\n")}\n` });
  // A flag takes no override, so it is set in the file that is read last.
  writeTree(build, { "conf/bblock.conf": `UNINATIVE_CHECKSUM[${sh("/", "uname", "-m")}] = "${uninative.sum}"\n` });

  const ours = (...args) => inDir(process.execPath, ourCommand(), ...args, "--build", build, "--target", "hello");
  await ours("mirror", "--to", mirror);
  await Promise.all([server.close(), daemon.close()]);
  const names = readdirSync(mirror).map((name) => name.replace(/^git2_.*|\.tar\.gz$/, ""));
  expect(names.sort()).toEqual(["", "for-arm", "hello-1.0", "libc", "tool-3"]);

  // The layer's checkout has its objects in DL_DIR.
  await ours("gc", "--delete");
  expect(sh(join(top, "small/layers/mine"), "git", "show", "HEAD:conf/layer.conf")).toContain("BBFILES");

  function fetchOffline(rules) {
    for (const folder of [dlDir, join(build, "tmp/stamps")]) rmSync(folder, { recursive: true, force: true });
    writeTree(dir, { "offline.conf": `BB_NO_NETWORK = "1"\nPREMIRRORS = "${rules}"\n` });
    const script = '. "$0/init-build-env" && bitbake --postread "$HOME/offline.conf" --runall=fetch hello';
    return inDir("bash", "-c", script, build);
  }
  const rules = `https?://.*/.* file://${mirror}/ git://.*/.* file://${mirror}/`;
  await fetchOffline(rules);
  const fetched = readdirSync(dlDir).filter((name) => name.endsWith(".tar.gz"));
  expect([...fetched, "libc.tar.gz"].sort()).toEqual(readdirSync(mirror).sort());
  expect(existsSync(join(dlDir, "uninative", uninative.sum, "libc.tar.gz"))).toBe(true);
  rmSync(join(mirror, "for-arm.tar.gz"));
  await expect(fetchOffline(rules)).rejects.toThrow(/^ERROR: hello.* do_fetch.*for-arm/m);
});
