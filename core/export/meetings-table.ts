// The orals timetable as a table, which the command line can write without loading any document.
import { heldOrals } from '../orals/views.ts';
import type { Season } from '../season/model.ts';
import { clockTime } from '../season/time.ts';
import { csvBytes } from './csv.ts';
import { column, WHEN } from './table.ts';

const COLUMNS = [column('Group'), column('Examiner'), column('Period'), ...WHEN];

/** One row for each meeting that has a period, in time order. */
export function meetingsCsv(season: Season): Uint8Array {
  const rows = heldOrals(season).map(({ group, examiner, period, end }) => [
    group,
    examiner,
    period.name,
    period.date,
    period.start,
    clockTime(end),
  ]);
  return csvBytes({ columns: COLUMNS, rows });
}
