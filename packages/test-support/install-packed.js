// Installs the `npm pack` tarball into the project folder given. Its dependencies are links to the workspace's,
// since tests contact no registry; .ci/check-packages does the same with a real `npm install`.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { dirname, join, resolve } = require("node:path");

const root = resolve(__dirname, "../..");
const modules = join(process.argv[2], "node_modules");
const installed = join(modules, "bb-fetch2");

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

if (!fs.existsSync(join(modules, ".bin"))) {
  fs.rmSync(modules, { recursive: true, force: true });
  fs.mkdirSync(installed, { recursive: true });
  const env = { ...process.env, BB_FETCH2_SKIP_TYPES: "1" };
  execFileSync("npm", ["pack", "--silent", "--pack-destination", modules], { cwd: root, env });
  const tarball = fs.readdirSync(modules).find((name) => name.endsWith(".tgz"));
  execFileSync("tar", ["-xzf", join(modules, tarball), "--strip-components=1", "-C", installed]);
  const { dependencies, bin } = require(join(installed, "package.json"));
  for (const name of Object.keys(dependencies)) link(join(root, "node_modules", name), join(modules, name));
  for (const [name, file] of Object.entries(bin)) {
    fs.chmodSync(join(installed, file), 0o755);
    link(join(installed, file), join(modules, ".bin", name));
  }
}
