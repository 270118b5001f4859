// Places in a grid, and which of them are in view.
import type { Place } from '../../components/arrow-keys.ts';

export interface Extent {
  rows: number;
  columns: number;
}

/** Row -1 holds the columns' headings, and column -1 the rows'. */
export function within({ row, column }: Place, { rows, columns }: Extent): Place {
  return { row: Math.max(-1, Math.min(row, rows - 1)), column: Math.max(-1, Math.min(column, columns - 1)) };
}

/** The rows or columns that are in view, one more on each side, and the cursor's. */
export function drawn(scrolled: number, room: number, size: number, count: number, cursor: number): number[] {
  const first = Math.max(0, Math.floor(scrolled / size) - 1);
  const end = Math.min(count, Math.ceil((scrolled + room) / size) + 1);
  const indexes = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  if (cursor < 0 || indexes.includes(cursor)) return indexes;
  return cursor < first ? [cursor, ...indexes] : [...indexes, cursor];
}

/** The nearest scroll position that shows all of a row or column. */
export function revealing(scrolled: number, room: number, size: number, index: number): number {
  return index < 0 ? scrolled : Math.min(index * size, Math.max(scrolled, (index + 1) * size - room));
}
