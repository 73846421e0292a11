import type { Excerpts } from "../api/excerpts";
import type { MetadataStore, RecipeSelector } from "../api/types";
import { RecipeData } from "../store/recipe-data";
import type { Excerpt } from "./excerpt";
import { ExcerptStore } from "./excerpt-store";
import { ExcerptTaker } from "./excerpt-taker";

/** Takes and loads the excerpts of one set of layers. */
export function excerptsFor(
  configurationOf: (multiconfig: string | undefined) => RecipeData,
  loadRecipe: (path: string, selector: RecipeSelector) => MetadataStore,
): Excerpts {
  const takers = new Map<RecipeData, ExcerptTaker>();
  const copies = new Map<RecipeData, RecipeData>();
  /** Reading a value can leave a mark on a store, which no recipe must inherit. */
  const copyOf = (d: RecipeData): RecipeData => kept(copies, d, () => d.createCopy());
  return {
    take(d, wanted, multiconfig) {
      const configuration = configurationOf(multiconfig);
      const taker = kept(takers, configuration, () => new ExcerptTaker(copyOf(configuration)));
      const excerpt = d instanceof RecipeData ? taker.take(d, wanted) : undefined;
      return excerpt && JSON.stringify(excerpt);
    },
    load(text, path, selector) {
      const configuration = copyOf(configurationOf(selector.multiconfig));
      return ExcerptStore.of(JSON.parse(text) as Excerpt, configuration, () => loadRecipe(path, selector));
    },
  };
}

function kept<Key, Value>(table: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = table.get(key) ?? make();
  table.set(key, value);
  return value;
}
