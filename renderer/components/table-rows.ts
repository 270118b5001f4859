// Sorting and searching for tables of hundreds of thousands of rows.
import { groupBy, joined } from '../../core/collections.ts';
import { formatNumber } from '../format.ts';

export interface Column<Row> {
  title: string;
  /** What the cell shows, and what a search looks in. */
  text: (row: Row) => string;
  /** What the column sorts by, when that is not its text. */
  order?: (row: Row) => number;
  /** A CSS grid track. The default shares the free width equally. */
  width?: string;
  numeric?: boolean;
  strong?: boolean;
  /** It is left out while no row has anything in it. */
  isOptional?: boolean;
}

export function countColumn<Row>(title: string, count: (row: Row) => number, width = '96px'): Column<Row> {
  return { title, text: (row) => formatNumber(count(row)), order: count, width, numeric: true };
}

export interface Sort {
  column: number;
  descending: boolean;
}

/** "Room 2" comes before "Room 10". */
export const naturalOrder = new Intl.Collator(undefined, { numeric: true }).compare;

/** Collating is slow. Texts in the order of their codes are nearly in order, and then need little of it. */
function naturallySorted(texts: Iterable<string>): string[] {
  return [...texts].sort().sort(naturalOrder);
}

/** Rows that tie keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  { text, order }: Pick<Column<Row>, 'text' | 'order'>,
  descending = false,
): Row[] {
  const inOrder = <Key>(groups: Map<Key, Row[]>, sorted: (keys: Iterable<Key>) => Key[]): Row[] => {
    const keys = sorted(groups.keys());
    return joined((descending ? keys.reverse() : keys).map((key) => groups.get(key)!));
  };
  return order
    ? inOrder(groupBy(rows, order), (keys) => [...keys].sort((a, b) => a - b))
    : inOrder(groupBy(rows, text), naturallySorted);
}

/** Drops case and accents, so that "zoe" finds "Zoë". */
export function searchable(text: string): string {
  const plain = /[\u0080-\uffff]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text;
  return plain.toLowerCase();
}

/** Tests whether a `searchable` text holds every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}

/** Prepares a list for many searches. A query that is being typed looks only among the last one's matches. */
export function searcher<Row>(rows: readonly Row[], textOf: (row: Row) => string): (query: string) => Row[] {
  const texts = rows.map((row) => searchable(textOf(row)));
  const all = rows.map((_, index) => index);
  let last = { query: '', found: all };
  return (query) => {
    const matches = matcher(query);
    const candidates = query.startsWith(last.query) ? last.found : all;
    last = { query, found: candidates.filter((index) => matches(texts[index])) };
    return last.found.map((index) => rows[index]);
  };
}
