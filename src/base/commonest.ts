/** The largest group of items that share a key; of equal ones, the first. */
export function commonest<Item>(items: Iterable<Item>, key: (item: Item) => unknown): Item[] {
  return [...Map.groupBy(items, key).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}
