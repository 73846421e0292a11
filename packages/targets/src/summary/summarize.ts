import { assertAccepted } from "@bb-fetch2/recipe";
import { hasFloatingRevision, networkTasksAmong } from "./network";
import { TASK_FLAGS, words } from "./summary";
import type { Names, Summary, Task, Variables } from "./summary";
import { attempt, isUncertain } from "./uncertainty";
import type { Maybe } from "./uncertainty";

export type { Variables };

type Identity = Pick<Summary, "name" | "path" | "variant" | "priority" | "skipped">;
type Needs = Pick<
  Summary,
  "depends" | "extraDepends" | "runtimeDepends" | "tasks" | "networkTasks" | "floats" | "missingClasses"
>;

const NO_NEEDS: Needs = { depends: { known: [] }, runtimeDepends: {}, tasks: {} };
const VERSION_CONSTRAINT = /(^|\s)\([^]*?(\)(?=\s|$)|$)/g;

export function summarize(identity: Identity, d: Variables): Summary {
  assertAccepted(d.warnings);
  const { name, path, skipped } = identity;
  const value = (variable: string): Maybe<string> => attempt(() => d.getVar(variable) ?? "", path);
  /** A value may be refused only for a version constraint, as where a revision floats. Python can still take the names. */
  const dependencies = (variable: string): Names => {
    const whole = value(variable);
    if (!isUncertain(whole)) return namesIn(whole);
    const code = `' '.join(bb.utils.explode_deps(d.getVar(${JSON.stringify(variable)}) or ''))`;
    const names = attempt(() => d.expand(`\${@${code}}`), path);
    return namesIn(isUncertain(names) || names.includes("${@") ? whole : names);
  };
  const listed = namesIn(value("PACKAGES"));
  const packages = listed.known.length > 0 || listed.uncertainty ? listed : { known: [name] };
  const perPackage = (variable: string): string[] => [variable, ...packages.known.map((one) => `${variable}:${one}`)];

  function needs(): Needs {
    const runtime = [...perPackage("RDEPENDS"), ...perPackage("RRECOMMENDS")]
      .map((variable) => [variable, dependencies(variable)] as const)
      .filter(([, { known, uncertainty }]) => known.length > 0 || uncertainty);
    if (packages.uncertainty) runtime.push(["PACKAGES", { known: [], uncertainty: packages.uncertainty }]);
    const extra = attempt(() => extraDependsOf(d, path), path);
    const tasks = attempt(() => tasksOf(d, path), path);
    const networkTasks = networkTasksAmong(isUncertain(tasks) ? [] : Object.keys(tasks), d);
    const missingClasses = (d.warnings ?? []).filter(({ code }) => code === "CLASS_NOT_FOUND");
    return {
      depends: isUncertain(extra) ? { known: [], uncertainty: extra } : dependencies("DEPENDS"),
      ...(extra && !isUncertain(extra) && { extraDepends: extra }),
      runtimeDepends: Object.fromEntries(runtime),
      tasks,
      ...(networkTasks.length > 0 && { networkTasks }),
      ...(hasFloatingRevision(d) && { floats: true }),
      ...(missingClasses.length > 0 && { missingClasses }),
    };
  }

  const [PV, dynamic] = [value("PV"), value("PACKAGES_DYNAMIC")];
  return {
    ...identity,
    PE: value("PE"),
    PV: isUncertain(PV) ? { ...PV, prefix: knownStart(d, "PV", path) } : PV,
    PR: value("PR"),
    DEFAULT_PREFERENCE: value("DEFAULT_PREFERENCE"),
    EXCLUDE_FROM_WORLD: value("EXCLUDE_FROM_WORLD"),
    provides: joined([{ known: [name] }, namesIn(value("PROVIDES"))]),
    packages: joined([packages, ...perPackage("RPROVIDES").map((variable) => dependencies(variable))]),
    dynamicPackages: isUncertain(dynamic) ? { known: [], uncertainty: dynamic } : { known: words(dynamic) },
    ...(typeof skipped === "string" ? NO_NEEDS : needs()),
  };
}

function tasksOf(d: Variables, path: string): Record<string, Task> {
  const tasks: Record<string, Task> = {};
  for (const [name, after] of d.tasks()) {
    const task: Partial<Record<keyof Task, Maybe<string>>> = { after: after.join(" ") };
    for (const flag of TASK_FLAGS) {
      const text = attempt(() => d.getVarFlag(name, flag), path);
      if (text !== undefined) task[flag] = text;
    }
    tasks[name] = task;
  }
  return tasks;
}

function extraDependsOf(d: Variables, path: string): Summary["extraDepends"] {
  const name = "calculate_extra_depends";
  const code = d.getVar(name);
  if (!code?.trim()) return undefined;
  return { code, file: d.getVarFlag(name, "filename") ?? path, line: Number(d.getVarFlag(name, "lineno") ?? 0) };
}

/** Of `6.6+git${SRCPV}` with a floating revision, enough is known to match `6.6%`. */
function knownStart(d: Variables, variable: string, path: string): string {
  const text = attempt(() => d.getVar(variable, false) ?? "", path);
  if (isUncertain(text)) return "";
  for (const { index } of [...text.matchAll(/\$\{/g)].reverse()) {
    const start = attempt(() => d.expand(text.slice(0, index)), path);
    if (!isUncertain(start)) return start.replace(/\$\{[^]*/, "");
  }
  return "";
}

/** The names in a list such as `zlib (>= 1.2) bash`. */
function namesIn(text: Maybe<string>): Names {
  if (isUncertain(text)) return { known: [], uncertainty: text };
  return { known: [...new Set(words(text.replace(VERSION_CONSTRAINT, " ")))] };
}

function joined(lists: readonly Names[]): Names {
  const uncertainty = lists.find((list) => list.uncertainty)?.uncertainty;
  return { known: [...new Set(lists.flatMap(({ known }) => known))], ...(uncertainty && { uncertainty }) };
}
