import { InputError } from '../../errors.ts';
import { startMinute } from '../../season/time.ts';
import { longDate } from '../../season/wording.ts';
import type { DateOrder } from '../plan.ts';
import { dateReadings, parseDate, parseTime, provenDateOrder } from '../values/dates.ts';
import { Cells } from './cells.ts';
import type { Draft } from './draft.ts';
import { skipped, type Ledger } from './ledger.ts';
import { addRow, readTable, required } from './lists.ts';

export function readPeriods(ledger: Ledger, draft: Draft): void {
  const order = dateOrderOf(ledger, draft);
  readTable(ledger, (cells, row) => {
    if (!order) return skipped('waits for the order of day and month');
    const date = parseDate(required(cells.moment(row, 'date'), 'date'), order);
    const start = parseTime(required(cells.moment(row, 'start'), 'start'));
    const minutes = cells.minutes(row) ?? minutesUntil(cells.moment(row, 'end'), date, start);
    const name = cells.text(row, 'period') || `${date} ${start}`;
    return addRow(draft.periods, name, { date, start, minutes }, ledger, row);
  });
}

function minutesUntil(text: string, date: string, start: string): number {
  const end = parseTime(required(text, 'minutes'));
  if (end <= start)
    throw new InputError(`The period ends at ${end}, which is not after its start at ${start}.`);
  return startMinute({ date, start: end }) - startMinute({ date, start });
}

/** Asks, and gives nothing, when a date reads both ways and no other date of the sheet settles it. */
function dateOrderOf({ sheet, layout }: Ledger, draft: Draft): DateOrder | undefined {
  const cells = new Cells(sheet, layout);
  const texts = sheet.rows.map((_, row) => (row > (layout.headerRow ?? -1) ? cells.moment(row, 'date') : ''));
  const order = draft.choices.dateOrder ?? provenDateOrder(texts);
  if (order) return order;
  for (const [row, text] of texts.entries()) {
    const { 'day-first': dayFirst, 'month-first': monthFirst } = dateReadings(text);
    if (!dayFirst || !monthFirst || dayFirst === monthFirst) continue;
    draft.questions.push({
      sheet: sheet.label,
      row,
      message: `Which date is "${text}"?`,
      answers: [
        { label: longDate(dayFirst), choices: { dateOrder: 'day-first' } },
        { label: longDate(monthFirst), choices: { dateOrder: 'month-first' } },
      ],
    });
    return undefined;
  }
  return texts.some((text) => dateReadings(text)['day-first']) ? 'day-first' : 'month-first';
}
