import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { makeGitRepo, makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { startGitDaemon } from "./servers/git";
import { installedCommand } from "./installed";

/** Starts the installed command. `done` resolves to how it ended. */
export function start(cwd, args, env = {}) {
  const child = spawn(installedCommand(), args, { cwd, env: { ...process.env, ...env } });
  const ending = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { child, done: ending.then(([stdout, stderr, [code]]) => ({ stdout, stderr, code })) };
}

export const run = (cwd, ...args) => start(cwd, args).done;

export const LAYER_CONF = `BBPATH .= ":\${LAYERDIR}"
BBFILES += "\${LAYERDIR}/recipes/*.bb"
BBFILE_COLLECTIONS += "mine"
BBFILE_PATTERN_mine = "^\${LAYERDIR}/"
`;

/** What OpenEmbedded's class of this name does to a recipe's name and overrides. */
export const VARIANT_CLASSES = {
  "meta/classes/native.bbclass": 'CLASSOVERRIDE = "class-native"\n',
};

/** A folder with the layer `meta`: four tarball recipes and a git one, all served on loopback. */
export async function makeProject() {
  const [server, daemon, repo] = [await startServer(), await startGitDaemon(), makeGitRepo({ README: "lib" })];
  const files = { "meta/conf/layer.conf": LAYER_CONF, "meta/recipes/files/fix.patch": "fix" };
  for (const name of ["a", "b", "c", "d"]) {
    const tarball = makeTarball({ [`${name}/README`]: name });
    server.serve(`/${name}-1.0.tar.gz`, tarball);
    files[`meta/recipes/${name}_1.0.bb`] =
      `SRC_URI = "${server.url}/\${BP}.tar.gz file://fix.patch"\nSRC_URI[sha256sum] = "${sha256(tarball)}"\n`;
  }
  files["meta/recipes/lib_git.bb"] = `SRC_URI = "${daemon.urlOf(repo)}"\nSRCREV = "${repo.head}"\n`;
  const dir = writeTree(tempDir(), files);
  return {
    dir,
    server,
    repo,
    gitUrl: daemon.urlOf(repo),
    stop: () => Promise.all([server.close(), daemon.close()]),
    cli: (...args) => run(dir, ...args),
  };
}
