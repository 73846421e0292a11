// npm run compare: reads a build folder, and compares the result with what its own BitBake makes of it.
import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { differences, isFloating, words } from "./recipes.mjs";
import { BitBakeRecord, keyOf } from "./record.mjs";
import { Report } from "./report.mjs";
import { openBuildFolder } from "./sdk.mjs";

const collect = (value, earlier = []) => [...earlier, value];
const command = new Command("npm run compare --")
  .argument("<build>", "a build folder, with conf/bblayers.conf")
  .option("--bitbake <dir>", "a checkout of the build's BitBake, needed only for answers that are not recorded yet")
  .option("--record <dir>", "where BitBake's answers are kept (default: <build>/compare)")
  .option("--record-only", "ask BitBake, and compare nothing")
  .option("--quick", "have BitBake leave out the signatures of tasks, which take most of its time")
  .option("--target <target>", "compare the recipes that a target fetches, in place of their values", collect)
  .option("--dependencies", "also compare versions, licences, dependency variables, tasks and their flags")
  .option("--skipped", "also compare the sources of skipped recipes, where BitBake can work them out")
  .option("--only <regex>", "only the recipes whose PN or [mc:NAME:][virtual:VARIANT:]PATH matches", collect)
  .option("--every <n>", "only every nth recipe file", Number, 1)
  .option("--examples <n>", "how many recipes to show for each cause", Number, 3)
  .parse();
const options = command.opts();

// npm runs scripts in the project's folder.
const absolute = (path) => path && resolve(process.env.INIT_CWD ?? "", path);
const build = realpathSync(absolute(command.args[0]));
const folder = absolute(options.record) ?? join(build, "compare");
const record = new BitBakeRecord({ build, bitbake: absolute(options.bitbake), folder, quick: options.quick });

async function compareRecipes(layers, all) {
  const report = new Report(options.examples);
  const files = new Map();
  for (const entry of all) {
    const key = keyOf({ ...entry, variant: "" });
    files.set(key, [...(files.get(key) ?? []), entry]);
  }
  const ours = [undefined, ...layers.multiconfigs()].flatMap((multiconfig) =>
    layers.recipes({ multiconfig, overlayed: true }).map((path) => keyOf({ multiconfig, path })),
  );
  report.addSets("recipe file", ours, files.keys());

  const patterns = (options.only ?? [""]).map((text) => new RegExp(text));
  const isChosen = (entry) => patterns.some((pattern) => pattern.test(entry.name) || pattern.test(keyOf(entry)));
  const compared = [];
  for (const variants of [...files.values()].filter((_, index) => index % options.every === 0)) {
    const chosen = variants.filter(isChosen);
    if (chosen.length > 0) await compareFile(layers, variants, chosen, report);
    compared.push(...chosen);
  }

  const count = (test) => compared.filter(test).length;
  const notes = [
    `${count(({ variant }) => variant)} variants`,
    `${count(({ skipped }) => skipped)} skipped`,
    `${count(({ skipped, sources }) => !skipped && sources?.some(isFloating))} with a floating revision`,
  ];
  report.print(`${compared.length} of ${all.length} recipes (${notes.join(", ")})`);
  return report.passed;
}

/** Compares the `chosen` ones among BitBake's `variants` of one file. */
async function compareFile(layers, variants, chosen, report) {
  const [{ path, multiconfig }] = variants;
  let file;
  try {
    file = await layers.readRecipeFile(path, { multiconfig: multiconfig || undefined });
    const ours = ["", ...file.variants()].map((variant) => keyOf({ path, multiconfig, variant }));
    report.addSets("variant", ours, variants.map(keyOf));
  } catch (error) {
    for (const entry of chosen) report.add(keyOf(entry), [{ what: "reading", error }]);
    return;
  }
  for (const entry of chosen) {
    try {
      report.add(keyOf(entry), await differences(file.load(entry.variant || undefined), entry, options));
    } catch (error) {
      report.add(keyOf(entry), [{ what: "loading", error }]);
    }
  }
}

async function compareTarget(layers, target) {
  const theirs = record.fetchedFor(target);
  const report = new Report(Math.max(options.examples, 20));
  try {
    const ours = (await layers.resolve(words(target))).map(keyOf);
    report.addSets("recipe", ours, theirs);
    for (const key of ours) if (theirs.includes(key)) report.add(key, []);
  } catch (error) {
    report.add(target, [{ what: "resolving", error }]);
  }
  report.print(`${target}, for which BitBake fetches ${theirs.length} recipes`);
  return report.passed;
}

const all = record.recipes();
for (const target of options.target ?? []) record.fetchedFor(target);
if (!options.recordOnly) {
  // BitBake was given no variable of this environment either.
  const layers = await openBuildFolder(build, { BB_NO_NETWORK: "1" }, { env: {} });
  const passed = [];
  if (!options.target) passed.push(await compareRecipes(layers, all));
  for (const target of options.target ?? []) passed.push(await compareTarget(layers, target));
  process.exitCode = passed.every(Boolean) ? 0 : 1;
}
