import { excerptsOf } from "@bb-fetch2/recipe";
import type { MetadataStore, OpenedLayers } from "@bb-fetch2/recipe";
import { configurationGaps, distinctGaps } from "./gap";
import type { Gap } from "./gap";
import { gapsOfBuild, networkTasksOf, unusedFloatingOf } from "./gaps/of-build";
import { labelOf } from "./graph/nodes";
import type { Edge, RecipeNode } from "./graph/nodes";
import type { Resolution } from "./graph/resolve";
import { order } from "./providers/ranking";
import { versionOf } from "./providers/versions";
import type { HostDownload } from "./uninative";

/** One variant of a recipe in one configuration. `fetchRecipes` and its kin take it as it is. */
export interface ResolvedRecipe {
  /** Its `PN`, such as `zlib-native`. */
  readonly name: string;
  readonly path: string;
  /** A word of `BBCLASSEXTEND`. The base recipe has none. */
  readonly variant?: string;
  /** A word of `BBMULTICONFIG`. The default configuration has none. */
  readonly multiconfig?: string;
  readonly load: () => Promise<MetadataStore>;
  /**
   * Those of its tasks that the targets run, and that may download what `SRC_URI` does not name. `do_fetch` is one only
   * if it runs code of the recipe's own.
   */
  readonly networkTasks?: readonly string[];
  /** The gaps of the whole build, so that work on its recipes reports them. Absent where there is none. */
  readonly gaps?: readonly Gap[];
}

/** A recipe with its place in a build. */
export interface GraphRecipe extends ResolvedRecipe {
  /** Its name, after `mc:NAME:` if it is in a multiconfig. */
  readonly label: string;
  /** `PV`, after `PE:` if it has one. It ends in `…` where the rest is not known. */
  readonly version: string;
  /** Whether its `do_fetch` is run. */
  readonly isFetched: boolean;
  readonly dependencies: readonly Dependency[];
  /** `PN` and `PROVIDES`, as far as they are known. */
  readonly provides?: readonly string[];
  /** `PACKAGES` and each `RPROVIDES`, as far as they are known. */
  readonly packages?: readonly string[];
}

/** A name that is asked for, and the recipe that provides it. */
export interface Dependency {
  readonly name: string;
  /** What holds the name, such as `DEPENDS`, `RRECOMMENDS:zlib-dev` or `do_rootfs[depends]`. Empty for a target. */
  readonly via: string;
  readonly recipe: GraphRecipe;
  /** Why this recipe won over the others that provide the name. */
  readonly providerReason: string;
  /** Why this version won over the recipe's others. */
  readonly versionReason: string;
}

/** What some targets need, and why. */
export interface BuildGraph {
  readonly targets: readonly Dependency[];
  /** Each recipe that has a task in the build, in order of their labels. Some, such as images, fetch nothing. */
  readonly recipes: readonly GraphRecipe[];
  /** What BitBake downloads outside any recipe: uninative's tarball, where the build uses it. */
  readonly hostDownloads: readonly HostDownload[];
  /** Why the build may need more than these recipes' sources, or others. Absent where there is none. */
  readonly gaps?: readonly Gap[];
  /** The recipes that are not fetched, and whose floating revisions stop BitBake offline. `lockRecipes` takes them. */
  readonly unusedFloating?: readonly (GraphRecipe & { readonly isOnlyParsed: true })[];
  /** The layers that it was made from. It is not enumerable. */
  readonly layers?: OpenedLayers;
}

export function recipeGraphOf(
  resolution: Resolution,
  layers: OpenedLayers,
  isLazy: boolean,
): Omit<BuildGraph, "hostDownloads"> {
  const { roots, built, fetched, configurations } = resolution;
  const multiconfigs = configurations.map(({ name }) => name || undefined);
  const all = distinctGaps([...configurationGaps(layers, multiconfigs), ...gapsOfBuild(resolution)]);
  const gaps = all.length > 0 && { gaps: all };
  const excerpts = isLazy ? excerptsOf(layers) : undefined;
  const made = new Map<RecipeNode, GraphRecipe & { dependencies: Dependency[] }>();
  function recipeOf(node: RecipeNode): GraphRecipe {
    const { name, path, variant, excerpt, provides, packages } = node.summary;
    const multiconfig = node.configuration.name;
    const selector = { ...(variant && { variant }), ...(multiconfig && { multiconfig }) };
    const recipe = made.get(node) ?? {
      name,
      path,
      ...selector,
      load: async () =>
        excerpts && excerpt ? excerpts.load(excerpt, path, selector) : layers.loadRecipe(path, selector),
      label: labelOf(node),
      version: versionOf(node.summary),
      isFetched: fetched.has(node),
      dependencies: [],
      provides: provides.known,
      packages: packages.known,
      networkTasks: networkTasksOf(node, resolution),
      ...gaps,
    };
    made.set(node, recipe);
    return recipe;
  }
  function dependencyOf({ name, via, to, provider: { providerReason, versionReason } }: Edge): Dependency {
    return { name, via, recipe: recipeOf(to), providerReason, versionReason };
  }

  const targets = roots.map(dependencyOf);
  const recipes = [...built].map(recipeOf).sort((a, b) => order(a.label, b.label) || order(a.path, b.path));
  for (const [{ edges }, recipe] of made) recipe.dependencies.push(...[...edges.values()].map(dependencyOf));
  const unusedFloating = unusedFloatingOf(resolution)
    .map(recipeOf)
    .map((recipe) => ({
      ...recipe,
      // Another version may be among the recipes that are needed.
      name: `${recipe.label}_${recipe.version.replace("…", "")}`,
      isOnlyParsed: true as const,
    }));
  return { targets, recipes, ...gaps, ...(unusedFloating.length > 0 && { unusedFloating }) };
}
