// One table as a worksheet. Text is only ever stored as text, so `=1+1` cannot become a formula.
import { InputError } from '../errors.ts';
import { columnLetter } from '../import/sheet.ts';
import { MINUTES_A_DAY, startMinute } from '../season/time.ts';
import type { Cell, ColumnType, Table } from './table.ts';
import { SPREADSHEET_NAMESPACE, STYLE } from './xlsx-parts.ts';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
const ROWS_A_PIECE = 2000;
const SERIAL_OF_1970 = 25_569;
const WIDTH = { least: 10, most: 60, margin: 3 };
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** Excel counts dates and times in days. */
function serial(text: string, type: 'date' | 'time'): number {
  const days =
    type === 'date'
      ? startMinute({ date: text, start: '00:00' }) / MINUTES_A_DAY + SERIAL_OF_1970
      : startMinute({ date: '1970-01-01', start: text }) / MINUTES_A_DAY;
  if (Number.isNaN(days)) throw new Error(`"${text}" is not a ${type}.`);
  return days;
}

/** Columns carry a style too, so that an ID typed below the last row keeps its leading zeros. */
function columnsXml({ columns, rows }: Table): string {
  const items = columns.map(({ header, type }, index) => {
    const longest = rows.reduce(
      (most, row) => Math.max(most, String(row[index] ?? '').length),
      header.length,
    );
    const width = Math.min(WIDTH.most, Math.max(WIDTH.least, longest) + WIDTH.margin);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${STYLE[type]}" customWidth="1"/>`;
  });
  return `<cols>${items.join('')}</cols>`;
}

/** The sheet's XML in pieces. Each new text is added to `strings`, which the workbook's sheets share. */
export function* sheetXml(table: Table, strings: Map<string, number>): Generator<string> {
  const { name, columns, rows } = table;
  if (rows.length >= MOST_ROWS) {
    throw new InputError(`${name} has more rows than an Excel sheet can hold. Export it as CSV instead.`);
  }
  const letters = columns.map((_, index) => columnLetter(index));
  const serials = new Map<string, number>();

  const cellXml = (address: string, cell: Cell, type: ColumnType, style: number): string => {
    if (cell === null || cell === '') return '';
    if (typeof cell === 'number') return `<c r="${address}" s="${style}"><v>${cell}</v></c>`;
    if (type === 'date' || type === 'time') {
      if (!serials.has(cell)) serials.set(cell, serial(cell, type));
      return cellXml(address, serials.get(cell)!, type, style);
    }
    if (cell.length > MOST_CHARACTERS) {
      throw new InputError(`Cell ${address} of ${name} has more text than an Excel cell can hold.`);
    }
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return `<c r="${address}" s="${style}" t="s"><v>${strings.get(cell)}</v></c>`;
  };
  const rowXml = (row: readonly Cell[], number: number): string => {
    const cells = columns.map(({ type }, at) =>
      cellXml(letters[at] + number, row[at] ?? null, type, STYLE[type]),
    );
    return `<row r="${number}">${cells.join('')}</row>`;
  };
  const headers = columns.map(({ header, type }, at) =>
    cellXml(`${letters[at]}1`, header, 'text', type === 'number' ? STYLE.numberHeader : STYLE.header),
  );

  yield `<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><dimension ref="A1:${letters.at(-1)}${rows.length + 1}"/>`;
  yield `${FROZEN_HEADER}${columnsXml(table)}<sheetData><row r="1">${headers.join('')}</row>`;
  for (let first = 0; first < rows.length; first += ROWS_A_PIECE) {
    const piece = rows.slice(first, first + ROWS_A_PIECE);
    yield piece.map((row, index) => rowXml(row, first + index + 2)).join('');
  }
  yield '</sheetData></worksheet>';
}
