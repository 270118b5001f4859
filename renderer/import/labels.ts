import type { Table } from '../../core/import/layout.ts';
import type { Fate } from '../../core/import/plan.ts';

export const TABLE_LABELS: Record<Table, string> = {
  enrolments: 'Enrolments',
  students: 'Students',
  exams: 'Exams',
  rooms: 'Rooms',
  periods: 'Periods',
  rules: 'Rules',
  settings: 'Settings',
  none: 'Not read',
};

export function fateLabel({ kind, reason }: Fate): string {
  return reason ? `${kind}: ${reason}` : kind;
}
