// "Wishes first" for a season: gives the solver its threads and its time, and lets Stop and progress through.
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../core/errors.ts';
import { loosened } from '../../core/feasibility/accepted-clashes.ts';
import type { Found } from '../../core/repair/repair.ts';
import { progressOf } from '../../core/schedule/decode.ts';
import { planSearch } from '../../core/schedule/plan-search.ts';
import type { SearchOptions, SearchProgress, WishBound } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { worthTo } from '../../core/wishes/ratings.ts';
import { type Solution, UNPLACED } from '../../solver/problem.ts';
import { Effort } from '../../solver/search/effort.ts';
import { type Means, wishesFirst } from '../../solver/wishes/wishes-first.ts';
import { clock } from './clock.ts';
import type { SearchHooks } from './schedule.ts';
import type { SolveOnThreads } from './threads.ts';

/** The bound is worked out on this thread, which hears nothing until it pauses. */
const SECONDS_BETWEEN_PAUSES = 0.1;
const FEWEST_SECONDS = 0.1;

export async function searchWishesFirst(
  solve: SolveOnThreads,
  season: Season,
  options: SearchOptions,
  { signal, onProgress }: Omit<SearchHooks, 'workerUrl'>,
  elapsed: () => number,
): Promise<Found & { bound?: WishBound }> {
  if (season.wishes.length === 0)
    throw new InputError(
      'The season has no wishes to put first. Rate some periods, or import a Wishes sheet.',
    );
  const plan = planSearch(season, options);
  const { papers, slots } = plan.frame;
  const worths = papers.map(({ codes }) =>
    slots.map(({ periods }) => periods[0]).map(worthTo(season, codes)),
  );
  const worthOf = ({ periods }: Solution): number =>
    periods.reduce((sum, slot, paper) => sum + (slot === UNPLACED ? 0 : worths[paper][slot]), 0);
  const isHolding = papers.some(({ heldIn }) => heldIn);

  let bound: WishBound | undefined;
  let shown: { solution: Solution; figures: SearchProgress } | undefined;
  const report = (solution = shown?.solution): void => {
    if (!solution || !onProgress) return;
    // A trial that leaves exams out is not the best so far.
    if (!shown || (solution !== shown.solution && solution.unplaced <= shown.solution.unplaced))
      shown = { solution, figures: { ...progressOf(plan, solution, 0), worth: worthOf(solution) } };
    onProgress({ ...shown.figures, bound, elapsedSeconds: elapsed() });
  };
  const budgetFor = (share: number): { seconds: number } => ({
    seconds: Math.max(FEWEST_SECONDS, (options.seconds - elapsed()) * share),
  });
  let nextPause = 0;
  const isStopped = (): boolean => signal?.aborted ?? false;
  const means: Means = {
    solve: (problem, share) =>
      solve(problem, { budget: budgetFor(share), seed: options.seed, signal, onProgress: report }),
    effortFor: (share) => new Effort(budgetFor(share), clock),
    pause: () => {
      if (clock() < nextPause) return isStopped();
      nextPause = clock() + SECONDS_BETWEEN_PAUSES;
      report();
      return setImmediate().then(isStopped);
    },
    onBound: (most) => {
      bound = { most, assumes: isHolding ? (options.only ? 'selection' : 'pins') : undefined };
      report();
    },
  };
  // The current timetable was not made for wishes, so it is only something to fall back on.
  const problem = { ...plan.problem, isStartRough: true };
  const { solution } = await wishesFirst(problem, worths, means, loosened(plan.compiled).problem);
  return { compiled: plan.compiled, solution, timetable: plan.timetableOf(solution), bound };
}
