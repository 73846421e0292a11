// Reads the recipes of the conformance data from an openembedded-core checkout, and compares what they fetch with what
// BitBake recorded. With BITBAKE_DIR it also times BitBake on them, and compares more variables with its live values.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { Fetch, openLayers, UnsupportedRecipeError } from "../../../dist/index.js";

const { OE_CORE_DIR, CONFORMANCE_DIR, BITBAKE_DIR } = process.env;
if (!OE_CORE_DIR || !CONFORMANCE_DIR)
  throw new Error("Set OE_CORE_DIR to the checkout, and CONFORMANCE_DIR to the data.");
const COMPARED = `SRC_URI SRCREV PN PV BP FILESPATH OVERRIDES MIRRORS PREMIRRORS BB_GIT_DEFAULT_DESTSUFFIX PACKAGECONFIG
  PACKAGECONFIG_CONFARGS PACKAGES UPSTREAM_CHECK_URI UPSTREAM_CHECK_REGEX S`.split(/\s+/);

const checkout = resolve(OE_CORE_DIR);
const inCheckout = (path) => path.replace(/^openembedded-core/, checkout);
const lines = readFileSync(join(CONFORMANCE_DIR, "oe-core.jsonl"), "utf8").trim().split("\n");
const [{ layers: layerNames, MACHINE }, ...rows] = lines.map((line) => JSON.parse(line));
const TOPDIR = mkdtempSync(join(tmpdir(), "oe-core-"));
const DL_DIR = join(TOPDIR, "downloads");

async function sourcesOf(d, { sources }) {
  const planned = await new Fetch([], d).plan();
  return planned.map((source, index) => {
    const url = source.url.replaceAll(checkout, "${ROOT}/openembedded-core");
    const localpath = url.startsWith("file:")
      ? source.localpath.replace(checkout, "openembedded-core")
      : relative(DL_DIR, source.localpath);
    const actual = { ...source, url, localpath };
    // The data leaves some mirror rules out, so its candidates are not those of the real layer.
    const keys = Object.keys(sources[index] ?? actual).filter((key) => !/^(pre)?mirrors$/.test(key));
    return [actual, sources[index] ?? {}].map((side) => Object.fromEntries(keys.map((key) => [key, side[key]])));
  });
}

function askBitBake() {
  mkdirSync(join(TOPDIR, "conf"));
  writeFileSync(
    join(TOPDIR, "conf/bblayers.conf"),
    `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layerNames.map(inCheckout).join(" ")}"\n`,
  );
  writeFileSync(
    join(TOPDIR, "conf/local.conf"),
    `MACHINE = "${MACHINE}"\nBB_NO_NETWORK = "1"\nINHERIT:remove = "sanity"\n`,
  );
  const job = {
    bitbake: resolve(BITBAKE_DIR),
    build: TOPDIR,
    recipes: rows.map(({ recipe }) => inCheckout(recipe)),
    variables: COMPARED,
  };
  const script = fileURLToPath(new URL("bitbake-parse.py", import.meta.url));
  return JSON.parse(
    execFileSync("python3", [script], { input: JSON.stringify(job), maxBuffer: 1 << 30, encoding: "utf8" }),
  );
}

const counts = { exact: 0, refused: 0, different: 0 };
const loaded = new Map();
let started = performance.now();
const layers = await openLayers(layerNames.map(inCheckout), { MACHINE, TOPDIR, DL_DIR, BB_NO_NETWORK: "1" });
let ms = performance.now() - started;

for (const row of rows) {
  try {
    started = performance.now();
    const d = await layers.loadRecipe(inCheckout(row.recipe));
    for (const name of ["SRC_URI", "SRCREV", "FILESPATH"]) d.getVar(name);
    ms += performance.now() - started;
    loaded.set(inCheckout(row.recipe), d);
    const pairs = await sourcesOf(d, row);
    const wrong = pairs.find(([actual, expected]) => !isDeepStrictEqual(actual, expected));
    const isExact = !wrong && pairs.length === row.sources.length;
    counts[isExact ? "exact" : "different"]++;
    if (!isExact)
      console.log(`DIFFERENT ${row.recipe}:`, wrong ?? `${pairs.length} sources, not ${row.sources.length}`);
  } catch (error) {
    counts[error instanceof UnsupportedRecipeError ? "refused" : "different"]++;
    console.log(
      `${error instanceof UnsupportedRecipeError ? "REFUSED" : "FAILED"} ${row.recipe}: ${error.reason ?? error.stack}`,
    );
  }
}
console.log(`${rows.length} recipes in ${(ms / 1000).toFixed(1)} s:`, counts);
let passed = counts.different === 0 && counts.exact >= 0.95 * rows.length;

if (BITBAKE_DIR) {
  const { wall, recipes } = askBitBake();
  const values = { equal: 0, refused: 0, different: 0 };
  for (const [path, d] of loaded) {
    for (const [name, expected] of Object.entries(recipes[path].vars ?? {})) {
      try {
        const isEqual = (d.getVar(name) ?? null) === expected;
        values[isEqual ? "equal" : "different"]++;
        if (!isEqual) console.log(`DIFFERENT ${path} ${name}:\n  ${d.getVar(name)}\n  ${expected}`);
      } catch (error) {
        if (!(error instanceof UnsupportedRecipeError)) throw error;
        values.refused++;
      }
    }
  }
  console.log(
    `BitBake took ${wall.toFixed(1)} s, ${((wall * 1000) / ms).toFixed(1)} times as long. Its live values:`,
    values,
  );
  passed &&= values.different === 0 && wall * 1000 >= 10 * ms;
}
rmSync(TOPDIR, { recursive: true });
process.exitCode = passed ? 0 : 1;
