import { asText, call, List, Native, PySet, Tuple, Unknown, words } from "@bb-fetch2/python";
import type { Argument, ModuleDefinition, Run, Source, Value } from "@bb-fetch2/python";
import type { RecipeData } from "../../store/recipe-data";
import { asPythonFunction } from "../../syntax/parse";
import { addTask, deleteTask, makeTasksUnknown, TASK_LIST } from "../../store/tasks";
import { contextOf } from "../context";
import { asStore, Store } from "../store";
import { eventTypes } from "./events";

/** The last argument is the datastore, and the others are names or `None`. */
function changingTasks(parameters: string, change: (d: RecipeData, names: string[]) => void): Native {
  return new Native(
    parameters,
    (args, run) => {
      const given = args.at(-1);
      const names = args.slice(0, -1);
      const d = contextOf(run)?.d;
      const store = given instanceof Unknown && d ? new Store(d) : asStore(given);
      const unknown = store.beforeWrite(run) ?? args.find((is) => is instanceof Unknown);
      run.budget.spend(unknown ? 2000 : 100 + ((store.data.peek(TASK_LIST)?.length ?? 0) >> 2));
      if (unknown) makeTasksUnknown(store.data, { cause: unknown.cause, site: run.calling });
      else
        change(
          store.data,
          names.map((name) => asText(name ?? "")),
        );
      return null;
    },
    "lenient",
  );
}

function readingTasks(
  parameters: string,
  body: (tasks: Map<string, string[]>, args: Argument[], run: Run) => Value,
): Native {
  return new Native(parameters, (args, run) =>
    asStore(args.at(-1)).look(run, (data) => {
      const tasks = data.tasks();
      run.budget.spend(tasks.size * 10);
      return body(tasks, args, run);
    }),
  );
}

/** The tasks on any way from one task to another, both included. */
function tasksBetween(tasks: ReadonlyMap<string, readonly string[]>, first: string, last: string, run: Run): string[] {
  const reached = (start: string, neighbours: (task: string) => readonly string[]): Set<string> => {
    const found = new Set([start]);
    for (const task of found) for (const next of neighbours(task)) found.add(next);
    return found;
  };
  run.budget.spend(tasks.size ** 2);
  const before = reached(last, (task) => tasks.get(task) ?? []);
  const after = reached(first, (task) => [...tasks].flatMap(([other, deps]) => (deps.includes(task) ? other : [])));
  return tasks.has(last) ? [...after].filter((task) => before.has(task)) : [];
}

export function buildModule(functionOf: (source: Source, run: Run) => Value): ModuleDefinition {
  const execute = (name: string, store: Store, run: Run): Value => {
    const [body, isPython] = [store.read(name, run, false), store.readFlag(name, "python", run, false)];
    const written = store.data.pythonOf(`task ${name}`) ?? { file: undefined, line: 0 };
    const unknown = [body, isPython].find((is) => is instanceof Unknown);
    if (unknown) return call(unknown, [store], run);
    // A shell function cannot change a variable.
    if (body && !isPython) return Unknown.because("running a shell function is not evaluated");
    if (body) call(functionOf({ ...written, text: asPythonFunction(asText(body)) }, run), [store], run);
    return null;
  };
  const members = {
    ...eventTypes("TaskBase TaskStarted TaskSucceeded TaskFailed TaskFailedSilent TaskInvalid TaskProgress"),
    addtask: changingTasks("task before after d", (d, [name = "", before = "", after = ""]) =>
      addTask(d, name, before, after),
    ),
    deltask: changingTasks("task d", (d, [name = ""]) => deleteTask(d, name)),
    listtasks: readingTasks("d", (tasks) => new Tuple([...tasks.keys()])),
    tasksbetween: readingTasks(
      "task_start task_end d",
      (tasks, [first, last], run) => new List(tasksBetween(tasks, asText(first), asText(last), run)),
    ),
    preceedtask: readingTasks("task with_recrdeptasks d", (tasks, [task, isRecursive, d], run) => {
      const earlier = tasks.get(asText(task));
      const more = earlier && isRecursive ? asStore(d).data.getVarFlag(asText(task), "recrdeptask") : "";
      return PySet.of([...(earlier ?? []), ...words(more)], run);
    }),
    exec_func: new Native(
      "func d dirs=",
      ([name, d = null], run) =>
        typeof name === "string" && d instanceof Store
          ? execute(name, d, run)
          : call(Unknown.because("running this function is not evaluated"), [d], run),
      "lenient",
    ),
  };
  return { members };
}
