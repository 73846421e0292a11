import type { BuildGraph, Dependency, GraphRecipe } from "@bb-fetch2/targets";

/** One step from a target towards a recipe. */
export interface WhyStep {
  /** The recipe that asks. The first step, which is a target, has none. */
  readonly from?: string;
  /** What holds the name, such as `DEPENDS`, `RDEPENDS:busybox` or `do_rootfs[depends]`. */
  readonly via?: string;
  /** The name that is asked for, such as `virtual/kernel`. */
  readonly name: string;
  /** The recipe that provides it. */
  readonly recipe: string;
  readonly version: string;
  readonly path: string;
  /** Why this recipe won over the others that provide the name. */
  readonly providerReason: string;
  /** Why this version won over the recipe's others. */
  readonly versionReason: string;
}

/** Gives a function that tells a shortest chain from a target to a recipe. */
export function shortestChains({ targets }: BuildGraph): (recipe: GraphRecipe) => WhyStep[] {
  const reachedBy = new Map<GraphRecipe, { readonly from?: GraphRecipe; readonly dependency: Dependency }>();
  for (const dependency of targets) if (!reachedBy.has(dependency.recipe)) reachedBy.set(dependency.recipe, { dependency });
  for (const from of reachedBy.keys()) {
    for (const dependency of from.dependencies) {
      if (!reachedBy.has(dependency.recipe)) reachedBy.set(dependency.recipe, { from, dependency });
    }
  }
  return (end) => {
    const steps: WhyStep[] = [];
    for (let link = reachedBy.get(end); link; link = link.from && reachedBy.get(link.from)) {
      const { name, via, recipe, providerReason, versionReason } = link.dependency;
      const { label, version, path } = recipe;
      const asker = link.from && { from: link.from.label, via };
      steps.unshift({ ...asker, name, recipe: label, version, path, providerReason, versionReason });
    }
    return steps;
  };
}
