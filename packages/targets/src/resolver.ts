import { resolve } from "node:path";
import type { Input } from "@bb-fetch2/python";
import { excerptsOf, internalsOf } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { releaseOf, RELEASES } from "@bb-fetch2/releases";
import { pacing } from "@bb-fetch2/scheduling";
import { recipeGraphOf } from "./build-graph";
import type { BuildGraph, ResolvedRecipe } from "./build-graph";
import { unpacker } from "./cache/kept";
import type { Kept } from "./cache/kept";
import { findRecipe } from "./find-recipe";
import { defaultTaskOf } from "./gaps/of-recipe";
import { resolveTargets } from "./graph/resolve";
import { parseTargets } from "./graph/target-names";
import { pathsIn } from "./inputs";
import type { BuildInputs } from "./inputs";
import { readRecipe, settingsOf } from "./scan/read-summaries";
import { scan } from "./scan/scan";
import type { ResolveOptions } from "./scan/options";
import type { Metadata } from "./summary/summary";
import { uninativeOf } from "./uninative";

/** Answers questions about targets for one set of layers. It reads their recipes once, for all questions. */
export class Resolver {
  readonly #metadata = new Map<string, Metadata>();
  readonly #kept = new Map<string, Kept>();
  /** What the layers that these were reopened from have read. It is checked before it is used. */
  readonly #inherited: Map<string, Kept>;

  constructor(
    private readonly layers: OpenedLayers,
    earlier?: Resolver,
  ) {
    this.#inherited = new Map(earlier ? [...earlier.#inherited, ...earlier.#kept] : []);
  }

  /** The recipe that is chosen for a name or a package. */
  async recipe(given: string, options: ResolveOptions = {}): Promise<ResolvedRecipe> {
    const [{ multiconfig = "", name = given } = {}] = parseTargets([given], this.layers.multiconfigs());
    const release = releaseOf(this.layers.configuration()) ?? RELEASES.master;
    const found = findRecipe(name, multiconfig, await this.#metadataOf(multiconfig, options), release);
    const { path, variant, excerpt } = found;
    const selector = { ...(variant && { variant }), ...(multiconfig && { multiconfig }) };
    const excerpts = options.lazy ? excerptsOf(this.layers) : undefined;
    return {
      name: found.name,
      path,
      ...selector,
      load: async () =>
        excerpts && excerpt ? excerpts.load(excerpt, path, selector) : this.layers.loadRecipe(path, selector),
    };
  }

  /** What all answers so far rest on, or one recipe's values. */
  async inputs(recipe?: { readonly path: string; readonly multiconfig?: string | undefined }): Promise<BuildInputs> {
    if (!recipe) return pathsIn(this.#allInputs());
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
    for (const input of this.#allInputs()) {
      await pause();
      if (!internals.confirms(input)) return false;
    }
    return internals.opening !== undefined;
  }

  #allInputs(): Set<Input> {
    // A recipe on which the time of day has any effect says so in its own inputs.
    const all = new Set(
      internalsOf(this.layers)
        .recorder.all()
        .filter(({ kind }) => kind !== "time"),
    );
    for (const { files } of this.#kept.values()) for (const { inputs } of files) for (const one of inputs) all.add(one);
    return all;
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
    const known = this.#metadata.get(multiconfig);
    if (known) return known;
    const kept = await scan(this.layers, multiconfig, this.#inherited.get(multiconfig), options);
    this.#inherited.delete(multiconfig);
    this.#kept.set(multiconfig, kept);
    const unpack = unpacker();
    const recipes = kept.files.flatMap(({ variants }) => variants.map(unpack));
    const metadata = { recipes, setting: settingsOf(this.layers, multiconfig) };
    this.#metadata.set(multiconfig, metadata);
    return metadata;
  }
}
