import type { MetadataStore } from "@bb-fetch2/recipe";
import { networkTasksAmong } from "../summary/network";
import { attempt, isUncertain } from "../summary/uncertainty";
import { gapsAmong } from "../gap";
import type { Gap } from "../gap";

export function networkGap(recipe: string, task: string, file: string): Gap {
  const isFetch = task === "do_fetch";
  const cause = isFetch ? "runs code of its own in do_fetch" : `has the network in ${task}`;
  return {
    code: isFetch ? "CUSTOM_FETCH_TASK" : "TASK_USES_NETWORK",
    message: `${recipe} ${cause}, and no mirror can hold what that gets.`,
    hint: "List what it downloads in SRC_URI, or let the build reach that server.",
    recipe,
    task,
    file,
  };
}

/** The gaps of a recipe that no target has chosen. Its tasks are taken to be those of an ordinary build. */
export function gapsOfRecipe(recipe: string, d: MetadataStore): Gap[] {
  const file = d.getVar("FILE") ?? "";
  const tasks = attempt(() => tasksOfBuild(d.tasks(), defaultTaskOf(d)), file);
  // Without a base class there is no order of tasks, and what is named like a task is all that tells.
  const candidates = tasks && !isUncertain(tasks) ? tasks : d.keys((key) => /^do_\w+$/.test(key));
  const network = networkTasksAmong(candidates, d).map((task) => networkGap(recipe, task, file));
  return [...gapsAmong(d.warnings), ...network];
}

/** @param tasks each with those that come before it. */
export function tasksOfBuild(tasks: ReadonlyMap<string, readonly string[]>, goal: string): string[] | undefined {
  if (!tasks.has(goal)) return undefined;
  const found = new Set([goal, "do_fetch"]);
  for (const task of found) for (const earlier of tasks.get(task) ?? []) found.add(earlier);
  return [...found].filter((task) => tasks.has(task));
}

export function defaultTaskOf(d: MetadataStore): string {
  return (d.getVar("BB_DEFAULT_TASK") || "build").replace(/^(do_)?/, "do_");
}
