// Compares one variant of a recipe with BitBake's entry for it.
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { FLOATING } from "./record.mjs";
import { explainRecipes, Fetch } from "./sdk.mjs";

const PACKAGE_VARIABLES = ["RDEPENDS", "RRECOMMENDS", "RPROVIDES"];
/** Layers build some of these from Python's sets, whose order changes from run to run. */
const LISTS = ["DEPENDS", "PROVIDES", "PACKAGES", "PACKAGES_DYNAMIC", "BBCLASSEXTEND", ...PACKAGE_VARIABLES];
const TEXTS = "PV PE PR BPN LICENSE CVE_PRODUCT CVE_VERSION DEFAULT_PREFERENCE EXCLUDE_FROM_WORLD".split(" ");
const TASK_FLAGS = "depends rdepends deptask rdeptask recrdeptask recideptask mcdepends noexec".split(" ");

export const words = (text) => (text ?? "").split(/\s+/).filter(Boolean);
export const isFloating = ({ revision }) => revision === FLOATING;
const asSet = (text) => [...new Set(words(text))].sort();
const hasFloating = (text) => text?.includes(FLOATING.slice(0, 10));

/**
 * The differences between our store `d` and BitBake's `entry`, as `{ what, ours, theirs }`, and `{ what, error }` for
 * each part that threw.
 */
export async function differences(d, entry, { dependencies, skipped }) {
  const found = [];
  const check = (what, ours, theirs) => isDeepStrictEqual(ours, theirs) || found.push({ what, ours, theirs });
  async function part(what, compare) {
    try {
      await compare(d, entry, check);
    } catch (error) {
      found.push(...(error.errors?.length ? error.errors : [error]).map((each) => ({ what, error: each })));
    }
  }
  await part("PN", compareIdentity);
  if (entry.sources && (!entry.skipped || skipped)) await part("sources", compareSources);
  if (entry.errors?.sources && !entry.skipped) await part("sources", compareFailure);
  if (entry.variables && dependencies) await part("variables", compareVariables);
  if (entry.tasks && dependencies) await part("tasks", compareTasks);
  return found;
}

function compareIdentity(d, entry, check) {
  check("PN", d.getVar("PN"), entry.name);
  // BitBake has parsed every recipe that is in its record.
  for (const warning of d.warnings) if (warning.code === "RECIPE_REJECTED") check("rejected", warning, undefined);
  if (Boolean(d.skipped) !== Boolean(entry.skipped)) check("skipped", d.skipped, entry.skipped);
}

/** Mirror rules have checks of their own, and applying them would take most of the time. */
function withoutMirrors(d) {
  const copy = d.createCopy();
  for (const name of ["PREMIRRORS", "MIRRORS"]) copy.setVar(name, "");
  return copy;
}

async function compareSources(store, { sources }, check) {
  const d = withoutMirrors(store);
  const urls = sources.map(({ url }) => url);
  if (check("URLs", words(d.getVar("SRC_URI")), urls) !== true) return;

  const fixed = new Map(sources.filter((source) => !isFloating(source)).map((source) => [source.url, source]));
  const planned = fixed.size > 0 ? await new Fetch([...fixed.keys()], d).plan() : [];
  for (const [index, theirs] of [...fixed.values()].entries()) {
    const { localpath, revision = null, checksums, mirrorTarballs = [] } = planned[index];
    // Joining paths, BitBake leaves "//", "/./" and a final "/" as they come.
    // For a lockfile, which is no download, it gives DL_DIR itself.
    if (!theirs.url.startsWith("npmsw:"))
      check(`local path of ${theirs.url}`, localpath, resolve(theirs.localpath ?? ""));
    check(`revision of ${theirs.url}`, revision, theirs.revision);
    check(`checksums of ${theirs.url}`, { ...checksums }, theirs.checksums);
    if (theirs.mirrorTarballs.length > 0) check(`tarballs of ${theirs.url}`, mirrorTarballs, theirs.mirrorTarballs);
  }
  for (const theirs of sources.filter(isFloating)) {
    const report = await explainRecipes([{ name: "", urls: [theirs.url], load: () => d }]);
    for (const { error } of [...report.unreadable, ...report.failed]) throw error;
    const [{ localpath, pinned }] = report.sources;
    check(`whether ${theirs.url} is pinned`, pinned, false);
    if (!hasFloating(theirs.localpath)) check(`local path of ${theirs.url}`, localpath, resolve(theirs.localpath));
  }
}

/** BitBake parses a recipe whose sources it cannot work out, and fails only when it fetches. So must we. */
async function compareFailure(d, { errors }, check) {
  const { failed, unreadable } = await explainRecipes([{ name: "", load: () => withoutMirrors(d) }]);
  for (const { error } of unreadable) throw error;
  if (failed.length === 0) check("failure of the sources", undefined, errors.sources);
}

function compareVariables(d, { variables, name }, check) {
  for (const text of TEXTS) {
    if (!hasFloating(variables[text])) check(text, d.getVar(text) || undefined, variables[text]);
  }
  const packages = words(variables.PACKAGES ?? name);
  for (const list of [...LISTS, ...packages.flatMap((each) => PACKAGE_VARIABLES.map((base) => `${base}:${each}`))]) {
    if (!hasFloating(variables[list])) check(list, asSet(d.getVar(list)), asSet(variables[list]));
  }
}

function compareTasks(d, { tasks }, check) {
  const ours = d.tasks();
  check("tasks", [...ours.keys()].sort(), Object.keys(tasks).sort());
  for (const [task, flags] of Object.entries(tasks).filter(([name]) => ours.has(name))) {
    // BitBake keeps the names of tasks that do not exist, and passes over them later.
    const existing = (names) => asSet(names).filter((name) => name in tasks);
    check(`tasks before ${task}`, existing([...ours.get(task)].join(" ")), existing(flags.after));
    for (const flag of TASK_FLAGS) check(`${task}[${flag}]`, asSet(d.getVarFlag(task, flag)), asSet(flags[flag]));
  }
}
