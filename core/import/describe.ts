// A plan in the registrar's words, shared by the window and the command line.
import type { ImportedTables } from '../season/edit-schema.ts';
import { counted } from '../season/wording.ts';
import {
  columnsWith,
  ROLE_LABELS,
  SIDES,
  sourceOf,
  TABLE_ROLES,
  type Layout,
  type Source,
} from './layout.ts';
import type { Choices, ImportPlan, Notice } from './plan.ts';
import { columnLetter } from './sheet.ts';

export const SOURCE_LABELS: Record<Source, string> = {
  cells: 'the cells',
  'column-headings': 'the column headings',
  'heading-rows': 'heading rows',
  'sheet-name': 'the sheet’s name',
  'file-name': 'the file’s name',
};

function someOf(items: readonly (string | number)[], total: number = items.length): string {
  const shown = items.slice(0, 5);
  return (
    shown.join(', ') +
    (total > shown.length ? ` and ${(total - shown.length).toLocaleString('en')} more` : '')
  );
}

export function describeNotice({ sheet, row, message }: Notice): string {
  if (sheet === undefined) return message;
  return `${sheet}${row === undefined ? '' : `, row ${row + 1}`}: ${message}`;
}

export function describeLayout(layout: Layout): string {
  if (layout.table === 'none') return 'not read';
  const inColumns = TABLE_ROLES[layout.table].flatMap((role) => {
    const letters = columnsWith(layout, role).map(columnLetter);
    return letters.length > 0 ? [`${ROLE_LABELS[role]} in ${someOf(letters)}`] : [];
  });
  const elsewhere = SIDES.filter(
    (side) => layout.table === 'enrolments' && sourceOf(layout, side) !== 'cells',
  ).map((side) => `${ROLE_LABELS[side]} from ${SOURCE_LABELS[sourceOf(layout, side)]}`);
  const filled = layout.fillDown ? [`a blank ${ROLE_LABELS[layout.fillDown]} repeats the one above`] : [];
  return `${layout.table} (${[...inColumns, ...elsewhere, ...filled].join('; ')})`;
}

export function tableCounts(tables: ImportedTables): { noun: string; count: number }[] {
  return [
    { noun: 'student', count: tables.students.length },
    { noun: 'exam', count: tables.exams.length },
    { noun: 'enrolment', count: tables.enrolments.length },
    { noun: 'withdrawal', count: tables.withdrawals?.length ?? 0 },
    { noun: 'room', count: tables.rooms.length },
    { noun: 'period', count: tables.periods.length },
    { noun: 'rule', count: tables.rules.length },
    { noun: 'invigilator', count: tables.invigilators.length },
    { noun: 'rating', count: tables.wishes.length },
    { noun: 'meeting', count: tables.meetings.reduce((sum, { count }) => sum + count, 0) },
    { noun: 'meeting period', count: tables.meetingPeriods.length },
    { noun: 'availability row', count: tables.availability.length },
    { noun: 'fixed meeting', count: tables.appointments.length },
    { noun: 'member', count: tables.members.length },
    { noun: 'setting', count: Object.keys(tables.settings).length },
  ].filter(({ count }) => count > 0);
}

/** The account of rows, as lines of text. `wayToChoose` says how a warning's remedy is taken. */
export function describeAccount(plan: ImportPlan, wayToChoose?: (choices: Choices) => string): string {
  const lines = plan.account.flatMap((sheet) => [
    `${sheet.label}: ${counted(sheet.rowFates.length, 'row')}, ${describeLayout(sheet.layout)}`,
    ...sheet.fates.map(({ kind, reason, count, firstRows }) => {
      const rows = someOf(
        firstRows.map((row) => row + 1),
        count,
      );
      const detail = kind === 'used' ? '' : ` (${count === 1 ? 'row' : 'rows'} ${rows})`;
      return `${count.toLocaleString('en').padStart(9)} ${kind}${reason ? `: ${reason}` : ''}${detail}`;
    }),
  ]);
  for (const { value, count, included } of plan.statuses)
    lines.push(`Status "${value}": ${count.toLocaleString('en')} ${included ? 'included' : 'left out'}`);
  for (const warning of plan.warnings) {
    lines.push(`Warning: ${describeNotice(warning)}`);
    if (warning.remedy && wayToChoose)
      lines.push(`  ${warning.remedy.label}: ${wayToChoose(warning.remedy.choices)}`);
  }
  const totals = tableCounts(plan.tables).map(({ noun, count }) => counted(count, noun));
  return [...lines, `Read ${totals.join(', ')}.`].join('\n');
}
