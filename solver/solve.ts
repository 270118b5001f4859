// The solver's one entry point: find a valid timetable, then spend the rest of the budget on its cost.
import type { Solution } from './problem.ts';
import { coolPopulation } from './search/population.ts';
import type { Report } from './search/searcher.ts';
import { type Runner, type SolveOptions, Team } from './search/team.ts';

export type { Runner };

/** If some exams cannot be placed, the rest of the budget still goes to spreading the others. */
const CONSTRUCTION_SHARE = 0.4;
/** However long the budget, this many rounds without placing more are enough. */
const PATIENCE_ROUNDS = 240;

export async function solve(runners: Runner[], options: SolveOptions): Promise<Solution> {
  const team = new Team(runners, options);
  const construct = (): Promise<Report[]> => team.runEach(1, (budget) => ({ type: 'construct', budget }));
  const [{ hopeless }] = await construct();
  // Counted from here, since starting the threads can take all of a short budget.
  const deadline = team.spent() + CONSTRUCTION_SHARE;
  let fruitless = 0;
  while (team.best.unplaced > hopeless && fruitless < PATIENCE_ROUNDS) {
    if (team.isStopped() || team.spent() >= deadline) break;
    const before = team.best.unplaced;
    await construct();
    fruitless = team.best.unplaced < before ? 0 : fruitless + 1;
  }

  if (!(await coolPopulation(team, false))) await coolPopulation(team, true);
  const [{ widened }] = await team.run([team.best], 0, (layout) => ({ type: 'widen', layout }));
  return widened ?? team.best;
}
