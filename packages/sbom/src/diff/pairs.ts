import { groupBy } from "../plain";
import type { Change } from "./types";

/**
 * Pairs the items of two lists, whatever their order: first those that agree in the first key, then those of the rest
 * that agree in the second, and so on. An item whose key is empty sits that round out. What is left stands alone.
 */
export function pairsOf<Item>(
  olds: readonly Item[],
  news: readonly Item[],
  keys: readonly ((item: Item) => string | false | undefined)[],
): Change<Item>[] {
  const pairs: Change<Item>[] = news.map((item) => ({ new: item }));
  const free = new Map(olds.entries());
  for (const keyOf of keys) {
    if (free.size === 0) break;
    const waiting = groupBy(free, ([, item]) => keyOf(item) || "");
    for (const [at, item] of news.entries()) {
      const key = pairs[at]?.old === undefined && keyOf(item);
      const partner = key ? waiting.get(key)?.shift() : undefined;
      if (!partner) continue;
      pairs[at] = { old: partner[1], new: item };
      free.delete(partner[0]);
    }
  }
  return [...pairs, ...[...free.values()].map((item) => ({ old: item }))];
}
