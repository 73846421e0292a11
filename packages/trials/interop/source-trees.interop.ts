// Our patched trees beside those of each release's do_patch. SOURCES_DIR names a DL_DIR, and each recipe of
// openembedded-core that has patches, and whose sources are all there, is compared.
import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { explainRecipes, extractSource, listPatches, openBuildFolder } from "bb-fetch2";
import { makeTarball, readTree, sha256, tempDir, writeTree } from "bb-fetch2/testing";
import { run } from "../jobs/job";
import { writePatchBuild } from "../jobs/patch-build";
import { releaseCheckouts } from "./release-checkouts";

const { SOURCES_DIR, RESULTS_FILE } = process.env;
if (!SOURCES_DIR) throw new Error("Set SOURCES_DIR to a DL_DIR with the sources of some recipes that have patches.");
/** With the two rarer tools, only so many recipes of a release are compared. */
const SAMPLE = 2;
const HOUR = 3_600_000;

/** A recipe of our own, for the parameters that real ones seldom have. */
function everyParameter(dlDir) {
  // With PATCHTOOL = "git", BitBake needs some text for the message of the commit.
  const change = (file, from, to) => `Change ${file}\n\n--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;
  const step = (number) => change("f", number - 1, number);
  const never = [
    "apply=no",
    "maxdate=20000101",
    "mindate=29990101",
    "minrev=6",
    "maxrev=4",
    "rev=7",
    "notrev=5",
    "minver=2",
    "maxver=0.9",
  ];
  const patches = {
    "1.patch.gz": gzipSync(step(1)),
    "sub/2.diff.xz": execFileSync("xz", { input: step(2) }),
    "3.patch.bz2;pname=third": execFileSync("bzip2", { input: step(3) }),
    "4.txt;apply=yes;mindate=20000101;maxdate=29990101;minrev=4;maxrev=6;rev=5;notrev=7;minver=1;maxver=1.0": step(4),
    "5.patch;striplevel=2": change("x/f", 4, 5),
    "6.patch;patchdir=lib": change("g", "g", "G"),
    ...Object.fromEntries(never.map((limit, at) => [`never-${at}.patch;${limit}`, change("h", "h", limit)])),
  };
  const remote = change("f", 5, "downloaded");
  writeTree(dlDir, { "every-parameter.patch": remote });
  const urls = ["source.tar.gz", ...Object.keys(patches)].map((name) => `file://${name}`);
  const dir = writeTree(tempDir(), {
    "every-parameter_1.0.bb": `LICENSE = "CLOSED"\nSRCREV = "5"\nERROR_QA = ""
SRC_URI = "${urls.join(" ")} https://example.org/every-parameter.patch;sha256sum=${sha256(remote)}"\n`,
    "files/source.tar.gz": makeTarball({
      "every-parameter-1.0/f": "0\n",
      "every-parameter-1.0/lib/g": "g\n",
      "every-parameter-1.0/h": "h\n",
    }),
    ...Object.fromEntries(Object.entries(patches).map(([name, text]) => [`files/${name.split(";")[0]}`, text])),
  });
  return join(dir, "every-parameter_1.0.bb");
}

async function recipesAtHand(build) {
  const layers = await openBuildFolder(build);
  const found = [];
  const names = [SOURCES_DIR, join(SOURCES_DIR, "git2")].flatMap((folder) =>
    existsSync(folder) ? readdirSync(folder) : [],
  );
  // To read all recipes would take most of the time.
  const mayBeThere = (path) => names.some((name) => name.toLowerCase().includes(basename(path, ".bb").split("_")[0]));
  for (const path of layers.recipes().filter(mayBeThere)) {
    const d = await layers.loadRecipe(path);
    if (d.skipped || (await listPatches(d)).length === 0) continue;
    const { sources, failed, unreadable } = await explainRecipes([{ name: path, load: () => d }]);
    const hasUpstream = sources.some(({ url }) => !url.startsWith("file:"));
    if (failed.length + unreadable.length === 0 && hasUpstream && sources.every(({ cached }) => cached))
      found.push(path);
  }
  return found;
}

