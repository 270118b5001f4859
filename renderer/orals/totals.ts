import type { Meeting } from '../../core/orals/model.ts';
import { unplacedMeetings } from '../../core/orals/views.ts';
import type { Season } from '../../core/season/model.ts';

export function totalOf(meetings: readonly Meeting[]): number {
  return meetings.reduce((sum, { count }) => sum + count, 0);
}

/** Fixed meetings alone are only data, unless they are all that there is to place. */
export function hasTimetable(season: Season): boolean {
  const { appointments } = season;
  if (appointments.length === 0) return false;
  return appointments.some(({ isPinned }) => !isPinned) || unplacedMeetings(season).length === 0;
}
