// What the person saw when they opened the file: rows of text. Rows and columns count from 0.

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export type Row = readonly string[];

export interface Grid {
  /** Empty for a text file, which has no sheets. */
  name: string;
  rows: Row[];
  /** Date and time cells by `cellKey`, as `2027-01-25 09:00`, because their text depends on a locale. */
  moments?: Map<number, string>;
  hidden?: boolean;
  hiddenRows?: number;
  /** Split at a separator, so that a stray one shifts the rest of its row. */
  delimited?: boolean;
  /** The code page that had to be assumed, and a word that shows whether it was right. */
  assumedEncoding?: { name: string; example: string; plausible: boolean };
  /** How many bytes of UTF-8 text were no letter, and stand as U+FFFD. */
  strayBytes?: number;
}

export interface Sheet extends Grid {
  file: string;
  /** Such as `data.xlsx, sheet Rooms`. No two sheets of one import share it. */
  label: string;
  /** For a table below another on one sheet. The rows above are left empty, so that row numbers stay true. */
  firstRow?: number;
}

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';

const EXCEL_COLUMNS = 16_384;

export function cellKey(row: number, column: number): number {
  return row * EXCEL_COLUMNS + column;
}

export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

export function filledCells(row: Row): string[] {
  return row.filter((cell) => cell !== '');
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, row) => Math.max(width, row.findLastIndex(Boolean) + 1), 0);
}

export function fileStem(sheet: Sheet): string {
  return sheet.file.replace(/^.*[\\/]/, '').replace(/\.\w{2,4}$/, '');
}

const MAY_NEED_CLEANING = /^[\s=]|[\u00a0\u200b-\u2060\ufeff\ud800-\udfff]|\s$/;

/** Drops what cannot be seen, and the `="03"` wrapper with which exports protect leading zeros. */
export function cleanCell(text: string): string {
  if (!MAY_NEED_CLEANING.test(text)) return text;
  const visible = text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    // Half a character, as where a system cut a name short, can be neither shown nor saved.
    .replace(/\p{Cs}/gu, '\ufffd')
    .trim();
  return /^="[^"]*"$/.test(visible) ? visible.slice(2, -1).trim() : visible;
}
