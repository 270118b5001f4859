import { InputError } from '../../errors.ts';
import { startMinute } from '../../season/time.ts';
import { cellKey, type Sheet } from '../sheet.ts';
import { parseDate, parseTime } from '../values/dates.ts';
import { Cells } from './cells.ts';
import { dateOrderOf } from './date-order.ts';
import type { Draft } from './draft.ts';
import { skipped, type Ledger } from './ledger.ts';
import { addRow, readTable, required } from './lists.ts';

export function readPeriods(ledger: Ledger, draft: Draft): void {
  const dates = new Cells(ledger.sheet, ledger.layout);
  const order = dateOrderOf(ledger, draft, (row) => [dates.moment(row, 'date')]);
  readTable(ledger, (cells, row) => {
    if (!order) return skipped('waits for the order of day and month');
    const date = parseDate(required(cells.moment(row, 'date'), 'date'), order);
    const start = parseTime(required(cells.moment(row, 'start'), 'start'));
    const minutes = cells.minutes(row) ?? minutesUntil(cells.moment(row, 'end'), date, start);
    const name = cells.text(row, 'period') || `${date} ${start}`;
    const book = ledger.layout.table === 'periods' ? draft.periods : draft.orals.periods;
    const fate = addRow(book, name, { date, start, minutes }, ledger, row);
    if (book === draft.orals.periods) draft.orals.periodPlaces.set(book.find(name)!, { ledger, row });
    return fate;
  });
}

/** The period that a cell names. A period without a name of its own is called by its date and start. */
export function periodIn(
  sheet: Sheet,
  row: number,
  column: number,
  book: Draft['periods'],
  noun: string,
): string {
  const text = sheet.rows[row][column];
  const entry = book.find(text) ?? book.find(sheet.moments?.get(cellKey(row, column)) ?? text);
  if (entry) return entry.name;
  throw new InputError(`There is no ${noun} "${text}". Correct the name, or add the file that lists it.`);
}

function minutesUntil(text: string, date: string, start: string): number {
  const end = parseTime(required(text, 'minutes'));
  if (end <= start)
    throw new InputError(`The period ends at ${end}, which is not after its start at ${start}.`);
  return startMinute({ date, start: end }) - startMinute({ date, start });
}
