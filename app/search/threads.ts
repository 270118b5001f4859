// Runs the solver on worker threads.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Problem, Solution } from '../../solver/problem.ts';
import type { Budget } from '../../solver/search/effort.ts';
import type { Report } from '../../solver/search/searcher.ts';
import { type Runner, solve } from '../../solver/solve.ts';
import { clock } from './clock.ts';

interface ThreadOptions {
  budget: Budget;
  seed: number;
  signal?: AbortSignal;
  onProgress?: (best: Solution) => void;
}

export type SolveOnThreads = (problem: Problem, options: ThreadOptions) => Promise<Solution>;

/** Keeps the threads' seeds apart from those of the next seed that a user would try. */
const SEED_STEP = 1_000_003;
/** The search makes little garbage, and the default nursery would be most of a thread's memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** Starts the threads at once, and ends them when `use` is done. */
export async function withThreads<Result>(
  workerUrl: URL,
  count: number,
  use: (solve: SolveOnThreads) => Promise<Result>,
): Promise<Result> {
  const workers = Array.from({ length: count }, () => new Worker(workerUrl, { resourceLimits }));
  try {
    return await use((problem, { budget, seed, signal, onProgress }) => {
      workers.forEach((worker, thread) => worker.postMessage({ problem, seed: seed + thread * SEED_STEP }));
      return solve(workers.map(runnerOf), {
        budget,
        clock,
        shouldStop: () => signal?.aborted ?? false,
        onProgress,
      });
    });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function runnerOf(worker: Worker): Runner {
  return async (job) => {
    worker.postMessage(job);
    // This rejects if the worker fails.
    const [report] = (await once(worker, 'message')) as [Report];
    return report;
  };
}
