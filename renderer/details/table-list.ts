import type { Column } from '../components/table-rows.ts';
import type { Detail } from './detail.ts';

/** A list that its opener has made, shown in the order given. */
export interface TableList<Row> {
  title: string;
  subtitle?: string;
  /** What the rows are, in the plural. */
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** The list behind a row. */
  detailOf: (row: Row) => Detail;
}

/** The row type can be forgotten, because a table's rows only ever go to its own functions. */
export function tableList<Row>(table: TableList<Row>): Detail {
  return { list: 'table', table: table as TableList<unknown> };
}
