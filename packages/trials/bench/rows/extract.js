// From a new build folder to one patched tree. The tarball is in DL_DIR, and BitBake is spared building quilt.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join, resolve } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { bitbakeDir, run } = require("../../jobs/job");
const { writePatchBuild } = require("../../jobs/patch-build");
const { digestOfTree, measure } = require("../measure");

const [FILES, PATCHES] = [500, 10];
const hash = (name, content) => createHash(name).update(content).digest("hex");
const numbers = (length) => Array.from({ length }, (_, number) => number);

/** Writes the recipe into `folder` and its tarball into `dlDir`, and gives the recipe's file. */
function writeRecipe({ makeTarball, writeTree }, folder, dlDir) {
  const textOf = (number) =>
    numbers(200)
      .map((line) => `${hash("sha1", `${number} ${line}`)}\n`)
      .join("");
  const tarball = makeTarball(
    Object.fromEntries(numbers(FILES).map((number) => [`sample-1.0/${number}.c`, textOf(number)])),
  );
  const patches = numbers(PATCHES).map((number) => {
    const [first, second] = textOf(number).split("\n");
    const hunk = `@@ -1,2 +1,2 @@\n-${first}\n+patched\n ${second}\n`;
    return [`${number}.patch`, `Upstream-Status: Pending\n\n--- a/${number}.c\n+++ b/${number}.c\n${hunk}`];
  });
  writeTree(dlDir, { "sample-1.0.tar.gz": tarball });
  writeTree(join(folder, "files"), Object.fromEntries(patches));
  writeTree(folder, {
    "sample_1.0.bb": `SUMMARY = "A sample"\nHOMEPAGE = "https://example.org"\nLICENSE = "MIT"
LIC_FILES_CHKSUM = "file://${PATCHES}.c;md5=${hash("md5", textOf(PATCHES))}"
SRC_URI = "https://example.org/sample-1.0.tar.gz ${patches.map(([name]) => `file://${name}`).join(" ")}"
SRC_URI[sha256sum] = "${hash("sha256", tarball)}"\n`,
  });
  return join(folder, "sample_1.0.bb");
}

module.exports = async ({ scratch, project, kit, runs, core }) => {
  if (!core) return {};
  const PATH = `${resolve(bitbakeDir(), "bin")}:${process.env.PATH}`;
  const env = { PATH, HOME: scratch, LC_ALL: "en_US.UTF-8", PYTHONPYCACHEPREFIX: join(scratch, "bytecode") };
  const folder = fs.mkdtempSync(join(scratch, "extract-"));
  const dlDir = join(folder, "downloads");
  const recipe = writeRecipe(kit, folder, dlDir);
  const more = `BBFILES += "${recipe}"\nASSUME_PROVIDED += "quilt-native patch-replacement-native"`;
  const newBuild = () => writePatchBuild(fs.mkdtempSync(join(folder, "build-")), { core, dlDir, more });

  async function ours(argument) {
    const cwd = newBuild();
    const command = [join(project, "node_modules/.bin/bb-fetch2"), "extract", "--build", ".", argument];
    const result = await measure([...command, "--to", "out", "--json"], cwd, { cwd, env });
    return { result, tree: digestOfTree(JSON.parse(result.stdout).recipes[0].sourceDir) };
  }
  async function bitbake(args) {
    const cwd = newBuild();
    const result = await measure(["bitbake", ...args, "-c", "patch"], cwd, { cwd, env });
    // Its server outlives the client for a moment, and would take a core from whatever is timed next.
    for (let tries = 0; tries < 600 && fs.existsSync(join(cwd, "bitbake.lock")); tries++) await sleep(50);
    const source = (await run(["find", cwd, "-name", ".pc", "-printf", "%h"])).stdout;
    if (!source) throw new Error("BitBake has patched nothing.");
    for (const name of [".pc", "patches"]) fs.rmSync(join(source, name), { recursive: true });
    return { result, tree: digestOfTree(source) };
  }

  // This compiles BitBake's bytecode, as its users have it.
  await bitbake(["-b", recipe]);
  const rows = {};
  for (const [how, args] of Object.entries({ file: ["-b", recipe], name: ["sample"] })) {
    const row = (rows[`extract one recipe by its ${how}, from nothing`] = { ours: [], bitbake: [] });
    for (let count = 0; count < runs; count++) {
      const [a, b] = [await ours(args.at(-1)), await bitbake(args)];
      if (a.tree !== b.tree) throw new Error("The two patched trees differ.");
      row.ours.push(a.result);
      row.bitbake.push(b.result);
    }
  }
  return rows;
};
