// What no complete timetable can avoid. Each bound holds by itself; one timetable need not meet them all.
import type { Prices } from '../../solver/bounds/calendar.ts';
import { spreadBound } from '../../solver/bounds/spread-bound.ts';
import { spreadModelOf } from '../../solver/bounds/spread-model.ts';
import { type Budget, type Clock, shareOf } from '../../solver/search/effort.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { STRAIN } from '../season/strain.ts';
import { codesOf } from './evidence.ts';

/** Close pairs are those on one day or on consecutive days. */
export type Measure = 'sameDayPairs' | 'nextDayPairs' | 'closePairs' | 'strain';

export interface Bound {
  least: number;
  /** Sets of exams that all share students. What each adds sums to the bound. */
  pieces: { exams: string[]; least: number }[];
}

export type Unavoidable = Record<Measure, Bound>;

export function unavoidableIn({ frame, problem }: CompiledSeason, budget: Budget, clock: Clock): Unavoidable {
  const model = spreadModelOf(problem);
  const bound = (prices: Prices): Bound => {
    const { least, pieces } = spreadBound(model, prices, shareOf(budget, 1 / 4), clock);
    return { least, pieces: pieces.map((piece) => ({ ...piece, exams: codesOf(frame, piece.exams) })) };
  };
  return {
    sameDayPairs: bound({ sameDay: 1, nextDay: 0 }),
    nextDayPairs: bound({ sameDay: 0, nextDay: 1 }),
    closePairs: bound({ sameDay: 1, nextDay: 1 }),
    strain: bound(STRAIN),
  };
}
