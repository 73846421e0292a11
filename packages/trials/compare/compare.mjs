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
  const files = new Set([...new Set(all.map(({ path }) => path))].filter((_, index) => index % options.every === 0));
  const patterns = (options.only ?? [""]).map((text) => new RegExp(text));
  const matches = (entry) => patterns.some((pattern) => pattern.test(entry.name) || pattern.test(keyOf(entry)));
  const entries = all.filter((entry) => files.has(entry.path) && matches(entry));
  const recorded = new Map(all.map((entry) => [keyOf(entry), entry]));
  const report = new Report(options.examples);

  const multiconfigs = ["", ...words(layers.configuration().getVar("BBMULTICONFIG"))];
  const bases = multiconfigs.flatMap((multiconfig) =>
    layers.recipes({ multiconfig: multiconfig || undefined }).map((path) => keyOf({ multiconfig, path })),
  );
  report.addSets("recipe file", bases, all.filter(({ variant }) => !variant).map(keyOf));

  for (const entry of entries) {
    const { path, variant, multiconfig } = entry;
    try {
      const d = await layers.loadRecipe(path, { variant: variant || undefined, multiconfig: multiconfig || undefined });
      if (!variant) {
        const ours = words(d.getVar("BBCLASSEXTEND")).map((word) => keyOf({ ...entry, variant: word }));
        const theirs = all.filter((other) => other.path === path && other.multiconfig === multiconfig && other.variant);
        report.addSets("variant", ours, theirs.map(keyOf));
      }
      report.add(keyOf(entry), await differences(d, entry, options));
    } catch (error) {
      report.add(keyOf(entry), [{ what: "loading", error }]);
    }
  }
  const count = (test) => entries.filter(test).length;
  const notes = [
    `${count(({ variant }) => variant)} variants`,
    `${count(({ skipped }) => skipped)} skipped`,
    `${count(({ skipped, sources }) => !skipped && sources?.some(isFloating))} with a floating revision`,
  ];
  report.print(`${entries.length} of ${recorded.size} recipes (${notes.join(", ")})`);
  return report.passed;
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
