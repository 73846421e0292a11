import type { Input } from "@bb-fetch2/python";
import { excerptsOf, internalsOf } from "@bb-fetch2/recipe";
import type { OpenedLayers, RecipeSelector } from "@bb-fetch2/recipe";
import type { ResolvedRecipe } from "../build-graph";
import { unpacker } from "../cache/kept";
import type { Kept } from "../cache/kept";
import type { Metadata } from "../summary/summary";
import type { ResolveOptions } from "./options";
import { settingsOf } from "./read-summaries";
import { scan } from "./scan";

/** What one set of layers has read of the recipes of its configurations. Each is scanned once. */
export class Scans {
  /** What the settings that have been asked for rest on. */
  readonly inputsOfSettings = new Set<Input>();
  readonly #kept = new Map<string, Kept>();
  readonly #metadata = new Map<string, Metadata>();
  /** What the layers that these were reopened from have read. It is checked before it is used. */
  readonly #inherited: Map<string, Kept>;

  constructor(
    private readonly layers: OpenedLayers,
    earlier: Scans | undefined,
  ) {
    this.#inherited = new Map(earlier ? [...earlier.#inherited, ...earlier.#kept] : []);
  }

  async keptOf(multiconfig: string, options: ResolveOptions): Promise<Kept> {
    const kept =
      this.#kept.get(multiconfig) ?? (await scan(this.layers, multiconfig, this.#inherited.get(multiconfig), options));
    this.#inherited.delete(multiconfig);
    this.#kept.set(multiconfig, kept);
    return kept;
  }

  async metadataOf(multiconfig: string, options: ResolveOptions): Promise<Metadata> {
    const known = this.#metadata.get(multiconfig);
    if (known) return known;
    const { files } = await this.keptOf(multiconfig, options);
    const { recorder } = internalsOf(this.layers);
    const unpack = unpacker();
    const setting = recorder.recording(this.inputsOfSettings, () => settingsOf(this.layers, multiconfig));
    const metadata: Metadata = {
      recipes: files.flatMap(({ variants }) => variants.map(unpack)),
      setting: (name) => recorder.recording(this.inputsOfSettings, () => setting(name)),
    };
    this.#metadata.set(multiconfig, metadata);
    return metadata;
  }

  /** The `load` of a recipe whose configuration has been scanned. */
  loaderOf(path: string, { variant, multiconfig }: RecipeSelector, isLazy = false): ResolvedRecipe["load"] {
    const selector = { ...(variant && { variant }), ...(multiconfig && { multiconfig }) };
    return async () => {
      const excerpts = isLazy ? excerptsOf(this.layers) : undefined;
      const file = excerpts && this.#kept.get(multiconfig ?? "")?.files.find((one) => one.path === path);
      const excerpt = file?.variants.map(unpacker()).find((one) => one.variant === variant)?.excerpt;
      return excerpts && excerpt ? excerpts.load(excerpt, path, selector) : this.layers.loadRecipe(path, selector);
    };
  }

  /** All that any answer so far rests on. */
  inputs(): Set<Input> {
    // A recipe on which the time of day has any effect says so in its own inputs.
    const own = internalsOf(this.layers).recorder.all();
    const all = new Set(own.filter(({ kind }) => kind !== "time"));
    for (const { files } of this.#kept.values()) for (const { inputs } of files) for (const one of inputs) all.add(one);
    return all;
  }
}
