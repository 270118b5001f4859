// A missed access arrangement is found out on the day, so whatever only hints at one is pointed out.
import { profileColumns } from '../guess/columns.ts';
import { columnName } from '../guess/guess.ts';
import { saysAnHour } from '../values/arrangements.ts';
import { isTicked } from '../words/statuses.ts';
import type { Ledger } from './ledger.ts';

const ARRANGEMENT =
  /\brest[ -]?(break|period)|\bsupervised (rest|break)|\balone\b|\b(own|separate|individual|private|single) room/i;

export function warnOfUnreadArrangements(ledger: Ledger): void {
  const { sheet, layout } = ledger;
  if (layout.table !== 'students' && layout.table !== 'enrolments') return;
  for (const column of profileColumns(sheet, layout.headerRow)) {
    const { index, header, values } = column;
    const role = layout.columns[index] ?? 'ignore';
    const warn = (isMeant: (text: string) => boolean, message: string): void => {
      const texts = new Set(values.filter(isMeant));
      if (texts.size === 0) return;
      sheet.rows.forEach(({ [index]: text }, row) => {
        if (row > (layout.headerRow ?? -1) && texts.has(text))
          ledger.warn(`arrangement ${index}`, `"${text}" in ${columnName(column)} ${message}`, row);
      });
    };
    if (role === 'rest' && !saysAnHour(header) && !/total|%/i.test(header))
      warn(
        (text) => /^[1-9]/.test(text) && !saysAnHour(text),
        'is read as minutes of rest for each hour of an exam.',
      );
    if (role === 'ignore' || role === 'extra-time')
      warn(
        (text) => ARRANGEMENT.test(text) || (ARRANGEMENT.test(header) && isTicked(text) !== false),
        'gives neither rest breaks nor a room alone. They need columns of their own: "Rest minutes an hour" and "Room alone".',
      );
  }
}
