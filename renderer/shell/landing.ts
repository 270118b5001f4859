// Which screen a season opens on, and which follows an import.
import { hasOrals } from '../../core/orals/views.ts';
import type { Season } from '../../core/season/model.ts';
import type { ScreenName } from '../app-state.svelte.ts';

const ORAL_TABLES = ['meetings', 'meetingPeriods', 'availability', 'members', 'appointments'] as const;
const WRITTEN_TABLES = ['exams', 'enrolments', 'rooms', 'periods'] as const;

export function isOralsOnly(season: Season): boolean {
  return season.exams.length === 0 && (hasOrals(season) || season.meetingPeriods.length > 0);
}

export function firstScreen(season: Season): ScreenName {
  if (isOralsOnly(season)) return 'orals';
  return season.placements.length > 0 ? 'timetable' : 'data';
}

export function screenAfterImport(before: Season, after: Season, current: ScreenName): ScreenName {
  const hasChanged = (table: keyof Season): boolean => before[table] !== after[table];
  if (!WRITTEN_TABLES.some(hasChanged) && (current === 'orals' || ORAL_TABLES.some(hasChanged)))
    return 'orals';
  // Invigilators are listed under Exam day, and every screen of a scheduled season offers Repair.
  const staysPut = current === 'examDay' || (after.placements.length > 0 && current !== 'orals');
  return staysPut ? current : 'data';
}
