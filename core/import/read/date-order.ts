import { longDate } from '../../season/wording.ts';
import type { DateOrder } from '../plan.ts';
import { dateReadings, provenDateOrder } from '../values/dates.ts';
import type { Draft } from './draft.ts';
import type { Ledger } from './ledger.ts';

/** Asks, and gives nothing, when a date reads both ways and no other date of the sheet settles it. */
export function dateOrderOf(
  { sheet, layout }: Ledger,
  draft: Draft,
  datesIn: (row: number) => string[],
): DateOrder | undefined {
  const dates = sheet.rows.flatMap((_, row) =>
    row > (layout.headerRow ?? -1) ? datesIn(row).map((text) => ({ row, text })) : [],
  );
  const order = draft.choices.dateOrder ?? provenDateOrder(dates.map(({ text }) => text));
  if (order) return order;
  for (const { row, text } of dates) {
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
  return dates.some(({ text }) => dateReadings(text)['day-first']) ? 'day-first' : 'month-first';
}
