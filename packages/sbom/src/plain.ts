/** Leaves out each member that is undefined or an empty text. */
export function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, member]) => member !== undefined && member !== ""),
  ) as Value;
}

/** Leaves out empty lists too. */
export function pruned<Value extends object>(value: Value): Value {
  const members = Object.entries(defined(value)).filter(([, member]) => !Array.isArray(member) || member.length > 0);
  return Object.fromEntries(members) as Value;
}

export function words(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

/** An order that depends on no locale. */
export function order(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
