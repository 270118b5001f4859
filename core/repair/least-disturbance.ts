// The problem of making a timetable valid while changing it for as few students as possible.
// Preferences have no say in it, so that nothing moves for a mere gain.
import { mustsOf } from '../../solver/musts.ts';
import { FORBIDDEN, type Party, type Solution } from '../../solver/problem.ts';
import { groupBy } from '../collections.ts';
import { type CompiledSeason, compileSeason } from '../schedule/compile.ts';
import { timetableOf } from '../schedule/decode.ts';
import { roomsForCandidates, type SeasonParty, seating, solverParty } from '../schedule/parties.ts';
import { currentLayout } from '../schedule/warm-start.ts';
import type { Room, Season, Timetable } from '../season/model.ts';
import { enrolmentKey } from '../season/rows.ts';

/** A new time is worse for a student than a new room. */
const NEW_TIME_COST = 4;
const NEW_ROOM_COST = 2;
/** Moving an exam also disturbs its department and its invigilators, as much as this many students. */
const STUDENTS_AN_EXAM = 10;
/** Enough that an exam would rather displace a few students than be scattered over other exams' spare seats. */
const SPLIT_COST = 6;
/** For each candidate; far more than any move or preference. */
const ABSENCE_COST = 1e6;

export interface Disturbance extends CompiledSeason {
  /** A solution's timetable, and the part of it that is as it was. */
  outcomeOf(solution: Solution): { timetable: Timetable; unchanged: Timetable };
}

/** `pinned` must stay as it is. */
export function leastDisturbance(season: Season, pinned: Timetable): Disturbance {
  // With every seat held, the candidates of each room are a party, which can then be charged for leaving it.
  const sizes = new Map(season.rooms.map(({ name, seats }) => [name, seats]));
  const seats = season.seats.filter(({ room, number }) => number <= sizes.get(room)!);
  const byRoom = compileSeason(season, { placements: pinned.placements, seats });
  const compiled = { ...byRoom, parties: withWholeExams(byRoom) };
  const { frame, problem } = compiled;
  const start = currentLayout(compiled);
  const pinnedSeats = new Set(pinned.seats);

  const parties = compiled.parties.map((seasonParty): Party => {
    const { exam, candidates } = seasonParty;
    const party = { ...solverParty(seasonParty), roomCosts: undefined };
    const held = candidates.flatMap(({ heldSeat }) => heldSeat ?? []);
    if (held.length === candidates.length && pinnedSeats.has(held[0])) return party;
    const costIn = ({ name }: Room): number =>
      NEW_ROOM_COST * held.filter(({ room }) => room !== name).length;
    return {
      ...party,
      rooms: roomsForCandidates(frame, frame.papers[exam], candidates),
      roomCosts: frame.rooms.map(costIn),
    };
  });
  const periodCosts = problem.periodCosts.map((costs, paper) => {
    const moving = NEW_TIME_COST * (frame.papers[paper].candidates.length + STUDENTS_AN_EXAM);
    return costs.map((cost, slot) =>
      cost === FORBIDDEN ? cost : slot === start.periods[paper] ? 0 : moving,
    );
  });

  return {
    ...compiled,
    problem: {
      ...mustsOf(problem),
      parties,
      periodCosts,
      start,
      splitCost: SPLIT_COST,
      absenceCosts: absenceCostsOf(compiled),
    },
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

/** If some exam must be left out, it should be a small one. */
export function absenceCostsOf({ frame }: CompiledSeason): number[] {
  return frame.papers.map(({ candidates }) => ABSENCE_COST * candidates.length);
}

/** An exam that must be in one room moves as one, with its late candidates. */
function withWholeExams({ frame, parties }: CompiledSeason): SeasonParty[] {
  const groups = groupBy(parties, (party) => (party.splittable ? party : party.exam));
  return [...groups.values()].map(([first, ...others]) =>
    others.length === 0
      ? first
      : {
          ...first,
          ...seating(
            frame,
            first.exam,
            [first, ...others].flatMap(({ candidates }) => candidates),
          ),
        },
  );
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
