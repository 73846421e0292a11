import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { internalsOf } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { releaseOf, RELEASES } from "@bb-fetch2/releases";
import { pacing } from "@bb-fetch2/scheduling";
import { recipeGraphOf } from "./build-graph";
import type { BuildGraph, ResolvedRecipe } from "./build-graph";
import { cacheFileOf } from "./cache/cache-file";
import { digestOf, flatten, revive } from "./cache/kept-graph";
import type { KeptGraph, RecipeGraph } from "./cache/kept-graph";
import { findRecipe } from "./find-recipe";
import { configurationGaps } from "./gap";
import { defaultTaskOf } from "./gaps/of-recipe";
import { resolveTargets } from "./graph/resolve";
import { parseTargets } from "./graph/target-names";
import { pathsIn } from "./inputs";
import type { BuildInputs } from "./inputs";
import { readRecipe } from "./scan/read-summaries";
import { Scans } from "./scan/scans";
import type { ResolveOptions } from "./scan/options";
import { uninativeOf } from "./uninative";

/** Answers questions about targets for one set of layers. It reads their recipes once, for all questions. */
export class Resolver {
  readonly #scans: Scans;

  /** @param earlier is that of the layers that these were reopened from. */
  constructor(
    private readonly layers: OpenedLayers,
    earlier?: Resolver,
  ) {
    this.#scans = new Scans(layers, earlier && earlier.#scans);
  }

  /** The recipe that is chosen for a name or a package. */
  async recipe(given: string, options: ResolveOptions = {}): Promise<ResolvedRecipe> {
    const [{ multiconfig = "", name = given } = {}] = parseTargets([given], this.layers.multiconfigs());
    const release = releaseOf(this.layers.configuration()) ?? RELEASES.master;
    const found = findRecipe(name, multiconfig, await this.#scans.metadataOf(multiconfig, options), release);
    const { path, variant } = found;
    const selector = { ...(variant && { variant }), ...(multiconfig && { multiconfig }) };
    return { name: found.name, path, ...selector, load: this.#scans.loaderOf(path, selector, options.lazy) };
  }

  /** What all answers so far rest on, or one recipe's values. */
  async inputs(recipe?: { readonly path: string; readonly multiconfig?: string | undefined }): Promise<BuildInputs> {
    if (!recipe) return pathsIn(this.#scans.inputs());
    const internals = internalsOf(this.layers);
    const { multiconfig = "" } = recipe;
    const { inputs } = await readRecipe(this.layers, resolve(recipe.path), multiconfig);
    // A new bbappend can appear in any folder that BBFILES leads to.
    const listed = internals.recorder.all().filter(({ kind }) => kind === "names");
    const ofAll = [...internals.configurationOf(multiconfig).inputs, ...internals.recorder.common, ...listed];
    return pathsIn([...ofAll, ...inputs]);
  }

  /** Whether every answer so far would be the same now. */
  async isCurrent(): Promise<boolean> {
    const internals = internalsOf(this.layers);
    const pause = pacing();
    for (const input of this.#scans.inputs()) {
      await pause();
      if (!internals.confirms(input)) return false;
    }
    return internals.opening !== undefined;
  }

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

  async #recipeGraph(targets: readonly string[], options: ResolveOptions = {}): Promise<RecipeGraph> {
    options.signal?.throwIfAborted();
    const [d, multiconfigs] = [this.layers.configuration(), this.layers.multiconfigs()];
    const build = { release: releaseOf(d) ?? RELEASES.master, defaultTask: defaultTaskOf(d), multiconfigs };
    const question = [parseTargets(targets, multiconfigs), build.release.name, build.defaultTask, multiconfigs];
    const cache = cacheFileOf(this.layers, "", options, JSON.stringify(question));
    const kept = cache?.load((bytes) => JSON.parse(bytes.toString()) as KeptGraph);
    if (kept && (await this.#holds(kept, options)))
      return revive(kept, (recipe) => this.#scans.loaderOf(recipe.path, recipe, options.lazy));

    const resolution = await resolveTargets(targets, {
      ...build,
      metadataOf: (multiconfig) => this.#scans.metadataOf(multiconfig, options),
      pause: pacing(options.signal),
    });
    const graph = recipeGraphOf(resolution, this.layers, options.lazy ?? false);
    // What such a function reads is not recorded.
    const ranPython = resolution.configurations.some(({ buildability }) =>
      [...buildability.seen].some(({ extraDepends }) => extraDepends),
    );
    if (!cache || ranPython) return graph;
    const basis: [string, string][] = [];
    for (const { name } of resolution.configurations) basis.push([name, await this.#digestOf(name, options)]);
    const record: KeptGraph = { basis, inputs: [...this.#scans.inputsOfSettings], ...flatten(graph) };
    cache.store([Buffer.from(JSON.stringify(record))]);
    return graph;
  }

  async #holds({ basis, inputs }: KeptGraph, options: ResolveOptions): Promise<boolean> {
    const internals = internalsOf(this.layers);
    if (!inputs.every((input) => internals.confirms(input))) return false;
    for (const [name, digest] of basis) if (digest !== (await this.#digestOf(name, options))) return false;
    for (const input of inputs) internals.recorder.intern(input);
    return true;
  }

  async #digestOf(multiconfig: string, options: ResolveOptions): Promise<string> {
    const { inputs } = internalsOf(this.layers).configurationOf(multiconfig);
    // A configuration that has read the time is never the same twice.
    const moment = [...inputs].some(({ kind }) => kind === "time") && randomUUID();
    const gaps = configurationGaps(this.layers, [multiconfig || undefined]);
    return digestOf(await this.#scans.keptOf(multiconfig, options), [gaps, moment]);
  }
}
