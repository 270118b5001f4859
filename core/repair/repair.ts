// Repair first finds the least that must change, and then finds the best places for just that.
import type { Solution } from '../../solver/problem.ts';
import { checkTimetable, unplacedExams } from '../check/check-timetable.ts';
import { InputError } from '../errors.ts';
import { type CompiledSeason, compileSeason } from '../schedule/compile.ts';
import { timetableOf } from '../schedule/decode.ts';
import { heldPart, requireHeld } from '../schedule/held.ts';
import type { Season, Timetable } from '../season/model.ts';
import { absenceCostsOf, leastDisturbance } from './least-disturbance.ts';
import { withSeatsPutBack } from './put-back.ts';

/** Searches for this share of the whole budget. */
export type Solve = (compiled: CompiledSeason, share: number) => Promise<Solution>;

export interface Found {
  timetable: Timetable;
  compiled: CompiledSeason;
  solution: Solution;
}

const FIRST_SHARE = 0.6;
/** Higher than in a full search, where other exams could make way and so a split is seldom into many rooms. */
const SPLIT_COST = 150;
const FEWEST_SECONDS = 2;
const SECONDS_AN_EXAM = 0.1;
const SECONDS_A_SEAT = 0.005;

/** How long is likely to be enough: a few clashes are mended long before a lost day is. */
export function secondsForRepair(season: Season): number {
  const faults = checkTimetable(season);
  const seatless = faults.flatMap(({ kind, students }) => (kind === 'no seat' ? students : []));
  const troubled = new Set(faults.flatMap(({ kind, exams }) => (kind === 'no seat' ? [] : exams)));
  return (
    FEWEST_SECONDS +
    SECONDS_AN_EXAM * (troubled.size + unplacedExams(season).length) +
    SECONDS_A_SEAT * seatless.length
  );
}

export async function repair(season: Season, solve: Solve): Promise<Found> {
  if (season.placements.length === 0)
    throw new InputError('There is no timetable to repair. Schedule the season first.');
  const pinned = heldPart(season);
  const least = leastDisturbance(season, pinned);
  const mended = await solve(least, FIRST_SHARE);
  const { timetable, unchanged } = least.outcomeOf(mended);
  requireHeld(pinned, timetable);
  const first = { timetable, compiled: least, solution: mended };
  if (mended.unplaced === 0 && countRows(unchanged) === countRows(timetable)) return first;

  const compiled = compileSeason({ ...season, ...timetable }, unchanged);
  const problem = { ...compiled.problem, splitCost: SPLIT_COST, absenceCosts: absenceCostsOf(compiled) };
  const solution = await solve({ ...compiled, problem }, 1 - FIRST_SHARE);
  const second = { timetable: timetableOf(compiled, solution), compiled, solution };
  const placed = new Set(second.timetable.placements.map(({ exam }) => exam));
  const isWhole =
    solution.unplaced <= mended.unplaced && unchanged.placements.every(({ exam }) => placed.has(exam));
  const found = isWhole ? second : first;
  return { ...found, timetable: withSeatsPutBack(season, found.timetable) };
}

const countRows = ({ placements, seats }: Timetable): number => placements.length + seats.length;
