// Has the search begin from the season's own timetable.
import { type Booking, FORBIDDEN, type Layout, type Problem, UNPLACED } from '../../solver/problem.ts';
import { groupBy } from '../collections.ts';
import { enrolmentKey } from '../season/rows.ts';
import type { CompiledSeason } from './compile.ts';
import { MOVE_COST } from './costs.ts';

export function startingFromCurrent(compiled: CompiledSeason): Problem {
  const { problem } = compiled;
  const start = currentLayout(compiled);
  const periodCosts = problem.periodCosts.map((costs, paper) => {
    const now = start.periods[paper];
    return costs.map((cost, slot) =>
      cost === FORBIDDEN || now === UNPLACED || now === slot ? cost : cost + MOVE_COST,
    );
  });
  return { ...problem, periodCosts, start };
}

export function currentLayout({ frame, parties }: CompiledSeason): Layout {
  const { season, slots, papers, rooms } = frame;
  const slotOf = new Map(slots.flatMap(({ periods }, slot) => periods.map(({ name }) => [name, slot])));
  const periods = papers.map(({ current }) => slotOf.get(current ?? '') ?? UNPLACED);

  const roomIndex = new Map(rooms.map(({ name }, room) => [name, room]));
  const seatedIn = new Map(season.seats.map((seat) => [enrolmentKey(seat), roomIndex.get(seat.room)]));
  const bookings = parties.map(({ candidates, rooms: allowed, splittable }): Booking[] => {
    const byRoom = groupBy(candidates, ({ student, code }) =>
      seatedIn.get(enrolmentKey({ student: student.id, exam: code })),
    );
    const booked = [...byRoom].map(([room, seated]) => ({ room: room ?? -1, seats: seated.length }));
    const isUsable =
      booked.every(({ room }) => allowed.includes(room)) && (splittable || booked.length === 1);
    return isUsable ? booked : [];
  });
  return { periods, bookings };
}
