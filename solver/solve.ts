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
/** Kept for the last choice of rooms, which cannot be stopped and so must be short. */
const TIDYING_SHARE = 0.04;
const MOST_TIDYING_ROUNDS = 12;

export async function solve(runners: Runner[], options: SolveOptions): Promise<Solution> {
  const team = new Team(runners, options);
  const construct = (): Promise<Report[]> => team.runEach(1, (budget) => ({ type: 'construct', budget }));
  const [{ hopeless, wantsTidying }] = await construct();
  // Counted from here, since starting the threads can take all of a short budget.
  const deadline = team.spent() + CONSTRUCTION_SHARE;
  let fruitless = 0;
  while (team.best.unplaced > hopeless && fruitless < PATIENCE_ROUNDS) {
    if (team.isStopped() || team.spent() >= deadline) break;
    const before = team.best.unplaced;
    await construct();
    fruitless = team.best.unplaced < before ? 0 : fruitless + 1;
  }

  const finishing = wantsTidying ? Math.min(TIDYING_SHARE, MOST_TIDYING_ROUNDS * team.round) : 0;
  if (!(await coolPopulation(team, false, 1 - finishing))) await coolPopulation(team, true, 1 - finishing);
  const rounds = team.isStopped() ? 1 : finishing / team.round;
  const [{ finished }] = await team.run([team.best], rounds, (layout, budget) => ({
    type: 'finish',
    layout,
    budget,
  }));
  const best = finished ?? team.best;
  options.onProgress?.(best);
  return best;
}
