import { solveHere } from '../../solver/solve.fixture.ts';
import { compileSeason } from '../schedule/compile.ts';
import { timetableOf } from '../schedule/decode.ts';
import type { Season } from '../season/model.ts';

/** The season with the search's timetable, and what the search says that it costs. */
export async function scheduled(
  season: Season,
  iterations = 1500,
): Promise<{ season: Season; cost: number }> {
  const compiled = compileSeason(season);
  const solution = await solveHere(compiled.problem, { iterations });
  return { season: { ...season, ...timetableOf(compiled, solution) }, cost: solution.cost };
}
