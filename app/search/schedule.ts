// From a season to its timetable: the one road that the window and the command line both take.
import { findCauses } from '../../core/feasibility/find-causes.ts';
import { unplacedOf } from '../../core/feasibility/unplaced.ts';
import { progressOf } from '../../core/schedule/decode.ts';
import { planSearch } from '../../core/schedule/plan-search.ts';
import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import type { Solution } from '../../solver/problem.ts';
import { clock } from './clock.ts';
import { type SolveOnThreads, withThreads } from './threads.ts';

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
  const compiled = planSearch(season, options);
  let counted: { solution: Solution; figures: SearchProgress } | undefined;
  const report = (solution: Solution): void => {
    if (counted?.solution !== solution) counted = { solution, figures: progressOf(compiled, solution, 0) };
    hooks.onProgress?.({ ...counted.figures, elapsedSeconds: clock() - began });
  };

  const solution = await solve(compiled.problem, {
    budget: { seconds: Math.max(0.1, options.seconds - (clock() - began)) },
    seed: options.seed,
    signal: hooks.signal,
    onProgress: hooks.onProgress && report,
  });
  const causes = solution.unplaced > 0 ? findCauses(compiled, PROOF_BUDGET, clock).causes : [];
  return {
    timetable: compiled.timetableOf(solution),
    unplaced: unplacedOf(compiled, solution, causes),
    causes,
    elapsedSeconds: clock() - began,
  };
}
