// Sorting and searching for tables of hundreds of thousands of rows.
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

/** Collating is slow, so each distinct text is collated once and the rows are sorted by its rank. */
function textRanks(texts: string[]): number[] {
  const distinct = [...new Set(texts)].sort(naturalOrder);
  const ranks = new Map(distinct.map((text, rank) => [text, rank]));
  return texts.map((text) => ranks.get(text)!);
}

/** Rows that tie keep their order. */
export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean): Row[] {
  const keys = column.order ? rows.map(column.order) : textRanks(rows.map(column.text));
  const direction = descending ? -1 : 1;
  return rows
    .map((_, index) => index)
    .sort((a, b) => direction * (keys[a] - keys[b]))
    .map((index) => rows[index]);
}

/** Drops case and accents, so that "zoe" finds "Zoë". */
export function searchable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Tests whether a `searchable` text holds every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}
