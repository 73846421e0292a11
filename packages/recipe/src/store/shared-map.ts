/** A store and its copies share their small maps, so a change makes a new one. */
export function replacing<Item>(
  map: ReadonlyMap<string, Item>,
  key: string,
  item: Item | undefined,
): Map<string, Item> {
  const copy = new Map(map);
  if (item === undefined) copy.delete(key);
  else copy.set(key, item);
  return copy;
}
