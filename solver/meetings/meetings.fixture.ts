// For tests: random problems, and slow, plain statements of what a plan must be.
import { Random } from '../random.ts';
import { type MeetingProblem, type Pair, periodsByDay, type Plan, SIDES } from './problem.ts';

export interface Sizes {
  groups: number;
  examiners: number;
  days: number;
  periodsADay: number;
  meetings: number;
}

/** Everybody is always free and has no limit. The groups come first. */
export function plainMeetings(random: Random, sizes: Sizes): MeetingProblem {
  const periodDays = Array.from({ length: sizes.days * sizes.periodsADay }, (_, period) =>
    Math.floor(period / sizes.periodsADay),
  );
  const pairs = new Map<string, Pair>();
  for (let meeting = 0; meeting < sizes.meetings; meeting++) {
    const [group, examiner] = [random.below(sizes.groups), sizes.groups + random.below(sizes.examiners)];
    const pair = pairs.get(`${group} ${examiner}`) ?? { group, examiner, count: 0, fixed: [] };
    pairs.set(`${group} ${examiner}`, { ...pair, count: pair.count + 1 });
  }
  const people = Array.from({ length: sizes.groups + sizes.examiners }, () => ({
    free: periodDays.map(() => true),
    mostOnDay: new Array<number>(sizes.days).fill(Infinity),
  }));
  return { periodDays, people, pairs: [...pairs.values()] };
}

/** Built round a hidden plan that fills every group's week, so it can be done but has little slack. */
export function plantedMeetings(
  seed: number,
  sizes: Omit<Sizes, 'meetings'>,
  busyShare: number,
): MeetingProblem {
  const random = new Random(seed);
  const { periodDays, people } = plainMeetings(random, { ...sizes, meetings: 0 });
  const pairs = new Map<string, Pair>();
  const loads = people.map(({ mostOnDay }) => mostOnDay.map(() => 0));
  periodDays.forEach((day, period) => {
    const idle = Array.from({ length: sizes.examiners }, (_, examiner) => sizes.groups + examiner);
    for (let group = 0; group < sizes.groups; group++) {
      const [examiner] = idle.splice(random.below(idle.length), 1);
      const pair = pairs.get(`${group} ${examiner}`) ?? { group, examiner, count: 0, fixed: [] };
      pairs.set(`${group} ${examiner}`, pair);
      pair.count++;
      if (random.below(12) === 0) pair.fixed.push(period);
      loads[examiner][day]++;
    }
    for (const examiner of idle) people[examiner].free[period] = random.fraction() >= busyShare;
  });
  people.forEach(
    ({ mostOnDay }, person) => person >= sizes.groups && mostOnDay.fill(Math.max(...loads[person])),
  );
  return { periodDays, people, pairs: [...pairs.values()] };
}

/** The periods of each person. */
export function weeksOf({ people, pairs }: MeetingProblem, plan: Plan): number[][] {
  return people.map((_, person) =>
    plan.flatMap((periods, pair) => (SIDES.some((side) => pairs[pair][side] === person) ? periods : [])),
  );
}

export function dailyLoads(problem: MeetingProblem, periods: readonly number[]): number[] {
  return periodsByDay(problem).map((day) => periods.filter((period) => day.includes(period)).length);
}

/** A missing meeting is no fault, unless it is fixed. */
export function faultsIn(problem: MeetingProblem, plan: Plan): string[] {
  const { people, pairs } = problem;
  return [
    ...pairs.flatMap(({ count, fixed }, pair) => [
      plan[pair].length > count && 'too many',
      fixed.some((period) => !plan[pair].includes(period)) && 'not fixed',
    ]),
    ...weeksOf(problem, plan).flatMap((periods, person) => [
      new Set(periods).size < periods.length && 'booked twice',
      periods.some((period) => !people[person].free[period]) && 'unavailable',
      dailyLoads(problem, periods).some((load, day) => load > people[person].mostOnDay[day]) &&
        'over the limit',
    ]),
  ].filter((fault) => fault !== false);
}

export function isPossible(problem: MeetingProblem): boolean {
  const plan: Plan = problem.pairs.map(({ fixed }) => [...fixed]);
  const complete = (): boolean => {
    if (faultsIn(problem, plan).length > 0) return false;
    const pair = plan.findIndex(({ length }, index) => length < problem.pairs[index].count);
    if (pair < 0) return true;
    return problem.periodDays.some((_, period) => {
      plan[pair].push(period);
      const isDone = complete();
      plan[pair].pop();
      return isDone;
    });
  };
  return complete();
}
