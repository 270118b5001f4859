// Solves an instance for its score, by the same search and defaults as the window.
import type { Instance } from '../../core/instances/instance.ts';
import { counted } from '../../core/season/wording.ts';
import type { Budget } from '../../solver/search/effort.ts';
import { withThreads } from '../search/threads.ts';

export interface BenchSearch {
  budget: Budget;
  threads: number;
  seed: number;
  signal: AbortSignal;
  /** Seconds since the file was opened. */
  elapsed: () => number;
  show: (progress: string) => void;
}

export interface BenchOutcome {
  solution: string;
  /** Lines of `Name: value`. */
  figures: string[];
  /** Why the solution is not complete, if it is not. */
  failure?: string;
}

export async function scheduleInstance(instance: Instance, search: BenchSearch): Promise<BenchOutcome> {
  const scoreOf = (cost: number): number => Number(instance.score(cost).toFixed(4));
  let firstValid: number | undefined;
  const workerUrl = new URL('../search/search-worker.ts', import.meta.url);
  const best = await withThreads(workerUrl, search.threads, (solve) =>
    solve(instance.problem, {
      ...search,
      onProgress: ({ unplaced, cost }) => {
        if (unplaced === 0) firstValid ??= search.elapsed();
        search.show(unplaced > 0 ? `${unplaced} not placed` : `score ${scoreOf(cost)}`);
      },
    }),
  );
  const solution = instance.write(best);
  if (firstValid !== undefined)
    return { solution, figures: [`Score: ${scoreOf(best.cost)}`, `First valid: ${firstValid.toFixed(2)} s`] };
  const leftOut = counted(best.periods.filter((period) => period < 0).length, 'exam');
  return {
    solution,
    figures: [],
    failure: `No complete timetable was found in the budget: ${leftOut} could not be placed.`,
  };
}
