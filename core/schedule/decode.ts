// Turns the solver's answer back into the season's names, and numbers the seats.
import { type Solution, UNPLACED } from '../../solver/problem.ts';
import { numberSeats, type Stay } from '../seating/number-seats.ts';
import { seatRanks } from '../seating/seat-order.ts';
import type { Placement, Timetable } from '../season/model.ts';
import type { CompiledSeason } from './compile.ts';
import { type Candidate, periodFor } from './frame.ts';
import type { SeasonParty } from './parties.ts';
import type { SearchProgress } from './search-types.ts';

/** A held seat is kept by a candidate who is still in its room, if their exam `keepsSeats`. */
export function timetableOf(
  compiled: CompiledSeason,
  solution: Solution,
  keepsSeats: (exam: string) => boolean = () => true,
): Timetable {
  const { papers, slots, season } = compiled.frame;
  const placements = papers.flatMap((paper, index): Placement[] => {
    const slot = solution.periods[index];
    const period = slot === UNPLACED ? undefined : periodFor(paper, slots[slot]);
    return period ? paper.codes.map((exam) => ({ exam, period: period.name })) : [];
  });
  return { placements, seats: numberSeats(season, staysOf(compiled, solution, keepsSeats)) };
}

function staysOf(
  { frame, parties }: CompiledSeason,
  { periods, bookings }: Solution,
  keepsSeats: (exam: string) => boolean,
): Stay[] {
  return parties.flatMap(({ exam }, party) => {
    if (periods[exam] === UNPLACED) return [];
    const candidates = inFillingOrder(parties[party], seatRanks(frame.season));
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

/** A split exam is divided in the order of its seats, unless the search counted on who goes where. */
function inFillingOrder(
  { candidates, overstays }: SeasonParty,
  ranks: ReadonlyMap<string, number>,
): Candidate[] {
  if (candidates.some(({ heldSeat }) => heldSeat)) return candidates;
  return candidates
    .map((candidate) => ({
      candidate,
      stay: overstays ? candidate.minutes : 0,
      rank: ranks.get(candidate.student.id)!,
    }))
    .sort((a, b) => b.stay - a.stay || a.rank - b.rank)
    .map(({ candidate }) => candidate);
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
