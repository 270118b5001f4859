// What a search is asked to do with a season that may already have a timetable.
import type { Solution } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import { makeRule } from '../rules/rule.ts';
import type { Season, Timetable } from '../season/model.ts';
import { namesIn, requireKnown } from '../season/rows.ts';
import { unplacedExams } from '../timetable/placed-exams.ts';
import { type CompiledSeason, compileSeason } from './compile.ts';
import { timetableOf } from './decode.ts';
import { heldPart, requireHeld } from './held.ts';
import type { SearchScope } from './search-types.ts';
import { startingFromCurrent } from './warm-start.ts';

export interface SearchPlan extends CompiledSeason {
  timetableOf(solution: Solution): Timetable;
}

export function planSearch(season: Season, { fromCurrent, only }: SearchScope = {}): SearchPlan {
  const held = heldPart(season, only);
  const compiled = compileSeason(only ? withinSelection(season, only) : season, held);
  return {
    ...compiled,
    problem: fromCurrent ? startingFromCurrent(compiled) : compiled.problem,
    timetableOf: (solution) => {
      const found = timetableOf(compiled, solution);
      requireHeld(held, found);
      return found;
    },
  };
}

/** An exam that has no period, and is not selected, stays without one. */
function withinSelection(season: Season, only: readonly string[]): Season {
  const known = namesIn(season).exams;
  for (const code of only) requireKnown(known, code, 'exam');
  if (only.length === 0) throw new InputError('Select the exams to schedule first.');
  const placed = new Set([...only, ...season.placements.map(({ exam }) => exam)]);
  const exams = unplacedExams(season)
    .map(({ code }) => code)
    .filter((code) => !codesOfPaper(season, code).some((each) => placed.has(each)));
  if (exams.length === 0) return season;
  return { ...season, rules: [...season.rules, makeRule('left out', { id: 0, exams })] };
}
