import { profileColumns } from '../guess/columns.ts';
import { columnName } from '../guess/guess.ts';
import { parseLimit } from '../values/numbers.ts';
import { Absences } from './absences.ts';
import { dateOrderOf } from './date-order.ts';
import type { Draft } from './draft.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import { addRow, readTable, required } from './lists.ts';

const MOST_WORDS_IN_A_NAME = 7;
const DUTIES = 'duty|duties|sessions?';

export function readInvigilators(ledger: Ledger, draft: Draft): void {
  const absences = new Absences(ledger, draft.periods, draft.season?.periods);
  const order = dateOrderOf(ledger, draft, (row) => absences.datesIn(row));
  readTable(
    ledger,
    (cells, row) => {
      if (!order) return skipped('waits for the order of day and month');
      const name = required(cells.text(row, 'invigilator'), 'invigilator');
      const unavailable = absences.periodsIn(row, order);
      const details = {
        department: cells.text(row, 'department') || undefined,
        mostDuties: parseLimit(cells.text(row, 'most-duties'), DUTIES, 0, 10_000),
        mostADay: parseLimit(cells.text(row, 'most-a-day'), DUTIES, 0, 100),
      };
      const fate = addRow(draft.invigilators, name, details, ledger, row);
      if (unavailable) {
        // A person may have a row for each absence.
        const person = draft.invigilators.find(name)!.details;
        const earlier = person.unavailable ?? [];
        person.unavailable = [...new Set([...earlier, ...unavailable])];
        if (person.unavailable.length > earlier.length) return USED;
      }
      if (fate === DUPLICATE)
        ledger.warn(
          'namesake',
          `${name} is listed again. If these are two people, make their names differ.`,
          row,
        );
      return fate;
    },
    MOST_WORDS_IN_A_NAME,
  );
  warnOfUnreadLimits(ledger, '"Unavailable", "Most duties" and "Most a day"');
}

/** A column such as "Available" or "Hours" limits people too, and would be ignored. */
export function warnOfUnreadLimits(ledger: Ledger, headings: string): void {
  const unread = profileColumns(ledger.sheet, ledger.layout.headerRow).filter(
    ({ index, heading, header, filled }) =>
      filled > 0 &&
      (ledger.layout.columns[index] ?? 'ignore') === 'ignore' &&
      (!heading || ['hours', 'date', 'period'].includes(heading) || /availab/i.test(header)),
  );
  for (const column of unread)
    ledger.warn('unread', `Nothing is read from ${columnName(column)}. Limits belong under ${headings}.`);
}
