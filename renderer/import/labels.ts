import { groupBy } from '../../core/collections.ts';
import type { ChangeList, Changes } from '../../core/import/changes.ts';
import { tableCounts } from '../../core/import/describe.ts';
import type { Table } from '../../core/import/layout.ts';
import type { Fate, SheetAccount, StatusCount } from '../../core/import/plan.ts';
import type { Recalled } from '../../core/import/remember-recall.ts';
import { statusKey } from '../../core/import/words/statuses.ts';
import type { ImportedTables } from '../../core/season/edit-schema.ts';
import type { RowTable } from '../../core/season/model.ts';
import { listed } from '../../core/season/wording.ts';
import { counted, facts, formatNumber } from '../format.ts';

export const TABLE_LABELS: Record<Table, string> = {
  enrolments: 'Enrolments',
  students: 'Students',
  exams: 'Exams',
  rooms: 'Rooms',
  periods: 'Periods',
  rules: 'Rules',
  invigilators: 'Invigilators',
  wishes: 'Wishes',
  meetings: 'Meetings',
  'meeting-periods': 'Meeting periods',
  availability: 'Availability',
  fixed: 'Fixed meetings',
  members: 'Members',
  settings: 'Settings',
  none: 'Not read',
};

/** The kind of sheet that gives a table's rows. */
export function sheetTableOf(table: RowTable): Table {
  return table === 'meetingPeriods' ? 'meeting-periods' : table === 'appointments' ? 'fixed' : table;
}

/** For each sheet's label, the least that tells the sheet from the others of its import. */
export function shortLabels(sheets: readonly SheetAccount[]): Map<string, string> {
  const [byFile, byName] = [groupBy(sheets, ({ file }) => file), groupBy(sheets, ({ name }) => name)];
  return new Map(
    sheets.map(({ label, file, name }) => {
      if (byFile.size === 1 && name !== '' && byName.get(name)!.length === 1) return [label, name];
      return [label, byFile.get(file)!.length === 1 ? file : label];
    }),
  );
}

/** Such as "700 students, 60 exams, 3,003 enrolments". */
export function describeTables(tables: ImportedTables): string {
  return tableCounts(tables)
    .map(({ noun, count }) => counted(count, noun))
    .join(', ');
}

export function changeTitle({ subject, count, caption }: ChangeList): string {
  return `${subject}: ${formatNumber(count)} ${caption}`;
}

const MOST_IN_A_SUMMARY = 3;

/** Such as `Enrolments: 12 added · Students: 1 added`. */
export function summaryOf({ lists }: Changes): string {
  const titles = lists.slice(0, MOST_IN_A_SUMMARY).map(changeTitle);
  return facts(...titles, lists.length > MOST_IN_A_SUMMARY && 'and more');
}

export function describeRecalled(
  { mapping, choices }: Recalled,
  sheets: string[],
  statuses: StatusCount[],
): string {
  const verb = mapping.layout.table === 'none' ? 'skipped' : 'read';
  const answers = statuses
    .filter(({ value, included }) => choices.statuses?.[statusKey(value)] === included)
    .map(({ value, included }) => `“${value}” ${included ? 'sits the exam' : 'is left out'}`);
  const subject = `${listed(sheets, 'and', 2)} ${sheets.length === 1 ? 'is' : 'are'}`;
  return `Remembered: ${subject} ${verb} as you chose for ${mapping.file}.${answers.length > 0 ? ` ${listed(answers)}.` : ''}`;
}

export function fateLabel({ kind, reason }: Fate): string {
  return reason ? `${kind}: ${reason}` : kind;
}
