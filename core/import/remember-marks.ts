// The marks by which a sheet is known again when its name and its rows have changed.
import { groupBy } from '../collections.ts';
import { widthOf, type Row, type Sheet } from './sheet.ts';
import { nameKey } from './values/identifiers.ts';
import { statusKey } from './words/statuses.ts';

const SAMPLE_ROWS = 500;

export function headingsOf(row: Row): string[] {
  return row.slice(0, widthOf([row])).map(nameKey);
}

/** `MAR101` and `HIST 20` both have the form `A9`. */
export function formOf(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/\p{L}+/gu, 'A')
    .replace(/\p{N}+/gu, '9');
}

export function firstFilledRow(rows: readonly Row[]): number {
  return Math.max(
    0,
    rows.findIndex((row) => row.some(Boolean)),
  );
}

export function columnForms({ rows }: Sheet, headerRow: number | null): string[] {
  const first = headerRow === null ? firstFilledRow(rows) : headerRow + 1;
  const sample = rows.slice(first, first + SAMPLE_ROWS);
  return Array.from({ length: widthOf(rows.slice(headerRow ?? 0)) }, (_, column) => {
    const cells = sample.map((row) => row[column]).filter(Boolean);
    const groups = [...groupBy(cells, formOf)].sort(([, a], [, b]) => b.length - a.length);
    return groups.at(0)?.[0] ?? '';
  });
}

/** What the columns hold, spelled as `Choices.statuses` spells it. */
export function statusesIn({ rows }: Sheet, columns: readonly number[]): Set<string> {
  const found = new Set<string>();
  for (const row of rows) for (const column of columns) if (row[column]) found.add(statusKey(row[column]));
  return found;
}

/** A question without its examples and row numbers, which differ from term to term. */
export function gistOf(doubt = ''): string {
  return doubt.replace(/"[^"]*"|[\d,]+/g, '');
}
