// Stands in for Google's repo, after its manual: `init` clones the manifests, and `sync` checks each project out.
const { execFileSync } = require("node:child_process");
const { readFileSync, rmSync, writeFileSync } = require("node:fs");
const { parseArgs } = require("node:util");

const text = (short) => ({ type: "string", short });
const options = { "manifest-name": text("m"), "manifest-branch": text("b"), "manifest-url": text("u") };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

function clone(url, branch, folder) {
  rmSync(folder, { recursive: true, force: true });
  execFileSync("git", ["clone", "--quiet", `--branch=${branch}`, url, folder], { stdio: "inherit" });
}

if (positionals[0] === "init") {
  clone(values["manifest-url"], values["manifest-branch"], ".repo/manifests");
  writeFileSync(".repo/manifest.xml", readFileSync(`.repo/manifests/${values["manifest-name"]}`));
} else {
  const manifest = readFileSync(".repo/manifest.xml", "utf8");
  const [, base] = /fetch="(.*?)"/.exec(manifest);
  for (const [, name, path, revision] of manifest.matchAll(/<project name="(.*?)" path="(.*?)" revision="(.*?)"/g)) {
    clone(`${base}/${name}`, revision, path);
  }
}
