import { BBFetchException, nearNames } from "@bb-fetch2/errors";
import { noProvider } from "../providers/no-provider";
import { isUncertain } from "../summary/uncertainty";
import type { Maybe } from "../summary/uncertainty";
import { words } from "../summary/summary";
import type { Names, Task } from "../summary/summary";
import { labelOf } from "./nodes";
import type { Configuration, Edge, RecipeNode, TaskNode } from "./nodes";
import type { Problems } from "../problems";

/** An entry of an `mcdepends` flag, `mc:from:to:name:task`. */
export interface MulticonfigDependency {
  readonly from: string;
  readonly to: Configuration;
  readonly name: string;
  readonly task: string;
}

/** Finds the tasks that a task names itself, which is all of them but those that `recrdeptask` reaches. */
export class Links {
  readonly #direct = new Map<TaskNode, readonly TaskNode[]>();

  /** @param acrossMulticonfigs the entries of `mcdepends` that apply to a configuration. */
  constructor(
    private readonly problems: Problems,
    private readonly acrossMulticonfigs: (configuration: Configuration) => readonly MulticonfigDependency[],
  ) {}

  directOf(task: TaskNode): readonly TaskNode[] {
    const found = this.#direct.get(task) ?? [...new Set(this.#find(task))].filter((other) => other !== task);
    this.#direct.set(task, found);
    return found;
  }

  /** Those of the named tasks that a recipe has. */
  tasksOf(recipe: RecipeNode, names: readonly string[]): TaskNode[] {
    const { tasks } = recipe.summary;
    if (isUncertain(tasks)) return (this.problems.addUncertainty(tasks, `which tasks ${labelOf(recipe)} has`), []);
    const found: TaskNode[] = [];
    for (const name of names) {
      const flags = Object.hasOwn(tasks, name) ? tasks[name] : undefined;
      if (!flags) continue;
      const task = recipe.tasks.get(name) ?? { recipe, name, flags };
      recipe.tasks.set(name, task);
      found.push(task);
    }
    return found;
  }

  /** Like `tasksOf`, for a task that must be there. */
  requiredTask(recipe: RecipeNode, name: string, askedBy: string): TaskNode[] {
    const found = this.tasksOf(recipe, [name]);
    const { tasks, path } = recipe.summary;
    if (found.length > 0 || isUncertain(tasks)) return found;
    const near = nearNames(name, Object.keys(tasks));
    this.problems.add(
      new BBFetchException(
        `${askedBy} asks for the task ${name} of ${labelOf(recipe)} (${path}), which has no such task.`,
        {
          code: "NO_TASK",
          hint: near.length > 0 ? `Near names: ${near.join(", ")}.` : `Its tasks are ${Object.keys(tasks).join(", ")}.`,
        },
      ),
    );
    return [];
  }

  wordsOf(task: TaskNode, flag: keyof Task): string[] {
    const text: Maybe<string> | undefined = task.flags[flag];
    if (!isUncertain(text)) return words(text);
    this.problems.addUncertainty(text, `what ${task.name} of ${labelOf(task.recipe)} depends on`);
    return [];
  }

  /**
   * The recipe that provides a name. There is none if the name is in `ASSUME_PROVIDED`, or if a problem was noted.
   *
   * @param from the recipe that asks. A target has none.
   */
  follow(within: Configuration, name: string, isRuntime: boolean, via: string, from?: RecipeNode): Edge | undefined {
    const need = within.providers.need(name, isRuntime);
    if (need.isAssumed) return undefined;
    const provider = within.winnerOf(need);
    if (provider && !isUncertain(provider)) return { name, via, provider, to: within.nodeOf(provider.recipe) };
    const asker = from ? `${labelOf(from)} has ${name} in ${via}` : `${name} is a target`;
    if (provider) this.problems.addUncertainty(provider, `which recipe provides "${name}" (${asker})`);
    else {
      const error = noProvider(need, [asker], within.providers, within.buildability);
      this.problems.add(error, error.reason.split("\n")[0]);
    }
    return undefined;
  }

  #find(task: TaskNode): TaskNode[] {
    const { recipe } = task;
    const { depends, runtimeDepends } = recipe.summary;
    const recursive = this.wordsOf(task, "recrdeptask");
    const [ofBuild, ofRuntime] = [this.wordsOf(task, "deptask"), this.wordsOf(task, "rdeptask")];
    return [
      ...this.tasksOf(recipe, this.wordsOf(task, "after")),
      ...this.#ofEach(recipe, "DEPENDS", depends, [...ofBuild, ...recursive]),
      ...Object.entries(runtimeDepends).flatMap(([variable, names]) =>
        this.#ofEach(recipe, variable, names, [...ofRuntime, ...recursive]),
      ),
      ...this.#named(task, "depends"),
      ...this.#named(task, "rdepends"),
      ...this.#inOtherMulticonfigs(task),
    ];
  }

  /** Some tasks of each recipe that a variable leads to. */
  #ofEach(from: RecipeNode, variable: string, { known, uncertainty }: Names, tasks: readonly string[]): TaskNode[] {
    if (tasks.length === 0) return [];
    if (uncertainty) this.problems.addUncertainty(uncertainty, `what ${labelOf(from)} depends on`);
    return known.flatMap((name) => {
      const edge = this.follow(from.configuration, name, variable !== "DEPENDS", variable, from);
      return edge ? noted(from, edge, this.tasksOf(edge.to, tasks)) : [];
    });
  }

  #named(task: TaskNode, flag: "depends" | "rdepends"): TaskNode[] {
    const { recipe } = task;
    const via = `${task.name}[${flag}]`;
    return this.wordsOf(task, flag).flatMap((entry) => {
      const [name = "", wanted, ...rest] = entry.split(":");
      if (wanted === undefined || rest.length > 0) {
        this.problems.add(malformed(recipe.summary.path, via, entry, "name:task, such as zlib:do_populate_sysroot"));
        return [];
      }
      const edge = this.follow(recipe.configuration, name, flag === "rdepends", via, recipe);
      return edge ? noted(recipe, edge, this.requiredTask(edge.to, wanted, `${via} of ${labelOf(recipe)}`)) : [];
    });
  }

  /** In BitBake, a task that has this flag depends on what any recipe of its configuration names in such a flag. */
  #inOtherMulticonfigs(task: TaskNode): TaskNode[] {
    if (task.flags.mcdepends === undefined) return [];
    const { recipe } = task;
    const via = `${task.name}[mcdepends]`;
    return this.acrossMulticonfigs(recipe.configuration).flatMap(({ to, name, task: wanted }) => {
      const edge = this.follow(to, name, false, via, recipe);
      return edge ? noted(recipe, edge, this.requiredTask(edge.to, wanted, `${via} of ${labelOf(recipe)}`)) : [];
    });
  }
}

/** A recipe counts as needed by another only where it has a task that the other waits for. */
function noted(from: RecipeNode, edge: Edge, tasks: TaskNode[]): TaskNode[] {
  const { via, name, to } = edge;
  if (tasks.length > 0 && to !== from) from.edges.set(`${via} ${to.configuration.name} ${name}`, edge);
  return tasks;
}

export function malformed(path: string, via: string, entry: string, form: string): BBFetchException {
  return new BBFetchException(`${path}: ${via} holds "${entry}", which is not a dependency on a task.`, {
    code: "BAD_DEPENDENCY",
    hint: `Write ${form}.`,
  });
}
