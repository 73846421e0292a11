import { Unknown } from "@bb-fetch2/python";
import type { RecipeData } from "./recipe-data";
import { words } from "../syntax/words";
import type { UnknownValue } from "./unknown-values";

// Tasks are kept where BitBake keeps them, so that a layer's Python finds them: their names in __BBTASKS, and what each
// comes after in its flag `deps`. BitBake's lists are space-separated text here.

export const TASK_LIST = "__BBTASKS";

/** Obeys `addtask` and `bb.build.addtask`. `before` and `after` are lists of names. */
export function addTask(d: RecipeData, name: string, before: string, after: string): void {
  const task = withPrefix(name);
  const others = (list: string): string[] => (d.release.addtaskLists ? words(list).map(withPrefix) : words(list));
  d.markFlag(task, "task");
  const tasks = d.peek(TASK_LIST);
  if (!holds(tasks, task)) d.assign(TASK_LIST, tasks ? "+=" : "=", task);

  let own = d.peek(task, "deps") ?? "";
  for (const earlier of others(after)) if (!holds(own, earlier)) own = own ? `${own} ${earlier}` : earlier;
  d.assign(task, "=", own, "deps");
  for (const later of others(before)) {
    const theirs = d.peek(later, "deps");
    if (!holds(theirs, task)) d.assign(later, theirs ? "=+" : "=", task, "deps");
  }
}

/** Obeys `deltask` and `bb.build.deltask`. The tasks on either side are not joined up. */
export function deleteTask(d: RecipeData, name: string): void {
  const task = withPrefix(name);
  const without = (list: string | undefined): string[] => words(list).filter((other) => other !== task);
  const tasks = d.peek(TASK_LIST);
  if (holds(tasks, task)) {
    d.assign(TASK_LIST, "=", without(tasks).join(" "));
    d.delVarFlag(task, "task");
  }
  d.delVarFlag(task, "deps");
  for (const other of without(tasks)) {
    const deps = d.peek(other, "deps");
    if (holds(deps, task)) d.assign(other, "=", without(deps).join(" "), "deps");
  }
}

/** For a task that may or may not be added or deleted, or whose name is not known. */
export function makeTasksUnknown(d: RecipeData, { cause, site }: UnknownValue): void {
  d.addWildcardWrite({ name: TASK_LIST, flag: undefined, cause, site, lasting: true });
  for (const flag of ["task", "deps"]) {
    d.addWildcardWrite({ name: new Unknown(cause, "do_"), flag, cause, site, lasting: true });
  }
}

function withPrefix(name: string): string {
  return name.startsWith("do_") ? name : `do_${name}`;
}

function holds(list: string | undefined, word: string): boolean {
  return list !== undefined && list.includes(word) && ` ${list} `.includes(` ${word} `);
}
