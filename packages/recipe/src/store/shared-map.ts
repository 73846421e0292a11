/** A store and its copies share their small maps, so a change makes a new one. */
export function replacing<Key, Item>(map: ReadonlyMap<Key, Item>, key: Key, item: Item | undefined): Map<Key, Item> {
  const copy = new Map(map);
  if (item === undefined) copy.delete(key);
  else copy.set(key, item);
  return copy;
}
