import loadHighs from 'highs';
import { expect, test, vi } from 'vitest';
import { FORBIDDEN, linkCosts, UNPLACED } from '../problem.ts';
import { randomProblem, recount } from '../problems.fixture.ts';
import { Random } from '../random.ts';
import { Effort, shareOf } from '../search/effort.ts';
import { solveHere } from '../solve.fixture.ts';
import { branchAndBound } from './branch-and-bound.ts';
import { wishModelOf } from './from-problem.ts';
import { GroupRelaxation } from './group-relaxation.ts';
import { periodRelaxation } from './period-relaxation.ts';
import { wishesFirst } from './wishes-first.ts';
import { randomWishes } from './wishes.fixture.ts';

const highs = await loadHighs();
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);
const means = (boundSteps = 1e6) => ({
  solve: (problem, share) => solveHere(problem, { iterations: 3000 * share }),
  effortFor: (share) => new Effort(shareOf({ iterations: boundSteps }, share), () => 0),
  pause: () => false,
});

function smallCase(seed) {
  const sizes = { courses: 7, groups: 6, periods: 7 + (seed % 3), papersAPeriod: 2 + (seed % 2) };
  const wishes = randomWishes(seed, { ...sizes, papers: [1, 3], coursesAGroup: [2, 3] });
  const random = new Random(seed);
  for (const exams of wishes.courses) {
    const closed = random.below(2 * sizes.periods);
    for (const exam of exams)
      if (closed < sizes.periods) wishes.problem.periodCosts[exam][closed] = FORBIDDEN;
  }
  return wishes;
}

/** Straight from the courses and groups, by another solver. -1 if there is no timetable. */
function optimum({ courses, groups, problem, worths }) {
  const periods = [...problem.periodDays.keys()];
  const cells = (some, period) => some.map((course) => `x${course}_${period}`).join(' + ');
  const all = [...courses.keys()];
  const lines = [
    'Maximize',
    all
      .flatMap((course) =>
        periods.map((period) => `${worths[courses[course][0]][period]} ${cells([course], period)}`),
      )
      .join(' + '),
    'Subject To',
    ...all.map(
      (course) =>
        `${periods.map((period) => cells([course], period)).join(' + ')} = ${courses[course].length}`,
    ),
    ...periods.flatMap((period) => [
      `${cells(all, period)} <= ${problem.caps[0].most[period]}`,
      ...groups.map((group) => `${cells(group, period)} <= 1`),
      ...all.flatMap((course) =>
        problem.periodCosts[courses[course][0]][period] === FORBIDDEN ? `${cells([course], period)} = 0` : [],
      ),
    ]),
    'Binary',
    ...all.flatMap((course) => periods.map((period) => cells([course], period))),
    'End',
  ];
  const { Status, ObjectiveValue } = highs.solve(lines.join('\n'));
  return Status === 'Optimal' ? Math.round(ObjectiveValue) : -1;
}

function solved(model, relaxation, mostSteps) {
  let steps = 0;
  const search = branchAndBound(model, relaxation, {
    known: -1,
    random: new Random(1),
    isSpent: () => ++steps >= mostSteps,
  });
  for (let step = search.next(); ; step = search.next()) if (step.done) return step.value;
}

test('each relaxation, from nothing, finds and proves the optimum that HiGHS finds; cut short, its bound still holds', () => {
  const optima = seeds(30).map((seed) => {
    const wishes = smallCase(seed);
    const { model } = wishModelOf(wishes.problem, wishes.worths);
    const expected = optimum(wishes);
    for (const relaxationOf of [() => new GroupRelaxation(model), () => periodRelaxation(model)]) {
      const { bound, best } = solved(model, relaxationOf(), Infinity);
      expect([bound, best?.worth ?? -1], `seed ${seed}`).toEqual([expected, expected]);
      expect(solved(model, relaxationOf(), 5).bound).toBeGreaterThanOrEqual(expected);
    }
    return expected;
  });
  expect(optima.filter((worth) => worth < 0).length).toBeGreaterThan(0);
  expect(optima.filter((worth) => worth > 0).length).toBeGreaterThan(15);
});

test('wishes first gives a valid timetable of that worth', async () => {
  for (const seed of seeds(10)) {
    const wishes = smallCase(seed);
    const expected = optimum(wishes);
    const { solution, worth, bound } = await wishesFirst(wishes.problem, wishes.worths, means());
    expect(recount(wishes.problem, solution).faults).toEqual([]);
    if (expected < 0) expect(bound).toBeNull();
    else expect([solution.unplaced, worth, bound], `seed ${seed}`).toEqual([0, expected, expected]);
  }
});

test('a rule outside the model is obeyed, and leaves the bound true but loose', async () => {
  const { problem } = randomWishes(1, {
    courses: 2,
    groups: 0,
    periods: 2,
    papers: [1, 1],
    coursesAGroup: [0, 0],
    papersAPeriod: 2,
  });
  const links = [{ first: 0, second: 1, costs: linkCosts(2, (a, b) => a < b) }];
  const worths = [
    [1, 5],
    [4, 2],
  ];
  expect(await wishesFirst({ ...problem, links }, worths, means())).toMatchObject({
    solution: { periods: [0, 1] },
    worth: 3,
    bound: 9,
  });
});

test('exams that the first search leaves out get a second try, from where it ended', async () => {
  const { problem, worths } = randomWishes(1, {
    courses: 2,
    groups: 0,
    periods: 2,
    papers: [1, 1],
    coursesAGroup: [0, 0],
    papersAPeriod: 2,
  });
  const partial = { periods: [0, UNPLACED], bookings: problem.parties.map(() => []), unplaced: 1, cost: 0 };
  const solve = vi.fn(means().solve).mockResolvedValueOnce(partial);
  const { solution, worth, bound } = await wishesFirst(problem, worths, { ...means(), solve });
  expect(solve.mock.calls[1][0].start).toBe(partial);
  expect([solution.unplaced, bound]).toEqual([0, worth]);
});

test('spread is then improved, but never at the price of a wish', async () => {
  const { problem } = randomWishes(1, {
    courses: 1,
    groups: 0,
    periods: 5,
    papers: [2, 2],
    coursesAGroup: [0, 0],
    papersAPeriod: 1,
  });
  const pairCosts = problem.periodDays.map((a) =>
    problem.periodDays.map((b) => 1000 * (4 - Math.abs(a - b))),
  );
  const worths = [
    [0, 3, 0, 0, 0],
    [0, 0, 3, 3, 2],
  ];
  expect((await wishesFirst({ ...problem, pairCosts }, worths, means())).solution.periods).toEqual([1, 3]);
});

test('with rooms and every kind of rule, the result is valid and within its bound', async () => {
  let bounded = 0;
  for (const seed of seeds(30)) {
    const problem = randomProblem(seed, 8, 7);
    const random = new Random(seed);
    const worths = problem.periodCosts.map((costs) => costs.map(() => random.below(10)));
    const { solution, worth, bound } = await wishesFirst(problem, worths, means(3000));
    expect(recount(problem, solution).faults).toEqual([]);
    // The model is asked afresh, since a bound that is told of a timetable is never less than its worth.
    const { model } = wishModelOf(problem, worths);
    if (bound !== null)
      expect(solved(model, new GroupRelaxation(model), 500).bound).toBeGreaterThanOrEqual(worth);
    bounded += Number(bound !== null);
  }
  expect(bounded).toBeGreaterThan(10);
});
