// Runs the solver on worker threads.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Problem, Solution } from '../../solver/problem.ts';
import type { Budget } from '../../solver/search/effort.ts';
import type { Report } from '../../solver/search/searcher.ts';
import { type Runner, solve } from '../../solver/solve.ts';
import { clock } from './clock.ts';

export interface ThreadOptions {
  budget: Budget;
  threads: number;
  seed: number;
  workerUrl: URL;
  signal?: AbortSignal;
  onProgress?: (best: Solution) => void;
}

/** Keeps the threads' seeds apart from those of the next seed that a user would try. */
const SEED_STEP = 1_000_003;

export async function solveOnThreads(problem: Problem, options: ThreadOptions): Promise<Solution> {
  const { budget, threads, seed, workerUrl, signal, onProgress } = options;
  const workers = Array.from(
    { length: threads },
    (_, thread) => new Worker(workerUrl, { workerData: { problem, seed: seed + thread * SEED_STEP } }),
  );
  const runners = workers.map((worker): Runner => async (job) => {
    worker.postMessage(job);
    // This rejects if the worker fails.
    const [report] = (await once(worker, 'message')) as [Report];
    return report;
  });
  try {
    return await solve(runners, { budget, clock, shouldStop: () => signal?.aborted ?? false, onProgress });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
