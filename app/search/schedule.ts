// From a season to its timetable: the one road that the window and the command line both take.
import { findCauses } from '../../core/feasibility/find-causes.ts';
import { unplacedOf } from '../../core/feasibility/unplaced.ts';
import { type Found, repair, secondsForRepair, type Solve } from '../../core/repair/repair.ts';
import { planSearch } from '../../core/schedule/plan-search.ts';
import type { SearchOptions, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season, Timetable } from '../../core/season/model.ts';
import type { Solution } from '../../solver/problem.ts';
import { clock } from './clock.ts';
import { type SolveOnThreads, withThreads } from './threads.ts';
import { type Listeners, TimedSearch } from './timed-search.ts';
import { searchWishesFirst } from './wishes-first.ts';

const PROOF_BUDGET = { seconds: 2 };

export interface SearchHooks extends Listeners {
  workerUrl: URL;
  /** Called with each report of an ordinary search. Working out the timetable is slow, so that is left to the listener. */
  onBest?: (timetable: () => Timetable) => void;
}

export async function scheduleSeason(
  season: Season,
  options: SearchOptions,
  hooks: SearchHooks,
): Promise<SearchResult> {
  // The threads load their code while the season compiles.
  return withThreads(hooks.workerUrl, options.threads, (solve) =>
    scheduleWith(solve, season, options, hooks),
  );
}

async function scheduleWith(
  solve: SolveOnThreads,
  season: Season,
  options: SearchOptions,
  hooks: SearchHooks,
): Promise<SearchResult> {
  const search = new TimedSearch(solve, options.seed, hooks);

  /** Searches that between them take until this many seconds after the start. */
  const solvingUntil = (end: number, onBest?: (solution: Solution) => void): Solve => {
    let shareLeft = 1;
    return (compiled, share) => {
      const report = search.reporter(compiled);
      const budget = search.budgetUntil(end, share / shareLeft);
      shareLeft -= share;
      return search.solve(compiled.problem, budget, (best) => {
        report(best);
        onBest?.(best);
      });
    };
  };
  const searched = async (): Promise<Found> => {
    const plan = planSearch(season, options);
    const onBest = (best: Solution): void => hooks.onBest?.(() => plan.timetableOf(best));
    const solution = await solvingUntil(options.seconds, onBest)(plan, 1);
    return { compiled: plan.compiled, solution, timetable: plan.timetableOf(solution) };
  };
  /** The whole budget is used only if a quick try leaves exams out. */
  const repaired = async (): Promise<Found> => {
    const quick = await repair(season, solvingUntil(Math.min(options.seconds, secondsForRepair(season))));
    if (quick.solution.unplaced === 0 || search.isStopped() || search.elapsed() > options.seconds / 2)
      return quick;
    const slow = await repair(season, solvingUntil(options.seconds));
    return slow.solution.unplaced < quick.solution.unplaced ? slow : quick;
  };

  const found = (): Promise<Found & Pick<SearchResult, 'bound'>> => {
    if (options.repair) return repaired();
    return options.wishesFirst ? searchWishesFirst(search, season, options) : searched();
  };

  const { compiled, solution, timetable, bound } = await found();
  const causes = solution.unplaced > 0 ? findCauses(compiled, PROOF_BUDGET, clock).causes : [];
  return {
    timetable,
    unplaced: unplacedOf(compiled, solution, causes).filter(
      ({ exam }) => options.only?.includes(exam) ?? true,
    ),
    causes,
    bound,
    elapsedSeconds: search.elapsed(),
  };
}
