// What a recipe may get from the network, other than the sources of its SRC_URI.
import { releaseOf } from "@bb-fetch2/releases";
import { words } from "./summary";
import type { Variables } from "./summary";
import { attempt, isUncertain } from "./uncertainty";

/** What OpenEmbedded itself runs around `do_fetch`. None of these downloads anything. */
const KNOWN_HOOKS = words("fetcher_hashes_dummyfunc extend_recipe_sysroot write_srcrev fixup_distcc_mirror_tarball");
const CALLS_BASE = /^bb\.build\.exec_func\(["']base_do_fetch["'], *d\)$/;
const IS_OFF = /^(0|n|no|false)?$/i;
const DOES_NOTHING = /^(:|true|pass|return|exit 0|#.*)?$/;

/**
 * Those of the tasks that may download. A flag that cannot be worked out counts as set. `do_fetch` always has the
 * network, so it counts only if it runs code of the recipe's own.
 */
export function networkTasksAmong(tasks: Iterable<string>, d: Variables): string[] {
  // The sstate class sets the flag of each of its tasks, so that they reach the hash server. For those, only a line counts.
  const cached = attempt(() => words(d.getVar("SSTATETASKS")), "");
  const mayDownload = (task: string): boolean => {
    if (task === "do_fetch") return d.getVarFlag(task, "noexec") === undefined && fetchesByItself(d);
    if (IS_OFF.test(d.getVarFlag(task, "network") ?? "") || task.endsWith("_setscene")) return false;
    const isCached = !isUncertain(cached) && cached.includes(task);
    if (isCached && IS_OFF.test(d.getVarFlag("__BBNETWORK", task) ?? "")) return false;
    return d.getVarFlag(task, "noexec") === undefined;
  };
  return [...tasks].filter((task) => attempt(() => mayDownload(task), "") !== false);
}

function fetchesByItself(d: Variables): boolean {
  const hooks = ["prefuncs", "postfuncs"].flatMap((flag) => words(d.getVarFlag("do_fetch", flag)));
  return ["do_fetch", ...hooks.filter((name) => !KNOWN_HOOKS.includes(name))].some((name) => hasOwnCode(d, name));
}

function hasOwnCode(d: Variables, name: string): boolean {
  const lines = (d.getVar(name, false) ?? "").split("\n").map((line) => line.trim());
  const code = lines.filter((line) => !DOES_NOTHING.test(line));
  if (code.length === 0) return false;
  if (name === "do_fetch" && code.every((line) => CALLS_BASE.test(line))) return hasOwnCode(d, "base_do_fetch");
  const isOfBase = d.getVarFlag(name, "python") && d.getVarFlag(name, "filename")?.endsWith("/base.bbclass");
  return !isOfBase || ["append", "prepend"].some((edit) => d.getVarFlag(`${name}:${edit}`, "func"));
}

const COMMIT = /^([0-9a-f]{40}|[0-9a-f]{64})$/;

/** Whether BitBake asks a server for a revision while it parses the recipe. */
export function hasFloatingRevision(d: Variables): boolean {
  // Kirkstone asks about a branch or a tag only where the version holds the revision.
  const asksAboutNames = (): boolean =>
    releaseOf(d)?.name !== "kirkstone" || isUncertain(attempt(() => d.getVar("PV"), ""));
  function floats(url: string): boolean {
    const isGit = /^git(sm|annex)?:/.test(url);
    if (!isGit && !/^(svn|hg|bzr|p4|repo|osc|ccrc):/.test(url)) return false;
    const parameter = (key: string): string | undefined =>
      url
        .split(";")
        .findLast((part) => part.startsWith(`${key}=`))
        ?.slice(key.length + 1);
    return (parameter("name") ?? "default").split(",").some((name) => {
      const written = [`SRCREV_${name}`, "SRCREV"].map((variable) => d.getVar(variable)?.trim());
      const revision = written.find((value) => value && value !== "INVALID") ?? parameter("rev") ?? parameter("tag");
      return revision === "AUTOINC" || (isGit && revision !== undefined && !COMMIT.test(revision) && asksAboutNames());
    });
  }
  return attempt(() => words(d.getVar("SRC_URI")).some(floats), "") === true;
}
