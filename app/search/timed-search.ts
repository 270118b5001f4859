// One search as the user sees it: a clock, a seed, Stop and a line of progress, shared by the solver's runs.
import type { CompiledSeason } from '../../core/schedule/compile.ts';
import { progressOf } from '../../core/schedule/decode.ts';
import type { SearchProgress } from '../../core/schedule/search-types.ts';
import type { Problem, Solution } from '../../solver/problem.ts';
import type { Budget } from '../../solver/search/effort.ts';
import { clock } from './clock.ts';
import type { SolveOnThreads } from './threads.ts';

export interface Listeners {
  /** Aborting ends the search early, with the best timetable so far. */
  signal?: AbortSignal;
  onProgress?: (progress: SearchProgress) => void;
}

const FEWEST_SECONDS = 0.1;

export class TimedSearch {
  readonly #began = clock();
  readonly #solve: SolveOnThreads;
  readonly #seed: number;
  readonly #listeners: Listeners;

  constructor(solve: SolveOnThreads, seed: number, listeners: Listeners) {
    this.#solve = solve;
    this.#seed = seed;
    this.#listeners = listeners;
  }

  elapsed(): number {
    return clock() - this.#began;
  }

  isStopped(): boolean {
    return this.#listeners.signal?.aborted ?? false;
  }

  /** A share of what is left until `end` seconds after the start. */
  budgetUntil(end: number, share: number): Budget {
    return { seconds: Math.max(FEWEST_SECONDS, (end - this.elapsed()) * share) };
  }

  solve(problem: Problem, budget: Budget, onProgress: (best: Solution) => void): Promise<Solution> {
    return this.#solve(problem, { budget, seed: this.#seed, signal: this.#listeners.signal, onProgress });
  }

  /** Reports the figures of a solution, or without one those of the last again. */
  reporter(
    compiled: CompiledSeason,
    moreFigures?: (shown: Solution) => Partial<SearchProgress>,
  ): (solution?: Solution) => void {
    const { onProgress } = this.#listeners;
    let shown: { solution: Solution; figures: SearchProgress } | undefined;
    return (solution = shown?.solution) => {
      if (!solution || !onProgress) return;
      // A trial that leaves more exams out is not the best so far.
      if (!shown || (solution !== shown.solution && solution.unplaced <= shown.solution.unplaced))
        shown = { solution, figures: progressOf(compiled, solution, 0) };
      onProgress({ ...shown.figures, ...moreFigures?.(shown.solution), elapsedSeconds: this.elapsed() });
    };
  }
}
