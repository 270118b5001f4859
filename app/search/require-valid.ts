import { checkTimetable } from '../../core/check/check-timetable.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';

/** The search is not trusted: what it finds is kept only if the independent checker passes it. */
export function requireValid(season: Season): void {
  const faults = checkTimetable(season);
  if (faults.length === 0) return;
  throw new Error(
    `The timetable that was found has ${counted(faults.length, 'fault')}, so it was not kept. The first: ${faults[0].message}`,
  );
}
