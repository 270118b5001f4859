import { describe, expect, test } from 'vitest';
import { Random } from '../random.ts';
import { Effort } from '../search/effort.ts';
import { closeGaps } from './close-gaps.ts';
import { GroupByGroup } from './group-by-group.ts';
import {
  dailyLoads,
  faultsIn,
  isPossible,
  plainMeetings,
  plantedMeetings,
  weeksOf,
} from './meetings.fixture.ts';
import { needsOf } from './needs.ts';
import { planPeriodByPeriod } from './period-by-period.ts';
import { planMeetings } from './plan-meetings.ts';
import { loadsOf, missingFrom, withoutFixed } from './problem.ts';

const clock = () => 0;
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

function planned(problem, aim = 'even days', iterations = 2000) {
  const outcome = planMeetings(problem, { aim, budget: { iterations }, clock, seed: 1 });
  expect(faultsIn(problem, outcome.plan)).toEqual([]);
  return { ...outcome, missing: missingFrom(problem, outcome.plan) };
}
function randomPlain(seed, days, periodsADay) {
  const random = new Random(seed);
  const sizes = {
    groups: 2 + random.below(5),
    examiners: 2 + random.below(6),
    meetings: 1 + random.below(45),
  };
  return { random, problem: plainMeetings(random, { ...sizes, days, periodsADay }) };
}

