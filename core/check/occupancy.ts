// Who holds a seat in each room as each slot starts. A seat is held from the start of the exam's period to
// the student's own end, which may be after the start of a later one.
import { groupBy } from '../collections.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import type { Period } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, type Sitting } from '../timetable/placed-exams.ts';
import { type Slot, slotsByStart } from './slots.ts';

export interface Occupancy {
  room: string;
  slot: Slot;
  /** The one of the slot's periods to name in a message. */
  period: Period;
  sittings: Sitting[];
}

/** One for each room and slot with somebody in it, in time order. */
export const occupancies = perSeason((season): readonly Occupancy[] => {
  const startingAt = groupBy(placedExams(season), ({ start }) => start);
  const present = new Map<string, Sitting[]>();
  return [...slotsByStart(season).values()].flatMap((slot) => {
    for (const [room, sittings] of present)
      present.set(
        room,
        sittings.filter(({ end }) => end > slot.start),
      );
    for (const { rooms } of startingAt.get(slot.start) ?? [])
      for (const { room, sittings } of rooms) present.set(room, (present.get(room) ?? []).concat(sittings));
    return [...present]
      .filter(([, sittings]) => sittings.length > 0)
      .map(([room, sittings]) => {
        const period = slot.periods.find((each) => each === sittings.at(-1)!.period) ?? slot.periods[0];
        return { room, slot, period, sittings };
      });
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
export const isOrdinary = ({ student }: Sitting): boolean => sitsWithTheRest(student);
