import { strToU8 } from 'fflate';
import type { Cell, Table } from './table.ts';

const STARTS_A_FORMULA = /^[=+\-@\t\r]/;
const SIGNED_NUMBER = /^[+-]\d+(\.\d+)?$/;
const NEEDS_QUOTES = /[",\r\n]/;
const BEYOND_ASCII = /[\u0080-\uffff]/;

function field(cell: Cell): string {
  let text = String(cell ?? '');
  // Quotes do not stop a spreadsheet from running a formula; a leading apostrophe does.
  if (STARTS_A_FORMULA.test(text) && !SIGNED_NUMBER.test(text)) text = `'${text}`;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvText(table: Pick<Table, 'columns' | 'rows'>): string {
  const line = (cells: readonly Cell[]): string => `${cells.map(field).join(',')}\n`;
  return line(table.columns.map(({ header }) => header)) + table.rows.map(line).join('');
}

/** Excel reads UTF-8 only after a byte order mark, which trips other programs: ASCII files go without. */
export function csvBytes(table: Pick<Table, 'columns' | 'rows'>): Uint8Array {
  const text = csvText(table);
  return strToU8(BEYOND_ASCII.test(text) ? `\uFEFF${text}` : text);
}
