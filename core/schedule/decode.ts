// Turns the solver's answer back into the season's names, and numbers the seats.
import { type Solution, UNPLACED } from '../../solver/problem.ts';
import { compareText } from '../collections.ts';
import type { Placement, Seat, Timetable } from '../season/model.ts';
import type { CompiledSeason } from './compile.ts';
import { periodFor } from './frame.ts';
import type { SearchProgress } from './search-types.ts';

export function timetableOf(compiled: CompiledSeason, solution: Solution): Timetable {
  const { papers, slots } = compiled.frame;
  const placements = papers.flatMap((paper, index): Placement[] => {
    const slot = solution.periods[index];
    const period = slot === UNPLACED ? undefined : periodFor(paper, slots[slot]);
    return period ? [{ exam: paper.exam.code, period: period.name }] : [];
  });
  return { placements, seats: seatsOf(compiled, solution) };
}

/** In time order, each candidate takes the lowest seat in their room that has been given up. */
function seatsOf({ frame, parties }: CompiledSeason, { periods, bookings }: Solution): Seat[] {
  const seats: Seat[] = [];
  const rooms = frame.rooms.map(({ name }) => ({ name, takenUntil: [] as number[], now: 0, next: 0 }));
  const inTimeOrder = parties
    .map((party, index) => ({ party, slot: periods[party.exam], booked: bookings[index] }))
    .filter(({ slot }) => slot !== UNPLACED)
    .sort((a, b) => a.slot - b.slot);

  for (const { party, slot, booked } of inTimeOrder) {
    const { start } = frame.slots[slot];
    const exam = frame.papers[party.exam].exam.code;
    let seated = 0;
    for (const booking of booked) {
      const room = rooms[booking.room];
      if (room.now !== start) Object.assign(room, { now: start, next: 0 });
      const candidates = party.candidates.slice(seated, (seated += booking.seats));
      for (const { student, minutes } of candidates.sort((a, b) => compareText(a.student.id, b.student.id))) {
        while (room.takenUntil[room.next] > start) room.next++;
        room.takenUntil[room.next] = start + minutes;
        seats.push({ student: student.id, exam, room: room.name, number: room.next + 1 });
      }
    }
  }
  return seats;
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
