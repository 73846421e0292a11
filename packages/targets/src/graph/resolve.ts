import { Configurations } from "./configurations";
import type { Build } from "./configurations";
import { Links } from "./links";
import type { Configuration, Edge, RecipeNode, TaskNode } from "./nodes";
import { paced } from "@bb-fetch2/scheduling";
import { Problems } from "../problems";
import { parseTargets } from "./target-names";
import type { TargetName } from "./target-names";
import { TaskGraph } from "./task-graph";

export interface Resolution {
  /** From each target to its recipe. */
  readonly roots: readonly Edge[];
  /** The recipes that have a task in the build. */
  readonly built: ReadonlySet<RecipeNode>;
  /** Those whose `do_fetch` is run by `bitbake --runall=fetch`. */
  readonly fetched: ReadonlySet<RecipeNode>;
  /** The tasks that are run, by the build or to fetch for it. */
  readonly tasks: ReadonlySet<TaskNode>;
  /** Those that the targets lead to. */
  readonly configurations: readonly Configuration[];
  /** The targets that are in `ASSUME_PROVIDED`. */
  readonly assumedTargets: readonly string[];
}

/** Rejects unless the answer is whole and certain. */
export async function resolveTargets(targets: readonly string[], build: Build): Promise<Resolution> {
  const problems = new Problems();
  const configurations = new Configurations(build, problems);
  const wanted: (TargetName & { within: Configuration; isOfWorld: boolean })[] = [];
  for (const target of parseTargets(targets, build.multiconfigs)) {
    const within = await configurations.open(target.multiconfig);
    for (const name of namesOf(target, within, build, problems)) {
      await build.pause();
      await paced(within.buildability.following(within.providers.need(name, false)), build.pause);
      wanted.push({ ...target, name, within, isOfWorld: target.name === "world" });
    }
  }
  await configurations.followMcdepends();

  const links = new Links(problems, (configuration) => configurations.mcdependsOf(configuration));
  const graph = new TaskGraph(links);
  const roots: Edge[] = [];
  const goals = wanted.flatMap(({ within, name, task = build.defaultTask }): readonly TaskNode[] => {
    const edge = links.follow(within, name, false, "");
    if (!edge) return [];
    roots.push(edge);
    // A dash after a task asks only for what comes before it.
    const found = links.requiredTask(edge.to, task.replace(/-$/, ""), "The target");
    return task.endsWith("-") ? found.flatMap((one) => graph.dependenciesOf(one)) : found;
  });

  const closureOf = (tasks: readonly TaskNode[]): Promise<Set<TaskNode>> => paced(graph.closureOf(tasks), build.pause);
  const building = await closureOf(goals);
  const built = recipesOf(building);
  const fetchTasks = (recipes: Iterable<RecipeNode>): TaskNode[] =>
    [...recipes].flatMap((recipe) => links.tasksOf(recipe, ["do_fetch"]));
  // A do_fetch has dependencies of its own, such as a native version control tool, and their sources count too.
  let [fetching, before] = [await closureOf(fetchTasks(built)), 0];
  while (build.release.repeatsRunall && fetching.size > before) {
    [fetching, before] = [await closureOf(fetchTasks(recipesOf(fetching))), fetching.size];
  }
  problems.throwIfAny();
  return {
    roots,
    built: new Set([...built, ...recipesOf(fetching)]),
    fetched: recipesOf([...fetching].filter(({ name }) => name === "do_fetch")),
    tasks: new Set([...building, ...fetching]),
    configurations: configurations.all(),
    assumedTargets: wanted
      .filter(({ within, name, isOfWorld }) => !isOfWorld && within.providers.need(name, false).isAssumed)
      .map(({ name }) => name),
  };
}

function namesOf({ name, task }: TargetName, within: Configuration, build: Build, problems: Problems): string[] {
  if (name !== "world") return [name];
  return within.world(task ?? build.defaultTask, (uncertainty, recipe) =>
    problems.addUncertainty(uncertainty, `whether ${recipe.name} is part of world`),
  );
}

function recipesOf(tasks: Iterable<TaskNode>): Set<RecipeNode> {
  return new Set([...tasks].map(({ recipe }) => recipe));
}
