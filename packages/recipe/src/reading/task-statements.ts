import { basename } from "node:path";
import type { RecipeData } from "../store/recipe-data";
import { words } from "../syntax/words";
import { addTask } from "../store/tasks";

/** Obeys `addtask a before b after c`. */
export function readAddtask(d: RecipeData, text: string): void {
  const { addtaskLists } = d.release;
  const parts = { tasks: [] as string[], before: [] as string[], after: [] as string[] };
  let part: keyof typeof parts = "tasks";
  for (const word of words(addtaskLists ? withoutComment(text) : text)) {
    // The older releases take a keyword that is repeated for the name of a task.
    const isKeyword = (word === "before" || word === "after") && (addtaskLists || word !== part);
    if (!isKeyword || parts.tasks.length === 0) parts[part].push(word);
    else {
      part = word;
      if (!addtaskLists) parts[part] = [];
    }
  }
  const [before, after] = [parts.before.join(" "), parts.after.join(" ")];
  if (addtaskLists) return parts.tasks.forEach((task) => addTask(d, task, before, after));
  // They also stop reading at whatever is not part of one plain name.
  const task = /^\w+/.exec(text)?.[0];
  if (task === parts.tasks.join(" ")) addTask(d, task, before, after);
  else if (task) addTask(d, task, "", "");
}

export function withoutComment(text: string): string {
  return text.replace(/#.*/, "");
}

const EXPORTED = "    # From EXPORT_FUNCTIONS\n";

/** Obeys `EXPORT_FUNCTIONS`: `do_x` calls `<class>_do_x`, unless it has been given a body of its own. */
export function exportFunctions(d: RecipeData, text: string, classFile: string): void {
  for (const name of words(text)) {
    const body = d.peek(name);
    if (body && !body.includes(EXPORTED)) continue;
    const target = `${basename(classFile, ".bbclass")}_${name}`;
    for (const flag of ["func", "python"]) {
      const value = d.peek(target, flag);
      if (value && d.objectIn(target, flag) === 1) d.markFlag(name, flag);
      else if (value) d.assign(name, "=", value, flag);
      else d.delVarFlag(name, flag);
    }
    const python = d.peek(target, "python") ? d.pythonOf(`task ${target}`) : undefined;
    d.assign(name, "=", EXPORTED + (python ? `    bb.build.exec_func("${target}", d)\n` : `    ${target}\n`));
    if (python) d.definePython(`task ${name}`, python);
  }
}
