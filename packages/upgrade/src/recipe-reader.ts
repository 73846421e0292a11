import { Fetch } from "@bb-fetch2/fetcher-core";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { wordsOf } from "@bb-fetch2/source-tree";
import type { Draft } from "./edit/draft";
import type { Reading } from "./steps/work";
import type { UpgradeOptions } from "./types";

/** Reads recipes as they would be with a draft's edits. */
export class RecipeReader {
  readonly #opened = new Map<string, Promise<OpenedLayers>>();

  constructor(
    private readonly layers: OpenedLayers,
    private readonly options: Pick<UpgradeOptions, "overrides" | "fetchers" | "signal">,
  ) {}

  /** @param path where the recipe is on disk. */
  async read(path: string, draft?: Draft): Promise<Reading> {
    const { overrides = {}, fetchers, signal } = this.options;
    const d = await (await this.layersWith(draft)).loadRecipe(draft?.pathOf(path) ?? path);
    for (const [name, value] of Object.entries(overrides)) d.setVar(name, value);
    const urls = wordsOf(d.getVar("SRC_URI")).filter((url) => !url.startsWith("file:"));
    return { d, sources: urls.length > 0 ? await new Fetch(urls, d, { fetchers, signal }).describe() : [] };
  }

  layersWith(draft?: Draft): Promise<OpenedLayers> {
    const texts = draft?.texts ?? {};
    const key = JSON.stringify(texts);
    // The layers as they are and the latest draft are all that is asked for again.
    for (const known of this.#opened.keys())
      if (![key, "{}"].includes(known) && key !== "{}") this.#opened.delete(known);
    const opened = this.#opened.get(key) ?? this.layers.reopen({ texts, history: true });
    this.#opened.set(key, opened);
    return opened;
  }
}
