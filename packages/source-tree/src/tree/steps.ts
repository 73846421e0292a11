import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import type { MetadataStore } from "@bb-fetch2/recipe";
import { wordsOf } from "../recipes/words";

/** The tasks that we stand in for, each with the class of the core that defines it. */
const OUR_TASKS = { do_fetch: "base", do_unpack: "base", do_patch: "patch" } as const;
type OurTask = keyof typeof OUR_TASKS;

/** The core's own checks, stamps and sysroots. None touches the tree. */
const HARMLESS = new Set([
  "do_recipe_qa",
  "do_qa_unpack",
  "do_qa_patch",
  "create_source_date_epoch_stamp",
  "fetcher_hashes_dummyfunc",
  "write_srcrev",
  "extend_recipe_sysroot",
  "do_prepare_recipe_sysroot",
  "patch_task_patch_prefunc",
  "patch_task_postfunc",
]);

/** Whether BitBake would run the task. Where no class defines it, as for a recipe that is read alone, it counts as run. */
export function isRun(d: DataStore, task: OurTask): boolean {
  if (d.getVarFlag(task, "noexec")) return false;
  return Boolean(d.getVarFlag(task, "task")) || d.getVar(`${OUR_TASKS[task]}_${task}`, false) === undefined;
}

/** The steps up to the end of `do_patch` that could change the tree, and that we do not run. */
export function stepsNotRun(d: DataStore): string[] {
  const tasks = (d as Partial<Pick<MetadataStore, "tasks">>).tasks?.() ?? new Map<string, string[]>();
  const steps: string[] = [];
  const seen = new Set<string>();
  function visit(task: string): void {
    if (seen.has(task)) return;
    seen.add(task);
    for (const earlier of tasks.get(task) ?? []) visit(earlier);
    if (task in OUR_TASKS) steps.push(...additionsTo(d, task as OurTask));
    else if (tasks.has(task) && !HARMLESS.has(task) && !d.getVarFlag(task, "noexec")) steps.push(task);
  }
  for (const task of Object.keys(OUR_TASKS)) visit(task);
  // Without the core's classes do_patch is no task, but a recipe can still put one before it.
  for (const task of tasks.has("do_patch") ? [] : wordsOf(d.getVarFlag("do_patch", "deps"))) visit(task);
  return [...new Set(steps)];
}

function additionsTo(d: DataStore, task: OurTask): string[] {
  if (!isRun(d, task)) return [];
  const functions = (flag: string): string[] =>
    wordsOf(d.getVarFlag(task, flag)).flatMap((name) => (HARMLESS.has(name) ? [] : [`${task}[${flag}]: ${name}`]));
  const owner = OUR_TASKS[task];
  const changes = [task, `${owner}_${task}`].flatMap((name) => changesTo(d, name, owner));
  return [...functions("prefuncs"), ...changes, ...functions("postfuncs")];
}

/** How a function differs from the one of the core's class. */
function changesTo(d: DataStore, name: string, owner: string): string[] {
  const whole = d.getVar(name, false);
  if (whole === undefined) return [];
  // An assignment leaves the appends, the prepends and the overrides in force, and so shows them.
  const MARK = "\0";
  const probe = d.createCopy();
  probe.assign(name, "=", MARK);
  const [before = "", after] = (probe.getVar(name, false) ?? "").split(MARK);
  if (after === undefined) return [name];

  const body = codeOf(whole.slice(before.length, whole.length - after.length));
  const isCores =
    body.replaceAll("'", '"') === `bb.build.exec_func("${owner}_${name}", d)` ||
    (Boolean(d.getVarFlag(name, "python")) && basename(d.getVarFlag(name, "filename") ?? "") === `${owner}.bbclass`);
  const isOnlyAddedTo = whole === before + after && whole !== "";
  return [
    ...(codeOf(before) ? [`${name}:prepend`] : []),
    ...(isCores || isOnlyAddedTo ? [] : [name]),
    ...(codeOf(after) ? [`${name}:append`] : []),
  ];
}

/** Without its comments and empty lines. */
function codeOf(text: string): string {
  return text.replace(/^\s*#.*$/gm, "").trim();
}
