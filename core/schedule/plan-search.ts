// What a search is asked to do with a season that may already have a timetable.
import { FORBIDDEN, type Problem, type Solution } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import type { Season, Timetable } from '../season/model.ts';
import { namesIn, requireKnown } from '../season/rows.ts';
import { type CompiledSeason, compileSeason } from './compile.ts';
import { timetableOf } from './decode.ts';
import type { Frame } from './frame.ts';
import { heldPart, requireHeld } from './held.ts';
import type { SearchScope } from './search-types.ts';
import { startingFromCurrent } from './warm-start.ts';

export interface SearchPlan extends CompiledSeason {
  /** The season as it is, without what only this search asks. Proofs are about this. */
  compiled: CompiledSeason;
  timetableOf(solution: Solution): Timetable;
}

export function planSearch(season: Season, { fromCurrent, only }: SearchScope = {}): SearchPlan {
  if (only?.length === 0) throw new InputError('Select the exams to schedule first.');
  const known = namesIn(season).exams;
  for (const code of only ?? []) requireKnown(known, code, 'exam');
  const held = heldPart(season, only);
  const compiled = compileSeason(season, held);
  const problem = fromCurrent ? startingFromCurrent(compiled) : compiled.problem;
  return {
    ...compiled,
    compiled,
    problem: only ? withinSelection(compiled.frame, problem, only) : problem,
    timetableOf: (solution) => {
      const found = timetableOf(compiled, solution);
      requireHeld(held, found);
      return found;
    },
  };
}

/** An exam that has no period, and is not selected, stays without one. */
function withinSelection({ papers, paperIndex }: Frame, problem: Problem, only: readonly string[]): Problem {
  const selected = new Set(only.map((code) => paperIndex.get(code)));
  const periodCosts = problem.periodCosts.map((costs, paper) =>
    selected.has(paper) || papers[paper].heldIn ? costs : costs.map(() => FORBIDDEN),
  );
  return { ...problem, periodCosts };
}
