import type { Backup } from '../../core/backup.ts';
import { counted, facts, formatNumber } from '../format.ts';

const OCCASIONS: Partial<Record<Backup['reason'], string>> = {
  published: 'Published',
  rescued: 'Work that was not in the file',
  restore: 'Before a restore',
  replaced: 'Before the file was replaced',
  migration: 'Before an update of Sittings',
};

export function describeOccasion({ reason, lastChange }: Backup): string {
  return OCCASIONS[reason] ?? (lastChange ? `After: ${lastChange}` : 'As it was opened');
}

export function describeTimetable({ placed, meetings, versions }: Backup): string {
  const timetable = facts(
    placed > 0 && `${formatNumber(placed)} placed`,
    meetings > 0 && counted(meetings, 'oral'),
  );
  return facts(timetable || 'Not scheduled', versions > 0 && `${counted(versions, 'version')} published`);
}
