// The orals timetable as a table, which the command line can write without loading any document.
import { compareText, indexBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { clockTime, startMinute } from '../season/time.ts';
import { csvBytes } from './csv.ts';
import { column, type Table } from './table.ts';

/** One row for each meeting that has a period, in time order. */
export function meetingsTable({ appointments, meetingPeriods }: Season): Table {
  const periods = indexBy(meetingPeriods, ({ name }) => name);
  const rows = appointments
    .map(({ group, examiner, period }) => ({ group, examiner, period: periods.get(period)! }))
    .sort((a, b) => startMinute(a.period) - startMinute(b.period) || compareText(a.group, b.group))
    .map(({ group, examiner, period }) => [
      group,
      examiner,
      period.name,
      period.date,
      period.start,
      clockTime(startMinute(period) + period.minutes),
    ]);
  return {
    name: 'Meetings',
    columns: [
      column('Group'),
      column('Examiner'),
      column('Period'),
      column('Date', 'date'),
      column('Start', 'time'),
      column('End', 'time'),
    ],
    rows,
  };
}

export function meetingsCsv(season: Season): Uint8Array {
  return csvBytes(meetingsTable(season));
}
