import type { ChangeList } from '../../core/import/changes.ts';
import type { Table } from '../../core/import/layout.ts';
import type { Fate, SheetAccount, StatusCount } from '../../core/import/plan.ts';
import type { Recalled } from '../../core/import/remember-recall.ts';
import { statusKey } from '../../core/import/words/statuses.ts';
import type { RowTable } from '../../core/season/model.ts';
import { listed } from '../../core/season/wording.ts';
import { formatNumber } from '../format.ts';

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

/** The least that tells a sheet from the others of its import. */
export function shortLabel(sheet: SheetAccount, all: readonly SheetAccount[]): string {
  const siblings = all.filter(({ file }) => file === sheet.file);
  const hasOwnName = sheet.name !== '' && siblings.filter(({ name }) => name === sheet.name).length === 1;
  if (siblings.length === all.length && hasOwnName) return sheet.name;
  return siblings.length === 1 ? sheet.file : sheet.label;
}

export function changeTitle({ subject, count, caption }: ChangeList): string {
  return `${subject}: ${formatNumber(count)} ${caption}`;
}

export function describeRecalled({ mapping, sheets, choices }: Recalled, statuses: StatusCount[]): string {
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
