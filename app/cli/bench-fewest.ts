// Colours an instance. Each thread searches from its own seed, and the best bounds of any are kept.
import { Worker } from 'node:worker_threads';
import type { Instance } from '../../core/instances/instance.ts';
import { type Fewest, isSettled } from '../../solver/colouring/fewest.ts';
import { conflictGraph } from '../../solver/graph.ts';
import { UNPLACED } from '../../solver/problem.ts';
import { Random } from '../../solver/random.ts';
import type { BenchOptions } from './bench-input.ts';
import type { BenchOutcome, BenchSearch } from './bench-score.ts';
import type { ColouringJob } from './bench-worker.ts';

/** A colouring, and when its number of colours was first reached. */
type Timed = Fewest & { seconds: number };

export async function colourInstance(
  { problem, write }: Instance,
  search: BenchSearch,
  { method, periods: enough }: BenchOptions,
): Promise<BenchOutcome> {
  const graph = conflictGraph(problem.examCount, problem.cohorts);
  const { best, firstValid } = await colourOnThreads(
    { graph, method, enough, budget: search.budget },
    search,
  );
  const { colours, colourCount, lowerBound, seconds } = best;
  const allowed = enough ?? colourCount;
  const periods = Array.from(colours, (colour) => (colour < allowed ? colour : UNPLACED));
  const solution = write({ periods, bookings: [] });
  const figures = [
    `Periods: ${colourCount}${colourCount === lowerBound ? ' (optimal)' : ''}`,
    `Proved necessary: ${lowerBound}`,
    `Reached after: ${seconds.toFixed(2)} s`,
  ];
  if (colourCount <= allowed)
    return {
      solution,
      figures: [...figures, `First valid: ${(enough ? seconds : firstValid).toFixed(2)} s`],
    };
  const failure =
    lowerBound > allowed
      ? `It is proved impossible with ${allowed}: at least ${lowerBound} periods are needed.`
      : `No colouring with ${allowed} was found in the budget, though one may exist.`;
  return { solution, figures, failure };
}

async function colourOnThreads(
  job: Omit<ColouringJob, 'seed'>,
  { threads, seed, signal, elapsed, show }: BenchSearch,
): Promise<{ best: Timed; firstValid: number }> {
  const seeds = new Random(seed);
  const workers = Array.from(
    { length: threads },
    () =>
      new Worker(new URL('bench-worker.ts', import.meta.url), { workerData: { ...job, seed: seeds.bits() } }),
  );
  const stopAll = (): void => workers.forEach((worker) => void worker.terminate());
  const latest: Timed[] = [];
  let firstValid = Infinity;

  const hear = (thread: number, found: Fewest): void => {
    const seconds = latest[thread]?.colourCount === found.colourCount ? latest[thread].seconds : elapsed();
    latest[thread] = { ...found, seconds };
    firstValid = Math.min(firstValid, seconds);
    const best = bestOf(latest);
    show(`${best.colourCount} periods, and at least ${best.lowerBound} are needed`);
    // Which thread gets there first is chance, so with an iteration budget each runs to its own end.
    if (signal.aborted || ('seconds' in job.budget && isSettled(best, job.enough))) stopAll();
  };
  signal.addEventListener('abort', () => latest.length > 0 && stopAll());
  const ends = workers.map(
    (worker, thread) =>
      new Promise((resolve, reject) =>
        worker
          .on('message', (found: Fewest) => hear(thread, found))
          .on('error', reject)
          .on('exit', resolve),
      ),
  );
  await Promise.all(ends).finally(stopAll);
  return { best: bestOf(latest), firstValid };
}

/** Threads that have not yet reported are holes in the list, which `reduce` skips. */
function bestOf(latest: Timed[]): Timed {
  return latest.reduce((a, b) => ({
    ...(b.colourCount < a.colourCount ? b : a),
    lowerBound: Math.max(a.lowerBound, b.lowerBound),
  }));
}
