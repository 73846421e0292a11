import { atOnce } from "@bb-fetch2/scheduling";
import type { Steps } from "@bb-fetch2/scheduling";
import type { Links } from "./links";
import type { RecipeNode, TaskNode } from "./nodes";

const TASKS_PER_STEP = 64;

/** A task with `recrdeptask`, while its dependencies are being collected. */
interface Collecting {
  readonly found: Set<TaskNode>;
  /** The tasks whose own dependencies have been searched for recipes. */
  readonly searched: Set<TaskNode>;
  readonly recipes: Set<RecipeNode>;
}

/** The dependencies between tasks. It looks only at the tasks that it is asked about, and at what they lead to. */
export class TaskGraph {
  readonly #collected = new Map<TaskNode, ReadonlySet<TaskNode>>();
  readonly #leadsToLoop = new Map<TaskNode, boolean>();

  constructor(private readonly links: Links) {}

  /** These tasks, and all that must run before them. */
  *closureOf(tasks: Iterable<TaskNode>): Steps<Set<TaskNode>> {
    const closure = new Set(tasks);
    let done = 0;
    for (const task of closure) {
      if (isRecursive(task) && !this.#collected.has(task)) yield* this.#collect(task);
      for (const other of this.dependenciesOf(task)) closure.add(other);
      if (++done % TASKS_PER_STEP === 0) yield;
    }
    return closure;
  }

  dependenciesOf(task: TaskNode): readonly TaskNode[] {
    if (!isRecursive(task)) return this.links.directOf(task);
    if (!this.#collected.has(task)) atOnce(this.#collect(task));
    const all = [...(this.#collected.get(task) ?? [])];
    // Tasks that name themselves in recrdeptask do not wait for each other, since that would often be a loop.
    return this.#namesItself(task) ? all.filter((other) => !this.#namesItself(other)) : all;
  }

  #namesItself(task: TaskNode): boolean {
    return isRecursive(task) && this.links.wordsOf(task, "recrdeptask").includes(task.name);
  }

  /** Recursive tasks take from each other, so all that one leads to are collected together until none grows. */
  *#collect(start: TaskNode): Steps {
    const group = new Map<TaskNode, Collecting>();
    const foundSoFar = (task: TaskNode): Iterable<TaskNode> => {
      if (!isRecursive(task)) return this.links.directOf(task);
      const found = this.#collected.get(task) ?? group.get(task)?.found ?? new Set(this.links.directOf(task));
      if (!this.#collected.has(task) && !group.has(task)) {
        group.set(task, { found: found as Set<TaskNode>, searched: new Set(), recipes: new Set() });
      }
      return found;
    };
    foundSoFar(start);
    const size = (): number => [...group.values()].reduce((sum, { found }) => sum + found.size + 1, 0);
    for (let before = 0; before !== size();) {
      before = size();
      for (const [task, state] of group) yield* this.#grow(task, state, foundSoFar);
    }
    for (const [task, { found }] of group) this.#collected.set(task, found);
  }

  *#grow(task: TaskNode, state: Collecting, foundSoFar: (task: TaskNode) => Iterable<TaskNode>): Steps {
    const { found, searched, recipes } = state;
    const wanted = this.links.wordsOf(task, "recrdeptask");
    const inspected = this.links.tasksOf(task.recipe, this.links.wordsOf(task, "recideptask"));
    const queue = [...found, ...inspected.flatMap((other) => [other, ...foundSoFar(other)])];
    for (const next of queue) {
      if (searched.has(next)) continue;
      if (searched.add(next).size % TASKS_PER_STEP === 0) yield;
      for (const below of this.links.directOf(next)) {
        if (this.#leadsToLoop.get(below) ?? (yield* this.#isOnOrAboveLoop(below))) continue;
        if (!searched.has(below)) queue.push(below);
        if (recipes.has(below.recipe)) continue;
        recipes.add(below.recipe);
        for (const other of this.links.tasksOf(below.recipe, wanted)) if (other !== task) found.add(other);
      }
    }
    for (const other of [...found].filter(isRecursive)) {
      for (const inherited of foundSoFar(other)) if (wanted.includes(inherited.name)) found.add(inherited);
    }
  }

  /** BitBake gathers recipes from the bottom of the graph upwards, and so never gets past a loop. */
  *#isOnOrAboveLoop(start: TaskNode): Steps<boolean> {
    const verdicts = this.#leadsToLoop;
    // A task counts as leading to a loop while it is open, which is right if the search comes back to it.
    const open = [{ task: start, rest: [...this.links.directOf(start)] }];
    verdicts.set(start, true);
    for (let top; (top = open.at(-1));) {
      const next = top.rest.pop();
      if (!next) {
        verdicts.set(
          top.task,
          this.links.directOf(top.task).some((below) => verdicts.get(below)),
        );
        open.pop();
      } else if (!verdicts.has(next)) {
        if (verdicts.set(next, true).size % TASKS_PER_STEP === 0) yield;
        open.push({ task: next, rest: [...this.links.directOf(next)] });
      }
    }
    return verdicts.get(start) === true;
  }
}

function isRecursive(task: TaskNode): boolean {
  return task.flags.recrdeptask !== undefined;
}
