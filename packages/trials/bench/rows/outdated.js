// Which recipes have a newer release, beside devtool. It needs --core, whose own recipes are masked for both tools.
const fs = require("node:fs");
const { join, resolve } = require("node:path");
const { bitbakeDir, run } = require("../../jobs/job");
const { measure } = require("../measure");

const [RECIPES, HOSTS, LATENCY_MS] = [200, 10, 200];

async function writeBuild(kit, core) {
  const servers = await Promise.all(
    Array.from({ length: HOSTS }, () => kit.startServer({}, { latencyMs: LATENCY_MS })),
  );
  const recipes = Array.from({ length: RECIPES }, (_, n) => {
    const [name, server] = [`tool${n}x`, servers[n % HOSTS]];
    const links = Array.from(
      { length: 2 + (n % 30) },
      (_, minor) => `<a href="${name}-1.${minor}.tar.gz">1.${minor}</a>`,
    );
    server.serve(`/${name}/`, links.join("\n"));
    return [`meta-bench/${name}_1.0.bb`, `LICENSE = "CLOSED"\nSRC_URI = "${server.url}/${name}/\${BP}.tar.gz"\n`];
  });
  const [, series] = /^LAYERSERIES_CORENAMES = "(.*)"/m.exec(fs.readFileSync(join(core, "conf/layer.conf"), "utf8"));
  return kit.writeTree(kit.tempDir(), {
    ...Object.fromEntries(recipes),
    "meta-bench/conf/layer.conf": `BBFILES += "\${LAYERDIR}/*.bb"
BBFILE_COLLECTIONS += "bench"
BBFILE_PATTERN_bench = "^\${LAYERDIR}/"
LAYERSERIES_COMPAT_bench = "${series}"
`,
    "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${core} \${TOPDIR}/meta-bench"\n`,
    "conf/sanity.conf": "",
    "conf/local.conf": `MACHINE = "qemux86-64"
BBMASK = "${core}/recipes-"
BB_ALLOWED_NETWORKS = "127.0.0.1"
BB_SIGNATURE_HANDLER = "OEBasicHash"
BB_HASHSERVE = ""
HOSTTOOLS:remove = "lz4c pzstd rpcgen"
`,
  });
}

module.exports = async ({ scratch, project, kit, runs, core }) => {
  if (!core) return {};
  const build = await writeBuild(kit, resolve(core));
  const env = {
    PATH: [resolve(bitbakeDir(), "bin"), resolve(core, "../scripts"), process.env.PATH].join(":"),
    HOME: fs.mkdtempSync(join(scratch, "home-")),
    LC_ALL: "en_US.UTF-8",
    PYTHONPYCACHEPREFIX: join(scratch, "bytecode"),
    BUILDDIR: build,
    BBPATH: build,
  };
  // This fills BitBake's cache of recipes, which only its third run finds whole.
  for (let round = 0; round < 2; round++) await run(["bitbake", "--parse-only"], { cwd: build, env });
  const commands = {
    ours: [join(project, "node_modules/.bin/bb-fetch2"), "outdated", "--build", build],
    devtool: ["devtool", "check-upgrade-status"],
  };
  const measured = { ours: [], devtool: [] };
  const answers = new Set();
  for (let round = 0; round < runs; round++) {
    for (const [name, command] of Object.entries(commands)) {
      const one = await measure(command, build, { cwd: build, env });
      const rows = [...one.stdout.matchAll(/^(tool\d+x) +1\.0 .*\b(1\.\d+) /gm)].map(
        ([, recipe, newest]) => `${recipe} ${newest}`,
      );
      if (answers.add(rows.sort().join()).size > 1 || rows.length !== RECIPES)
        throw new Error(`${name} names other releases.`);
      measured[name].push(one);
    }
  }
  return { [`outdated: ${RECIPES} recipes on ${HOSTS} hosts, ${LATENCY_MS} ms away`]: measured };
};
