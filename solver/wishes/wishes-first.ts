// Wishes first: the most worth that the hard rules allow, a bound on it, and then the best spread that keeps it.
import { mustsOf } from '../musts.ts';
import { FORBIDDEN, type Problem, type Solution, UNPLACED } from '../problem.ts';
import type { Effort } from '../search/effort.ts';
import type { WishOutcome } from './branch-and-bound.ts';
import { wishModelOf } from './from-problem.ts';
import type { WishModel } from './model.ts';
import { solveWishes } from './solve-wishes.ts';

/** A share is of the budget that is still left. */
export interface Means {
  solve(problem: Problem, share: number): Promise<Solution>;
  effortFor(share: number): Effort;
  /** Called between steps of the bound. It lets other work in, and says whether to stop. */
  pause(): boolean | Promise<boolean>;
  /** Told as soon as the bound is known. */
  onBound?(bound: number): void;
}

export interface WishesResult {
  solution: Solution;
  worth: number;
  /** No complete timetable is worth more. Null if none was found, since a partial one proves nothing. */
  bound: number | null;
}

const SHARES = { worth: 0.25, placing: 0.7, bound: 0.45, trial: 0.15, mending: 0.3, spread: 1 };
/** The search's costs are whole numbers, and it cools to a fraction of the smallest. */
const COST_OF_WORTH = 10;

export function worthOf(worths: number[][], { periods }: Solution): number {
  return periods.reduce((sum, period, exam) => sum + (period === UNPLACED ? 0 : worths[exam][period]), 0);
}

/** `worths` is for each exam and period. The bound is about `looser`, which must allow all that is really valid. */
export async function wishesFirst(
  problem: Problem,
  worths: number[][],
  means: Means,
  looser = problem,
): Promise<WishesResult> {
  const musts = mustsOf(problem);
  const tops = worths.map((own) => Math.max(...own));
  const forWorth = priced(musts, (exam, period) => COST_OF_WORTH * (tops[exam] - worths[exam][period]));
  let best = await means.solve(forWorth, SHARES.worth);
  if (best.unplaced > 0) {
    // A complete timetable matters more than any wish.
    const fuller = await means.solve({ ...forWorth, start: best }, SHARES.placing);
    if (fuller.unplaced < best.unplaced) best = fuller;
  }
  let bound: number | null = null;

  if (best.unplaced === 0) {
    const { model, papers } = wishModelOf(looser, worths);
    const outcome = await boundOf(model, worthOf(worths, best), means);
    bound = outcome.bound;
    means.onBound?.(bound);
    if (outcome.best) {
      // The model leaves out rooms and most rules, so its best must still be made a timetable.
      const periods = [...best.periods];
      outcome.best.choice.forEach((own, course) =>
        own.forEach((period, paper) => papers[course][paper].forEach((exam) => (periods[exam] = period))),
      );
      const start = { periods, bookings: problem.parties.map(() => []) };
      const exactly = priced(musts, (exam, period) => (period === periods[exam] ? 0 : FORBIDDEN));
      let found = await means.solve(exactly, SHARES.trial);
      if (found.unplaced > 0) found = await means.solve({ ...forWorth, start }, SHARES.mending);
      if (found.unplaced === 0 && worthOf(worths, found) > worthOf(worths, best)) best = found;
    }
  }

  // No exam may go where it is worth less, so no department loses either. What was left out stays out.
  const { periods, bookings } = best;
  const keeping = priced(problem, (exam, period) =>
    periods[exam] !== UNPLACED && worths[exam][period] >= worths[exam][periods[exam]]
      ? problem.periodCosts[exam][period]
      : FORBIDDEN,
  );
  const solution = await means.solve(
    { ...keeping, start: { periods, bookings }, isStartRough: true },
    SHARES.spread,
  );
  return { solution, worth: worthOf(worths, solution), bound };
}

/** What was forbidden stays so. */
function priced(problem: Problem, costOf: (exam: number, period: number) => number): Problem {
  const periodCosts = problem.periodCosts.map((costs, exam) =>
    costs.map((cost, period) => (cost === FORBIDDEN ? cost : costOf(exam, period))),
  );
  return { ...problem, periodCosts };
}

async function boundOf(model: WishModel, known: number, means: Means): Promise<WishOutcome> {
  const effort = means.effortFor(SHARES.bound);
  const steps = solveWishes(model, known, effort);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (await means.pause()) effort.end();
  }
}
