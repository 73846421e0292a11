import type { OpenedLayers } from "@bb-fetch2/recipe";
import { releaseOf, RELEASES } from "@bb-fetch2/releases";
import { pacing } from "@bb-fetch2/scheduling";
import { recipeGraphOf } from "./build-graph";
import type { BuildGraph, ResolvedRecipe } from "./build-graph";
import { defaultTaskOf } from "./gaps/of-recipe";
import { resolveTargets } from "./graph/resolve";
import type { Opening } from "./opening";
import { settingsOf } from "./scan/read-summaries";
import { scan } from "./scan/scan";
import type { ResolveOptions } from "./scan/options";
import type { Metadata } from "./summary/summary";
import { uninativeOf } from "./uninative";

/** Answers questions about targets for one set of layers. It reads their recipes once, for all questions. */
export class Resolver {
  readonly #metadata = new Map<string, Metadata>();

  /** @param opening how the layers were opened. Without it, only the caller's thread reads recipes. */
  constructor(
    private readonly layers: OpenedLayers,
    private readonly opening?: Opening,
  ) {}

  /** The recipes whose `do_fetch` is run by `bitbake --runall=fetch` for these targets. */
  async resolve(targets: readonly string[], options?: ResolveOptions): Promise<ResolvedRecipe[]> {
    const { recipes } = await this.#recipeGraph(targets, options);
    return recipes
      .filter(({ isFetched }) => isFetched)
      .map(({ name, path, variant, multiconfig, load, networkTasks, gaps }) =>
        Object.defineProperty(
          {
            name,
            path,
            ...(variant && { variant }),
            ...(multiconfig && { multiconfig }),
            load,
            ...(gaps && { gaps }),
          },
          "networkTasks",
          { value: networkTasks },
        ),
      );
  }

  /** All recipes that these targets need, with what leads to each. */
  async graph(targets: readonly string[], options?: ResolveOptions): Promise<BuildGraph> {
    const graph = await this.#recipeGraph(targets, options);
    const multiconfigs = new Set([undefined, ...graph.recipes.map(({ multiconfig }) => multiconfig)]);
    const whole = { ...graph, hostDownloads: uninativeOf(this.layers, [...multiconfigs]) };
    return Object.defineProperty(whole, "layers", { value: this.layers });
  }

  async #recipeGraph(
    targets: readonly string[],
    options: ResolveOptions = {},
  ): Promise<Omit<BuildGraph, "hostDownloads">> {
    options.signal?.throwIfAborted();
    const d = this.layers.configuration();
    const resolution = await resolveTargets(targets, {
      release: releaseOf(d) ?? RELEASES.master,
      defaultTask: defaultTaskOf(d),
      multiconfigs: this.layers.multiconfigs(),
      metadataOf: (multiconfig) => this.#metadataOf(multiconfig, options),
      pause: pacing(options.signal),
    });
    return recipeGraphOf(resolution, this.layers, options.lazy ?? false);
  }

  async #metadataOf(multiconfig: string, options: ResolveOptions): Promise<Metadata> {
    const metadata = this.#metadata.get(multiconfig) ?? {
      recipes: await scan(this.layers, multiconfig, this.opening, options),
      setting: settingsOf(this.layers, multiconfig),
    };
    this.#metadata.set(multiconfig, metadata);
    return metadata;
  }
}
