// Numbers seats again, after the order or a plan has changed. Everybody stays in their room.
import { groupBy } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Season, Seat } from '../season/model.ts';
import { startMinute } from '../season/time.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { numberSeats, type Stay } from './number-seats.ts';
import { seatKey } from './seat-change.ts';

export interface Renumbering {
  /** Only those that differ. */
  seats: Seat[];
  /** The pinned exams that kept their seats. */
  pinned: string[];
  /** Rooms that are left as they were, because not everyone could be seated around the seats to be kept. */
  stuck: string[];
}

/** The whole season, or those who start in one room at the start of one period. */
export function renumbering(season: Season, only?: { room: string; period: string }): Renumbering {
  const pins = new Set(season.pins.flatMap(({ exam }) => codesOfPaper(season, exam)));
  const onlyStart = only && startMinute(season.periods.find(({ name }) => name === only.period)!);
  const pinned = new Set<string>();
  const before = new Map<string, { number: number; isKept: boolean }>();
  const stays = placedExams(season).flatMap(({ exam: { code: exam }, start, rooms }) =>
    rooms
      .filter(({ room }) => !only || room === only.room)
      .flatMap(({ room, sittings }) => {
        const isAsked = !only || start === onlyStart;
        if (isAsked && pins.has(exam)) pinned.add(exam);
        const isKept = !isAsked || pins.has(exam);
        return sittings.map(({ student: { id: student }, end, seat }): Stay => {
          before.set(seatKey({ student, exam }), { number: seat!, isKept });
          return { student, exam, room, start, end, number: isKept ? seat! : undefined };
        });
      }),
  );

  const changed = numberSeats(season, stays).filter(
    (seat) => seat.number !== before.get(seatKey(seat))!.number,
  );
  const stuck = [...groupBy(changed, ({ room }) => room)].flatMap(([room, seats]) =>
    seats.some((seat) => before.get(seatKey(seat))!.isKept) ? room : [],
  );
  return { seats: changed.filter(({ room }) => !stuck.includes(room)), pinned: [...pinned], stuck };
}
