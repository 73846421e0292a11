import { labelOf } from "../graph/nodes";
import type { Configuration, RecipeNode } from "../graph/nodes";
import type { Resolution } from "../graph/resolve";
import { order } from "../providers/ranking";
import { versionOf } from "../providers/versions";
import { words } from "../summary/summary";
import { isUncertain } from "../summary/uncertainty";
import { distinctGaps, gapsAmong } from "../gap";
import type { Gap } from "../gap";
import { networkGap } from "./of-recipe";

/** All that is amiss with what some targets need. */
export function gapsOfBuild(resolution: Resolution): Gap[] {
  const { roots, built, fetched, configurations, assumedTargets } = resolution;
  const nodes = [...built].sort((a, b) => order(labelOf(a), labelOf(b)) || order(a.summary.path, b.summary.path));
  const edges = [...roots, ...nodes.flatMap((node) => [...node.edges.values()])];
  const floatingAndNeeded = new Set([...fetched].flatMap(({ summary }) => (summary.floats ? summary.path : [])));
  return distinctGaps([
    ...assumedTargets.map(assumedTarget),
    ...edges.flatMap(({ provider }) => provider.unmet),
    ...configurations.flatMap((configuration) => rivalsIn(configuration, nodes)),
    ...nodes.flatMap((node) => [
      ...gapsAmong(node.summary.missingClasses ?? []),
      ...networkTasksOf(node, resolution).map((task) => networkGap(labelOf(node), task, node.summary.path)),
    ]),
    ...unusedFloatingOf(resolution)
      .filter(({ summary }) => !floatingAndNeeded.has(summary.path))
      .map(unusedFloating),
  ]);
}

/** Those that the targets run. */
export function networkTasksOf(node: RecipeNode, { tasks }: Resolution): string[] {
  return (node.summary.networkTasks ?? []).filter((name) => {
    const task = node.tasks.get(name);
    return task !== undefined && tasks.has(task);
  });
}

/** The recipes that are not fetched, and for whose revision BitBake asks a server all the same, while it parses them. */
export function unusedFloatingOf({ configurations, fetched }: Resolution): RecipeNode[] {
  return configurations.flatMap((configuration) =>
    configuration.providers.metadata.recipes
      .filter(({ floats }) => floats)
      .map((summary) => configuration.nodeOf(summary))
      .filter((node) => !fetched.has(node)),
  );
}

function unusedFloating(node: RecipeNode): Gap {
  const { path } = node.summary;
  return {
    code: "UNUSED_REVISION_FLOATS",
    message: `${path} is not needed, but its revision floats, which stops BitBake's parse where there is no network.`,
    hint: "Pin it with bb-fetch2 lock and the same target, or hide it with BBMASK.",
    recipe: labelOf(node),
    file: path,
  };
}

function assumedTarget(name: string): Gap {
  const message = `The target ${name} is in ASSUME_PROVIDED, so BitBake builds nothing for it.`;
  return { code: "TARGET_ASSUMED_PROVIDED", message };
}

/** BitBake refuses to build two recipes that provide one name. */
function rivalsIn(configuration: Configuration, built: readonly RecipeNode[]): Gap[] {
  const allowed = ["BB_MULTI_PROVIDER_ALLOWED", "MULTI_PROVIDER_WHITELIST"]
    .map((variable) => configuration.providers.metadata.setting(variable))
    .flatMap((value) => (isUncertain(value) ? [] : words(value)));
  const byName = new Map<string, RecipeNode[]>();
  for (const node of built.filter((each) => each.configuration === configuration)) {
    for (const name of node.summary.provides.known) byName.set(name, [...(byName.get(name) ?? []), node]);
  }
  return [...byName].flatMap(([name, rivals]): Gap[] => {
    const [first] = rivals;
    if (!first || rivals.length < 2 || allowed.includes(name)) return [];
    const [recipe, pn] = [labelOf(first), first.summary.name];
    if (rivals.every(({ summary }) => summary.name === pn)) {
      const versions = rivals.map(({ summary }) => `${versionOf(summary)} (${summary.path})`).join(" and ");
      const message = `Several versions of ${recipe} are due, which BitBake refuses: ${versions}.`;
      const hint = `Set PREFERRED_VERSION_${pn}, and ask for no name that only another version provides.`;
      return [{ code: "SEVERAL_VERSIONS_DUE", message, hint, recipe }];
    }
    const message = `Several providers of ${name} are due, which BitBake refuses: ${rivals.map(labelOf).join(" and ")}.`;
    const hint = `Set PREFERRED_PROVIDER_${name}, and ask for no name that only another of them provides.`;
    return [{ code: "SEVERAL_PROVIDERS_DUE", message, hint, recipe }];
  });
}
