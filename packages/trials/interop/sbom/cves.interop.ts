// Our statements about CVEs beside those of each release's own classes, on real recipes.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { listContents, openBuildFolder } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { run } from "../../jobs/job";
import { releaseCheckouts } from "../release-checkouts";

const VERDICTS = { fixed: "Patched", "not-affected": "Ignored", affected: "Unpatched", unknown: "Unknown" };
const CONF = [
  'BB_NO_NETWORK = "1"',
  'BB_SIGNATURE_HANDLER = "noop"',
  'BB_HASHSERVE = ""',
  'BB_NUMBER_PARSE_THREADS = "2"',
];

function buildOf(layers: string[], machine: string, more: string[] = []) {
  return writeTree(tempDir(), {
    "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layers.join(" ")}"\n`,
    "conf/sanity.conf": "",
    "conf/local.conf": [`MACHINE = "${machine}"`, 'HOSTTOOLS:remove = "lz4c pzstd rpcgen"', ...CONF, ...more, ""].join(
      "\n",
    ),
    "classes/cve-judge.bbclass": readFileSync(join(__dirname, "cve-judge.bbclass")),
  });
}

/** BitBake gets the release's class, and we do not, since a user need not inherit it. */
async function judged({ release, bitbake }, build: string, files: string[]) {
  const checker = ["kirkstone", "scarthgap"].includes(release) ? "cve-check" : "vex";
  const appends = `\${@' '.join(name for name in d.getVar('BBFILES').split() if name.endswith('append'))}`;
  const lines = [
    `INHERIT += "${checker} cve-judge"`,
    `BBFILES := "${files.join(" ")} ${appends}"`,
    'BB_DANGLINGAPPENDS_WARNONLY = "1"',
  ];
  writeTree(build, { "judge.conf": `${lines.slice(0, checker === "vex" ? 2 : 3).join("\n")}\n` });
  const env = {
    PATH: `${bitbake}/bin:${process.env.PATH}`,
    HOME: build,
    LC_ALL: "en_US.UTF-8",
    PYTHONDONTWRITEBYTECODE: "1",
  };
  await run(["bitbake", "--postread", "judge.conf", "--parse-only"], { cwd: build, env });
  const records = readdirSync(build).filter((name) => name.startsWith("judged-"));
  return records
    .flatMap((name) => readFileSync(join(build, name), "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line));
}

function compare(theirs, ours) {
  const plain = (cpes) => [...new Set(cpes.map((cpe) => cpe.replace(/^cpe:2.3:.:|\\/g, "").toLowerCase()))];
  const said = Object.entries(theirs.cves).filter(([id]) => id.includes("-"));
  const reasonOf = ({ id, reason }) => (theirs.cves[id]?.[1] ? reason : undefined);
  // The classes do not look at a recipe without a product, whose patches we still list.
  const cves = ours.cpes.length > 0 || said.length > 0 ? ours.cves : [];
  expect({
    name: ours.name,
    cpes: plain(ours.cpes),
    cves: Object.fromEntries(cves.map((one) => [one.id, [VERDICTS[one.status], reasonOf(one)]])),
  }).toEqual({
    name: theirs.name,
    cpes: plain(theirs.cpes),
    cves: Object.fromEntries(
      said.map(([id, [verdict, reason]]) => [id, [verdict, reason?.replace(/\s+/g, " ") || undefined]]),
    ),
  });
  return said.length;
}

describe.each(releaseCheckouts())("$release", (checkout) => {
  test("each recipe of openembedded-core in a folder that names a CVE", async () => {
    const mentions = execFileSync("grep", ["-rlE", "CVE-[0-9]", checkout.core, "--exclude-dir=lib"], {
      encoding: "utf8",
    });
    const folders = new Set(mentions.match(/^.*\/recipes-[^/]*\/[^/]*/gm));
    const build = buildOf([checkout.core], "qemux86-64");
    const layers = await openBuildFolder(build);
    const records = await judged(
      checkout,
      build,
      layers.recipes().filter((path) => folders.has(dirname(path))),
    );
    let [bases, statements] = [0, 0];
    for (const theirs of records) {
      const { name, path } = theirs;
      const d = await layers.loadRecipe(path);
      // A variant has the same file, and another name.
      if (d.getVar("PN") !== name) continue;
      bases++;
      const load = () => Promise.resolve(d);
      const recipes = [{ name, path, label: name, version: "", isFetched: false, dependencies: [], load }];
      const listed = await listContents({ targets: [], hostDownloads: [], recipes, layers }, { askGit: false });
      statements += compare(theirs, listed.recipes[0]);
    }
    console.log(`${checkout.release}: ${bases} recipes, ${statements} statements`);
    expect(statements).toBeGreaterThan(50);
  });
});

const scarthgap = releaseCheckouts().find(({ release }) => release === "scarthgap");
(scarthgap && process.env.RASPBERRYPI_DIR ? test : test.skip)("core-image-base on a Raspberry Pi 4", async () => {
  const layers = [scarthgap.core, resolve(process.env.RASPBERRYPI_DIR)];
  const build = buildOf(layers, "raspberrypi4-64", ['LICENSE_FLAGS_ACCEPTED = "synaptics-killswitch"']);
  const graph = await (await openBuildFolder(build)).graph(["core-image-base"], { lazy: true });
  const records = await judged(scarthgap, build, [...new Set(graph.recipes.map(({ path }) => path))]);
  const recipes = (await listContents(graph)).recipes.filter(({ file }) => file);
  for (const ours of recipes)
    compare(
      records.find(({ name, path }) => name === ours.name && path.endsWith(ours.file)),
      ours,
    );
  const fixed = new Set(recipes.flatMap(({ sources }) => sources.flatMap(({ patch }) => patch?.cves ?? [])));
  console.log(`${recipes.length} recipes, whose patches fix ${fixed.size} CVEs`);
  expect(fixed.size).toBeGreaterThan(0);
});
