import { expect, test } from 'vitest';
import { isBetter, linkCosts, plainProblem, UNPLACED } from './problem.ts';
import { randomProblem, recount } from './problems.fixture.ts';
import { Searcher } from './search/searcher.ts';
import { solveHere } from './solve.fixture.ts';
import { solve } from './solve.ts';

function bruteForce(problem) {
  const periodCount = problem.periodDays.length;
  let least = Infinity;
  for (let code = 0; code < periodCount ** problem.examCount; code++) {
    const periods = problem.periodCosts.map(
      (_, exam) => Math.floor(code / periodCount ** exam) % periodCount,
    );
    const { cost, faults } = recount(problem, { periods, bookings: [] });
    if (faults.length === 0) least = Math.min(least, cost);
  }
  return least;
}

test('whatever is placed breaks no hard rule, and costs what is reported', async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const problem = randomProblem(seed);
    const solution = await solveHere(problem, { iterations: 2000 });
    expect(recount(problem, solution), `seed ${seed}`).toEqual({ cost: solution.cost, faults: [] });
    expect(solution.periods.filter((period) => period === UNPLACED)).toHaveLength(solution.unplaced);
  }
});

test('finds the optimum of problems small enough for brute force', async () => {
  let compared = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const problem = { ...randomProblem(seed, 5, 5), parties: [] };
    const least = bruteForce(problem);
    const solution = await solveHere(problem);
    expect(solution.unplaced === 0 ? solution.cost : Infinity, `seed ${seed}`).toBe(least);
    compared += Number(least < Infinity);
  }
  expect(compared).toBeGreaterThan(8);
});

test('a seed and an iteration budget give the same result every time, on any number of threads', async () => {
  const problem = randomProblem(7, 60, 12);
  for (const seeds of [[1], [1, 2]])
    expect(await solveHere(problem, { seeds })).toEqual(await solveHere(problem, { seeds }));
  expect(await solveHere(problem, { seeds: [3] })).not.toEqual(await solveHere(problem, { seeds: [4] }));
});

test('leaves out only one of five exams that all share a student in four periods', async () => {
  expect((await solveHere(plainProblem(5, 4, [[0, 1, 2, 3, 4]]))).unplaced).toBe(1);
});

test('leaves out the one exam that stands in the way of two others', async () => {
  const problem = plainProblem(3, 1, [
    [0, 1],
    [0, 2],
  ]);
  expect((await solveHere(problem)).periods).toEqual([UNPLACED, 0, 0]);
});

test('breaks a cycle of orderings by leaving out one exam', async () => {
  const costs = linkCosts(4, (a, b) => a < b);
  const links = [0, 1, 2].map((first) => ({ first, second: (first + 1) % 3, costs }));
  expect((await solveHere({ ...plainProblem(3, 4, []), links })).unplaced).toBe(1);
});

test('a stop ends the search at once, with nothing worse than was last shown', async () => {
  const problem = randomProblem(7, 60, 12);
  const [stopped, whole] = [[], []];
  await solveHere(problem, { onProgress: (best) => whole.push(best) });
  const solution = await solveHere(problem, {
    onProgress: (best) => stopped.push(best),
    shouldStop: () => stopped.length >= 3,
  });
  expect(stopped.length).toBeLessThan(whole.length / 4);
  expect(stopped.some((shown) => isBetter(shown, solution))).toBe(false);
  expect(recount(problem, solution).faults).toEqual([]);
});

test.each([
  ['no late repair succeeds', () => false, [false, true]],
  ['only the first late repair succeeds', (late) => late === 1, [false]],
])('cools again with walls only when it must: %s', async (_, succeeds, expected) => {
  const problem = randomProblem(7, 60, 12);
  const clock = () => 0;
  const searcher = new Searcher(problem, 1, clock);
  const coolings = [];
  let [progress, late] = [0, 0];
  const runner = async (job) => {
    if (job.type === 'begin') coolings.push(job.walls);
    if (job.type === 'anneal') progress = job.to;
    const report = searcher.run(job);
    return job.type === 'settle' && progress >= 0.8 ? { ...report, settled: succeeds(++late) } : report;
  };
  const solution = await solve([runner], { budget: { iterations: 6000 }, clock });
  expect(coolings).toEqual(expected);
  expect(recount(problem, solution)).toEqual({ cost: solution.cost, faults: [] });
});
