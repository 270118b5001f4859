// "Wishes first" for a season: gives the solver its threads and its time, and lets Stop and progress through.
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../core/errors.ts';
import { loosened } from '../../core/feasibility/accepted-clashes.ts';
import type { Found } from '../../core/repair/repair.ts';
import { planSearch } from '../../core/schedule/plan-search.ts';
import type { SearchOptions, WishBound } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { worthTo } from '../../core/wishes/ratings.ts';
import { Effort } from '../../solver/search/effort.ts';
import { type Means, wishesFirst, worthOf } from '../../solver/wishes/wishes-first.ts';
import { clock } from './clock.ts';
import type { TimedSearch } from './timed-search.ts';

/** The bound is worked out on this thread, which hears nothing until it pauses. */
const SECONDS_BETWEEN_PAUSES = 0.1;

export async function searchWishesFirst(
  search: TimedSearch,
  season: Season,
  options: SearchOptions,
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
  const isHolding = papers.some(({ heldIn }) => heldIn);

  let bound: WishBound | undefined;
  const report = search.reporter(plan, (shown) => ({ worth: worthOf(worths, shown), bound }));
  let nextPause = 0;
  const means: Means = {
    solve: (problem, share) => search.solve(problem, search.budgetUntil(options.seconds, share), report),
    effortFor: (share) => new Effort(search.budgetUntil(options.seconds, share), clock),
    pause: () => {
      if (clock() < nextPause) return search.isStopped();
      nextPause = clock() + SECONDS_BETWEEN_PAUSES;
      report();
      return setImmediate().then(() => search.isStopped());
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
