// The problem of making a timetable valid while changing it for as few students as possible.
// Preferences have no say in it, so that nothing moves for a mere gain.
import { mustsOf } from '../../solver/musts.ts';
import { FORBIDDEN, type Solution } from '../../solver/problem.ts';
import { type CompiledSeason, compileSeason } from '../schedule/compile.ts';
import { timetableOf } from '../schedule/decode.ts';
import { roomsForCandidates } from '../schedule/parties.ts';
import { currentLayout } from '../schedule/warm-start.ts';
import type { Season, Timetable } from '../season/model.ts';
import { enrolmentKey } from '../season/rows.ts';

/** A new time is worse for a student than a new room. */
const NEW_TIME_COST = 4;
const NEW_ROOM_COST = 2;
/** Moving an exam also disturbs its department and its invigilators, as much as this many students. */
const STUDENTS_AN_EXAM = 10;

export interface Disturbance extends CompiledSeason {
  /** A solution's timetable, and the part of it that is as it was. */
  outcomeOf(solution: Solution): { timetable: Timetable; unchanged: Timetable };
}

/** `pinned` must stay as it is. */
export function leastDisturbance(season: Season, pinned: Timetable): Disturbance {
  // With every seat held, the candidates of each room are a party, which can then be charged for leaving it.
  const compiled = compileSeason(season, { placements: pinned.placements, seats: season.seats });
  const { frame, problem } = compiled;
  const start = currentLayout(compiled);
  const pinnedSeats = new Set(pinned.seats);

  const parties = compiled.parties.map(({ exam, size, candidates }, index) => {
    const party = { ...problem.parties[index], roomCosts: undefined };
    const { heldSeat } = candidates[0];
    if (heldSeat && pinnedSeats.has(heldSeat)) return party;
    const rooms = roomsForCandidates(frame, frame.papers[exam], candidates);
    if (!heldSeat || !party.splittable)
      return { ...party, rooms: party.rooms.length > 0 ? party.rooms : rooms };
    const roomCosts = frame.rooms.map(({ name }) => (name === heldSeat.room ? 0 : NEW_ROOM_COST * size));
    return { ...party, rooms, roomCosts };
  });
  const periodCosts = problem.periodCosts.map((costs, paper) => {
    const moving = NEW_TIME_COST * (frame.papers[paper].candidates.length + STUDENTS_AN_EXAM);
    return costs.map((cost, slot) =>
      cost === FORBIDDEN ? cost : slot === start.periods[paper] ? 0 : moving,
    );
  });

  return {
    ...compiled,
    problem: { ...mustsOf(problem), parties, periodCosts, start, splitCost: 1 },
    outcomeOf(solution) {
      const moved = new Set(
        frame.papers.flatMap(({ codes }, paper) =>
          solution.periods[paper] === start.periods[paper] ? [] : codes,
        ),
      );
      const timetable = timetableOf(compiled, solution, (exam) => !moved.has(exam));
      return { timetable, unchanged: unchangedPart(season, timetable) };
    },
  };
}

function unchangedPart(before: Timetable, after: Timetable): Timetable {
  const periods = new Map(before.placements.map(({ exam, period }) => [exam, period]));
  const placements = after.placements.filter(({ exam, period }) => periods.get(exam) === period);
  const stayed = new Set(placements.map(({ exam }) => exam));
  const rooms = new Map(before.seats.map((seat) => [enrolmentKey(seat), seat.room]));
  const seats = after.seats.filter(
    (seat) => stayed.has(seat.exam) && rooms.get(enrolmentKey(seat)) === seat.room,
  );
  return { placements, seats };
}
