// Turns the solver's answer back into the season's names, and numbers the seats.
import { type Solution, UNPLACED } from '../../solver/problem.ts';
import { numberSeats, type Stay } from '../seating/number-seats.ts';
import type { Placement, Timetable } from '../season/model.ts';
import type { CompiledSeason } from './compile.ts';
import { periodFor } from './frame.ts';
import type { SearchProgress } from './search-types.ts';

/** A held seat is kept by a candidate who is still in its room, if their exam `keepsSeats`. */
export function timetableOf(
  compiled: CompiledSeason,
  solution: Solution,
  keepsSeats: (exam: string) => boolean = () => true,
): Timetable {
  const { papers, slots, rooms } = compiled.frame;
  const placements = papers.flatMap((paper, index): Placement[] => {
    const slot = solution.periods[index];
    const period = slot === UNPLACED ? undefined : periodFor(paper, slots[slot]);
    return period ? paper.codes.map((exam) => ({ exam, period: period.name })) : [];
  });
  return { placements, seats: numberSeats(rooms, staysOf(compiled, solution, keepsSeats)) };
}

function staysOf(
  { frame, parties }: CompiledSeason,
  { periods, bookings }: Solution,
  keepsSeats: (exam: string) => boolean,
): Stay[] {
  return parties.flatMap(({ exam, candidates }, party) => {
    if (periods[exam] === UNPLACED) return [];
    const { start } = frame.slots[periods[exam]];
    let seated = 0;
    return bookings[party].flatMap(({ room, seats }) =>
      candidates.slice(seated, (seated += seats)).map(({ student, code, minutes, heldSeat }) => ({
        student: student.id,
        exam: code,
        room: frame.rooms[room].name,
        start,
        end: start + minutes,
        number: heldSeat?.room === frame.rooms[room].name && keepsSeats(code) ? heldSeat.number : undefined,
      })),
    );
  });
}

/** The figures shown while the search runs; far quicker than decoding and checking the timetable. */
export function progressOf(
  { problem }: CompiledSeason,
  solution: Solution,
  elapsedSeconds: number,
): SearchProgress {
  const pairsByDaysApart = [0, 0];
  for (const { exams, size } of problem.cohorts) {
    const days = exams.flatMap((exam) => problem.periodDays[solution.periods[exam]] ?? []);
    for (let i = 0; i < days.length; i++) {
      for (let j = 0; j < i; j++) {
        const apart = Math.abs(days[i] - days[j]);
        if (apart < pairsByDaysApart.length) pairsByDaysApart[apart] += size;
      }
    }
  }
  const [sameDayPairs, nextDayPairs] = pairsByDaysApart;
  return { elapsedSeconds, unplacedExams: solution.unplaced, sameDayPairs, nextDayPairs };
}
