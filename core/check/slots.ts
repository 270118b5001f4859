import { groupBy } from '../collections.ts';
import type { Period } from '../season/model.ts';
import { dayNumber, inTimeOrder, startMinute } from '../season/time.ts';
import { perSeason } from '../timetable/per-season.ts';

/** All the periods that start at one moment. */
export interface Slot {
  /** Its place in time order. */
  index: number;
  start: number;
  day: number;
  periods: Period[];
}

/** In time order. */
export const slotsByStart = perSeason((season): ReadonlyMap<number, Slot> => {
  const groups = [...groupBy(inTimeOrder(season.periods), startMinute)];
  return new Map(
    groups.map(([start, periods], index) => [start, { index, start, day: dayNumber(periods[0]), periods }]),
  );
});

export function isStraightAfter(first: Slot, second: Slot): boolean {
  return second.index === first.index + 1 && second.day === first.day;
}
