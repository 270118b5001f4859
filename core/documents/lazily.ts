/** Like `flatMap`, but it works only as far as it is read. A preview reads a few sheets of a hundred thousand. */
export function lazily<Item, Part>(
  items: Iterable<Item>,
  partsOf: (item: Item) => Iterable<Part>,
): Iterable<Part> {
  return {
    *[Symbol.iterator]() {
      for (const item of items) yield* partsOf(item);
    },
  };
}
