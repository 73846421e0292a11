// Stands in for Google's repo, after its manual: `init` clones the manifests, and `sync` checks each project out.
const { execFileSync } = require("node:child_process");
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { parseArgs } = require("node:util");

const text = (short) => ({ type: "string", short });
const options = { "manifest-name": text("m"), "manifest-branch": text("b"), "manifest-url": text("u") };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

function clone(url, branch, folder) {
  rmSync(folder, { recursive: true, force: true });
  execFileSync("git", ["clone", "--quiet", `--branch=${branch}`, url, folder], { stdio: "inherit" });
}

// Like the real launcher, it works in the nearest folder at or above this one that has repo installed.
for (let folder = process.cwd(); folder !== "/"; folder = dirname(folder)) {
  if (!existsSync(join(folder, ".repo/repo/main.py"))) continue;
  process.chdir(folder);
  break;
}

if (positionals[0] === "init") {
  mkdirSync(".repo/repo", { recursive: true });
  writeFileSync(".repo/repo/main.py", "");
  clone(values["manifest-url"], values["manifest-branch"], ".repo/manifests");
  writeFileSync(".repo/manifest.xml", readFileSync(`.repo/manifests/${values["manifest-name"]}`));
} else {
  const manifest = readFileSync(".repo/manifest.xml", "utf8");
  const [, base] = /fetch="(.*?)"/.exec(manifest);
  for (const [, name, path, revision] of manifest.matchAll(/<project name="(.*?)" path="(.*?)" revision="(.*?)"/g)) {
    clone(`${base}/${name}`, revision, path);
  }
}
