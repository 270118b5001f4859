// What every spreadsheet that Sittings writes is made from, whether it ends as CSV or as Excel.

/** Dates are given as `2027-01-25` and times as `09:00`. Null is an empty cell. */
export type Cell = string | number | null;

export type ColumnType = 'text' | 'number' | 'date' | 'time';

export interface Column {
  header: string;
  type: ColumnType;
}

export interface Table {
  /** The sheet's name in a workbook. */
  name: string;
  columns: readonly Column[];
  rows: readonly (readonly Cell[])[];
}

export function column(header: string, type: ColumnType = 'text'): Column {
  return { header, type };
}

export const WHEN = [column('Date', 'date'), column('Start', 'time'), column('End', 'time')];
