// A checkout of a kas project, beside kas. It needs KAS_DIR, and --core for the files of OpenEmbedded-Core.
const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { bitbakeDir, run } = require("../../jobs/job");
const { digestOfTree, measure } = require("../measure");

const SMALL_LAYERS = 4;

/** Serves a repository with one commit for each folder, and gives their entries for a kas file. */
async function serve(kit, base, folders) {
  const port = await kit.freePort();
  const repos = {};
  for (const [name, folder] of Object.entries(folders)) {
    const gitDir = join(base, name);
    await run(["git", "init", "--quiet", "--bare", "--initial-branch=main", gitDir]);
    const settings = ["user.name=Bench", "user.email=bench@example.org", "gc.auto=0"].flatMap((one) => ["-c", one]);
    const git = (...args) => run(["git", ...settings, `--git-dir=${gitDir}`, `--work-tree=${folder}`, ...args]);
    await git("add", "--all");
    await git("commit", "--quiet", "--message=All");
    await git("gc", "--quiet");
    const commit = (await git("rev-parse", "HEAD")).stdout.trim();
    repos[name] = { url: `git://127.0.0.1:${port}/${name}`, branch: "main", commit };
  }
  const flags = ["--export-all", "--reuseaddr", "--listen=127.0.0.1", `--port=${port}`, `--base-path=${base}`];
  await kit.startProcess("git", ["daemon", ...flags], { port });
  return repos;
}

module.exports = async ({ scratch, project, kit, runs, core }) => {
  const { KAS_DIR } = process.env;
  if (!core || !KAS_DIR) return {};
  const base = fs.mkdtempSync(join(scratch, "checkout-"));
  const small = Array.from({ length: SMALL_LAYERS }, (_, n) => [`meta-${n}`, join(core, "recipes-bsp")]);
  const folders = { core: dirname(core), bitbake: bitbakeDir(), ...Object.fromEntries(small) };
  const repos = await serve(kit, join(base, "upstream"), folders);
  repos.core.layers = { meta: null };
  repos.bitbake.layers = { ".": "disabled" };
  const file = join(base, "kas.json");
  fs.writeFileSync(file, JSON.stringify({ header: { version: 14 }, repos }));

  const commands = {
    ours: (work, cache) => [
      [join(project, "node_modules/.bin/bb-fetch2"), "checkout", "--kas", file, "--to", work],
      cache ? { DL_DIR: cache } : { DL_DIR: `${work}-downloads` },
    ],
    // Without a folder of references, kas clones only once, which is its quickest start from nothing.
    kas: (work, cache) => [
      ["/usr/bin/python3", join(KAS_DIR, "run-kas"), "checkout", file],
      { KAS_WORK_DIR: work, ...(cache && { KAS_REPO_REF_DIR: cache }) },
    ],
  };
  const newFolder = () => fs.mkdtempSync(join(base, "work-"));
  const results = new Set();
  async function once(name, work, isWarm) {
    const [command, env] = commands[name](work, isWarm && join(base, `cache-${name}`));
    const measured = await measure(command, base, { env: { ...process.env, ...env } });
    results.add([...Object.keys(repos), "build/conf/local.conf"].map((path) => digestOfTree(join(work, path))).join());
    if (results.size > 1) throw new Error("kas and bb-fetch2 have checked out different files.");
    return measured;
  }

  const rows = ["Check out 6 layers, from nothing", "The same, from a warm cache", "The same, with nothing to do"];
  const table = Object.fromEntries(rows.map((row) => [row, { ours: [], kas: [] }]));
  for (const name of Object.keys(commands)) await once(name, newFolder(), true);
  for (let round = 0; round < runs; round++) {
    for (const name of Object.keys(commands)) {
      const work = newFolder();
      table[rows[0]][name].push(await once(name, newFolder(), false));
      table[rows[1]][name].push(await once(name, work, true));
      table[rows[2]][name].push(await once(name, work, true));
    }
  }
  return table;
};
