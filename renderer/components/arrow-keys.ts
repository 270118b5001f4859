// The keys that move through a grid, which are the same in every grid.
export type Direction = readonly [right: number, down: number];

export interface Place {
  row: number;
  column: number;
}

export const ARROWS: Partial<Record<string, Direction>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Where a key leads, which may be past an edge. Undefined for a key that does not move. `page` is in rows. */
export function afterKey(key: string, { row, column }: Place, page = Infinity): Place | undefined {
  const arrow = ARROWS[key];
  if (arrow) return { row: row + arrow[1], column: column + arrow[0] };
  return {
    PageUp: { row: row - page, column },
    PageDown: { row: row + page, column },
    Home: { row, column: -Infinity },
    End: { row, column: Infinity },
  }[key];
}

/** The item at an index, or at the end that the index is past. */
export function nearest<Item>(items: ArrayLike<Item>, index: number): Item {
  return items[Math.max(0, Math.min(index, items.length - 1))];
}