describe('the guarantees', () => {
  test('the periods used equal the largest load', () => {
    for (const seed of seeds(60)) {
      const { problem } = randomPlain(seed, 5, 9);
      const largest = Math.max(...loadsOf(problem.people.length, problem.pairs));
      const { plan, ...outcome } = planned(problem, 'fewest periods');
      expect(outcome).toMatchObject({
        method: 'edge colouring',
        missing: 0,
        isExact: true,
        isShortest: true,
      });
      expect([Math.max(...plan.flat()) + 1, needsOf(problem).periods.count]).toEqual([largest, largest]);
    }
  });

  test('the days used equal the largest load over its daily limit', () => {
    for (const seed of seeds(60)) {
      const { problem, random } = randomPlain(seed, 30, 4);
      for (const { mostOnDay } of problem.people) mostOnDay.fill(1 + random.below(4));
      const loads = loadsOf(problem.people.length, problem.pairs);
      const formula = Math.max(
        ...loads.map((load, person) => Math.ceil(load / problem.people[person].mostOnDay[0])),
      );
      const { plan, ...outcome } = planned(problem, 'fewest days');
      expect(outcome).toMatchObject({ method: 'balanced days', missing: 0, isShortest: true });
      expect([problem.periodDays[Math.max(...plan.flat())] + 1, needsOf(problem).days.count]).toEqual([
        formula,
        formula,
      ]);
    }
  });

  test("every group's, examiner's and pair's daily loads are within one", () => {
    for (const seed of seeds(60)) {
      const { problem } = randomPlain(seed, 2 + (seed % 5), 20);
      const { plan, missing } = planned(problem);
      const ranges = [...weeksOf(problem, plan), ...plan]
        .map((periods) => dailyLoads(problem, periods))
        .map((loads) => Math.max(...loads) - Math.min(...loads));
      expect([missing, ranges.filter((range) => range > 1)]).toEqual([0, []]);
    }
  });

  test('a full week with a half day is still exact', () => {
    const { people, pairs } = plantedMeetings(1, { groups: 6, examiners: 6, days: 2, periodsADay: 4 }, 0);
    const problem = {
      periodDays: [0, 0, 0, 0, 0, 0, 1, 1],
      people: people.map(({ free }) => ({ free, mostOnDay: [Infinity, Infinity] })),
      pairs: pairs.map((pair) => ({ ...pair, fixed: [] })),
    };
    expect(planned(problem)).toMatchObject({ method: 'days in proportion', missing: 0 });
  });

  test('the two-period method agrees with brute force, and its reasons are impossible by themselves', () => {
    const counts = { possible: 0, 'no agreement': 0, other: 0 };
    for (const seed of seeds(400)) {
      const random = new Random(seed);
      const problem = plainMeetings(random, {
        groups: 3,
        examiners: 7,
        days: 2,
        periodsADay: 2,
        meetings: 0,
      });
      for (let examiner = 3; examiner < 10; examiner++) {
        const first = random.below(4);
        const second = (first + 1 + random.below(3)) % 4;
        problem.people[examiner].free = problem.periodDays.map(
          (_, period) => period === first || period === second,
        );
        const group = examiner % 3;
        problem.pairs.push({ group, examiner, count: 1, fixed: [] });
        if (random.below(2) === 0)
          problem.pairs.push({ group: (group + 1 + random.below(2)) % 3, examiner, count: 1, fixed: [] });
      }
      const { missing, obstacles, method } = planned(problem, 'even days', 20);
      const possible = isPossible(problem);
      expect([missing === 0, obstacles.length === 0], `seed ${seed}`).toEqual([possible, possible]);
      if (possible) expect(method).toBe('two periods each');
      const [obstacle] = obstacles;
      if (obstacle?.type === 'no agreement') {
        const pairs = problem.pairs.filter(({ examiner }) => obstacle.examiners.includes(examiner));
        expect(isPossible({ ...problem, pairs })).toBe(false);
      }
      counts[possible ? 'possible' : obstacle.type === 'no agreement' ? obstacle.type : 'other']++;
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(15);
  });
});

describe('with fixed meetings and unavailability', () => {
  test('small problems are solved if they can be, and an obstacle is claimed only if they cannot', () => {
    let [solved, proved] = [0, 0];
    for (const seed of seeds(200)) {
      const random = new Random(seed);
      const problem = plainMeetings(random, {
        groups: 3,
        examiners: 3,
        days: 2,
        periodsADay: 3,
        meetings: 7,
      });
      for (const person of problem.people) {
        person.free = person.free.map(() => random.below(5) > 0);
        person.mostOnDay.fill(2 + random.below(2));
      }
      const { missing, obstacles } = planned(problem, 'even days', 300);
      expect(missing === 0, `seed ${seed}`).toBe(isPossible(problem));
      if (obstacles.length > 0) expect(missing).toBeGreaterThan(0);
      solved += Number(missing === 0);
      proved += Number(obstacles.length > 0);
    }
    expect(Math.min(solved, proved)).toBeGreaterThan(30);
  });

  test('each construction is valid and nearly complete, and the repair completes it', () => {
    for (const seed of seeds(4)) {
      const problem = plantedMeetings(seed, { groups: 8, examiners: 12, days: 4, periodsADay: 5 }, 0.6);
      const open = withoutFixed(problem);
      for (const plan of [planPeriodByPeriod(open), new GroupByGroup(open, new Random(seed)).construct()]) {
        expect(faultsIn(open, plan)).toEqual([]);
        expect(missingFrom(open, plan)).toBeLessThan(16);
      }
      expect(planned(problem).missing).toBe(0);
    }
  });

  test("Hall's condition names those who compete, and nobody else", () => {
    const person = (...free) => ({
      free: [0, 1, 2, 3, 4].map((period) => free.includes(period)),
      mostOnDay: [Infinity],
    });
    const problem = {
      periodDays: [0, 0, 0, 0, 0],
      people: [person(0, 1, 2, 3, 4), person(0, 1), person(1, 2), person(3, 4)],
      pairs: [2, 2, 1].map((count, index) => ({ group: 0, examiner: index + 1, count, fixed: [] })),
    };
    expect(planned(problem)).toMatchObject({
      missing: 1,
      obstacles: [{ type: 'too few periods', person: 0, partners: [1, 2], meetings: 4, periods: [0, 1, 2] }],
    });
  });

  test('a daily limit is named when periods are not what is short', () => {
    const problem = plainMeetings(new Random(1), {
      groups: 1,
      examiners: 1,
      days: 2,
      periodsADay: 3,
      meetings: 5,
    });
    problem.people[1].mostOnDay.fill(2);
    expect(planned(problem).obstacles).toContainEqual({
      type: 'daily limits',
      person: 1,
      partners: [0],
      meetings: 5,
      most: 4,
    });
  });
});

test('idle gaps are closed', () => {
  const problem = plainMeetings(new Random(1), {
    groups: 1,
    examiners: 1,
    days: 1,
    periodsADay: 7,
    meetings: 3,
  });
  const [periods] = closeGaps(
    problem,
    [[0, 3, 6]],
    'keep',
    new Random(1),
    new Effort({ iterations: 1 }, clock),
  );
  expect(periods[2] - periods[0]).toBe(2);
});
