// Who holds a seat in each room as each period starts. A student whose own end is after the start of a
// later period still holds the seat in that one.
import { groupBy } from '../collections.ts';
import type { Period } from '../season/model.ts';
import { inTimeOrder, startMinute } from '../season/time.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, type Sitting } from '../timetable/placed-exams.ts';

export interface Occupancy {
  room: string;
  period: Period;
  sittings: Sitting[];
}

/** One for each room and period with somebody in it, in time order. */
export const occupancies = perSeason((season): readonly Occupancy[] => {
  const startingAt = groupBy(placedExams(season), ({ start }) => start);
  let present: Sitting[] = [];
  return inTimeOrder(season.periods).flatMap((period) => {
    const now = startMinute(period);
    const arriving = (startingAt.get(now) ?? []).flatMap(({ sittings }) => sittings);
    startingAt.delete(now);
    present = [...present.filter(({ end }) => end > now), ...arriving];
    const byRoom = [...groupBy(present, ({ room }) => room)];
    return byRoom.flatMap(([room, sittings]) => (room === null ? [] : [{ room, period, sittings }]));
  });
});

export const occupanciesByRoom = perSeason((season): ReadonlyMap<string, readonly Occupancy[]> =>
  groupBy(occupancies(season), ({ room }) => room),
);

export const examsOf = (sittings: readonly Sitting[]): string[] => [
  ...new Set(sittings.map(({ exam }) => exam.code)),
];
export const studentsOf = (sittings: readonly Sitting[]): string[] =>
  sittings.map(({ student }) => student.id);
