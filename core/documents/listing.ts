// One description of a table, from which come both its printed pages and its sheet in a workbook.
import { chunks, groupBy } from '../collections.ts';
import type { Cell, ColumnType, Table } from '../export/table.ts';
import type { Document, Grid, Sheet, SheetContent } from './document.ts';
import { type Content, html, joined, type Markup, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { blocks, tableOf } from './page.ts';
import { shortDate } from './when.ts';

/** A field without `width` is only in the workbook, and one without `value` is only on paper. */
export interface Field<Row> {
  header: string;
  type?: ColumnType;
  value?: (row: Row) => Cell;
  /** In millimetres; 0 takes what is left. */
  width?: number;
  /** What is printed, if not simply the value. */
  show?: (row: Row) => Content;
}

/** False leaves a field out, so that one can be written as `condition && field`. */
export type Fields<Row> = readonly (Field<Row> | false)[];

export interface Listing<Row> extends Pick<Document, 'style' | 'whenEmpty'> {
  /** Each group starts a new page. */
  groups: Iterable<Group<Row>>;
  fields: Fields<Row>;
  /** Rows with the same band, which is a heading in parts, stand together under it. */
  bandOf?: (row: Row) => readonly string[];
}

interface Group<Row> {
  rows: readonly Row[];
  person?: string;
  words?: () => Omit<SheetContent, 'grid'>;
  /** Printed instead of the rows, unless it gives null. */
  grid?: () => Grid | null;
}

/** A longer group is split, so that no batch has to lay out hundreds of pages at once. */
const MOST_ROWS_A_SHEET = 1000;
const USUAL_ROWS_A_PAGE = 25;

function shown<Row>({ show, value, type }: Field<Row>, row: Row): Content {
  if (show) return show(row);
  const cell = value?.(row) ?? null;
  if (typeof cell !== 'string') return cell;
  return type === 'date' ? shortDate(cell) : userText(cell);
}

function gridOf<Row>(fields: readonly Field<Row>[], rows: readonly Row[]): Grid {
  const classes = fields.map(({ type }) => type === 'number' && html` class="number"`);
  // prettier-ignore
  const rowOf = (row: Row): Markup =>
    html`<tr>${fields.map((field, at) => html`<td${classes[at]}>${shown(field, row)}</td>`)}</tr>`;
  return {
    widths: fields.map(({ width }) => width!),
    // prettier-ignore
    head: html`<tr>${fields.map(({ header }, at) => html`<th${classes[at]}>${header}</th>`)}</tr>`,
    rows: rows.map(rowOf),
  };
}

/** Each band heads a table of its own, so that it repeats when its rows run onto another page. */
function bandedGrid<Row>(
  fields: readonly Field<Row>[],
  all: readonly Row[],
  bandOf: (row: Row) => readonly string[],
): Grid {
  return blocks(
    [...groupBy(all, (row) => JSON.stringify(bandOf(row))).values()].map((rows) => {
      const band = joined(bandOf(rows[0]).map(userText));
      const grid = gridOf(fields, rows);
      // prettier-ignore
      const head = html`<tr><th class="band" colspan="${fields.length}">${band}</th></tr>${grid.head}`;
      return tableOf({ ...grid, head });
    }),
  );
}

export function tableFrom<Row>(fields: Fields<Row>, rows: readonly Row[]): Omit<Table, 'name'> {
  const kept = fields.filter((field) => field !== false).filter(({ value }) => value);
  return {
    columns: kept.map(({ header, type = 'text' }) => ({ header, type })),
    rows: rows.map((row) => kept.map(({ value }) => value!(row))),
  };
}

export function listing<Row>({ groups, fields, bandOf, ...rest }: Listing<Row>): Document {
  const printed = fields.filter((field) => field !== false).filter(({ width }) => width !== undefined);
  const sheets = lazily(groups, ({ rows, person, words, grid }) =>
    chunks(rows, MOST_ROWS_A_SHEET).map((part): Sheet => ({
      person,
      pages: Math.ceil(part.length / USUAL_ROWS_A_PAGE),
      draw: () => ({
        ...words?.(),
        grid: grid?.() ?? (bandOf ? bandedGrid(printed, part, bandOf) : gridOf(printed, part)),
      }),
    })),
  );
  const rowsOf = (person?: string): Row[] => [
    ...lazily(groups, (group) => (person === undefined || group.person === person ? group.rows : [])),
  ];
  return { ...rest, sheets, table: (person) => tableFrom(fields, rowsOf(person)) };
}
