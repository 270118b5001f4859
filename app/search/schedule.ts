// From a season to its timetable: the one road that the window and the command line both take.
import { findCauses } from '../../core/feasibility/find-causes.ts';
import { unplacedOf } from '../../core/feasibility/unplaced.ts';
import { type Found, repair, secondsForRepair, type Solve } from '../../core/repair/repair.ts';
import { progressOf } from '../../core/schedule/decode.ts';
import { planSearch } from '../../core/schedule/plan-search.ts';
import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import type { Solution } from '../../solver/problem.ts';
import { clock } from './clock.ts';
import { type SolveOnThreads, withThreads } from './threads.ts';
import { searchWishesFirst } from './wishes-first.ts';

const PROOF_BUDGET = { seconds: 2 };

export interface SearchHooks {
  workerUrl: URL;
  /** Aborting ends the search early, with the best timetable so far. */
  signal?: AbortSignal;
  onProgress?: (progress: SearchProgress) => void;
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
  const began = clock();
  const elapsed = (): number => clock() - began;

  /** Searches that between them take until this many seconds after the start. */
  const solvingUntil = (end: number): Solve => {
    let shareLeft = 1;
    return (compiled, share) => {
      let counted: { solution: Solution; figures: SearchProgress } | undefined;
      const report = (solution: Solution): void => {
        if (counted?.solution !== solution)
          counted = { solution, figures: progressOf(compiled, solution, 0) };
        hooks.onProgress?.({ ...counted.figures, elapsedSeconds: elapsed() });
      };
      const seconds = Math.max(0.1, ((end - elapsed()) * share) / shareLeft);
      shareLeft -= share;
      return solve(compiled.problem, {
        budget: { seconds },
        seed: options.seed,
        signal: hooks.signal,
        onProgress: hooks.onProgress && report,
      });
    };
  };
  const searched = async (): Promise<Found> => {
    const plan = planSearch(season, options);
    const solution = await solvingUntil(options.seconds)(plan, 1);
    return { compiled: plan.compiled, solution, timetable: plan.timetableOf(solution) };
  };
  /** The whole budget is used only if a quick try leaves exams out. */
  const repaired = async (): Promise<Found> => {
    const quick = await repair(season, solvingUntil(Math.min(options.seconds, secondsForRepair(season))));
    if (quick.solution.unplaced === 0 || hooks.signal?.aborted || elapsed() > options.seconds / 2)
      return quick;
    const slow = await repair(season, solvingUntil(options.seconds));
    return slow.solution.unplaced < quick.solution.unplaced ? slow : quick;
  };

  const found = (): Promise<Found & Pick<SearchResult, 'bound'>> => {
    if (options.repair) return repaired();
    return options.wishesFirst ? searchWishesFirst(solve, season, options, hooks, elapsed) : searched();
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
    elapsedSeconds: elapsed(),
  };
}