/** The paths at which two trees differ in content, kind or mode, but for the bookkeeping of the three tools. */
function differences(ours, theirs, patches) {
  const names = new Set(patches.map(({ localpath }) => basename(localpath).replace(/\.(gz|bz2|xz|Z)$/, "")));
  const [a, b] = [ours, theirs].map((folder) => readTree(folder, { modes: true, ignore: [".git", ".pc"] }));
  const isBookkeeping = (path) =>
    /(^|\/)patches\/(series)?$/.test(path) || (/(^|\/)patches\/[^/]+$/.test(path) && names.has(basename(path)));
  const paths = [...new Set([...Object.keys(a), ...Object.keys(b)])];
  return paths.filter((path) => !isBookkeeping(path) && JSON.stringify(a[path]) !== JSON.stringify(b[path]));
}

describe.each(releaseCheckouts())("$release", ({ release, bitbake, core }) => {
  const dlDir = join(tempDir(), "downloads");
  let real, ours;
  beforeAll(async () => {
    execFileSync("cp", ["-a", SOURCES_DIR, dlDir]);
    ours = everyParameter(dlDir);
    real = await recipesAtHand(writePatchBuild(tempDir(), { core, dlDir }));
  }, HOUR);

  test.each(["quilt", "patch", "git"])(
    "with %s, no tree differs silently",
    async (tool) => {
      const more = tool === "quilt" ? "" : `PATCHTOOL:forcevariable = "${tool}"`;
      const build = writePatchBuild(tempDir(), { core, dlDir, more });
      const home = writeTree(build, { ".gitconfig": "[user]\nname = Test\nemail = test@example.org\n" });
      const env = { PATH: `${bitbake}/bin:${process.env.PATH}`, HOME: home, LC_ALL: "en_US.UTF-8" };
      const options = { cwd: build, env: { ...env, PYTHONPYCACHEPREFIX: join(process.env.BB_FETCH2_TEST_RUN, "pyc") } };
      const layers = await openBuildFolder(build);
      const every = tool === "quilt" ? 1 : Math.ceil(real.length / SAMPLE);
      const results = [];
      try {
        for (const path of [ours, ...real.filter((_, at) => at % every === 0)]) {
          const refusal = await run(["bitbake", "--idle-timeout=600", "-b", path, "-c", "patch"], options).then(
            () => undefined,
            ({ stdout, stderr }) => `${stdout}${stderr}`.match(/^ERROR.*/m)?.[0] ?? "BitBake failed.",
          );
          const d = await layers.loadRecipe(path);
          const to = tempDir();
          const { sourceDir, patches, licenseFiles, notRun, ok } = await extractSource(d, { to });
          mkdirSync(d.getVar("S"), { recursive: true });
          const differing = differences(sourceDir, d.getVar("S"), patches);
          const problems = [...patches, ...licenseFiles].flatMap(({ url, message }) =>
            message ? [`${url}: ${message}`] : [],
          );
          const recipe = basename(path, ".bb");
          const result = { release, tool, recipe, patches: patches.length, ok, notRun, problems, refusal, differing };
          results.push(result);
          if (RESULTS_FILE) appendFileSync(RESULTS_FILE, `${JSON.stringify(result)}\n`);
          for (const folder of [to, d.getVar("WORKDIR")]) rmSync(folder, { recursive: true, force: true });
        }
      } finally {
        // With an idle timeout, BitBake 2.0 ignores --kill-server.
        const lock = join(build, "bitbake.lock");
        const server = existsSync(lock) ? parseInt(readFileSync(lock, "utf8")) : NaN;
        if (server > 1) process.kill(server);
      }
      expect(real.length).toBeGreaterThan(0);
      // Where we have run every step, the two tools agree on whether it works, and if it does, on the tree.
      const whole = results.filter(({ notRun }) => notRun.length === 0);
      expect(whole.filter(({ ok, refusal, differing }) => (refusal ? ok : !ok || differing.length > 0))).toEqual([]);
      expect(whole.filter(({ ok }) => ok).length).toBeGreaterThan(1);
    },
    HOUR,
  );
});
