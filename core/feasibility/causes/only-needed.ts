/** Drops each item in turn if the others suffice without it, so that a cause names only what is to blame. */
export function onlyNeeded<Item>(items: Item[], suffice: (others: Item[]) => boolean): Item[] {
  return items.reduce((kept, item) => {
    const others = kept.filter((other) => other !== item);
    return suffice(others) ? others : kept;
  }, items);
}
