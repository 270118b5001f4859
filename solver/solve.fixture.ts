// For tests: the solver on this thread, with a budget of iterations and so no need of a clock.
import type { Problem, Solution } from './problem.ts';
import { Searcher } from './search/searcher.ts';
import type { SolveOptions } from './search/team.ts';
import { type Runner, solve } from './solve.ts';

type Options = Pick<SolveOptions, 'onProgress' | 'shouldStop'> & { seeds?: number[]; iterations?: number };

export function solveHere(
  problem: Problem,
  { seeds = [1], iterations = 6000, ...hooks }: Options = {},
): Promise<Solution> {
  const clock = (): number => 0;
  const runners = seeds.map((seed): Runner => {
    const searcher = new Searcher(problem, seed, clock);
    return (job) => Promise.resolve(searcher.run(job));
  });
  return solve(runners, { budget: { iterations }, clock, ...hooks });
}
